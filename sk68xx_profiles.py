# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""OPSCO's addressable LEDs as data, and sums on them. Imports no hardware module."""

try:
    from sk68xx_core import pixel_count
except ImportError:
    raise ImportError("Copy the folder sk68xx_core into lib too") from None
from sk68xx_core.platform import add_up

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence
    from typing import Any

    from sk68xx_core.interfaces import Bytes

__version__ = "2.0.0"
PROFILES: "tuple[Profile, ...]" = ()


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
    min_ma: "float | None"  #: Lowest current of any one die at full drive.
    typical_ma: "tuple[float, ...]" = ()  #: Typical current of each die at full drive.
    max_ma: "tuple[float, ...]" = ()  #: Highest current of each die at full drive.
    idle_ma: float = 0  #: Current of a dark pixel.
    logic_high_v: "float | None"  #: Lowest input that counts as high, on a 5 V supply.
    logic_low_v: "float | None"  #: Highest input that counts as low, on a 5 V supply.
    pwm_khz: "float | None"  #: How fast the dies are switched.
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
    red_nm: "tuple[float, float] | None"  #: Range of the red die's dominant wavelength.
    green_nm: "tuple[float, float] | None"  #: The same for green.
    blue_nm: "tuple[float, float] | None"  #: The same for blue.
    yellow_nm: "tuple[float, float] | None"  #: The same for yellow.
    red_mcd: "tuple[float, float] | None"  #: Range of the red die's luminous intensity.
    green_mcd: "tuple[float, float] | None"  #: The same for green.
    blue_mcd: "tuple[float, float] | None"  #: The same for blue.
    yellow_mcd: "tuple[float, float] | None"  #: The same for yellow.
    view_deg: "int | None"  #: Viewing angle.
    vdd_v: "tuple[float, float] | None"  #: Lowest and highest supply.
    pinout: "tuple[str, ...] | None"  #: What pins 1 to 4 are.
    assumed: "tuple[str, ...]"  #: The names of the figures that no datasheet gives.
    runs: "Sequence[tuple[Profile, int]]" = ()  # only a chain's profile has any
    _datasheet = ""  # a built-in part's key to those figures

    def __init__(self, name: str, order: str, **kwargs: "Any") -> None:
        self.name = name
        self.order = order
        self.byteorder = order.replace("Y", "W")
        self.bpp = len(order)
        for figure, value in kwargs.items():
            setattr(self, figure, value)
        if PROFILES:  # ours are made first, and need no check
            from sk68xx_core import figures

            figures.check(self, kwargs)

    def __getattr__(self, name: str) -> "Any":
        """The figures that only describe a part load on demand, to spare a small board's RAM."""
        from sk68xx_core import figures

        return figures.read(self._datasheet, name)

    def __repr__(self) -> str:
        return self.name

    def brightness_limit(self, n: int, milliamps: float) -> float:
        """The highest brightness at which no frame on ``n`` pixels can draw over ``milliamps``.

        It counts every die at its maximum current, and the idle current too.

        :raises ValueError: if even dark pixels draw more.
        """
        from sk68xx_core.limiter import Supply

        return min(Supply(self, pixel_count(n), milliamps).spare_ma / n / sum(self.max_ma), 1.0)

    def max_fps(self, n: int) -> float:
        """The most frames a second that the wire can carry to ``n`` pixels."""
        pixel_us = self.bpp * 8 * self.period_ns / 1000
        return 1e6 / (pixel_count(n) * pixel_us + self.reset_us)

    def dies_ma(self, frame: "Bytes", name: str) -> float:
        """What the dies draw for the bytes of a frame, by ``"typical_ma"`` or ``"max_ma"``."""
        return add_up(frame, self.byteorder, getattr(self, name)) / 255


#: The five built-in parts. A timing that a part leaves out is the one in `Profile`.
PROFILES = (
    Profile(
        "SKC6812RGBY-000",
        "GRBY",
        typical_ma=(8, 8, 8, 16.5),
        max_ma=(9.666667, 9.666667, 9.666667, 19.9375),  # typical x 14.5 / 12, the widest spread
        idle_ma=0.29,
    ),
    Profile(
        "SK5812-007",
        "GRB",
        typical_ma=(12, 12, 12),
        max_ma=(14.5, 14.5, 14.5),
        idle_ma=0.45,
        t0h_ns=320,
        t1h_min_ns=620,
    ),
    Profile(
        "SKC6812MINI-RV-000",
        "GRB",
        typical_ma=(12, 12, 12),
        max_ma=(14.5, 14.5, 14.5),  # typical x 14.5 / 12, the widest spread
        idle_ma=0.25,
        t0h_ns=320,
    ),
    Profile(
        "YS-SK6812-P4",
        "GRB",
        typical_ma=(12, 12, 12),
        max_ma=(14.5, 14.5, 14.5),
        idle_ma=0.6,
        t1h_min_ns=600,
        t1h_ns=670,
    ),
    Profile(
        "SKC6805MINI-RVA-005",
        "GRB",
        typical_ma=(5, 5, 5),
        max_ma=(6, 6, 6),
        idle_ma=0.25,
        t0h_ns=320,
    ),
)
for _profile in PROFILES:
    _profile._datasheet = _profile.name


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
    raise ValueError(f"Unknown or ambiguous part {name!r:.60}: use a Profile, or one of {PROFILES}")


def _letters(name: str) -> "list[int]":
    # As bytes, because a board keeps for good each character that it takes from a string.
    return [byte for byte in bytes(name.upper(), "utf-8") if 48 <= byte <= 57 or 65 <= byte <= 90]
