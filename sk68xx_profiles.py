# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""OPSCO's addressable LEDs as data, and sums on them. Imports no hardware module."""

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

__version__ = "1.1.0"


class Profile:
    """The figures of one part. `find` gives the built-in ones; make your own for another::

        Profile("My RGBW", "GRBW", idle_ma=1,
                typical_ma=(12, 12, 12, 18), max_ma=(15, 15, 15, 22))

    :param name: The part number.
    :param order: The dies in wire order: R, G, B and at most one of W and Y.
    :param kwargs: Any figure below. ``typical_ma``, ``max_ma`` and ``idle_ma`` are required.
        A timing that is left out takes a value that suits all five built-in parts.

    Currents per die are in the order red, green, blue, fourth. An unknown figure is ``None``.
    """

    name: str  #: The part number.
    order: str  #: The dies in wire order, such as ``"GRBY"``.
    byteorder: str  #: `order` as a PixelBuf spells it, such as ``"GRBW"``.
    bpp: int  #: Bytes per pixel.
    min_ma: "float | None" = None  #: Lowest current of any one die at full drive.
    typical_ma: "tuple[float, ...]" = ()  #: Typical current of each die at full drive.
    max_ma: "tuple[float, ...]" = ()  #: Highest current of each die at full drive.
    idle_ma: float = 0  #: Current of a dark pixel.
    logic_high_v: "float | None" = None  #: Lowest input that counts as high, on a 5 V supply.
    logic_low_v: "float | None" = None  #: Highest input that counts as low, on a 5 V supply.
    pwm_khz: "float | None" = None  #: How fast the dies are switched.
    t0h_min_ns: int = 200  #: Shortest high time of a 0.
    t0h_ns: int = 300  #: Typical high time of a 0.
    t0h_max_ns: int = 400  #: Longest high time of a 0.
    t1h_min_ns: int = 650  #: Shortest high time of a 1.
    t1h_ns: int = 750  #: Typical high time of a 1.
    t1h_max_ns: int = 1000  #: Longest high time of a 1.
    t0l_min_ns: int = 800  #: Shortest low time of a 0.
    t1l_min_ns: int = 200  #: Shortest low time of a 1.
    period_min_ns: int = 1200  #: Shortest bit.
    period_ns: int = 1250  #: Length of a bit at the rated speed.
    low_max_us: int = 20  #: Every low inside a frame must be shorter than this.
    reset_us: int = 200  #: The low between frames must be longer than this.
    red_nm: "tuple[float, float] | None" = None  #: Range of the red die's dominant wavelength.
    green_nm: "tuple[float, float] | None" = None  #: The same for green.
    blue_nm: "tuple[float, float] | None" = None  #: The same for blue.
    yellow_nm: "tuple[float, float] | None" = None  #: The same for yellow.
    red_mcd: "tuple[float, float] | None" = None  #: Range of the red die's luminous intensity.
    green_mcd: "tuple[float, float] | None" = None  #: The same for green.
    blue_mcd: "tuple[float, float] | None" = None  #: The same for blue.
    yellow_mcd: "tuple[float, float] | None" = None  #: The same for yellow.
    view_deg: "int | None" = None  #: Viewing angle.
    vdd_v: "tuple[float, float] | None" = None  #: Lowest and highest supply.
    pinout: "tuple[str, ...] | None" = None  #: What pins 1 to 4 are.
    assumed: "tuple[str, ...]" = ()  #: The names of the figures that no datasheet gives.

    def __init__(self, name: str, order: str, **kwargs: "Any") -> None:
        self.name = name
        self.order = order
        self.byteorder = order.replace("Y", "W")
        self.bpp = len(order)
        for figure, value in kwargs.items():
            if not hasattr(self, figure):
                raise AttributeError(f"A Profile has no figure {figure}: check the spelling")
            setattr(self, figure, value)
        if not (
            "".join(sorted(self.byteorder)) in ("BGR", "BGRW")
            and len(self.typical_ma or ()) == len(self.max_ma or ()) == self.bpp
            and min(self.max_ma) > 0
            and kwargs.get("idle_ma", -1) >= 0
        ):
            raise ValueError(
                "A Profile needs an order such as GRB, idle_ma, and typical_ma and max_ma per die"
            )

    def __repr__(self) -> str:
        return self.name

    def brightness_limit(self, n: int, milliamps: float) -> float:
        """The highest brightness at which no frame on ``n`` pixels can draw over ``milliamps``.

        It counts every die at its maximum current, and the idle current too.

        :raises ValueError: if even dark pixels draw more.
        """
        return min(spare_ma(self, n, milliamps) / n / sum(self.max_ma), 1.0)

    def max_fps(self, n: int) -> float:
        """The most frames a second that the wire can carry to ``n`` pixels."""
        pixel_us = self.bpp * 8 * self.period_ns / 1000
        return 1e6 / (pixel_count(n) * pixel_us + self.reset_us)

    def dies_ma(self, frame: "Any", figure: str) -> float:
        """What the dies draw for the bytes of a frame, by ``"typical_ma"`` or ``"max_ma"``."""
        currents = getattr(self, figure)
        # sum() is fast, so it counts all bytes alike; only a die that draws more is added up alone.
        least = min(currents)
        total = least * sum(frame)
        for die, current in zip("RGBW", currents):
            if current > least:
                lane = self.byteorder.find(die)
                if hasattr(bytes, "translate"):  # a computer; a board cannot slice with a step
                    drive = sum(frame[lane :: self.bpp])
                else:
                    drive = 0
                    for place in range(lane, len(frame), self.bpp):
                        drive += frame[place]
                total += (current - least) * drive
        return total / 255


