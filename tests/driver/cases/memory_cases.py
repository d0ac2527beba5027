# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What happens when memory runs out. Here it is only said to; test_full_heap.py fills a heap."""

from recorder import Recorder
from rig import RGB, RGBY, Replaced, equal, near, refuses, to_hex

from sk68xx_chain import Chain
from sk68xx_core import python_store
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile

try:
    from sk68xx_core import ulab_loops
except ImportError:
    ulab_loops = None


def no_memory(*args, **kwargs):
    raise MemoryError


def case_a_frame_that_cannot_be_measured_goes_out_only_if_it_is_dark():
    part = Profile("Own", "GRB", typical_ma=(1, 1, 1), max_ma=(1, 1, 1), idle_ma=0)
    output = Recorder()
    pixels = SK68xx(output, 2, part, max_current=100)
    pixels.fill(0x010203)
    part.dies_ma = no_memory
    refuses(MemoryError, "", pixels.fill, 0xFF0000)
    equal((to_hex(output.frame), output.count), ("020103" * 2, 1))
    pixels.fill(0)
    equal((to_hex(output.frame), output.count), ("000000" * 2, 2))


def case_deinit_darkens_what_an_earlier_program_left_lit():
    class Starved(SK68xx):
        fill = no_memory

    output = Recorder()
    Starved(output, 1, RGB).deinit()
    equal((to_hex(output.frame), output.count), ("000000", 1))


def case_fill_needs_no_view():
    output = Recorder()
    chain = Chain(output, [(RGB, 3), (RGBY, 2)])
    with Replaced(python_store, "memoryview", no_memory):
        chain.fill((1, 2, 3, 4))
    equal(to_hex(output.frame), "020103" * 3 + "02010304" * 2)


def case_a_frame_is_dimmed_and_measured_with_no_room_for_an_array():
    if ulab_loops:
        output = Recorder()
        pixels = SK68xx(output, 1, RGB, brightness=0.5)
        with Replaced(ulab_loops, "frombuffer", no_memory):
            pixels.fill((2, 4, 164))
            near(pixels.current, 0.45 + 12 * 85 / 255)
        equal(to_hex(output.frame), "020152")
