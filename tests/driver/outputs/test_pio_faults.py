# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""An RP2 chip that runs short of hardware, or whose interrupts come late or never."""

from types import SimpleNamespace

import pytest
from helpers import fake_pio
from helpers.datasheets import RGB
from helpers.wire import resets_ns, split_frames, to_bytes

from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from tools import emulator

PRELUDE = f"""
import array, board, digitalio, memorymap, microcontroller, rp2pio
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
def strip(output, n=1, **options):
    return SK68xx(output, n, "{RGB}", **options)
def pin(gpio):
    return getattr(board, f"GP{{gpio}}")
def hold_interrupts(lose=False):  # for 20 ms, as a write to the flash does
    dma_ints0 = memorymap.AddressRange(start=0x5000040C, length=4)
    microcontroller.disable_interrupts()
    for _ in range(6000):
        pass
    if lose:
        dma_ints0[:] = b"\\xff\\xff\\0\\0"
    microcontroller.enable_interrupts()
"""
CYCLE = "pixels = strip(output, 24, brightness=0.125, dither=True)\npixels.fill(0x0C0000)\n"
STEADY = "pixels = strip(output, 24)\npixels.fill(0x0C0000)\n"


def on_pico(script, *watch):
    return emulator.run(PRELUDE + script, emulator.board_modules(), watch=watch, seconds=60)


def frames_of(pulses):
    frames = split_frames(pulses)
    assert all(reset > 200_000 for reset in resets_ns(frames))
    return [to_bytes(frame).hex() for frame in frames]


@pytest.mark.firmware
def test_pio_strips_leave_a_plain_pin_its_state_machine():
    script = """
plain = strip(board.GP2)
plain.fill(0xFF0000)
strips = []
try:
    for gpio in range(3, 11):
        strips.append(strip(PIOOutput(pin(gpio))))
except RuntimeError as error:
    print(len(strips), error)
plain.deinit()
with strip(PIOOutput(board.GP10)) as eighth:
    eighth.fill(0x0000FF)
"""
    outcome = on_pico(script, 2, 10)
    assert outcome.output.startswith("7 A strip on a plain pin needs one free PIO state machine")
    assert frames_of(outcome.pulses[2]) == ["00ff00", "000000"]
    assert frames_of(outcome.pulses[10]) == ["0000ff", "000000"]


@pytest.mark.firmware
def test_a_plain_pin_is_refused_while_no_state_machine_is_free():
    script = """
strips = [strip(PIOOutput(pin(gpio))) for gpio in range(3, 11)]
try:
    strip(board.GP2)
except RuntimeError as error:
    print(error)
strips.pop().deinit()
with strip(board.GP2) as plain:
    plain.fill(0xFF0000)
"""
    outcome = on_pico(script, 2)
    assert "needs one free PIO state machine: deinit()" in outcome.output
    assert frames_of(outcome.pulses[2]) == ["00ff00", "000000"]


@pytest.mark.firmware
def test_with_every_dma_channel_taken_the_strip_is_refused_and_its_pin_is_free():
    script = """
program = array.array("H", [0x80A0, 0x8020])  # pull, and push
words = array.array("I", [0] * 64)
hogs = []
try:
    while True:
        hogs.append(rp2pio.StateMachine(program, frequency=2000))
        hogs[-1].background_write(loop=words)
        hogs[-1].background_read(loop=words)
except OSError:
    pass
output = PIOOutput(board.GP2)
try:
    strip(output)
except RuntimeError as error:
    print(error)
digitalio.DigitalInOut(board.GP2).deinit()
hogs[0].deinit()
with strip(output) as pixels:
    pixels.fill(0xFF0000)
"""
    outcome = on_pico(script, 2)
    assert outcome.output.startswith("No DMA channel is free: deinit()")
    assert frames_of(outcome.pulses[2]) == ["00ff00", "000000"]


@pytest.mark.firmware
@pytest.mark.parametrize("lose", [False, True], ids=["late", "lost"])
@pytest.mark.parametrize("ending", ["wait", "deinit"])
def test_a_dark_frame_behind_a_cycle_is_whole_whatever_becomes_of_its_interrupt(ending, lose):
    script = f"""
marker = digitalio.DigitalInOut(board.GP3)
marker.switch_to_output()
output = PIOOutput(board.GP2)
{CYCLE}
dark = bytearray(72)
output.write(dark)
hold_interrupts({lose})
output.{ending}()
marker.value = True
marker.value = False
"""
    pulses = on_pico(script, 2, 3).pulses
    *cycles, dark = frames_of(pulses[2])
    assert dark == "00" * 72 and len(cycles) % 8 == 0 and dark not in cycles
    assert pulses[3][0][0] - pulses[2][-1][1] > 200_000


@pytest.mark.firmware
@pytest.mark.parametrize("darken", ["fill(0)", "deinit()"])
@pytest.mark.parametrize("light", [STEADY, CYCLE], ids=["steady", "cycle"])
def test_a_strip_goes_dark_after_a_lost_interrupt(light, darken):
    script = f"""
output = PIOOutput(board.GP2)
{light}
hold_interrupts(lose=True)
print(output._machine.writing)
pixels.{darken}
while output.busy:
    pass
"""
    outcome = on_pico(script, 2)
    *lit, dark = frames_of(outcome.pulses[2])
    assert outcome.output == "True\n"  # the firmware does believe that DMA is still at work
    assert dark == "00" * 72 and lit and all(len(frame) == 144 and int(frame, 16) for frame in lit)


def sent(machine):
    return [to_bytes(pulses).hex() for pulses, _ in machine.frames]


@pytest.mark.parametrize("dither", [False, True])
@pytest.mark.parametrize("lost_at", range(3))
def test_no_wait_is_endless_whichever_interrupt_is_lost(pico, lost_at, dither):
    with SK68xx(PIOOutput("GP2"), 1, RGB, brightness=0.125, dither=dither) as pixels:
        for step in range(3):
            pixels.fill(0x0C0000)
            pico.machines[0].loses_interrupt |= step == lost_at
    assert sent(pico.machines[0])[-1] == "000000" and pico.machines[0].is_free


@pytest.mark.parametrize("name", ["pending", "pending_write"])
def test_a_cycle_works_under_either_name_of_the_queue(pico, monkeypatch, name):
    queue = fake_pio.StateMachine.pending_write
    monkeypatch.delattr(fake_pio.StateMachine, "pending_write")
    monkeypatch.setattr(fake_pio.StateMachine, name, queue, raising=False)
    with SK68xx(PIOOutput("GP2"), 1, RGB, brightness=0.125, dither=True) as pixels:
        pixels.fill(0x0C0000)
    assert len(sent(pico.machines[0])) == 9 and sent(pico.machines[0])[-1] == "000000"


@pytest.mark.parametrize(("free", "frames"), [(480_000, 8), (2_000_000, 1), (8_000_000, 1)])
def test_an_rp2350_whose_heap_is_in_psram_has_no_cycle(pico, monkeypatch, free, frames):
    heap = SimpleNamespace(mem_alloc=lambda: 20_000, mem_free=lambda: free)
    monkeypatch.setattr("sk68xx_pio.gc", heap)
    firmware = SimpleNamespace(name="circuitpython", version=(10, 2, 1))
    monkeypatch.setattr(
        "sk68xx_pio.sys", SimpleNamespace(platform="RP2350", implementation=firmware)
    )
    with SK68xx(PIOOutput("GP2"), 1, RGB, brightness=0.125, dither=True) as pixels:
        pixels.fill(0x0C0000)
    assert len(sent(pico.machines[0])) == frames + 1
