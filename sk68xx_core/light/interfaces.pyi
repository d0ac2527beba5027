# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What each way of working out light offers. Only a type checker reads this file."""

from collections.abc import Callable, Sequence
from typing import Protocol

from typing_extensions import TypeAlias

from ..interfaces import Buffer, Bytes
from .levels import Levels
from .response import Response

class Lit(Protocol):
    """The light of one picture."""

    def add_up(self, response: Response, start: int, stop: int) -> list[int]:
        """The light of each lane, in some of a run's pixels."""

    @property
    def measure(self) -> Callable[[Bytes, str, Sequence[float]], float]:
        """The ``add_up`` of this way's loops."""

    def round(
        self, level: float, marks: bytes | None, frames: Buffer, zones: Levels | None = None
    ) -> Bytes:
        """The frames at a level, which may be in ``frames``. With no marks, the nearest steps.

        Zones may change the light, so only the last call gives them.
        """

LookUp: TypeAlias = Callable[[Sequence[Response], Bytes], Lit]
