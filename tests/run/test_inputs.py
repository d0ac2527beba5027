# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The virtual board's inputs, worked by ``--input``."""

import re

import pytest

START = """
import time, board, analogio, digitalio, keypad, neopixel, pwmio, rotaryio, touchio
pixels = neopixel.NeoPixel(board.NEOPIXEL, 1)
"""


def cues(*texts):
    return [f"--input={text}" for text in texts]


def changes(done):
    """When the pixel changed, to the nearest 50 ms, and to which colour."""
    assert (done.returncode, done.stderr) == (0, "")
    found = re.findall(r"([\d.]+) s  NEOPIXEL .* 1 x (\w+)", done.stdout)
    return [(round(float(time) * 20) / 20, color) for time, color in found]


def printed(done):
    assert (done.returncode, done.stderr) == (0, "")
    return re.findall(r"^> (.*)", done.stdout, re.MULTILINE)


@pytest.mark.parametrize(
    ("setup", "is_pressed"),
    [
        ("b = digitalio.DigitalInOut(board.D2); b.pull = digitalio.Pull.UP", "not b.value"),
        ("b = digitalio.DigitalInOut(board.D2); b.switch_to_input(digitalio.Pull.DOWN)", "b.value"),
        ("b = touchio.TouchIn(board.D2)", "b.value"),
        ("b = touchio.TouchIn(board.D2); b.threshold += 900", "b.raw_value > b.threshold"),
    ],
)
def test_a_button_is_tapped_held_and_let_go(play, setup, is_pressed):
    loop = f"\nwhile True: pixels.fill(0xFF0000 if {is_pressed} else 0); time.sleep(0.01)"
    done = play(START + setup + loop, *cues("D2@0.5", "board.d2=down@1s", "D2=up@1800ms"))
    assert changes(done) == [(0, "off"), (0.5, "red"), (0.65, "off"), (1, "red"), (1.8, "off")]


def test_a_tap_waits_for_a_slow_loop(play):
    script = "b = touchio.TouchIn(board.A1)\nfor _ in range(3): time.sleep(2); print('>', b.value)"
    assert printed(play(START + script, *cues("A1@2.5"))) == ["False", "True", "False"]


@pytest.mark.parametrize(
    ("loop", "time"),
    [("pixels.fill(255 * b.value)", 5), ("b.value and pixels.fill(255)", 3000)],
)
def test_a_loop_with_no_sleep_meets_a_late_cue(play, loop, time):
    done = play(f"{START}b = touchio.TouchIn(board.A1)\nwhile True: {loop}", *cues(f"A1@{time}"))
    assert (time, "blue") in changes(done)


def test_a_knob_starts_in_the_middle(play):
    script = """
for _ in range(3):
    with analogio.AnalogIn(board.A0) as knob: print(">", knob.value)
    time.sleep(1)
"""
    done = play(START + script, *cues("A0=100%@0.5", "A0=0%@1.5"))
    assert printed(done) == ["32768", "65535", "0"]


def test_many_samples_take_a_boards_time(play):
    script = "mic = analogio.AnalogIn(board.A0)\nfor _ in range(5000): mic.value\npixels.fill(255)"
    assert changes(play(START + script)) == [(0.05, "blue")]


def test_a_cue_waits_for_its_control_to_be_made(play):
    script = "time.sleep(2); print('>', analogio.AnalogIn(board.A0).value)"
    assert printed(play(START + script, *cues("A0=20%@1", "A0=90%@0"))) == ["13107"]


def test_an_encoder_counts_from_the_position_it_was_given(play):
    script = """
encoder = rotaryio.IncrementalEncoder(board.D9, board.D10)
time.sleep(1); print(">", encoder.position)
encoder.position = 100
time.sleep(1); print(">", encoder.position)
"""
    assert printed(play(START + script, *cues("D9=+2@0.2,0.4", "D9=-5@1.5"))) == ["4", "95"]


def test_keypad_keeps_to_virtual_time(play):
    script = """
keys = keypad.Keys([board.D1, board.D2], value_when_pressed=False)
while True:
    event = keys.events.get()
    pixels.fill(0xFF0000 if event == keypad.Event(1, True) else 0x00FF00)
    time.sleep(0.05)
"""
    done = play(START + script, "--frames", 40, *cues("D2@1"))
    assert changes(done) == [(0, "green"), (1, "red"), (1.05, "green")]


@pytest.mark.parametrize(
    ("scanner", "key", "number"),
    [
        ("Keys([board.D1, board.D2], value_when_pressed=False,", "D2", 1),
        ("KeyMatrix([board.D1, board.D2], [board.A0, board.A1, board.A2],", "D2/A1", 4),
        (
            "ShiftRegisterKeys(clock=board.D1, latch=board.D2, data=board.D3, key_count=8,",
            "D3/6",
            6,
        ),
    ],
)
def test_keys_queue_during_a_sleep_until_they_overflow(play, scanner, key, number):
    script = f"""
events, event = keypad.{scanner} max_events=3).events, keypad.Event()
time.sleep(9)
print(">", len(events), events.overflowed)
while events.get_into(event): print(">", event.key_number, event.released, event.timestamp)
"""
    assert printed(play(START + script, *cues(f"{key}@1,2"))) == [
        "3 True",
        f"{number} False 1000",
        f"{number} True 1150",
        f"{number} False 2000",
    ]


def test_an_output_holds_its_pin_and_is_no_input(play):
    script = """
print(">", pwmio.PWMOut(board.D5, duty_cycle=7).duty_cycle)
digitalio.DigitalInOut(board.LED).switch_to_output()
try: rotaryio.IncrementalEncoder(board.D4, board.D5)
except ValueError as error: print(">", error)
"""
    done = play(START + script)
    assert printed(done) == ["7", "D5 in use"] and "Inputs" not in done.stdout


def test_the_summary_lists_the_inputs_and_a_cue_that_came_too_late(play):
    script = START + "analogio.AnalogIn(board.A0); touchio.TouchIn(board.A1)"
    assert (
        "Inputs: A0 (knob), A1 (button)\nNone was worked: --input A0=75%@1" in play(script).stdout
    )
    assert "before --input A1@2" in play(script, *cues("A1@2")).stdout


@pytest.mark.parametrize("cue", ["A7=5%@0", "A0@0"])
def test_a_cue_for_no_control_is_an_error_that_keeps_the_recording(play, tmp_path, cue):
    done = play(START + "analogio.AnalogIn(board.A0); pixels.fill(1)", "--vcd=out", *cues(cue))
    assert done.returncode == 2 and "take A0=75%@1" in done.stderr and (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("cue", "words"),
    [
        ("D2", "like D2@1.5"),
        ("D2@-1", "like 1.5"),
        ("D2@3601", "limit is 3600 s"),
        ("A0=101%@1", "0% to 100%"),
        ("D9=3@1", "such as +2"),
    ],
)
def test_a_bad_cue_is_refused_before_the_run(cli, cue, words):
    status, output, error = cli("run", "code.py", *cues(cue))
    assert (status, output, error.count("\n")) == (2, "", 1) and words in error
