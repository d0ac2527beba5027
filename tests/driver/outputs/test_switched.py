# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SwitchedOutput` on real platforms' code. What it does everywhere is in switched_cases.py."""

import itertools
import os

import pytest
from helpers import fake_pi
from helpers.datasheets import RGB
from helpers.runtimes import TAKE_ALL
from helpers.tracing import interrupted_at
from helpers.wire import split_frames, to_bytes

from benchmarks import pico as pico_builds
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_switched import SwitchedOutput
from tools import emulator

POWER = 4
PRELUDE = """
import board, gc, time
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput
from sk68xx_switched import SwitchedOutput
def idle(milliseconds):  # the emulator stalls PIO while the core sleeps
    end = time.monotonic_ns() + milliseconds * 1_000_000
    while time.monotonic_ns() < end:
        pass
"""
OUTPUTS = {  # GP2 has 200 pixels in each
    "pin": ("board.GP2", 200),
    "pio": ("PIOOutput(board.GP2)", 200),
    "split": ("SplitOutput([(PIOOutput(board.GP3), 1), (PIOOutput(board.GP2), 200)])", 201),
}
LIT, DARK = b"\0\x0c\0" * 200, bytes(600)


def strip(kind, options=""):
    data, n = OUTPUTS[kind]
    return f"""{PRELUDE}
output = SwitchedOutput({data}, board.GP{POWER}, {options})
pixels = SK68xx(output, {n}, "{RGB}")
"""


def powered_frames(outcome, delay_ns=10e6):
    """The frames of each spell of power. None may leave outside one, or too near its ends."""
    frames, spells = split_frames(outcome.pulses[2]), []
    for on, off in outcome.pulses[POWER]:
        inside = [frame for frame in frames if on < frame[0][0] < off]
        assert inside[0][0][0] - on >= delay_ns and off - inside[-1][-1][1] > 200_000
        spells.append([to_bytes(frame) for frame in inside])
    assert sum(map(len, spells)) == len(frames)
    return spells


@pytest.mark.firmware
@pytest.mark.parametrize("delay", [0.01, 0.05])
@pytest.mark.parametrize("kind", OUTPUTS)
def test_the_power_is_on_from_a_delay_before_the_light_until_the_dark_frame_has_left(kind, delay):
    script = """
with pixels:
    for color in (0, 0x0C0000, 0x0C0000, 0, 0, 0x0C0000):
        pixels.fill(color)
"""
    program = strip(kind, f"delay={delay}") + script
    outcome = emulator.run(program, emulator.board_modules(), watch=[2, POWER])
    assert powered_frames(outcome, delay * 1e9) == [[LIT, LIT, DARK], [LIT, DARK]]


@pytest.mark.firmware
def test_an_active_low_switch_is_high_but_for_the_light():
    script = "pixels.fill(0x0C0000)\npixels.deinit()"
    program = strip("pin", "active_high=False") + script
    pulses = emulator.run(program, emulator.board_modules(), watch=[2, POWER]).pulses
    (_, on), (off, _) = pulses[POWER]
    assert on + 10e6 < pulses[2][0][0] and pulses[2][-1][1] + 200_000 < off


