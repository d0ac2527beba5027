# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Prints the rows of every benchmark alike."""

from __future__ import annotations


def heading(title: str) -> None:
    print(f"\n{title}")
    print(f"{'':32}{'pixels':>7}{'ours, µs':>12}{'peer, µs':>12}{'ours/peer':>11}{'wire, µs':>10}")


def row(label: str, n: int, ours: float, peer: float, wire: float | None, note: str = "") -> None:
    limit = f"{wire:.0f}" if wire else ""
    line = f"{label:32}{n:7}{ours:12.1f}{peer:12.1f}{ours / peer:11.3f}{limit:>10}  {note}"
    print(line.rstrip(), flush=True)
