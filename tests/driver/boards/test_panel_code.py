# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What a panel's code must keep to, beyond its behaviour."""

import ast
import graphlib
from importlib.util import resolve_name

import pytest
from helpers.datasheets import RGB

from tools import emulator

KEPT = f"""
import board, gc
from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
pixels = SK68xx(board.GP2, 241, "{RGB}")
points = [(n % 33, n // 8) for n in range(241)]
panels = [Panel(pixels, 1, 1, points=[None]), None]  # the first loads the code
panels[0].show()
gc.collect()
before = gc.mem_alloc()
panels[1] = Panel(pixels, 33, 33, points=points)
panels[1].show()
gc.collect()
print(gc.mem_alloc() - before - len(panels[1].buffer))
"""


@pytest.mark.firmware
def test_points_keep_little_beyond_the_picture():
    assert 241 * 3 < int(emulator.run(KEPT, emulator.board_modules()).output) <= 2500


def test_its_imports_run_one_way_even_for_a_type_checker():
    core = emulator.ROOT / "sk68xx_core"
    imports = {}
    for path in (*core.glob("panel/*.py*"), core / "host/fold.py", core / "host/images.py"):
        package = f"sk68xx_core.{path.parent.name}"
        imports[f"{package}.{path.stem}"] = {
            resolve_name("." * node.level + (node.module or ""), package)
            for node in ast.walk(ast.parse(path.read_bytes()))
            if isinstance(node, ast.ImportFrom)
        }
    assert "sk68xx_core.panel.canvas" in imports["sk68xx_core.panel.frames"]
    graphlib.TopologicalSorter(imports).prepare()  # it raises, and names the circle
