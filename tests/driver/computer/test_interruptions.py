# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Signal handlers and forks, on CPython. Each test forces the moment that it is about."""

import itertools
import os
import signal
import threading

import pytest
from helpers.datasheets import RGB, RGBY
from helpers.fake_spi import Bus
from helpers.tracing import interrupted_at

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput
from sk68xx_split import SplitOutput


class Mirrored(SK68xx):
    def _transmit(self, buffer):
        super()._transmit(buffer[::-1])


STRIPS = {
    "rgb": lambda buses: SK68xx(SPIOutput(buses[0]), 2, RGB, max_current=30),
    "narrow": lambda buses: SK68xx(SPIOutput(buses[0]), 2, RGBY, bpp=3, correction=Correction()),
    "subclass": lambda buses: Mirrored(SPIOutput(buses[0]), 2, RGBY),
    "chain": lambda buses: Chain(SPIOutput(buses[0]), [(RGB, 1), (RGBY, 1)]),
    "split": lambda buses: SK68xx(SplitOutput([(SPIOutput(bus), 1) for bus in buses]), 2, RGB),
}
DARKEN = {"deinit": lambda pixels: pixels.deinit(), "fill": lambda pixels: pixels.fill(0)}
ENDINGS = SystemExit, ValueError  # a frame after deinit() is refused


def are_dark(buses):
    return not any(bus.is_lit() for bus in buses)


def lit(kind):
    buses = Bus(), Bus()
    pixels = STRIPS[kind](buses)
    pixels.fill(0xFFFFFF)
    assert not are_dark(buses)
    return pixels, buses


@pytest.mark.parametrize("exits", [False, True])
@pytest.mark.parametrize("darken", DARKEN)
@pytest.mark.parametrize("kind", STRIPS)
def test_a_handler_in_mid_frame_leaves_the_strip_dark(kind, darken, exits):
    def handler():
        DARKEN[darken](pixels)
        at_once.append(are_dark(buses))  # os._exit() could come next
        if exits:
            raise SystemExit

    at_once = []
    for step in itertools.count(1):
        pixels, buses = lit(kind)
        if not interrupted_at(step, pixels.show, handler, ENDINGS):
            break
        assert are_dark(buses), step
        if darken == "deinit" and not exits:
            assert not any(bus.locked for bus in buses)
            with pytest.raises(ValueError, match="deinit"):
                pixels.show()
    assert at_once == [True] * (step - 1) and step > 40


@pytest.mark.parametrize("kind", STRIPS)
def test_deinit_ends_dark_after_an_interrupt_anywhere_in_a_frame(kind):
    def interrupt():
        raise SystemExit

    for step in itertools.count(1):
        pixels, buses = lit(kind)
        if not interrupted_at(step, pixels.show, interrupt, ENDINGS):
            break
        pixels.deinit()
        assert are_dark(buses), step
    assert step > 40


@pytest.mark.parametrize("kind", STRIPS)
def test_a_handler_may_deinit_in_the_middle_of_deinit(kind):
    for step in itertools.count(1):
        pixels, buses = lit(kind)
        if not interrupted_at(step, pixels.deinit, pixels.deinit, ENDINGS):
            break
        assert are_dark(buses), step
    assert step > 40


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
@pytest.mark.parametrize("darken", DARKEN)
@pytest.mark.parametrize("kind", STRIPS)
def test_a_child_forked_during_another_threads_frame_can_darken_the_strip(kind, darken):
    pixels, buses = lit(kind)
    parent, write = os.getpid(), buses[0].write
    is_writing, has_forked = threading.Event(), threading.Event()

    def slow_write(message):
        if os.getpid() == parent:
            is_writing.set()
            has_forked.wait()
        write(message)

    buses[0].write = slow_write
    thread = threading.Thread(target=pixels.show)
    thread.start()
    is_writing.wait()
    child = os.fork()
    if not child:
        try:
            signal.alarm(20)  # ends a child that hangs
            DARKEN[darken](pixels)
            os._exit(0 if are_dark(buses) else 1)
        finally:
            os._exit(2)
    has_forked.set()
    thread.join()
    assert os.waitpid(child, 0)[1] == 0
