# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`sk68xx_profiles`, against figures read from the datasheets."""

from rig import RGB, RGBY, equal, near, refuses

from sk68xx_profiles import PROFILES, Profile, find

NAMES = (RGBY, RGB, "SKC6812MINI-RV-000", "YS-SK6812-P4", "SKC6805MINI-RVA-005")
USUAL_PINS = ("GND", "DIN", "VDD", "DOUT")
DATASHEETS = {
    "name": NAMES,
    "order": ("GRBY", "GRB", "GRB", "GRB", "GRB"),
    "byteorder": ("GRBW", "GRB", "GRB", "GRB", "GRB"),
    "bpp": (4, 3, 3, 3, 3),
    "min_ma": (None, 9.5, 10.5, 10, 4.5),
    "typical_ma": ((8, 8, 8, 16.5), (12,) * 3, (12,) * 3, (12,) * 3, (5,) * 3),
    "max_ma": ((9.6667,) * 3 + (19.9375,), (14.5,) * 3, (14.5,) * 3, (14.5,) * 3, (6,) * 3),
    "idle_ma": (0.29, 0.45, 0.25, 0.6, 0.25),
    "logic_high_v": (3.5, 2.8, 2.6, 3.5, 2.6),
    "logic_low_v": (1.5, 2, 1.7, 1.5, 1.7),
    "pwm_khz": (4, 4.5, None, 1, 4),
    "t0h_min_ns": (200,) * 5,
    "t0h_ns": (300, 320, 320, 300, 320),
    "t0h_max_ns": (400,) * 5,
    "t1h_min_ns": (650, 620, 650, 600, 650),
    "t1h_ns": (750, 750, 750, 670, 750),
    "t1h_max_ns": (1000,) * 5,
    "t0l_min_ns": (800,) * 5,
    "t1l_min_ns": (200,) * 5,
    "period_min_ns": (1200,) * 5,
    "low_max_us": (20,) * 5,
    "reset_us": (200,) * 5,
    "red_nm": ((615, 625), (620, 625), (615, 625), (620, 625), (615, 625)),
    "green_nm": ((520, 535), (515, 525), (520, 530), (520, 530), (520, 530)),
    "blue_nm": ((460, 475), (465, 475), (465, 475), (460, 470), (465, 475)),
    "yellow_nm": ((585, 595), None, None, None, None),
    "red_mcd": ((200, 385), (240, 450), (240, 450), (280, 515), (120, 240)),
    "green_mcd": ((580, 1050), (580, 1050), (697.5, 1162.5), (815, 1275), (385, 697.5)),
    "blue_mcd": ((100, 200), (160, 320), (160, 320), (160, 320), (100, 200)),
    "yellow_mcd": ((385, 697.5), None, None, None, None),
    "view_deg": (120,) * 5,
    "vdd_v": ((3.7, 5.5),) * 5,
    "pinout": (("DIN", "VDD", "DOUT", "GND"),) + (USUAL_PINS,) * 4,
    "assumed": (("max_ma",), (), ("max_ma",), ("t0h_max_ns", "t1h_max_ns"), ()),
}


def _rounded(value):
    if type(value) is tuple:
        return tuple(map(_rounded, value))
    return round(value * 1000) if type(value) in (int, float) else value


def case_every_figure_is_the_datasheets():
    for key, row in DATASHEETS.items():
        equal(
            (key, _rounded(tuple([getattr(part, key) for part in PROFILES]))), (key, _rounded(row))
        )


def case_find_forgives_how_a_name_is_typed():
    for typed in (
        "sk5812",
        " SK5812_007",
        "sk 5812-007",
        "[SK5812]",
        "SK5812\u2013007",
        "SK5812\u2011007",
    ):
        equal(find(typed).name, RGB)
    for name, short in zip(NAMES[2:], ("skc6812mini-rv", "ys-sk6812", "SKC6805MINI RVA")):
        equal(find(short).name, name)


def case_find_lists_the_parts_for_an_unknown_or_ambiguous_name():
    for typed in ("SK6812", "WS2812", "", "SK5812-008", "SK5812A", "SK5812Z", None):
        for name in NAMES:
            refuses(ValueError, name, find, typed)


def case_brightness_limit_counts_maximum_and_idle_currents():
    near(find(RGB).brightness_limit(100, 2000), (2000 - 45) / 4350, 1e-4)
    near(find(RGBY).brightness_limit(10, 100), 97.1 / (405 * 14.5 / 12), 1e-4)
    equal(find(RGB).brightness_limit(1, 500), 1)
    refuses(ValueError, "45 mA", find(RGB).brightness_limit, 100, 40)


def case_max_fps_is_the_wires_limit():
    near(find(RGB).max_fps(1024), 32.3, 0.05)
    near(find(RGBY).max_fps(1024), 24.3, 0.05)
    for part, most in ((RGB, 1104), (RGBY, 828)):
        assert find(part).max_fps(most) >= 30 > find(part).max_fps(most + 1)
    refuses(ValueError, "1 to 65535", find(RGB).max_fps, 0)


def case_a_users_profile_is_checked():
    figures = {"typical_ma": (1, 1, 1), "max_ma": (2, 2, 2), "idle_ma": 0}
    own = Profile("Own", "RGB", reset_us=300, **figures)
    equal((own.reset_us, own.t1h_min_ns, own.red_nm, find(own)), (300, 650, None, own))
    for order in ("RG", "RRB", "RGBW", "grb"):
        refuses(ValueError, "order", Profile, "Own", order, **figures)
    refuses(ValueError, "max_ma", Profile, "Own", "RGB")
    for name, bad in (("max_ma", (2, 0, 2)), ("typical_ma", (1, 1)), ("idle_ma", -0.1)):
        refuses(ValueError, name, Profile, "Own", "RGB", **dict(figures, **{name: bad}))
    refuses(ValueError, "idle_ma", Profile, "Own", "RGB", typical_ma=(1, 1, 1), max_ma=(2, 2, 2))
    refuses(AttributeError, "rest_us", Profile, "Own", "RGB", rest_us=300, **figures)
