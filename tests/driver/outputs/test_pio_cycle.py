# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The cycle of frames that `PIOOutput` repeats for ``dither=True``."""

import pytest
from helpers.datasheets import RGB, RGBY, worst_ma
from helpers.runtimes import TAKE_ALL
from helpers.wire import resets_ns, split_frames, to_bytes

from benchmarks import pico as pico_builds
from sk68xx_chain import Chain
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput
from tools import emulator

UNKNOWN_PWM, SLOW_PWM = "SKC6812MINI-RV-000", "YS-SK6812-P4"
PWM_NS = {RGB: 1e6 / 4.5, RGBY: 1e6 / 4, SLOW_PWM: 1e6, UNKNOWN_PWM: 1e6}  # from the datasheets
PRELUDE = f"""
import board, digitalio, gc, time
from sk68xx_color import Correction
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
def idle(milliseconds):  # the emulator stalls PIO while the core sleeps
    end = time.monotonic_ns() + milliseconds * 1_000_000
    while time.monotonic_ns() < end:
        pass
output = PIOOutput(board.GP2)
pixels = SK68xx(output, 24, "{RGBY}", brightness=0.125, dither=True, max_current=60)
"""


def sent(machine):
    return [to_bytes(pulses) for pulses, _ in machine.frames]


def dithered(output, n=1, part=RGB, dither=True):
    return SK68xx(output, n, part, brightness=0.125, dither=dither)


@pytest.mark.parametrize(
    ("runs", "count"),
    [
        *(([(part, 1)], 8) for part in PWM_NS),
        *(([(RGB, n)], count) for n, count in ((33, 8), (34, 4), (74, 4), (75, 2), (158, 2))),
        *(([(RGBY, n)], count) for n, count in ((24, 8), (25, 4), (56, 4), (57, 2), (118, 2))),
        ([(RGB, 159)], 1),
        ([(RGBY, 119)], 1),
        ([(RGB, 1), (SLOW_PWM, 1)], 8),
    ],
)
def test_a_cycle_has_the_most_frames_that_fit_in_10_ms(pico, runs, count):
    output = PIOOutput("GP2")
    Chain(output, runs, brightness=0.125, dither=True).fill((4, 4, 4))
    output.wait()
    lengths = [end for _, end in pico.machines[0].frames]
    assert len(lengths) == (1 if count == 1 else 2 * count)  # wait() adds a round
    assert count == 1 or count * lengths[0] <= 10e6
    assert count == 8 or 2 * count * lengths[0] > 10e6
    assert min(lengths) >= max(PWM_NS[part] for part, _ in runs)
    assert all(end - pulses[-1][1] > 200_000 for pulses, end in pico.machines[0].frames)


