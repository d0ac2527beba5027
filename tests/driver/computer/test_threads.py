# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Other threads, on CPython. Each test forces the switch that it is about."""

import threading

import pytest
from helpers.datasheets import RGB, RGBY, worst_ma
from helpers.recorder import Recorder
from helpers.strips import strip_or_chain
from helpers.tracing import interrupted_at

from sk68xx_color import Correction

KINDS = [[(RGB, 6)], [(RGBY, 6)], [(RGB, 3), (RGBY, 3)]]


def switched_at(step, action, meanwhile):
    """Run an action, and another thread before its given line. False if it has fewer lines."""
    other = threading.Thread(target=meanwhile)

    def switch():
        other.start()
        other.join(0.002)  # it may have to wait for the strip's lock

    if has_switched := interrupted_at(step, action, switch):
        other.join()
    return has_switched


class Meter(Recorder):
    def __init__(self, runs):
        self.runs = runs
        self.peak = 0

    def write(self, buffer):
        super().write(buffer)
        self.peak = max(self.peak, worst_ma(self.runs, buffer))


@pytest.mark.parametrize("runs", KINDS)
@pytest.mark.parametrize("correction", [None, Correction(gamma=2.2)])
@pytest.mark.parametrize("also_shows", [False, True])
def test_no_frame_is_over_budget_and_no_setting_is_lost(runs, correction, also_shows):
    output = Meter(runs)
    pixels = strip_or_chain(output, runs, max_current=30, auto_write=False, correction=correction)

    def meanwhile():
        pixels.fill(0xFFFFFF)
        pixels.brightness = 0.75
        if also_shows:
            pixels.show()

    for step in range(1, 1000):
        pixels.brightness = 1
        pixels.fill(0x000010)
        if not switched_at(step, pixels.show, meanwhile):
            break
        assert (pixels.brightness, pixels.auto_write) == (0.75, False)
    assert step > 10 and 28 < output.peak <= 30


@pytest.mark.parametrize("runs", KINDS)
def test_deinit_ends_dark_while_another_thread_draws(runs):
    def meanwhile():
        try:
            pixels.fill(0xFFFFFF)
        except ValueError as error:
            assert "deinit" in str(error)

    for step in range(1, 1000):
        output = Recorder()
        pixels = strip_or_chain(output, runs)
        if not switched_at(step, pixels.deinit, meanwhile):
            break
        assert not any(output.frame)
    assert step > 10


@pytest.mark.parametrize("runs", KINDS[1:])
@pytest.mark.parametrize(
    "action",
    [
        lambda pixels: pixels.blit(b"\xff\x40\0" * 6),
        lambda pixels: pixels.__setitem__(slice(None), [0xFF4000] * 6),
        lambda pixels: pixels.fill(0xFF4000),
    ],
)
def test_a_correction_may_go_while_another_thread_draws(runs, action):
    def meanwhile():
        pixels.correction = None

    pixels = strip_or_chain(Recorder(), runs, auto_write=False)
    for step in range(1, 1000):
        pixels.fill(0)
        pixels.correction = Correction(use_yellow=True)
        if not switched_at(step, lambda: action(pixels), meanwhile):
            break
        assert {pixel[:3] for pixel in pixels} == {(255, 64, 0)}
    assert step > 10
