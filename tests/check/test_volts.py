# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check``: edges and levels from an oscilloscope."""

import re

import numpy
import pytest
from helpers.captures import edges_of, frame, scope, table, volts
from helpers.datasheets import RGB, RGBY

DATA = bytes([0x55, 0xAA, 0x0F, 1, 2, 3])
PIXELS = [[0xAA, 0x55, 0x0F], [2, 1, 3]]
TIMES = edges_of(frame(DATA, (310, 1010), (780, 540), reset_ns=22_000), lead_ns=22_007)
RATE_HZ = 50e6
P4 = "YS-SK6812-P4"
# The least high and the most low, from the datasheets.
LEVELS_V = {
    RGBY: (3.5, 1.5),
    RGB: (2.8, 2.0),
    "SKC6812MINI-RV-000": (2.6, 1.7),
    P4: (3.5, 1.5),
    "SKC6805MINI-RVA-005": (2.6, 1.7),
}


def capture(rate_hz=RATE_HZ, times=TIMES, **signal):
    return scope(volts(times, rate_hz, **signal), rate_hz)


def levels(result):
    assert [rule["rule"] for rule in result["rules"][8:]] == ["high level", "low level"]
    return [rule["verdict"] for rule in result["rules"][8:]]


@pytest.mark.parametrize("rate_hz", [25e6, 125e6])
@pytest.mark.parametrize(
    "signal",
    [
        {"noise": 0},
        {"noise": 0.25},
        {"noise": 0.3, "high": 3.6, "edge_ns": 15},
        {"ringing": 0.6},
        {"ringing": 0.6, "noise": 0},
        {"edge_ns": 45, "noise": 0.1, "high": 5},
        {"high": 5, "low": 0.8},
        {"high": 4.6, "low": -0.4},
    ],
)
def test_noise_and_ringing_add_no_edge(check, rate_hz, signal):
    result = check(capture(rate_hz, **signal))
    assert (result["verdict"], result["frames"][0]["bits"]) == ("pass", 48)
    assert result["frames"][0]["pixels"] == PIXELS


def test_a_short_frame_is_found_in_a_long_rest_with_a_spike(check):
    readings = volts([time + 900_000 for time in TIMES], RATE_HZ, noise=0.1)
    readings[100] = -12
    assert check(scope(readings, RATE_HZ))["verdict"] == "pass"


@pytest.mark.parametrize("part", LEVELS_V)
def test_each_part_has_its_own_levels(check, part):
    high, low = LEVELS_V[part]
    assert levels(check(capture(high=high + 0.1, low=low - 0.1), part=part)) == ["pass", "pass"]
    assert levels(check(capture(high=high - 0.1), part=part)) == ["fail", "pass"]
    assert levels(check(capture(high=5, low=low + 0.1), part=part)) == ["pass", "fail"]


def test_a_low_high_level_calls_for_a_level_shifter(cli, tmp_path):
    (tmp_path / "a.csv").write_text(capture(noise=0, ringing=0.3))
    status, output, _ = cli("check", tmp_path / "a.csv", "--part", P4)
    assert status == 1 and re.search(r"high level +3.5 V or more +3.3 V +FAIL: 48 of 48", output)
    assert "a level shifter" in output and "(170, 85, 15) (2, 1, 3)" in output


def test_a_level_that_sags_in_one_pixel_fails_there(check):
    readings = volts(TIMES, RATE_HZ)
    readings[round(TIMES[80] / 20) :] *= 2.5 / 3.3
    found = check(scope(readings, RATE_HZ))["violations"][0]
    assert (found["rule"], found["pixel"], found["bit"]) == ("high level", 1, 16)
    assert found["measured"] == pytest.approx(2.5, abs=0.05)


def test_a_level_within_the_noise_of_its_limit_is_unsure(check):
    assert levels(check(capture(high=2.8, noise=0.1))) == ["unsure", "pass"]


def test_only_the_first_part_of_a_chain_sees_the_levels(check):
    assert check(capture(), part=f"{RGB}:1,{P4}:1")["verdict"] == "pass"
    assert check(capture(), part=f"{P4}:1,{RGB}:1")["verdict"] == "fail"


@pytest.mark.parametrize(
    ("signal", "verdict", "words"),
    [
        ({"high": 33}, "unsure", "probe setting"),
        ({"high": 0.33, "noise": 0.003}, "unsure", "probe setting"),
        ({"high": 2.3, "low": -1}, "unsure", "DC coupling"),
    ],
)
def test_a_wrong_setting_of_the_oscilloscope_is_named(check, signal, verdict, words):
    result = check(capture(**signal))
    assert result["verdict"] == verdict and words in " ".join(result["causes"])


def test_timing_is_judged_from_volts_too(check):
    times = edges_of(frame(DATA, (460, 840), reset_ns=22_000), lead_ns=22_007)
    assert {found["rule"] for found in check(capture(times=times))["violations"]} == {"T0H"}


def test_noise_on_a_slow_edge_fails_no_pulse_at_its_limit(check):
    times = edges_of(frame(DATA[:3], (400, 800), (750, 450), reset_ns=500), lead_ns=500)
    assert check(capture(1e9, times, noise=0.1, edge_ns=25))["verdict"] == "unsure"


@pytest.mark.parametrize("rate_hz", [2.5e6, 5e6, 10e6])
def test_a_slow_oscilloscope_is_unsure(check, rate_hz):
    assert check(capture(rate_hz, edge_ns=60, noise=0.2))["verdict"] == "unsure"


@pytest.mark.parametrize("noise", [0, 0.02, 0.3])
def test_noise_alone_has_no_pulses(check, noise):
    assert "no pulses on CH1" in check(capture(5e6, high=0, noise=noise))


def test_the_data_is_found_beside_a_faint_copy_and_a_hum(check):
    data = volts(TIMES, RATE_HZ)
    copy, hum = data / 10, numpy.sin(numpy.arange(len(data)) / 300)
    row = "{s:.6e},{v[0]:.2f},{v[1]:.2f},{v[2]:.2f}"
    assert check(table("Time,CH1,CH2,CH3\n", row, RATE_HZ, copy, hum, data))["channel"] == "CH3"
