# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""OPSCO's addressable LEDs as data, and sums on them. Imports no hardware module."""

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

__version__ = "1.0.0"

# One row per figure and one column per part, in a single string that is read on demand: as objects,
# the figures would take several times the RAM. An empty or missing cell repeats the one to its
# left, and "?" is unknown. The first column is for the figures that a user's profile leaves out.
# fmt: off
_TABLE = (
    "\nname||SKC6812RGBY-000|SK5812-007|SKC6812MINI-RV-000|YS-SK6812-P4|SKC6805MINI-RVA-005"
    #                 own     RGBY         SK5812      6812MINI        P4          6805MINI
    "\norder"         "|"     "|GRBY"      "|GRB"
    "\nbyteorder"     "|"     "|GRBW"      "|GRB"
    "\nbpp"           "|"     "|4"         "|3"
    "\nmin_ma"        "|"     "|"          "|9.5"      "|10.5"         "|10"       "|4.5"
    "\ntypical_ma"    "|"  "|8 8 8 16.5"   "|12 12 12" "|"             "|"         "|5 5 5"
    # Where a datasheet gives no maximum: typical x 14.5 / 12, the widest spread of the others.
    "\nmax_ma"        "|"  "|9.666667 9.666667 9.666667 19.9375" "|14.5 14.5 14.5" "||" "|6 6 6"
    "\nidle_ma"       "|"     "|.29"       "|.45"      "|.25"          "|.6"       "|.25"
    "\nlogic_high_v"  "|"     "|3.5"       "|2.8"      "|2.6"          "|3.5"      "|2.6"
    "\nlogic_low_v"   "|"     "|1.5"       "|2"        "|1.7"          "|1.5"      "|1.7"
    "\npwm_khz"       "|"     "|4"         "|4.5"      "|?"            "|1"        "|4"
    "\nt0h_min_ns"    "|200"
    "\nt0h_ns"        "|300"  "|"          "|320"      "|"             "|300"      "|320"
    "\nt0h_max_ns"    "|400"
    "\nt1h_min_ns"    "|650"  "|"          "|620"      "|650"          "|600"      "|650"
    "\nt1h_ns"        "|750"  "|"          "|"         "|"             "|670"      "|750"
    "\nt1h_max_ns"    "|1000"
    "\nt0l_min_ns"    "|800"
    "\nt1l_min_ns"    "|200"
    "\nperiod_min_ns" "|1200"
    "\nperiod_ns"     "|1250"
    "\nlow_max_us"    "|20"
    "\nreset_us"      "|200"
    "\nred_nm"        "|"     "|615 625"   "|620 625"  "|615 625"      "|620 625"  "|615 625"
    "\ngreen_nm"      "|"     "|520 535"   "|515 525"  "|520 530"
    "\nblue_nm"       "|"     "|460 475"   "|465 475"  "|"             "|460 470"  "|465 475"
    "\nyellow_nm"     "|"     "|585 595"   "|?"
    "\nred_mcd"       "|"     "|200 385"   "|240 450"  "|"             "|280 515"  "|120 240"
    "\ngreen_mcd"     "|"     "|580 1050"  "|"         "|697.5 1162.5" "|815 1275" "|385 697.5"
    "\nblue_mcd"      "|"     "|100 200"   "|160 320"  "|"             "|"         "|100 200"
    "\nyellow_mcd"    "|"     "|385 697.5" "|?"
    "\nview_deg"      "|"     "|120"
    "\nvdd_v"         "|"     "|3.7 5.5"
    "\npinout"        "|"  "|DIN VDD DOUT GND" "|GND DIN VDD DOUT"
    "\nassumed"       "|"     "|max_ma"    "|?"        "|max_ma" "|t0h_max_ns t1h_max_ns" "|?\n"
)
# fmt: on


