# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The virtual chain against the datasheets' account of the protocol."""

import pytest
from helpers.datasheets import RGB, RGBY

from sk68xx_pixels import SK68xx
from sk68xx_sim import VirtualChain


def test_each_pixel_keeps_its_bits_passes_on_the_rest_and_latches_at_reset():
    leds = VirtualChain([(RGB, 1), (RGBY, 1)])
    assert leds.feed(bytes([1, 2, 3, 4])) == b""
    assert leds.feed(bytes([5, 6, 7, 8, 9])) == bytes([8, 9])
    assert leds.pixels == [(0, 0, 0), (0, 0, 0, 0)]
    leds.reset()
    assert leds.pixels == [(2, 1, 3), (5, 4, 6, 7)]


def test_a_pixel_that_gets_too_few_bits_keeps_its_colour():
    leds = VirtualChain(RGB, 2)
    leds.write(bytes([9] * 6))
    leds.write(bytes([1] * 5))
    assert leds.frames == [[(9, 9, 9), (9, 9, 9)], [(1, 1, 1), (9, 9, 9)]]


def test_a_strip_of_the_wrong_part_is_garbled():
    leds = VirtualChain(RGBY)
    SK68xx(leds, 4, RGB).fill(0x00FF00)
    assert leds.pixels == [(0, 255, 0, 255), (0, 0, 255, 0), (255, 0, 0, 0), (0, 0, 0, 0)]


def test_current_is_the_typical_draw():
    leds = VirtualChain()
    SK68xx(leds, 10, RGBY).fill((255, 0, 0, 255))
    assert leds.current == pytest.approx(10 * (0.29 + 8 + 16.5))


def test_a_chain_of_unknown_length_says_so():
    with pytest.raises(ValueError, match="pass part and n"):
        VirtualChain(RGB).feed(b"\0")
