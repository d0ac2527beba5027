# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
# An editor cannot follow the choices in platform.py, so it is shown a computer's.

from collections.abc import Callable
from typing import TypeVar

from .host import Store as Store
from .host import add_up as add_up
from .host import as_output as as_output
from .host import dim as dim
from .host import make_writes as make_writes
from .host import spread as spread
from .interfaces import Bytes

_Strip = TypeVar("_Strip")

ON_COMPUTER: bool
HAS_ULAB: bool
FLOAT_ERROR: float
read_array: Callable[..., tuple[Bytes | None, tuple[int, ...]] | None] | None

def checked_class(kind: type[_Strip]) -> type[_Strip]: ...
