# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads a value change dump. pyvcd's reader goes byte by byte, which is too slow for long ones."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from .._messages import UnusableInput
from .capture import SAVE_AGAIN, Capture, Channel, check_edge_count, quoted, wanted
from .sampling import stated_rate

_UNITS_NS = {"s": 1e9, "ms": 1e6, "us": 1e3, "ns": 1, "ps": 1e-3, "fs": 1e-6}
_MAX_HEADER_WORDS = 1_000_000
_MAX_TIME_DIGITS = 20
_CUT_SHORT = f"the VCD file is cut short or damaged: {SAVE_AGAIN}"
_LEVELS = {b"0": 0, b"1": 1, b"x": 0, b"X": 0, b"z": 0, b"Z": 0}


def _until_end(words: Iterator[bytes]) -> list[bytes]:
    section: list[bytes] = []
    for word in islice(words, _MAX_HEADER_WORDS):
        if word == b"$end":
            return section
        section.append(word)
    raise UnusableInput(f"a $end is missing, so {_CUT_SHORT}")


class _Header:
    def __init__(self, words: Iterator[bytes]) -> None:
        self.rate_hz: float | None = None
        self.codes: set[bytes] = set()
        self._wires: list[tuple[bytes, str, str]] = []
        timescale = ""
        scopes: list[str] = []
        for word in islice(words, _MAX_HEADER_WORDS):
            if not word.startswith(b"$"):
                continue  # a title, or a line that sigrok-cli logged
            section = _until_end(words)
            text = b" ".join(section).decode(errors="replace")
            if word == b"$enddefinitions":
                break
            if word == b"$timescale":
                timescale = text
            elif word == b"$comment":
                self.rate_hz = self.rate_hz or stated_rate(text)
            elif word == b"$scope":
                scopes.append(text.partition(" ")[2])
            elif word == b"$upscope":
                del scopes[-1:]
            elif word == b"$var" and len(section) > 3:
                self.codes.add(section[2])
                if section[1] == b"1" and section[0] != b"real":
                    self._wires.append((section[2], ".".join(scopes[-8:]), text.split(" ", 3)[3]))
        else:
            raise UnusableInput(f"$enddefinitions is missing, so {_CUT_SHORT}")
        scale = re.fullmatch(r"([1-9]\d{0,8}(?:\.\d+)?) ?([munpf]?s)", timescale.lower())
        if not scale:
            raise UnusableInput("the VCD file has no usable time unit: add $timescale 1 ns $end")
        self.unit_ns = float(scale[1]) * _UNITS_NS[scale[2]]

    def channels(self, name: str | None) -> dict[bytes, Channel]:
        """The wanted channels by their codes. A name that occurs twice gets its scope."""
        uses = Counter(wire for _, _, wire in self._wires)
        codes = {
            Channel(wire if uses[wire] == 1 else f"{scope}.{wire}"): code
            for code, scope, wire in self._wires
        }
        return {codes[channel]: channel for channel in wanted(list(codes), name)}


def read(blocks: Iterable[bytes], name: str | None) -> Capture:
    by_code: dict[bytes, Channel] = {}

    def split(block: bytes) -> list[bytes]:
        check_edge_count(list(by_code.values()))
        return block.split()

    words = chain.from_iterable(map(split, blocks))
    header = _Header(words)
    by_code = header.channels(name)
    changes = {
        symbol + code: (channel, level)
        for code, channel in by_code.items()
        for symbol, level in _LEVELS.items()
    }
    start = None
    time = 0
    for word in words:
        if word[0] == 35:  # "#"
            digits = word[1:]
            if not digits.isdigit() or len(digits) > _MAX_TIME_DIGITS or int(digits) < time:
                raise UnusableInput(
                    f"the time {quoted(word)} cannot follow #{time}, so {_CUT_SHORT}"
                )
            time = int(digits)
            if start is None:
                start = time
            continue
        change = changes.get(word) or changes.get(_other_word(word, words, header.codes))
        if change:
            channel, level = change
            if start is None:
                start = 0
            if time > start and level != (channel.level or 0):
                if channel.edges and channel.edges[-1] == time:
                    channel.edges.pop()  # two changes at one time are none
                else:
                    channel.edges.append(time)
            channel.level = level
    return Capture(
        list(by_code.values()), start or 0, time, header.unit_ns, header.rate_hz, header.unit_ns
    )


def _other_word(word: bytes, words: Iterator[bytes], codes: set[bytes]) -> bytes:
    """Skip what does not concern us. A vector's change is returned as a plain one."""
    if word == b"$comment":
        _until_end(words)
    elif word[:1] in b"bBrRsS" and (code := next(words, b"")) in codes:
        return word[-1:] + code
    elif not (word.startswith((b"$dump", b"$end")) or (word[:1] in _LEVELS and word[1:] in codes)):
        raise UnusableInput(f"{quoted(word)} is no value change, so {_CUT_SHORT}")
    return b""
