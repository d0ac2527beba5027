# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``heap_used_by`` sees a buffer that is made and dropped, on the stand-ins as on the firmware."""

from rig import heap_used_by
from ulab import numpy

FRAME = bytearray(300)
CELLS = numpy.zeros(300, dtype=numpy.uint8)


def case_each_way_of_making_a_buffer_is_counted():
    for action in (
        lambda: len(bytes(FRAME)),
        lambda: len(FRAME[:]),
        lambda: len(FRAME + b"\0"),
        lambda: len([0] * 100),
        lambda: len(CELLS * 2),
        lambda: len(CELLS.flatten()),
    ):
        assert heap_used_by(action) >= 20 * 300


def case_views_and_work_in_place_are_not_buffers():
    def action():
        cells = numpy.frombuffer(FRAME, dtype=numpy.uint8)
        cells += CELLS
        memoryview(FRAME)[:] = FRAME

    assert heap_used_by(action) < 20 * 300
