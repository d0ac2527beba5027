# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What PIOOutput has a state machine send, with no firmware. test_pio.py watches a real one."""

import runpy
import weakref

import pytest
from helpers.datasheets import PARTS, RGB, RGBY, assert_inside_window
from helpers.wire import to_bytes

from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile

CURRENTS = {"typical_ma": (1, 1, 1), "max_ma": (1, 1, 1), "idle_ma": 0}


def frames_of(part, machine):
    """The frames in hex, whose every pulse and reset must suit the part."""
    for pulses, end in machine.frames:
        for (rise, fall), (next_rise, _) in zip(pulses, pulses[1:]):
            assert_inside_window(part, fall - rise, next_rise - rise)
            assert next_rise - rise == pytest.approx(1250)
        assert 200_000 < end - pulses[-1][1] < 300_000
    return [to_bytes(pulses).hex() for pulses, _ in machine.frames]


@pytest.mark.parametrize("n", [1, 2, 3, 4])  # every remainder of a 4-byte word
@pytest.mark.parametrize("part", PARTS)
def test_frames_go_out_whole_and_inside_the_window(pico, part, n):
    with SK68xx(PIOOutput("GP2"), n, part) as pixels:
        pixels.fill(0xA50FFF)
        pixels.fill(0x123456)  # while the frame before is still going out
    fourth = "00" if part == RGBY else ""
    expected = [(pixel + fourth) * n for pixel in ("0fa5ff", "341256", "000000")]
    assert frames_of(part, pico.machines[0]) == expected
    assert pico.machines[0].is_free


@pytest.mark.parametrize(
    ("timing", "highs_ns"),
    [
        ({"t1h_min_ns": 600}, [300, 800]),
        ({"t0l_min_ns": 950, "t1l_min_ns": 500}, [250, 700]),  # the lows cut both windows short
        ({"period_min_ns": 2500, "t1h_min_ns": 600}, [300, 800]),
        ({"t1h_min_ns": 1100, "t1h_max_ns": 1250, "t1l_min_ns": 0}, [300, 1100]),
        ({"t0h_min_ns": 50, "t0h_max_ns": 50, "t1h_min_ns": 600}, [50, 800]),
    ],
)
def test_pulses_are_as_near_the_middle_of_their_windows_as_can_be(pico, timing, highs_ns):
    SK68xx(PIOOutput("GP3"), 1, RGB)  # its program is for another timing
    with SK68xx(PIOOutput("GP2"), 1, Profile("Own", "RGB", **CURRENTS, **timing)) as pixels:
        pixels.fill(0x400000)
    pulses, _ = pico.machines[1].frames[0]
    assert [fall - rise for rise, fall in pulses[:2]] == pytest.approx(highs_ns)


@pytest.mark.parametrize(
    "timing",
    [
        {"t0l_min_ns": 1100},
        {"t1h_min_ns": 660, "t1h_max_ns": 690},
        {"t1h_min_ns": 200, "t1h_max_ns": 400},
    ],
)
def test_a_timing_that_no_count_of_cycles_meets_is_refused(pico, timing):
    with pytest.raises(ValueError, match="does not fit its period_ns"):
        SK68xx(PIOOutput("GP2"), 1, Profile("Own", "RGB", **CURRENTS, **timing))
    assert pico.machines == []


def test_the_line_is_low_for_a_reset_before_the_first_frame(pico):
    SK68xx(PIOOutput("GP2"), 1, Profile("Slow", "RGB", reset_us=5000, **CURRENTS))
    assert 0.005 < sum(pico.slept) < 0.01


def test_busy_lasts_until_the_reset_has_gone(pico):
    output = PIOOutput("GP2")
    with SK68xx(output, 1, RGB) as pixels:
        assert not output.busy
        pixels.show()
        assert output.busy
        output.wait()
        assert not pico.machines[0].is_sending
    assert not output.busy


def test_a_change_of_the_cpus_clock_changes_no_pulse(pico):
    with SK68xx(PIOOutput("GP2"), 1, RGB) as pixels:
        for hertz in (48_000_000, 125_000_000):
            pico.cpu.frequency = hertz
            pixels.fill(0xA50F00)
    assert frames_of(RGB, pico.machines[0]) == ["0fa500", "0fa500", "000000"]


def test_an_output_drives_one_strip_at_a_time(pico):
    output = PIOOutput("GP2")
    with SK68xx(output, 1, RGB), pytest.raises(ValueError, match="already drives"):
        SK68xx(output, 1, RGB)
    output.deinit()
    SK68xx(output, 2, RGB).deinit()
    assert frames_of(RGB, pico.machines[1]) == ["00" * 6]


def test_a_released_output_is_not_kept(pico):
    output = PIOOutput("GP2")
    output.begin(Profile("Own", "RGB", **CURRENTS), 3)
    output.deinit()
    reference, output = weakref.ref(output), None
    assert reference() is None


def test_the_last_frame_finishes_when_the_program_ends(pico, monkeypatch):
    at_exit = []
    monkeypatch.setattr("atexit.register", at_exit.append)
    module = runpy.run_module("sk68xx_pio")
    SK68xx(module["PIOOutput"]("GP2"), 1, RGB).fill(0x123456)
    for function in at_exit:
        function()
    assert frames_of(RGB, pico.machines[0]) == ["341256"]