def _count(n: int) -> int:
    if n not in range(1, 65536):
        raise ValueError(f"n must be a whole number, 1 to 65535, not {n!r}")
    return int(n)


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
    typical_ma: "tuple[float, ...]"  #: Typical current of each die at full drive.
    max_ma: "tuple[float, ...]"  #: Highest current of each die at full drive.
    idle_ma: float  #: Current of a dark pixel.
    logic_high_v: "float | None"  #: Lowest input that counts as high, on a 5 V supply.
    logic_low_v: "float | None"  #: Highest input that counts as low, on a 5 V supply.
    pwm_khz: "float | None"  #: How fast the dies are switched.
    t0h_min_ns: int  #: Shortest high time of a 0.
    t0h_ns: int  #: Typical high time of a 0.
    t0h_max_ns: int  #: Longest high time of a 0.
    t1h_min_ns: int  #: Shortest high time of a 1.
    t1h_ns: int  #: Typical high time of a 1.
    t1h_max_ns: int  #: Longest high time of a 1.
    t0l_min_ns: int  #: Shortest low time of a 0.
    t1l_min_ns: int  #: Shortest low time of a 1.
    period_min_ns: int  #: Shortest bit.
    period_ns: int  #: Length of a bit at the rated speed.
    low_max_us: int  #: Every low inside a frame must be shorter than this.
    reset_us: int  #: The low between frames must be longer than this.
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

    def __init__(self, name: str, order: str, _column: int = 0, **kwargs: "Any") -> None:
        self._column = _column
        if _column:  # a built-in part: everything is in the table
            return
        self.name = name
        self.order = order
        self.byteorder = order.replace("Y", "W")
        self.bpp = bpp = len(order)
        for key in kwargs:
            getattr(self, key)  # raises for a misspelt figure
            setattr(self, key, kwargs[key])
        if not (
            "".join(sorted(self.byteorder)) == "BGRW"[: max(bpp, 3)]
            and len(self.typical_ma or "") == len(self.max_ma or "") == bpp
            and min(self.max_ma) > 0 <= kwargs.get("idle_ma", -1)
        ):
            raise ValueError("Need an order like GRB, idle_ma, and typical_ma, max_ma per die")

    def __getattr__(self, key: str) -> "Any":
        start = _TABLE.find(f"\n{key}|") + 1
        if not start:
            raise AttributeError(key)
        text = ""
        for cell in _TABLE[start : _TABLE.find("\n", start)].split("|")[1 : self._column + 2]:
            text = cell or text
        value: "Any" = ()
        for word in text.strip("?").split():
            value += (word if word[0] > "9" else float(word) if "." in word else int(word),)
        if len(value) < 2 and key != "assumed":
            value = value[0] if value else None
        setattr(self, key, value)  # the next read is an ordinary one
        return value

    def __repr__(self) -> str:
        return self.name

    def brightness_limit(self, n: int, milliamps: float) -> float:
        """The highest brightness at which no frame on ``n`` pixels can draw over ``milliamps``.

        It counts every die at its maximum current, and the idle current too.

        :raises ValueError: if even dark pixels draw more.
        """
        idle = _count(n) * self.idle_ma
        # Written so that NaN fails too. The factor forgives the rounding of floats.
        if not milliamps >= idle * 0.999999:
            raise ValueError(f"The budget must cover the idle {idle:g} mA, not {milliamps}")
        return min(max(milliamps - idle, 0) / n / sum(self.max_ma), 1.0)

    def max_fps(self, n: int) -> float:
        """The most frames a second that the wire can carry to ``n`` pixels."""
        # A byte is 8 bits and a microsecond is 1000 ns: hence 125.
        return 1e6 / (_count(n) * self.bpp * self.period_ns / 125 + self.reset_us)


#: The five built-in parts.
PROFILES = tuple([Profile("", "", column) for column in range(1, 6)])


def _letters(name: str) -> str:
    text = ""
    for char in name.upper():
        if char.isalpha() or char.isdigit():
            text += char
    return text


def find(name: "str | Profile") -> Profile:
    """Return the profile of a part number; a `Profile` is returned as it is.

    Case, spaces and dashes do not matter, and the last code (``-007``) may be left off.

    :raises ValueError: if the name fits no part, or is ambiguous like ``"SK6812"``.
    """
    if isinstance(name, Profile):
        return name
    for profile in PROFILES:
        if _letters(str(name)) in map(_letters, (profile.name, profile.name.rsplit("-", 1)[0])):
            return profile
    raise ValueError(f"Unknown or ambiguous part {name!r}: use one of {PROFILES}")