@pytest.mark.firmware
def test_a_cycle_runs_through_it_and_ends_before_the_power():
    script = f"""
output = SwitchedOutput(PIOOutput(board.GP2), board.GP{POWER})
with SK68xx(output, 8, "{RGB}", brightness=0.125, dither=True) as pixels:
    pixels.fill((3, 0, 0))
    idle(20)
"""
    outcome = emulator.run(PRELUDE + script, emulator.board_modules(), watch=[2, POWER])
    ((*cycles, dark),) = powered_frames(outcome)
    assert len(cycles) >= 16 and cycles == cycles[:8] * (len(cycles) // 8)
    assert [sum(drives) for drives in zip(*cycles[:8])] == [0, 3, 0] * 8 and dark == bytes(24)


@pytest.mark.firmware
@pytest.mark.parametrize("kind", OUTPUTS)
def test_ctrl_c_during_the_dark_frame_leaves_it_whole_and_the_power_off(kind):
    script = """
pixels.fill(0x0C0000)
try:
    pixels.deinit()
    idle(100)
except KeyboardInterrupt:
    print("interrupted", output.is_on)
"""
    libraries = emulator.board_modules()
    outcome = emulator.run(strip(kind) + script, libraries, watch=[2, POWER], ctrl_c_at=4900)
    ((_, off),) = outcome.pulses[POWER]
    assert outcome.output.endswith("interrupted False\n") and off > outcome.pulses[2][-1][1]
    assert [to_bytes(frame) for frame in split_frames(outcome.pulses[2])] == [LIT, DARK]


@pytest.mark.firmware
@pytest.mark.parametrize("suffix", [".py", ".mpy"])
@pytest.mark.parametrize("kind", OUTPUTS)
def test_no_output_needs_memory_to_go_dark_or_to_be_released(tmp_path, request, kind, suffix):
    script = f"""
{TAKE_ALL}
def main(frame):
    global hoard
    frame[-2] = 1
    output.write(frame)
    frame[-2] = 0
    take_all()
    gc.collect()
    take_all()
    output.write(frame)
    output.deinit()
    hoard = None
main(bytearray(3 * len(pixels)))
"""
    compiler = os.fspath(request.getfixturevalue("mpy_cross")) if suffix == ".mpy" else None
    outcome = emulator.run(
        strip(kind) + script, pico_builds.stage(tmp_path, compiler), watch=[2, POWER]
    )
    assert powered_frames(outcome) == [[bytes(598) + b"\1\0", DARK]]


def test_ctrl_c_at_any_line_of_the_switch_leaves_deinit_with_the_power_off(pico):
    from digitalio import DigitalInOut

    def interrupt():
        raise KeyboardInterrupt

    switch = DigitalInOut("GP3")
    for step in itertools.count(1):
        output = SwitchedOutput(PIOOutput("GP2"), switch, delay=0)
        pixels = SK68xx(output, 1, RGB)
        pixels.fill(1)
        assert switch.value
        if not interrupted_at(step, pixels.deinit, interrupt, [KeyboardInterrupt], "sk68xx_switch"):
            break
        assert not (switch.value or output.is_on), step
    assert step > 20


BAD_POWER = f"""
import board
from sk68xx_pixels import SK68xx
from sk68xx_switched import SwitchedOutput
for power in (None, 3, "GP3"):
    try:
        SK68xx(SwitchedOutput(board.PIN, power), 1, "{RGB}")
    except TypeError as error:
        print(error)
"""


@pytest.mark.parametrize("platform", ["pi", pytest.param("pico", marks=pytest.mark.firmware)])
def test_a_power_that_is_no_pin_is_named(platform):
    if platform == "pi":
        output = fake_pi.run(4, BAD_POWER.replace("PIN", "D18"))
    else:
        output = emulator.run(BAD_POWER.replace("PIN", "GP2"), emulator.board_modules()).output
    assert output.count("power must be a pin such as") == 3


def test_a_pi_5s_frame_has_left_before_the_power_goes():
    script = f"""
        import time
        from sk68xx_switched import SwitchedOutput
        now = [0]
        time.monotonic_ns = lambda: now[0]
        time.sleep = lambda seconds: now.__setitem__(0, now[0] + round(seconds * 1e9))
        output = SwitchedOutput(board.D4, board.D17)
        with SK68xx(output, 1000, "{RGB}") as pixels:
            pixels.fill(1)
            pixels.fill(0)
            print(now[0] - pi.write_times_ns[-1], output.is_on)
        assert not pi.held
    """
    waited_ns, is_on = fake_pi.run(5, script).split()
    assert int(waited_ns) > 1000 * 24 * 1250 + 200_000 and is_on == "False"
