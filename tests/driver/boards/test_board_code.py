# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the board modules must keep to, beyond their behaviour."""

import ast
import graphlib
import re
import shutil
import subprocess
import sys
from importlib.util import resolve_name

import pytest
from helpers.datasheets import RGB, RGBY

from benchmarks import lite, pico
from tools import emulator


@pytest.mark.parametrize("path", emulator.board_sources(), ids=lambda path: path.stem)
def test_no_f_string_is_joined_by_adjacency(path):
    """CircuitPython 9 cannot compile that."""
    source = path.read_text(encoding="utf-8")
    strings = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.JoinedStr)]
    assert [node.lineno for node in strings if node.lineno != node.end_lineno] == []


@pytest.mark.parametrize("path", emulator.board_sources(), ids=lambda path: path.stem)
def test_no_attribute_is_read_that_the_smallest_builds_lack(path):
    """A full Pico has them, even while it stands in for such a build."""
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    read = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    assert read & {"__name__", "__class__", "__dict__", "__bases__", "hex", "decode"} == set()


def test_the_driver_imports_no_hardware_and_no_optional_module():
    script = "import sys, sk68xx_pixels; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=emulator.ROOT, text=True)
    found = re.findall(r"\b(?:sk68xx_\w+|board|digitalio|neopixel_write|numpy)\b", loaded)
    assert sorted(set(found)) == ["sk68xx_core", "sk68xx_pixels", "sk68xx_profiles"]


@pytest.mark.firmware
@pytest.mark.parametrize(
    ("build", "part", "most"),  # with 100 pixels, of about 18,000
    [
        ("express", RGB, 14_880),
        ("express", RGBY, 16_600),
        ("trinkey", RGB, 16_370),
        ("trinkey", RGBY, 16_580),
        ("trinket", RGB, 16_580),
        ("trinket", RGBY, 16_790),
    ],
)
def test_a_strip_leaves_a_samd21_room_for_a_program(tmp_path, mpy_cross, build, part, most):
    libraries = pico.stage(tmp_path, str(mpy_cross))
    assert pico.heap(libraries, build, pico.our_strip(part)) <= most


SHORT_PROGRAM = """
def main():
    from sk68xx_pixels import SK68xx
    pixels = SK68xx(board.GP2, {n}, "{part}", brightness=0.5, max_current=500, auto_write=False)
    pixels.fill(0xFFFFFF)
    pixels[0] = (1, 2, 3)
    pixels.show()
"""


@pytest.mark.firmware
@pytest.mark.parametrize(
    ("build", "n", "part"),
    [
        ("express", 200, RGB),
        ("express", 80, RGBY),
        ("trinkey", 120, RGB),
        ("trinkey", 80, RGBY),
        ("trinket", 120, RGB),
        ("trinket", 80, RGBY),
    ],
)
def test_the_manuals_count_of_pixels_fits_a_samd21(tmp_path, mpy_cross, build, n, part):
    program = SHORT_PROGRAM.format(n=n, part=part)
    script = pico.BUILDS[build] + program + lite.LEAVE_18_KB + "main()\nhoard = None"
    outcome = emulator.run(script, pico.stage(tmp_path, str(mpy_cross)), watch=[2])
    assert len(outcome.pulses[2]) == n * (32 if part == RGBY else 24)


@pytest.mark.firmware
def test_a_short_rgby_strip_leaves_an_express_room_for_slices(tmp_path, mpy_cross):
    program = SHORT_PROGRAM.format(n=8, part=RGBY).replace("[0] = (1, 2, 3)", "[:] = [0xFF] * 8")
    script = pico.BUILDS["express"] + program + lite.LEAVE_18_KB + "main()\nhoard = None"
    outcome = emulator.run(script, pico.stage(tmp_path, str(mpy_cross)), watch=[2])
    assert len(outcome.pulses[2]) == 8 * 32


@pytest.mark.firmware
def test_a_plain_rgb_strip_loads_only_what_it_needs():
    script = f"""
import board, sys, sk68xx_pixels
pixels = sk68xx_pixels.SK68xx(board.GP2, 1, "{RGB}", max_current=10)
pixels[:] = [0xFFFFFF]
assert not pixels.profile.runs
print(*[name[12:] for name in sys.modules if name.startswith("sk68xx_core.")])
"""
    loaded = emulator.run(pico.BUILDS["express"] + script, emulator.board_modules()).output
    assert sorted(loaded.split()) == ["limiter", "native_store", "pin", "plain_loops", "platform"]


def test_the_two_files_alone_ask_for_the_folder(tmp_path):
    for name in ("sk68xx_pixels.py", "sk68xx_profiles.py"):
        shutil.copy(emulator.ROOT / name, tmp_path)
    command = [sys.executable, "-SE", "-c", "import sk68xx_pixels"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert "ImportError: Copy the folder sk68xx_core" in done.stderr


def test_the_core_imports_nothing_above_it_and_only_its_platform_file_asks_where_it_runs():
    for path in emulator.ROOT.glob("sk68xx_core/**/*.py"):
        source = path.read_text(encoding="utf-8")
        assert not re.search(r"(?m)^\s*(from|import) sk68xx_(?!core)", source), path
        asks = re.search(r"sys\.(implementation|platform)|hasattr\((object|PixelBuf)", source)
        assert bool(asks) == (path.name == "platform.py"), path


@pytest.mark.parametrize("path", emulator.board_sources(), ids=lambda path: path.stem)
def test_no_module_imports_a_private_name(path):
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    names = [name.name for node in nodes if isinstance(node, ast.ImportFrom) for name in node.names]
    assert [name for name in names if name.startswith("_")] == []


def modules():
    """The syntax tree of each module of the driver, by its name."""
    paths = [*emulator.ROOT.glob("sk68xx_*.py"), *emulator.ROOT.glob("sk68xx_core/**/*.py")]
    names = [".".join(path.relative_to(emulator.ROOT).with_suffix("").parts) for path in paths]
    return {name: ast.parse(path.read_bytes()) for name, path in zip(names, paths)}


def nodes_that_run(node):
    """All under a node, but for those that only a type checker reads."""
    if not (isinstance(node, ast.If) and ast.unparse(node.test) in ("False", "TYPE_CHECKING")):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from nodes_that_run(child)


def test_no_imports_run_in_a_circle_even_for_a_type_checker():
    trees = modules()
    for path in emulator.ROOT.glob("sk68xx_core/**/interfaces.pyi"):
        name = ".".join(path.relative_to(emulator.ROOT).with_suffix("").parts)
        trees[name] = ast.parse(path.read_bytes())
    imports = {name: set() for name in trees}
    for name, tree in trees.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom):
                base = resolve_name("." * node.level + (node.module or ""), name.rpartition(".")[0])
                for alias in node.names:
                    candidates = f"{base}.{alias.name}", base, f"{base}.__init__"
                    imports[name].update([each for each in candidates if each in trees][:1])
    assert "sk68xx_core.slices" in imports["sk68xx_core.checked"]
    graphlib.TopologicalSorter(imports).prepare()  # it raises, and names the circle


def test_each_private_name_of_a_strip_is_written_by_its_owner_alone():
    writers = {}
    for name, tree in modules().items():
        owner = "a store" if name.endswith("store") else name
        for node in nodes_that_run(tree):
            if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
                if node.attr.startswith("_sk_"):
                    writers.setdefault(node.attr, set()).add(owner)
    assert writers["_sk_frame"] == {"sk68xx_pixels"}
    assert {name: owners for name, owners in writers.items() if len(owners) > 1} == {}
