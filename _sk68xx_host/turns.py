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
from typing import Any, TypeVar, cast
from weakref import WeakSet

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


def locked(method: Method) -> Method:
    """Let one thread at a time into a strip's method. Two of them also heed signal handlers."""
    guard = {"show": _showing, "deinit": _closing}.get(method.__name__, _alone)
    return cast(Method, wraps(method)(guard(method)))


def _alone(method: Callable[..., None]) -> Callable[..., None]:
    def alone(strip: Any, *args: Any, **kwargs: Any) -> None:
        with strip._sk_turn.lock:
            method(strip, *args, **kwargs)

    return alone


def _showing(show: Callable[..., None]) -> Callable[..., None]:
    """What interrupts a frame has the last word."""

    def show_in_turn(strip: Any) -> None:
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

    return show_in_turn


def _closing(deinit: Callable[..., None]) -> Callable[..., None]:
    """An interrupted frame keeps its hardware until it ends."""

    def close_in_turn(strip: Any) -> None:
        turn = strip._sk_turn
        with turn.lock:
            if turn.is_showing and strip._sk_output is not None:
                turn.close = lambda: deinit(strip)
                strip._sk_blank()
            else:
                deinit(strip)

    return close_in_turn
