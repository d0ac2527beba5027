# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Chooses the way to work out a strip's light. All of them give the same bytes."""

import gc

from ..platform import HAS_ULAB, ON_COMPUTER

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from .interfaces import LookUp
    from .palette import PaletteTable
    from .response import Response

_SHORTEST_RUN = 24  # bytes; plain Python is as fast for fewer
_SHORTEST_TABLE = 256  # bytes; a palette's table is tried on every value at once
# In bytes of RAM: what is left to the program, and what each fast way takes with its code.
_RESERVE = 16_000
_ULAB = 14_000
_ULAB_FOR_A_RUN = 1000
_PALETTES = 10_000


def plain(responses: "Sequence[Response]") -> "LookUp":
    """The way that always serves."""
    if ON_COMPUTER:
        from ..host.light import SharedWay

        return SharedWay
    from .plain_way import PlainWay

    return PlainWay(responses).look_up


def fast(responses: "Sequence[Response]") -> "LookUp | None":
    """The fastest way that a board has, and has the RAM for, if any."""
    length = responses[-1].stop
    if not HAS_ULAB or length < _SHORTEST_RUN * len(responses):
        return None
    gc.collect()
    needed = _RESERVE + _ULAB + _ULAB_FOR_A_RUN * len(responses) + 2 * length
    spare = gc.mem_free() - needed  # type: ignore[attr-defined]
    if spare < 0:
        return None
    try:
        from .ulab_way import UlabWay

        suits_a_table = length >= _SHORTEST_TABLE and spare >= _PALETTES
        table = _palette_table(length) if suits_a_table else None
        return UlabWay(responses, table).look_up
    except MemoryError:  # the free RAM is in pieces
        return None


def _palette_table(length: int) -> "PaletteTable | None":
    try:
        from .palette import PaletteTable
    except ImportError:
        return None
    table = PaletteTable(length)
    return table if table.is_exact() else None
