# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Correction`: gamma, white point and use of the fourth die, worked out from the datasheets."""

from sk68xx_core import is_between

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable, Sequence

    from sk68xx_profiles import Profile

__version__ = "2.0.0"

# Dominant wavelength in nm, then CIE 1931 x and y in ten-thousandths, of a die with a Gaussian
# spectrum that is 22 (blue), 32 (green), 16 (yellow) or 18 nm (red) wide at half height.
# fmt: off
_DIE_COLORS = (
    (440, 1644, 109), (450, 1568, 180), (460, 1450, 313), (465, 1372, 425), (470, 1267, 612),
    (475, 1136, 913), (480, 976, 1379), (490, 611, 2971), (500, 410, 5177), (510, 619, 6876),
    (520, 1133, 7584), (530, 1695, 7669), (540, 2339, 7369), (560, 3729, 6230), (580, 5125, 4866),
    (590, 5751, 4242), (600, 6271, 3725), (610, 6657, 3340), (620, 6915, 3083), (640, 7190, 2809),
)
# fmt: on


def _light(x: float, y: float, luminance: float) -> "tuple[float, float, float]":
    """CIE XYZ."""
    return x / y * luminance, luminance, (1 - x - y) / y * luminance


def _die_light(profile: "Profile", die: str) -> "tuple[float, float, float]":
    """The light of one die at full drive, in the middle of the datasheet's ranges."""
    wavelengths, intensities = getattr(profile, die + "_nm"), getattr(profile, die + "_mcd")
    if wavelengths and intensities:
        wavelength = sum(wavelengths) / 2
        below = _DIE_COLORS[0]
        for above in _DIE_COLORS[1:]:
            if below[0] <= wavelength <= above[0]:
                part = (wavelength - below[0]) / (above[0] - below[0])
                x, y = [(below[i] + (above[i] - below[i]) * part) / 1e4 for i in (1, 2)]
                return _light(x, y, sum(intensities) / 2)
            below = above
    raise ValueError(
        f"This correction needs {die}_nm (440 to 640) and {die}_mcd in the profile of {profile}: "
        + "add them as (lowest, highest), or use gains"
    )


def _black_body(kelvin: float) -> "tuple[float, float, float]":
    """The colour of a black body, by Krystek's approximation in CIE 1960 u and v."""
    t = kelvin / 1000
    u = (0.860117757 + 0.154118254 * t + 0.128641212 * t * t) / (
        1 + 0.842420235 * t + 0.708145163 * t * t
    )
    v = (0.317398726 + 0.0422806245 * t + 0.0420481691 * t * t) / (
        1 - 0.0289741816 * t + 0.161456053 * t * t
    )
    scale = 2 * u - 8 * v + 4
    return _light(3 * u / scale, 2 * v / scale, 1)


def _determinant(rows: "Sequence[Sequence[float]]") -> float:
    a, b, c = rows
    return sum([a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3)])


def _drives(profile: "Profile", light: "tuple[float, float, float]") -> "list[float]":
    """How hard to drive red, green and blue to match a light, as nearly as they can."""
    dies = [_die_light(profile, die) for die in ("red", "green", "blue")]
    whole = _determinant(dies)
    return [max(_determinant(dies[:i] + [light] + dies[i + 1 :]) / whole, 0) for i in range(3)]


def _checked_gains(gains: "Iterable[float]") -> "tuple[float, ...]":
    try:
        factors = tuple([gain for gain, _ in zip(gains, range(5))])  # a fifth is enough to refuse
    except TypeError:
        factors = ()
    are_fractions = all([is_between(gain, 0, 1) for gain in factors])
    if not (len(factors) in (3, 4) and are_fractions and any(factors)):
        raise ValueError("gains must be 3 or 4 factors from 0 to 1, such as (1, 0.8, 0.5)")
    return factors


def _setting(name: str) -> property:
    """A strip works a correction out once, so a later change would go unnoticed."""

    def refuse(correction: "Correction", value: object) -> None:
        raise AttributeError(
            f"A correction cannot be changed: assign a new Correction({name}=...) to the strip"
        )

    return property(lambda correction: getattr(correction, "_" + name), refuse)


class Correction:
    """A colour correction, for the ``correction`` argument of a strip or a chain::

        SK68xx(pin, 30, "SK5812-007", correction=Correction(gamma=2.2, white=6500))

    Pixels read back as they were set. One correction can serve several strips, and is worked out
    for the part of each. Its settings can be read; to change one, give the strip a new correction.

    :param gamma: From 0.1 to 10; 2.2 makes steps look even. It applies before brightness.
    :param white: The colour of white in kelvin, 1000 to 15,000. The result is an estimate from
        the middle of the datasheet's ranges.
    :param gains: Your own calibration: a factor from 0 to 1 for red, green, blue and, optionally,
        the fourth LED. With ``white``, both apply.
    :param use_yellow: Give the fourth LED, yellow or white, its share in every pixel whose fourth
        value is 0.
    """

    gamma = _setting("gamma")
    white = _setting("white")
    gains = _setting("gains")
    use_yellow = _setting("use_yellow")

    def __init__(
        self,
        *,
        gamma: float = 1.0,
        white: "float | None" = None,
        gains: "Sequence[float] | None" = None,
        use_yellow: bool = False,
    ) -> None:
        if not is_between(gamma, 0.1, 10):
            raise ValueError(f"gamma must be one number, 0.1 to 10, such as 2.2, not {gamma!r:.60}")
        if white is not None and not is_between(white, 1000, 15000):
            cure = "white must be 1000 to 15000 kelvin (6500 is daylight)"
            raise ValueError(f"{cure}, not {white!r:.60}")
        if gains is not None:
            gains = _checked_gains(gains)
        self._gamma = gamma
        self._white = white
        self._gains = gains
        self._use_yellow = use_yellow

    def for_part(self, profile: "Profile") -> "tuple[list[float], dict[str, float]]":
        """Work the correction out for a part. The strip calls this.

        It gives each die's gain, and the share of each that the fourth die at full replaces.
        """
        own = self._gains or (1, 1, 1)
        gains = (list(own) + [1])[:4]
        if self._white is not None:
            drives = _drives(profile, _black_body(self._white))
            for die in range(3):
                gains[die] *= drives[die] / max(drives)
        if not (self._use_yellow and profile.bpp == 4 and gains[3]):
            return gains, {}
        match = gains[:3]  # a white die stands for the corrected white
        if "Y" in profile.order:
            # A fourth gain counts beside the highest of the others, so equal gains only dim.
            strength = max(own[:3]) if len(own) == 4 else 1
            match = [strength * drive for drive in _drives(profile, _die_light(profile, "yellow"))]
        needed = [die for die in range(3) if match[die] > 0.02 * max(match)]
        if not all([gains[die] for die in needed]):
            return gains, {}
        return gains, {"RGB"[die]: match[die] / gains[die] for die in needed}
