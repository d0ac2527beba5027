# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Strips in pieces: the runs of a chain, zones, and the shares of lines and of supplies."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import AnyPart


def runs_of(profile: "AnyPart", length: int) -> "Sequence[tuple[AnyPart, int]]":
    """The part and the pixels of each run in a frame of ``length`` bytes. A strip has one."""
    return profile.runs or [(profile, length // profile.bpp)]  # type: ignore[return-value]
