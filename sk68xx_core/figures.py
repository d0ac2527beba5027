# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The figures that describe the built-in parts, and the checks of a user's own part.

A strip needs neither, so a ``Profile`` loads them on demand.
"""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Collection

    from .interfaces import Part

_DESCRIPTIVE = (
    "min_ma logic_high_v logic_low_v pwm_khz view_deg vdd_v pinout assumed "
    "red_nm green_nm blue_nm yellow_nm red_mcd green_mcd blue_mcd yellow_mcd"
)
_FIGURES: "dict[str, dict[str, object]]" = {
    "SKC6812RGBY-000": {
        "vdd_v": (3.7, 5.5),
        "logic_high_v": 3.5,
        "logic_low_v": 1.5,
        "pwm_khz": 4,
        "red_nm": (615, 625),
        "red_mcd": (200, 385),
        "green_nm": (520, 535),
        "green_mcd": (580, 1050),
        "blue_nm": (460, 475),
        "blue_mcd": (100, 200),
        "yellow_nm": (585, 595),
        "yellow_mcd": (385, 697.5),
        "view_deg": 120,
        "pinout": ("DIN", "VDD", "DOUT", "GND"),
        "assumed": ("max_ma",),
    },
    "SK5812-007": {
        "min_ma": 9.5,
        "vdd_v": (3.7, 5.5),
        "logic_high_v": 2.8,
        "logic_low_v": 2,
        "pwm_khz": 4.5,
        "red_nm": (620, 625),
        "red_mcd": (240, 450),
        "green_nm": (515, 525),
        "green_mcd": (580, 1050),
        "blue_nm": (465, 475),
        "blue_mcd": (160, 320),
        "view_deg": 120,
        "pinout": ("GND", "DIN", "VDD", "DOUT"),
    },
    "SKC6812MINI-RV-000": {
        "min_ma": 10.5,
        "vdd_v": (3.7, 5.5),
        "logic_high_v": 2.6,
        "logic_low_v": 1.7,
        "red_nm": (615, 625),
        "red_mcd": (240, 450),
        "green_nm": (520, 530),
        "green_mcd": (697.5, 1162.5),
        "blue_nm": (465, 475),
        "blue_mcd": (160, 320),
        "view_deg": 120,
        "pinout": ("GND", "DIN", "VDD", "DOUT"),
        "assumed": ("max_ma",),
    },
    "YS-SK6812-P4": {
        "min_ma": 10,
        "vdd_v": (3.7, 5.5),
        "logic_high_v": 3.5,
        "logic_low_v": 1.5,
        "pwm_khz": 1,
        "red_nm": (620, 625),
        "red_mcd": (280, 515),
        "green_nm": (520, 530),
        "green_mcd": (815, 1275),
        "blue_nm": (460, 470),
        "blue_mcd": (160, 320),
        "view_deg": 120,
        "pinout": ("GND", "DIN", "VDD", "DOUT"),
        "assumed": ("t0h_max_ns", "t1h_max_ns"),
    },
    "SKC6805MINI-RVA-005": {
        "min_ma": 4.5,
        "vdd_v": (3.7, 5.5),
        "logic_high_v": 2.6,
        "logic_low_v": 1.7,
        "pwm_khz": 4,
        "red_nm": (615, 625),
        "red_mcd": (120, 240),
        "green_nm": (520, 530),
        "green_mcd": (385, 697.5),
        "blue_nm": (465, 475),
        "blue_mcd": (100, 200),
        "view_deg": 120,
        "pinout": ("GND", "DIN", "VDD", "DOUT"),
    },
}


def read(part: str, name: str) -> object:
    """One figure of a part. Any that its datasheet lacks, or any of a user's part, is unknown."""
    _require_descriptive(name)
    return _FIGURES.get(part, {}).get(name, () if name == "assumed" else None)


def check(profile: "Part", given: "Collection[str]") -> None:
    """Refuse a profile that was given an unknown figure, or that lacks one."""
    for name in given:
        if not hasattr(type(profile), name):
            _require_descriptive(name)
    if not (
        "".join(sorted(profile.byteorder)) in ("BGR", "BGRW")
        and len(profile.typical_ma or ()) == len(profile.max_ma or ()) == profile.bpp
        and min(profile.max_ma) > 0
        and "idle_ma" in given
        and profile.idle_ma >= 0
    ):
        raise ValueError(
            "A Profile needs an order such as GRB, idle_ma, and typical_ma and max_ma per die"
        )


def _require_descriptive(name: str) -> None:
    if name not in _DESCRIPTIVE.split():
        raise AttributeError(f"A Profile has no figure {name}: check the spelling")
