# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the commands have in common when they talk to the user."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from importlib.util import find_spec


class UnusableInput(Exception):
    """Ends a command with exit status 2. The message is one line with the cause and the cure."""

    def report(self) -> int:
        """Print the line, and return the exit status."""
        print(f"sk68xx: {printable(self)}", file=sys.stderr, flush=True)
        return 2


def printable(text: object) -> str:
    """Spell out control characters, so that a name from a file cannot steer the terminal."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in str(text))


def require(feature: str, *modules: str) -> None:
    missing = [module for module in modules if find_spec(module) is None]
    if missing:
        raise UnusableInput(
            f'{feature} needs {" and ".join(missing)}: pip install "circuitpython-sk68xx[sim]"'
        )


def table(rows: Sequence[Sequence[str]]) -> str:
    """Left-aligned columns."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