#: The five built-in parts. A timing that a part leaves out is the one in `Profile`.
PROFILES = (
    Profile(
        "SKC6812RGBY-000",
        "GRBY",
        typical_ma=(8, 8, 8, 16.5),
        max_ma=(9.666667, 9.666667, 9.666667, 19.9375),  # typical x 14.5 / 12, the widest spread
        idle_ma=0.29,
        vdd_v=(3.7, 5.5),
        logic_high_v=3.5,
        logic_low_v=1.5,
        pwm_khz=4,
        red_nm=(615, 625),
        red_mcd=(200, 385),
        green_nm=(520, 535),
        green_mcd=(580, 1050),
        blue_nm=(460, 475),
        blue_mcd=(100, 200),
        yellow_nm=(585, 595),
        yellow_mcd=(385, 697.5),
        view_deg=120,
        pinout=("DIN", "VDD", "DOUT", "GND"),
        assumed=("max_ma",),
    ),
    Profile(
        "SK5812-007",
        "GRB",
        min_ma=9.5,
        typical_ma=(12, 12, 12),
        max_ma=(14.5, 14.5, 14.5),
        idle_ma=0.45,
        vdd_v=(3.7, 5.5),
        logic_high_v=2.8,
        logic_low_v=2,
        pwm_khz=4.5,
        t0h_ns=320,
        t1h_min_ns=620,
        red_nm=(620, 625),
        red_mcd=(240, 450),
        green_nm=(515, 525),
        green_mcd=(580, 1050),
        blue_nm=(465, 475),
        blue_mcd=(160, 320),
        view_deg=120,
        pinout=("GND", "DIN", "VDD", "DOUT"),
    ),
    Profile(
        "SKC6812MINI-RV-000",
        "GRB",
        min_ma=10.5,
        typical_ma=(12, 12, 12),
        max_ma=(14.5, 14.5, 14.5),  # typical x 14.5 / 12, the widest spread
        idle_ma=0.25,
        vdd_v=(3.7, 5.5),
        logic_high_v=2.6,
        logic_low_v=1.7,
        t0h_ns=320,
        red_nm=(615, 625),
        red_mcd=(240, 450),
        green_nm=(520, 530),
        green_mcd=(697.5, 1162.5),
        blue_nm=(465, 475),
        blue_mcd=(160, 320),
        view_deg=120,
        pinout=("GND", "DIN", "VDD", "DOUT"),
        assumed=("max_ma",),
    ),
    Profile(
        "YS-SK6812-P4",
        "GRB",
        min_ma=10,
        typical_ma=(12, 12, 12),
        max_ma=(14.5, 14.5, 14.5),
        idle_ma=0.6,
        vdd_v=(3.7, 5.5),
        logic_high_v=3.5,
        logic_low_v=1.5,
        pwm_khz=1,
        t1h_min_ns=600,
        t1h_ns=670,
        red_nm=(620, 625),
        red_mcd=(280, 515),
        green_nm=(520, 530),
        green_mcd=(815, 1275),
        blue_nm=(460, 470),
        blue_mcd=(160, 320),
        view_deg=120,
        pinout=("GND", "DIN", "VDD", "DOUT"),
        assumed=("t0h_max_ns", "t1h_max_ns"),
    ),
    Profile(
        "SKC6805MINI-RVA-005",
        "GRB",
        min_ma=4.5,
        typical_ma=(5, 5, 5),
        max_ma=(6, 6, 6),
        idle_ma=0.25,
        vdd_v=(3.7, 5.5),
        logic_high_v=2.6,
        logic_low_v=1.7,
        pwm_khz=4,
        t0h_ns=320,
        red_nm=(615, 625),
        red_mcd=(120, 240),
        green_nm=(520, 530),
        green_mcd=(385, 697.5),
        blue_nm=(465, 475),
        blue_mcd=(100, 200),
        view_deg=120,
        pinout=("GND", "DIN", "VDD", "DOUT"),
    ),
)


