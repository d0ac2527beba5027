# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Makes threads, signal handlers and forked children take turns at a strip.

A lock keeps other threads out. A signal handler runs inside the frame that it interrupts, and may
never return to it. So its frame goes out at once, and again if the interrupted one goes on.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import wraps
from threading import RLock
from typing import TYPE_CHECKING, Protocol, TypeVar, cast
from weakref import WeakSet

from .. import send_dark

if TYPE_CHECKING:
    from ..interfaces import Output

Method = TypeVar("Method", bound=Callable[..., None])


class Turn:
    """A lock, and what was asked while a frame was under way."""

    def __init__(self) -> None:
        self.reset()
        _turns.add(self)

    def reset(self) -> None:
        self.lock = RLock()
        self.is_showing = False
        self.show_again = False
        self.close: Callable[[], None] | None = None


_turns: WeakSet[Turn] = WeakSet()


def _reset_all() -> None:
    """A forked child has none of the threads that would end their turns."""
    for turn in _turns:
        turn.reset()


if hasattr(os, "register_at_fork"):  # Windows cannot fork
    os.register_at_fork(after_in_child=_reset_all)


class _Strip(Protocol):
    _sk_turn: Turn
    _sk_room: bytearray
    _sk_frame: bytearray
    _sk_output: Output | None


def locked(method: Method) -> Method:
    """Let one thread at a time into a strip's method."""

    @wraps(method)
    def alone(strip: _Strip, *args: object, **kwargs: object) -> None:
        with strip._sk_turn.lock:
            method(strip, *args, **kwargs)

    return cast(Method, alone)


def showing(show: Method) -> Method:
    """Like `locked`, for a method that sends a frame. What interrupts it has the last word."""

    @wraps(show)
    def show_in_turn(strip: _Strip) -> None:
        turn = strip._sk_turn
        with turn.lock:
            if turn.is_showing:
                turn.show_again = True
                show(strip)
                return
            try:
                turn.is_showing = True
                show(strip)
            finally:
                turn.is_showing = False
                if turn.close:
                    close, turn.close, turn.show_again = turn.close, None, False
                    close()
                elif turn.show_again:
                    turn.show_again = False
                    show_in_turn(strip)

    return cast(Method, show_in_turn)


def closing(deinit: Method) -> Method:
    """Like `locked`, for a method that releases the hardware. An interrupted frame ends first."""

    @wraps(deinit)
    def close_in_turn(strip: _Strip) -> None:
        turn = strip._sk_turn
        with turn.lock:
            if turn.is_showing and strip._sk_output is not None:
                turn.close = lambda: deinit(strip)
                send_dark(strip._sk_room, strip._sk_output, strip._sk_frame)
            else:
                deinit(strip)

    return cast(Method, close_in_turn)
