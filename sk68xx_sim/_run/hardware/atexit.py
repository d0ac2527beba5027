# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``atexit``. A board also calls these functions before a deep sleep."""

import atexit as computers_own
from collections.abc import Callable
from functools import partial

_waiting: list[partial[object]] = []


def register(function: Callable[..., object], /, *args: object, **kwargs: object) -> object:
    _waiting.append(partial(function, *args, **kwargs))
    computers_own.register(_waiting[-1])
    return function


def unregister(function: Callable[..., object]) -> None:
    for call in [call for call in _waiting if call.func == function]:
        _waiting.remove(call)
        computers_own.unregister(call)


def _run_exitfuncs() -> None:
    while _waiting:
        call = _waiting.pop()
        computers_own.unregister(call)
        call()