def find(name: "str | Profile") -> Profile:
    """Return the profile of a part number; a `Profile` is returned as it is.

    Case, spaces and dashes do not matter, and the last code (``-007``) may be left off.

    :raises ValueError: if the name fits no part, or is ambiguous like ``"SK6812"``.
    """
    if isinstance(name, Profile):
        return name
    wanted = _letters(str(name))
    for profile in PROFILES:
        if wanted in (_letters(profile.name), _letters(profile.name.rsplit("-", 1)[0])):
            return profile
    raise ValueError(f"Unknown or ambiguous part {name!r}: use one of {PROFILES}")


def _letters(name: str) -> "list[int]":
    # As bytes, because a board keeps for good each character that it takes from a string.
    return [byte for byte in bytes(name.upper(), "utf-8") if 48 <= byte <= 57 or 65 <= byte <= 90]


# The rest serves the library's other modules, and is not part of the API.


def pixel_count(n: int) -> int:
    """Check a number of pixels."""
    if n not in range(1, 65536):
        raise ValueError(f"n must be a whole number, 1 to 65535, not {n!r}")
    return int(n)


def spare_ma(profile: Profile, n: int, milliamps: float) -> float:
    """What a budget leaves for the dies, once ``n`` pixels have their idle current."""
    idle = pixel_count(n) * profile.idle_ma
    # Written so that NaN fails too. The factor forgives the rounding of floats.
    if not milliamps >= idle * 0.999999:
        raise ValueError(f"The budget must cover the idle {idle:g} mA, not {milliamps}")
    return max(milliamps - idle, 0)


def limit_level(profile: Profile, milliamps: float, dim: "Any", colors: "Any", level: int) -> int:
    """Return ``level``, or a lower one, at which ``dim(colors, level)`` is within ``milliamps``."""
    milliamps += 1e-9  # an exact fit is a fit
    full = profile.dies_ma(dim(colors, 256), "max_ma")
    excess = full * level / 256 - milliamps
    if excess <= 0:
        return level
    # Dimming rounds each byte down by up to a step, which may save enough.
    if excess <= len(colors) * max(profile.max_ma) / 255:
        if profile.dies_ma(dim(colors, level), "max_ma") <= milliamps:
            return level
    return int(256 * milliamps / full)
