# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Opens a capture, tells its format by its content, and streams it to the right reader."""

from __future__ import annotations

import codecs
import re
import stat
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO

from tqdm import tqdm

from .._messages import UnusableInput
from . import csv, foreign, sigrok, vcd
from .capture import BLOCK_BYTES, MAX_FILE_BYTES, SAVE_AGAIN, Capture

_FORMATS = "give a VCD, sigrok .sr or CSV capture"
_CONTROL_CODES = re.compile(r"[\x00-\x08]")
_HEAD_BYTES = 512


def _encoding(head: bytes) -> str | None:
    """The name of a two-byte encoding, if the text has one."""
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    for name, high_bytes in (("utf-16-le", head[1:16:2]), ("utf-16-be", head[0:16:2])):
        if high_bytes and not any(high_bytes) and any(head[:16]):
            return name
    return None


def _is_text(head: bytes) -> bool:
    return not _CONTROL_CODES.search(head.decode(_encoding(head) or "latin-1", "ignore"))


def _blocks(file: BinaryIO, progress: Any) -> Iterator[bytes]:
    """The text as UTF-8, in blocks of whole lines that end in LF."""
    block = file.read(BLOCK_BYTES)
    encoding = _encoding(block)
    decoder = codecs.getincrementaldecoder(encoding)() if encoding else None
    block = block.removeprefix(codecs.BOM_UTF8)
    rest = b""
    while block:
        following = file.read(BLOCK_BYTES)
        progress.update(len(block))
        if decoder:
            block = decoder.decode(block, final=not following).encode()
        if b"\0" in block:
            raise UnusableInput(
                f"it starts as text and then is not, so it is damaged: {SAVE_AGAIN}"
            )
        if b"\r" in block:
            block = block.replace(b"\r", b"" if b"\n" in block else b"\n")
        whole, _, rest = (rest + block + (b"" if following else b"\n")).rpartition(b"\n")
        if len(rest) > BLOCK_BYTES:
            raise UnusableInput(f"it has a line of over 1 MB: {_FORMATS}")
        if whole:
            yield whole.rstrip(b"\n") + b"\n"
        block = following


def read(path: Path, channel: str | None, rate_hz: float | None) -> Capture:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise UnusableInput(f"it is not a file: {_FORMATS}")
        if status.st_size > MAX_FILE_BYTES:
            raise UnusableInput(
                "it is over the limit of 1 GB: save a shorter capture, or a .sr file"
            )
        # The bar appears on a terminal only, and only once reading has taken a while.
        bar = tqdm(
            total=status.st_size, unit="B", unit_scale=True, delay=0.5, leave=False, disable=None
        )
        with path.open("rb") as file, bar as progress:
            head = file.read(_HEAD_BYTES)
            file.seek(0)
            if head.startswith((b"PK\3\4", b"PK\5\6")):
                return sigrok.read(file, channel, rate_hz, progress)
            foreign.refuse(head, path.suffix, _is_text(head))
            blocks = _blocks(file, progress)
            first = next(blocks, b"")
            if not first.strip():
                raise UnusableInput(f"it is empty: {SAVE_AGAIN}")
            if re.search(rb"(?m)^[ \t]*\$(timescale|var|date|version|comment|scope)\b", first):
                return vcd.read(chain([first], blocks), channel)
            return csv.read(first, blocks, channel, rate_hz)
    except UnicodeError:
        raise UnusableInput(f"its UTF-16 text is cut short or damaged: {SAVE_AGAIN}") from None
    except OSError as error:
        raise UnusableInput(f"cannot read it ({error.strerror}): {_FORMATS}") from None
