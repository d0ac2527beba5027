# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Which bursts of blocks count as frames. The strip here has three blocks of one byte."""

import pytest

from sk68xx_core.network.bursts import Bursts

IN_ORDER, SHUFFLED = (0, 1, 2), (2, 0, 1)


def is_a_frame(bursts, starts, began_a_frame=True):
    bursts.began_a_frame = began_a_frame
    for start in starts:
        bursts.add(start, start + 1, 3, False)
    return bursts.end()


@pytest.mark.parametrize("is_the_same", [True, False])
def test_a_block_that_comes_twice_spoils_only_its_own_burst_and_only_if_it_differs(is_the_same):
    bursts = Bursts(64)
    bursts.began_a_frame = True
    blocks = (2, False), (2, is_the_same), (0, False), (1, False)
    completes = [bursts.add(start, start + 1, 3, is_repeat) for start, is_repeat in blocks]
    assert (completes, bursts.end()) == ([False, False, False, is_the_same], is_the_same)
    assert is_a_frame(bursts, SHUFFLED)


def test_a_short_burst_is_a_frame_when_it_recurs_unless_it_is_a_lone_block():
    bursts = Bursts(64)
    shown = [is_a_frame(bursts, starts) for starts in ([0], [0], [1, 0], [0, 1])]
    assert shown == [False, False, False, True]


@pytest.mark.parametrize(
    ("starts", "began_a_frame", "shuffles"),
    [
        (SHUFFLED, True, True),
        (IN_ORDER, True, False),
        (SHUFFLED, False, False),
        ((2, 0), True, False),
    ],
)
def test_only_a_whole_frame_out_of_order_shows_that_a_sender_shuffles(
    starts, began_a_frame, shuffles
):
    bursts = Bursts(64)
    for _ in range(11):  # a new sender has the benefit of the doubt for 12 bursts
        is_a_frame(bursts, IN_ORDER)
    is_a_frame(bursts, starts, began_a_frame)
    is_a_frame(bursts, [1])  # the rest is lost
    assert is_a_frame(bursts, SHUFFLED, began_a_frame=False) == shuffles
