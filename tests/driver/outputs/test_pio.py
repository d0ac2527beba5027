# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`PIOOutput`, read off the pins of the emulated Pico."""

import sys
from statistics import mean
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
from helpers.datasheets import PARTS, RGB, RGBY, assert_inside_window
from helpers.wire import resets_ns, split_frames, to_bytes

from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from tools import emulator

PRELUDE = """
import board, digitalio
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
def strip(gpio, n, part):
    return SK68xx(PIOOutput(getattr(board, f"GP{gpio}")), n, part, auto_write=False)
"""


def on_pico(script, *watch):
    return emulator.run(PRELUDE + script, emulator.board_modules(), watch=watch)


def frames_of(part, pulses):
    """The frames in hex, whose pulses and resets must suit the part."""
    frames = split_frames(pulses)
    assert all(reset > 200_000 for reset in resets_ns(frames))
    bits = [
        (fall - rise, next_rise - rise)
        for frame in frames
        for (rise, fall), (next_rise, _) in zip(frame, frame[1:])
    ]
    for is_one in (False, True):  # the emulator places an edge up to 70 ns off, so take the mean
        highs, periods = zip(*[bit for bit in bits if (bit[0] > 500) == is_one])
        assert_inside_window(part, mean(highs), mean(periods))
    return [to_bytes(frame).hex() for frame in frames]


def test_a_board_without_pio_is_told_what_to_use():
    with pytest.raises(RuntimeError, match=r"no PIO.*SPIOutput"):
        SK68xx(PIOOutput("GP2"), 1, RGB)


class Rp2040:
    """Hands out state machines as each release's ``rp2pio/StateMachine.c`` does."""

    def __init__(self, version):
        self.version = version
        self.blocks = [[], []]  # the machines in use; each block has four, and 32 instructions

    def StateMachine(self, program, **_):
        machine = MagicMock(program_id=id(program), size=len(program), writing=False)
        block = self._block_for(machine)
        block.append(machine)
        machine.deinit = lambda: block.remove(machine)
        return machine

    def _block_for(self, new):
        for block in self.blocks:
            if any(machine.program_id == new.program_id for machine in block):
                assert not (9, 2, 2) <= self.version <= (9, 2, 4), "it gets a machine in use"
                if len(block) < 4:
                    return block
                assert not (9, 2, 5) <= self.version <= (9, 2, 6), "it gets machine number -1"
        for block in self.blocks:
            loaded = {machine.program_id: machine.size for machine in block}
            if len(block) < 4 and sum(loaded.values()) + new.size <= 32:
                return block
        raise RuntimeError("All state machines in use")


@pytest.fixture
def install(stub_board, monkeypatch):
    def install(version):
        rp2pio = Rp2040(version)
        monkeypatch.setitem(sys.modules, "rp2pio", rp2pio)
        monkeypatch.setitem(sys.modules, "microcontroller", MagicMock())
        monkeypatch.setattr("sk68xx_pio._live", [])
        firmware = SimpleNamespace(name="circuitpython", version=(*version, ""))
        monkeypatch.setattr(
            "sk68xx_pio.sys", SimpleNamespace(platform="RP2040", implementation=firmware)
        )
        return rp2pio

    return install


@pytest.mark.parametrize("version", [(8, 2, 9), (9, 0, 0), (9, 1, 4)])
def test_firmware_before_9_2_is_refused(install, version):
    rp2pio = install(version)
    with pytest.raises(RuntimeError, match=r"9\.2 or later"):
        SK68xx(PIOOutput("GP2"), 1, RGB)
    assert rp2pio.blocks == [[], []]


@pytest.mark.parametrize("version", [*((9, 2, patch) for patch in range(10)), (10, 0, 3)])
def test_each_strip_gets_a_state_machine_of_its_own_or_an_error(install, version):
    install(version)
    most = 6 if (9, 2, 2) <= version <= (9, 2, 6) else 8
    strips = [SK68xx(PIOOutput(f"GP{gpio}"), 1, RGB) for gpio in range(most)]
    for _ in range(3):
        with pytest.raises(RuntimeError, match="No PIO state machine is free") as caught:
            SK68xx(PIOOutput("GP20"), 1, RGB)
        assert ("9.2.7" in str(caught.value)) == (most == 6)
        strips.pop(0).deinit()
        strips.append(SK68xx(PIOOutput("GP21"), 1, RGB))


@pytest.mark.firmware
def test_every_part_gets_whole_frames_inside_its_window():
    script = f"""
for gpio, part in enumerate({PARTS}, 2):
    with strip(gpio, 39 + gpio, part) as pixels:  # every remainder of a 4-byte word
        for color in (0xA50FFF, 0x123456):
            pixels.fill(color)  # while the frame before is still going out
            pixels.show()
"""
    outcome = on_pico(script, *range(2, 7))
    for gpio, part in enumerate(PARTS, 2):
        fourth = "00" if part == RGBY else ""
        expected = [(pixel + fourth) * (39 + gpio) for pixel in ("0fa5ff", "341256", "000000")]
        assert frames_of(part, outcome.pulses[gpio]) == expected


