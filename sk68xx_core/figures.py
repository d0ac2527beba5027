# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The figures that describe the built-in parts, but are not needed to drive them.

A ``Profile`` loads them when one is first read.
"""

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
    return _FIGURES.get(part, {}).get(name, () if name == "assumed" else None)
