# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the commands have in common when they talk to the user."""

import os
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from typing import TextIO

INSTALL_SIM = 'pip install "circuitpython-sk68xx[sim]"'

_PIPE_COLUMNS = 120
_NO_BREAK = "\N{NO-BREAK SPACE}"


class UnusableInput(Exception):
    """Ends a command with exit status 2. The message is one line with the cause and the cure."""


@contextmanager
def rewording(start: str = "", end: str = "") -> Iterator[None]:
    """Add what the caller knows to an `UnusableInput` from within."""
    try:
        yield
    except UnusableInput as error:
        raise UnusableInput(f"{start}{error}{end}") from None


def printable(text: object) -> str:
    """Spell out control characters, so that a name from a file cannot steer the terminal."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in str(text))


def width_of(stream: TextIO) -> int:
    """How long a line may be. A terminal's last column stays empty, as some wrap on reaching it."""
    if not stream.isatty():
        return _PIPE_COLUMNS
    return max((shutil.get_terminal_size().columns or 80) - 1, 10)  # a serial console may report 0


def flow(phrases: Iterable[str], width: int, joint: str = ", ") -> list[str]:
    """Printable rows that break between phrases, or between words where a phrase is too long."""
    text = joint.join(
        phrase.replace(" ", _NO_BREAK) if len(phrase) < width - 2 else phrase
        for phrase in map(printable, phrases)
    )
    rows = textwrap.wrap(text, width, subsequent_indent="  ", break_on_hyphens=False)
    return [row.replace(_NO_BREAK, " ") for row in rows]


def say(text: str, stream: TextIO) -> None:
    """Print one printable line. A terminal gets it folded between words."""
    rows = flow([text], width_of(stream)) if stream.isatty() else [printable(text)]
    print(*rows, sep="\n", file=stream, flush=True)


def require(feature: str, *modules: str) -> None:
    missing = [module for module in modules if find_spec(module) is None]
    if missing:
        raise UnusableInput(f"{feature} needs {' and '.join(missing)}: {INSTALL_SIM}")


def table(rows: Sequence[Sequence[str]]) -> str:
    """Left-aligned columns."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def status_of(work: Callable[[], int]) -> int:
    """Do a command's work, and give the exit status for the way that it ends."""
    try:
        status = work()
        sys.stdout.flush()
        return status
    except UnusableInput as error:
        say(f"sk68xx: {error}", sys.stderr)
        return 2
    except BrokenPipeError:  # as with "| head". Python would complain of it again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
