# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Each kind of output fails at each point of ``deinit()``, and the strip still ends dark."""

import itertools
from contextlib import suppress

import pytest
from helpers.datasheets import RGB
from helpers.fake_spi import Bus
from helpers.network import PicoW
from helpers.recorder import Recorder
from helpers.tracing import interrupted_at
from helpers.wire import to_bytes

from sk68xx_chain import Chain
from sk68xx_ddp import DDPOutput
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput
from sk68xx_split import SplitOutput


class Faults:
    """Counts the calls to the hardware, and has some of them raise before they do anything."""

    def __init__(self, error):
        self.error, self.calls, self.failing = error, 0, ()

    def check(self):
        self.calls += 1
        if self.calls in self.failing:
            raise self.error

    def arm(self, failing):
        self.calls, self.failing = 0, failing


class Faulty:
    """Stands between the driver and a piece of hardware."""

    def __init__(self, hardware, faults, *names):
        vars(self).update(_hardware=hardware, _faults=faults, _names=names)

    def __getattr__(self, name):
        if name in self._names:
            self._faults.check()
        return getattr(self._hardware, name)

    def __setattr__(self, name, value):
        setattr(self._hardware, name, value)


@pytest.fixture
def outputs(pico, stub_board, monkeypatch):
    """Makers of each kind, which give the output and a look at whether its strip is lit."""
    import board
    import neopixel_write
    import rp2pio

    make_machine, write = rp2pio.StateMachine, neopixel_write.neopixel_write

    def pin(faults):
        monkeypatch.setattr(
            neopixel_write, "neopixel_write", lambda *args: faults.check() or write(*args)
        )
        return board.GP2, lambda: any(stub_board[-1])

    def spi(faults):
        bus = Bus()
        return SPIOutput(Faulty(bus, faults, "try_lock", "configure", "write")), bus.is_lit

    def pio(faults):
        names = ("writing", "pending_write", "txstall", "background_write")
        number = len(pico.machines)
        rp2pio.StateMachine = lambda *args, **options: Faulty(
            make_machine(*args, **options), faults, *names
        )

        def is_lit():
            machine = pico.machines[number]
            for _ in range(30):  # DMA goes on by itself
                _ = machine.writing
            return any(to_bytes(machine.frames[-1][0]))

        return PIOOutput("GP3"), is_lit

    def ddp(faults):
        network = PicoW()
        pool = Faulty(network, faults)
        vars(pool)["socket"] = lambda *args: Faulty(network.socket(*args), faults, "sendto")
        return DDPOutput(pool, "127.0.0.1"), lambda: any(network.sent[-1][0][10:])

    def own(faults):
        recorder = Recorder()
        return Faulty(recorder, faults, "write", "deinit"), lambda: any(recorder.frame)

    def split(faults):
        lines = [make(faults) for make in (pio, spi, own)]
        output = SplitOutput([(line, 1) for line, _ in lines])
        return output, lambda: any(is_lit() for _, is_lit in lines)

    return {"pin": pin, "spi": spi, "pio": pio, "ddp": ddp, "own": own, "split": split}


STRIPS = {
    "strip": lambda output: SK68xx(output, 3, RGB),
    "chain": lambda output: Chain(output, [(RGB, 1), (RGB, 2)]),
    "dithered": lambda output: SK68xx(output, 3, RGB, brightness=0.3, dither=True),
}
KINDS = ("pin", "spi", "pio", "ddp", "own", "split")
DARK_MA = 3 * 0.45


def lit(make_output, make_strip, error):
    faults = Faults(error)
    output, is_lit = make_output(faults)
    pixels = make_strip(output)
    pixels.fill(0x808080)
    return pixels, faults, is_lit


@pytest.mark.parametrize("error", [KeyboardInterrupt, OSError, MemoryError])
@pytest.mark.parametrize("strip", STRIPS)
@pytest.mark.parametrize("kind", KINDS)
def test_one_failure_of_the_hardware_leaves_the_strip_dark_at_once(outputs, kind, strip, error):
    for call in itertools.count(1):
        pixels, faults, is_lit = lit(outputs[kind], STRIPS[strip], error)
        faults.arm({call})
        with suppress(error):
            pixels.deinit()
        has_failed, faults.failing = faults.calls >= call, ()
        assert not is_lit() and pixels.current == pytest.approx(DARK_MA), call
        with pytest.raises(ValueError, match="deinit"):
            pixels.show()
        if not has_failed:
            break
    assert call > 1


@pytest.mark.parametrize("error", [KeyboardInterrupt, RuntimeError])
@pytest.mark.parametrize("strip", STRIPS)
@pytest.mark.parametrize("kind", KINDS)
def test_a_second_deinit_darkens_once_the_hardware_works_again(outputs, kind, strip, error):
    pixels, faults, is_lit = lit(outputs[kind], STRIPS[strip], error)
    before = pixels.current
    faults.arm(range(1, 1000))
    with pytest.raises(error):
        pixels.deinit()
    assert is_lit() and pixels.current == before > DARK_MA
    faults.arm(())
    pixels.deinit()
    assert not is_lit() and pixels.current == pytest.approx(DARK_MA)


@pytest.mark.parametrize("kind", KINDS)
def test_ctrl_c_at_any_line_of_deinit_is_made_good_by_a_second(outputs, kind):
    def interrupt():
        raise KeyboardInterrupt

    for step in itertools.count(1, 3):
        if kind == "pin":  # the last round may have been stopped short of releasing it
            __import__("digitalio").claimed.clear()
        pixels, _, is_lit = lit(outputs[kind], STRIPS["strip"], None)
        has_line = interrupted_at(step, pixels.deinit, interrupt, [KeyboardInterrupt], "sk68xx_")
        assert pixels.current > DARK_MA + 1 or not is_lit(), step
        pixels.deinit()
        assert not is_lit(), step
        if not has_line:
            break
    assert step > 40


@pytest.mark.parametrize("strip", STRIPS)
def test_current_leaves_out_a_frame_that_failed(outputs, strip):
    pixels, faults, _ = lit(outputs["own"], STRIPS[strip], OSError)
    before = pixels.current
    faults.arm({1})
    with pytest.raises(OSError):
        pixels.fill(0xFFFFFF)
    assert pixels.current == before
    pixels.show()
    assert pixels.current > before
