# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``keypad``: every key is a button. Nothing scans, so its events keep to virtual time."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ..clock import ticks
from ..controls import Button
from ._pins import Peripheral, Pin


@dataclass(unsafe_hash=True, repr=False)
class Event:
    key_number: int = 0
    pressed: bool = True
    timestamp: int = field(default_factory=lambda: ticks(Peripheral.clock.now_ns), compare=False)

    @property
    def released(self) -> bool:
        return not self.pressed

    def __repr__(self) -> str:
        return f"<Event: key_number {self.key_number} {'pressed' if self.pressed else 'released'}>"


class EventQueue:
    def __init__(self, max_events: int) -> None:
        self.overflowed = False
        self._events: deque[Event] = deque()
        self._max_events = max_events

    def record(self, event: Event) -> None:
        if len(self._events) < self._max_events:
            self._events.append(event)
        else:
            self.overflowed = True

    def get(self) -> Event | None:
        return self._events.popleft() if self else None

    def get_into(self, event: Event) -> bool:
        oldest = self.get()
        if oldest is not None:
            vars(event).update(vars(oldest))
        return oldest is not None

    def clear(self) -> None:
        self._events.clear()
        self.overflowed = False

    def __len__(self) -> int:
        Peripheral.clock.poll_input()
        return len(self._events)


class _Scanner(Peripheral):
    def __init__(
        self, pins: Sequence[Pin], names: list[str], max_events: int = 64, **electrical: Any
    ) -> None:
        super().__init__(*pins)
        self.events = EventQueue(max_events)
        self.key_count = len(names)
        self._buttons = [self.panel.control(Button, name) for name in names]
        for number, button in enumerate(self._buttons):
            button.watchers.append(partial(self._record, number))
        self.reset()

    def reset(self) -> None:
        """Report the keys that are down, as if they had just been pressed."""
        for number, button in enumerate(self._buttons):
            if button.read():
                self._record(number)

    def _record(self, number: int) -> None:
        if self._held:
            self.events.record(Event(number, self._buttons[number].read()))


class Keys(_Scanner):
    def __init__(self, pins: Sequence[Pin], *, value_when_pressed: bool, **options: Any) -> None:
        super().__init__(pins, [pin.name for pin in pins], **options)


class KeyMatrix(_Scanner):
    """A key is named after its row and column pins, as in ``D4/A0``."""

    def __init__(
        self,
        row_pins: Sequence[Pin],
        column_pins: Sequence[Pin],
        columns_to_anodes: bool = True,
        **options: Any,
    ) -> None:
        names = [f"{row.name}/{column.name}" for row in row_pins for column in column_pins]
        super().__init__([*row_pins, *column_pins], names, **options)
        self._columns = len(column_pins)

    def key_number_to_row_column(self, key_number: int) -> tuple[int, int]:
        return divmod(key_number, self._columns)

    def row_column_to_key_number(self, row: int, column: int) -> int:
        return row * self._columns + column


class ShiftRegisterKeys(_Scanner):
    """A key is named after its data pin and its place, as in ``D5/3``."""

    def __init__(
        self, *, clock: Pin, data: Any, latch: Pin, key_count: Any, **options: Any
    ) -> None:
        pins = [data] if isinstance(data, Pin) else data
        counts = [key_count] if isinstance(key_count, int) else key_count
        names = [f"{pin.name}/{bit}" for pin, count in zip(pins, counts) for bit in range(count)]
        super().__init__([clock, latch, *pins], names, **options)
