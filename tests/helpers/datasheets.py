# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The datasheets' figures, typed in apart from the library's own table."""

RGB, RGBY = "SK5812-007", "SKC6812RGBY-000"
T1H_MIN_NS = {
    RGBY: 650,
    RGB: 620,
    "SKC6812MINI-RV-000": 650,
    "YS-SK6812-P4": 600,
    "SKC6805MINI-RVA-005": 650,
}
PARTS = list(T1H_MIN_NS)
RGB_PARTS = PARTS[1:]
_SPREAD = 14.5 / 12  # for a part whose datasheet gives no maximum
# Idle, then the most for each byte in wire order.
CURRENTS_MA = {
    RGBY: (0.29, [8 * _SPREAD] * 3 + [16.5 * _SPREAD]),
    RGB: (0.45, [14.5] * 3),
    "SKC6812MINI-RV-000": (0.25, [12 * _SPREAD] * 3),
    "YS-SK6812-P4": (0.6, [14.5] * 3),
    "SKC6805MINI-RVA-005": (0.25, [6] * 3),
}


def worst_ma(runs, frame):
    """The most that a frame can draw from ``(part, count)`` runs."""
    idle = sum(CURRENTS_MA[part][0] * count for part, count in runs)
    full = [ma for part, count in runs for ma in CURRENTS_MA[part][1] * count]
    return idle + sum(ma * drive / 255 for ma, drive in zip(full, frame))


def assert_inside_window(part, high_ns, period_ns):
    low_ns = period_ns - high_ns
    assert period_ns >= 1200 and low_ns < 20_000
    if high_ns < 500:
        assert 200 <= high_ns <= 400 and low_ns >= 800
    else:
        assert T1H_MIN_NS[part] <= high_ns <= 1000 and low_ns >= 200
