# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""From a file to edges. Its content tells its format, and the reader for that streams it."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any, TextIO

from tqdm import tqdm

from ..._messages import UnusableInput
from ..capture import Capture
from . import sigrok, table, vcd
from .foreign import EXPORT, refuse_known
from .streaming import BLOCK_BYTES, MAX_FILE_BYTES, damaged

_FORMATS = "give a VCD, sigrok .sr or CSV capture"
_HEAD_BYTES = 512
_MAX_LINE = 1_000_000


def _blocks(text: TextIO) -> Iterator[str]:
    """Blocks of whole lines."""
    while block := text.read(BLOCK_BYTES):
        rest = text.readline(_MAX_LINE)
        if len(rest) == _MAX_LINE:
            raise UnusableInput(f"it has a line of over 1 MB: {_FORMATS}")
        if "\0" in block:
            raise damaged("it starts as text and then is not")
        yield block + rest


def _read(file: Any, suffix: str, name: str | None, rate_hz: float | None) -> Capture:
    head = file.read(_HEAD_BYTES)
    file.seek(0)
    if head.startswith((b"PK\3\4", b"PK\5\6")):
        return sigrok.read(file, name, rate_hz)
    encoding = json.detect_encoding(head)  # which of UTF-8, UTF-16 and UTF-32, in any text
    if re.search(r"[\x00-\x08]", head.decode(encoding, "ignore")):
        refuse_known("it is not text but", [head.decode("latin-1"), suffix.lower()])
        raise UnusableInput(f"it is not text, nor a format that check knows: {EXPORT}")
    refuse_known("it is", [head.decode("latin-1")])
    # A name in a Windows code page does no harm, but UTF-16 goes wrong only by damage.
    with io.TextIOWrapper(file, encoding, "replace" if "8" in encoding else "strict") as text:
        blocks = _blocks(text)
        first = next(blocks, "")
        if not first.strip():
            raise damaged("it is empty")
        if re.search(r"\n[ \t]*\$(timescale|var|date|version|comment|scope)\b", f"\n{first}"):
            return vcd.read(chain([first], blocks), name)
        return table.read(first, blocks, name, rate_hz)


def read(path: Path, name: str | None, rate_hz: float | None) -> Capture:
    """The named channel, or all. ``rate_hz`` counts before the rate that the file states."""
    try:
        size = path.stat().st_size
        if not path.is_file():
            raise UnusableInput(f"it is not a file: {_FORMATS}")
        if size > MAX_FILE_BYTES:
            raise UnusableInput("it is over the limit of 1 GB: save less of it, or a .sr file")
        with path.open("rb", buffering=0) as raw:
            # The bar appears on a terminal only, and only once reading has taken a while.
            with tqdm.wrapattr(raw, "read", size, delay=0.5, leave=False, disable=None) as file:
                return _read(file, path.suffix, name, rate_hz)
    except UnicodeError:
        raise damaged("it is not UTF-16 throughout") from None
    except OSError as error:
        raise UnusableInput(f"cannot read it ({error.strerror}): {_FORMATS}") from None
