# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``ulab.numpy``: every public name here is one that a board has."""

from math import e, inf, nan, pi

from ._array import ndarray
from ._dtypes import BOOL as bool
from ._dtypes import FLOAT as float
from ._dtypes import INT8 as int8
from ._dtypes import INT16 as int16
from ._dtypes import UINT8 as uint8
from ._dtypes import UINT16 as uint16
from ._functions import *
from ._making import *
from ._reductions import *
from ._sequences import *

# What it imports is what it offers.
# ruff: noqa: F401, F403

_ONLY_ON_A_BOARD = """
compress cross delete diag fft get_printoptions linalg load loadtxt ndinfo polyfit save savetxt
set_printoptions trace trapz
"""


def __getattr__(name: str) -> object:
    if name in _ONLY_ON_A_BOARD.split():
        raise AttributeError(f"a board's ulab.numpy has {name!r}, but this stand-in does not")
    raise AttributeError(f"ulab.numpy has no attribute {name!r}, here or on a board")
