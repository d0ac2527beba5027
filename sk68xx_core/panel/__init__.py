# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What ``sk68xx_panel`` needs. Only a program with a panel loads it.

A *place* is a cell of the picture, numbered row by row: ``y * width + x``.
"""

if False:  # for type checkers only; a board's compiler drops the block
    from .interfaces import Watcher

#: Each is told of every new panel. So a preview learns its shape.
watchers: "list[Watcher]" = []