def test_a_cycle_goes_on_until_wait_and_again_after_show(pico):
    output = PIOOutput("GP2")
    pixels = dithered(output)
    for _ in range(2):
        pixels.fill((3, 0, 0))
        assert all(output.busy for _ in range(40))
        output.wait()
        assert not (output.busy or pico.machines[0].is_sending)
    reds = [frame[1] for frame in sent(pico.machines[0])]
    assert len(reds) > 100 and reds == reds[:8] * (len(reds) // 8) and sum(reds[:8]) == 3
    assert pixels.current == pytest.approx(0.45 + reds[-1] * 12 / 255)


def test_each_picture_goes_out_for_whole_rounds_and_a_whole_one_once(pico):
    with dithered(PIOOutput("GP2")) as pixels:
        for red in (1, 10, 19, 24, 32, 41):
            pixels.fill((red, 0, 0))
    reds, totals = [frame[1] for frame in sent(pico.machines[0])], []
    for count in (8, 8, 8, 1, 1, 8, 1):
        totals.append(sum(reds[:count]) * 8 // count)
        del reds[:count]
    assert (totals, reds) == ([1, 10, 19, 24, 32, 41, 0], [])
    assert pico.machines[0].is_free


def test_there_is_no_cycle_in_space_or_behind_a_split(pico):
    for output, dither in (
        (PIOOutput("GP2"), "space"),
        (SplitOutput([(PIOOutput("GP3"), 2)]), True),
    ):
        with dithered(output, 2, dither=dither) as pixels:
            pixels.fill((2, 0, 0))
        assert [frame.hex() for frame in sent(pico.machines[-1])] == ["000000000100", "00" * 6]


def test_an_output_serves_a_second_strip_of_another_length(pico):
    output = PIOOutput("GP2")
    for n, count in ((2, 8), (100, 2)):
        with dithered(output, n) as pixels:
            pixels.fill((4, 4, 4))
        assert [len(frame) for frame in sent(pico.machines[-1])] == [3 * n] * (count + 1)


def test_a_cycle_starts_afresh_after_a_change_of_the_cpus_clock(pico):
    with dithered(PIOOutput("GP2")) as pixels:
        pixels.fill((4, 0, 0))
        pico.cpu.frequency = 48_000_000
        pixels.fill((12, 0, 0))
    assert sum(frame[1] for frame in sent(pico.machines[0])[-9:]) == 12
    for pulses, _ in pico.machines[0].frames[-9:]:
        assert pulses[1][0] - pulses[0][0] == pytest.approx(1250)


def frames_on_pin(outcome):
    """The frames, which must be whole, apart, and within the budget."""
    bursts = split_frames(outcome.pulses[2])
    frames = [to_bytes(burst) for burst in bursts]
    assert min(resets_ns(bursts)) > 200_000 and {len(frame) for frame in frames} == {96}
    assert max(worst_ma([(RGBY, 24)], frame) for frame in frames) <= 60.001
    return frames, [burst[0][0] for burst in bursts]


@pytest.mark.firmware
def test_dma_repeats_the_cycle_at_100_hz_until_wait():
    script = """
pixels.fill((3, 0, 0))
idle(45)
output.wait()
print(output.busy)
idle(30)
pixels.fill((8, 0, 0))
idle(30)
print(output.busy)
"""
    outcome = emulator.run(PRELUDE + script, emulator.board_modules(), watch=[2])
    (*cycles, whole), starts = frames_on_pin(outcome)
    assert outcome.output.split() == ["False", "False"] and whole == b"\0\1\0\0" * 24
    assert len(cycles) >= 40 and cycles == cycles[:8] * (len(cycles) // 8)
    assert [sum(drives) for drives in zip(*cycles[:8])] == [0, 3, 0, 0] * 24
    assert max(after - before for before, after in zip(starts, starts[8:-1])) < 10e6
    assert starts[-1] - starts[-2] > 30e6


@pytest.mark.firmware
def test_no_frame_is_torn_or_over_budget_while_pictures_change():
    script = """
with pixels:
    for step in range(12):
        pixels.brightness = 1 if step % 4 == 1 else 0.125
        pixels.dither = step % 5 != 3
        pixels.fill([(201, 0, 0), (0, 203, 0), (0, 0, 200)][step % 3])
"""
    outcome = emulator.run(PRELUDE + script, emulator.board_modules(), watch=[2])
    frames, _ = frames_on_pin(outcome)
    for frame in frames:
        lit = [frame[lane::4] for lane in range(4) if any(frame[lane::4])]
        assert len(lit) <= 1 and all(max(drives) - min(drives) <= 1 for drives in lit)
    assert not any(frames[-1]) and max(worst_ma([(RGBY, 24)], frame) for frame in frames) > 57


@pytest.mark.firmware
@pytest.mark.parametrize("ending", ["", "1 / 0", "supervisor.reload()", "raise KeyboardInterrupt"])
def test_a_program_that_ends_leaves_a_whole_frame(tmp_path, ending):
    body = f"{PRELUDE}pixels.fill((12, 0, 0))\nidle(13)\n{ending}\n"
    code = tmp_path / "code.py"
    code.write_text(
        "import supervisor\n"
        "if supervisor.runtime.run_reason != supervisor.RunReason.SUPERVISOR_RELOAD:\n"
        f"    exec({body!r})\n"
    )
    frames, _ = frames_on_pin(emulator.run("pass", emulator.board_modules(), code=code, watch=[2]))
    assert len(frames) % 8 == 0 and set(frames[-1][1::4]) == {1, 2}


@pytest.mark.firmware
@pytest.mark.parametrize("pulses", [7000, 9500, 12_000])  # a round of the cycle has 6144
def test_ctrl_c_at_the_console_leaves_a_dithered_strip_dark(pulses):
    script = """
try:
    with pixels:
        while True:
            pixels.fill((12, 0, 0))
except KeyboardInterrupt:
    print("interrupted")
"""
    outcome = emulator.run(PRELUDE + script, emulator.board_modules(), watch=[2], ctrl_c_at=pulses)
    frames, _ = frames_on_pin(outcome)
    assert "interrupted" in outcome.output and len(frames) % 8 == 1 and not any(frames[-1])


@pytest.mark.firmware
@pytest.mark.parametrize("darken", ["pixels.deinit()", "pixels.fill(0)", "output.wait()"])
def test_a_cycle_ends_with_the_memory_full(tmp_path, mpy_cross, darken):
    script = f"""
{TAKE_ALL}
def main():
    global hoard
    pixels.correction = Correction(gamma=1.1, use_yellow=True)
    pixels.fill((100, 0, 0))
    take_all()
    gc.collect()
    take_all()
    {darken}
    hoard = None
main()
idle(30)
print(output.busy)
"""
    outcome = emulator.run(PRELUDE + script, pico_builds.stage(tmp_path, str(mpy_cross)), watch=[2])
    frames, _ = frames_on_pin(outcome)
    assert outcome.output.split() == ["False"] and any(frames[-1]) == ("wait" in darken)