@pytest.mark.firmware
def test_four_strips_send_at_once_after_show_has_returned():
    script = """
marker = digitalio.DigitalInOut(board.GP6)
marker.switch_to_output()
strips = [strip(gpio, 200, "SK5812") for gpio in range(2, 6)]
for gpio, pixels in enumerate(strips, 2):
    pixels.fill((gpio, 255, 0))
for pixels in strips:
    pixels.show()
marker.value = True
marker.value = False
for pixels in strips:
    pixels.deinit()
"""
    pulses = on_pico(script, *range(2, 7)).pulses
    returned = pulses[6][0][0]
    for gpio in range(2, 6):
        assert frames_of(RGB, pulses[gpio]) == [f"ff{gpio:02x}00" * 200, "00" * 600]
        first = split_frames(pulses[gpio])[0]
        assert first[0][0] < returned < first[-1][1]


@pytest.mark.firmware
def test_the_lines_of_a_split_strip_go_out_together():
    script = """
from sk68xx_split import SplitOutput
lines = SplitOutput([(PIOOutput(board.GP2), 101), (PIOOutput(board.GP3), 99)])
with SK68xx(lines, 200, "SKC6812RGBY") as pixels:
    pixels[:] = [0xFF0000] * 101 + [0x0101FF] * 99
"""
    pulses = on_pico(script, 2, 3).pulses
    assert frames_of(RGBY, pulses[2]) == ["00ff0000" * 101, "00" * 404]
    assert frames_of(RGBY, pulses[3]) == ["0101ff00" * 99, "00" * 396]
    assert pulses[3][0][0] < split_frames(pulses[2])[0][-1][1]


@pytest.mark.firmware
def test_a_mixed_chain_goes_out_run_by_run():
    script = """
from sk68xx_chain import Chain
with Chain(PIOOutput(board.GP2), [("YS-SK6812-P4", 1), ("SKC6812RGBY", 1)]) as chain:
    chain.fill((1, 2, 3, 4))
"""
    assert frames_of(RGBY, on_pico(script, 2).pulses[2]) == ["02010302010304", "00" * 7]


@pytest.mark.firmware
def test_running_out_of_state_machines_is_clear_and_recoverable():
    script = """
strips = []
try:
    for gpio in range(2, 11):
        strips.append(strip(gpio, 1, "SK5812"))
except RuntimeError as error:
    print(len(strips), error)
for gpio, pixels in enumerate(strips, 2):
    pixels.fill((0, gpio, 255))
    pixels.show()
strips[0].deinit()
with strip(10, 1, "SK5812") as pixels:
    pixels.fill(0xFF0000)
    pixels.show()
for pixels in strips:
    pixels.deinit()
"""
    outcome = on_pico(script, *range(2, 11))
    most = 6 if "9.2.7" in outcome.output else 8
    assert f"{most} No PIO state machine is free: deinit()" in outcome.output
    for gpio in range(2, 2 + most):
        assert frames_of(RGB, outcome.pulses[gpio]) == [f"{gpio:02x}00ff", "000000"]
    assert frames_of(RGB, outcome.pulses[10]) == ["00ff00", "000000"]


@pytest.mark.firmware
@pytest.mark.parametrize("ending", ["", "1 / 0", "import supervisor; supervisor.reload()"])
def test_the_last_frame_finishes_however_the_program_ends(tmp_path, ending):
    code = tmp_path / "code.py"
    code.write_text(
        f"""{PRELUDE}
import supervisor
if supervisor.runtime.run_reason != supervisor.RunReason.SUPERVISOR_RELOAD:
    SK68xx(PIOOutput(board.GP2), 300, "SK5812").fill(0xFF0000)
    {ending}
"""
    )
    outcome = emulator.run("pass", emulator.board_modules(), code=code, watch=[2])
    assert frames_of(RGB, outcome.pulses[2]) == ["00ff00" * 300]


@pytest.mark.firmware
def test_the_frame_after_a_change_of_the_cpus_clock_is_inside_the_window():
    script = f"""
import microcontroller
output = PIOOutput(board.GP2)
with SK68xx(output, 30, "{RGB}") as pixels:
    for hertz in (48_000_000, 200_000_000):
        output.wait()
        microcontroller.cpu.frequency = hertz
        pixels.fill(0xA50F00)
"""
    slow, fast, _ = split_frames(on_pico(script, 2).pulses[2])
    assert frames_of(RGB, slow) == frames_of(RGB, fast) == ["0fa500" * 30]


@pytest.mark.firmware
def test_busy_lasts_and_wait_waits_until_the_reset_has_gone():
    script = f"""
output = PIOOutput(board.GP2)
marker = digitalio.DigitalInOut(board.GP3)
marker.switch_to_output()
print(output.busy)
with SK68xx(output, 100, "{RGB}") as pixels:
    print(output.busy)
    for _ in range(2):
        pixels.fill(1)
        busy = output.busy
        output.wait()
        marker.value = True
        marker.value = False
        print(busy, output.busy)
output.wait()
print(output.busy)
"""
    outcome = on_pico(script, 2, 3)
    assert outcome.output.split() == "False False True False True False False".split()
    frames = split_frames(outcome.pulses[2])
    gaps = [marker[0] - frame[-1][1] for marker, frame in zip(outcome.pulses[3], frames)]
    assert len(gaps) == 2 and min(gaps) > 200_000
