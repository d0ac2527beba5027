# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""On a computer, a thread or a signal handler may draw while a frame is on its way out."""

import itertools
from concurrent.futures import ThreadPoolExecutor

import pytest
from helpers.datasheets import RGB, RGBY, worst_ma
from helpers.recorder import Recorder
from helpers.tracing import for_each_line

from sk68xx_chain import Chain
from sk68xx_pixels import SK68xx


@pytest.mark.parametrize("budget", [20, [(10, 1), (10, 1)]])
def test_colours_that_turn_white_at_any_moment_stay_within_the_budget(budget):
    output = Recorder()
    pixels = SK68xx(output, 2, RGB, max_current=budget)

    def send(moment):
        """Returns whether the moment came."""
        colors, lines = bytearray(6), itertools.count()

        def on_line():
            if next(lines) == moment:
                colors[:] = b"\xff" * 6

        for_each_line(lambda: pixels._transmit(colors), on_line)
        return any(colors)

    drawn = [worst_ma([(RGB, 2)], output.frame) for _ in itertools.takewhile(send, range(1000))]
    assert min(drawn) < 1 and 19 < max(drawn) <= 20


def keeps_other_threads_out(pixels):
    lock = pixels._sk_turn.lock
    with ThreadPoolExecutor(1) as other:
        got_in = other.submit(lock.acquire, blocking=False).result()
        if got_in:
            other.submit(lock.release)
    return not got_in


def test_a_frame_that_a_subclass_sends_by_itself_keeps_other_threads_out():
    output, seen = Recorder(), []
    pixels = SK68xx(output, 1, RGB)
    output.write = lambda buffer: seen.append(keeps_other_threads_out(pixels))
    pixels._transmit(bytes(3))
    assert seen == [True]


def test_no_other_thread_shows_a_chain_that_is_half_filled():
    class Color:
        def tolist(self):
            seen.append(keeps_other_threads_out(chain))
            return [1, 2, 3]

    chain, seen = Chain(Recorder(), [(RGB, 1), (RGBY, 1)]), []
    chain.fill(Color())
    assert seen == [True, True]
