# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the board modules must keep to, beyond their behaviour."""

import ast
import re
import struct
import subprocess
import sys

import pytest
from wire import to_bytes

from benchmarks import pico
from tools import emulator


@pytest.mark.parametrize("path", emulator.board_sources(), ids=lambda path: path.stem)
def test_no_f_string_is_joined_by_adjacency(path):
    """CircuitPython 9 cannot compile that."""
    source = path.read_text(encoding="utf-8")
    strings = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.JoinedStr)]
    assert [node.lineno for node in strings if node.lineno != node.end_lineno] == []


def test_the_driver_imports_no_hardware_and_no_optional_module():
    script = "import sys, sk68xx_pixels; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=emulator.ROOT, text=True)
    found = re.findall(r"\b(?:sk68xx_\w+|board|digitalio|neopixel_write|numpy)\b", loaded)
    assert sorted(found) == ["sk68xx_pixels", "sk68xx_profiles", "sk68xx_store"]


@pytest.mark.firmware
@pytest.mark.parametrize("build", pico.BUILDS)
def test_a_strip_leaves_a_samd21_room_for_a_program(tmp_path, mpy_cross, build):
    libraries = pico.stage(tmp_path, str(mpy_cross))
    assert pico.heap(libraries, build, pico.OUR_STRIP) <= 15_000  # of about 18,000


@pytest.mark.firmware
@pytest.mark.parametrize("build", ["pico", "express", "trinkey"])
def test_a_built_in_pixelbuf_needs_only_the_two_files(build):
    script = "import board, sk68xx_pixels\n"
    script += "sk68xx_pixels.SK68xx(board.GP2, 1, 'SKC6812RGBY')[0] = 0x010101"
    files = [emulator.ROOT / f"sk68xx_{name}.py" for name in ("pixels", "profiles")]
    pulses = emulator.run(pico.BUILDS[build] + script, files, watch=[2]).pulses[2]
    assert to_bytes(pulses).hex() == "01010100"


@pytest.mark.parametrize("path", emulator.board_sources(), ids=lambda path: path.stem)
def test_no_module_imports_a_private_name(path):
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    names = [name.name for node in nodes if isinstance(node, ast.ImportFrom) for name in node.names]
    assert [name for name in names if name.startswith("_")] == []


@pytest.mark.parametrize(
    ("family", "length", "accepted"),
    [(0xE48BFF56, 1024, True), (0xE48BFF56, 512, False), (1, 1024, False)],
)
def test_only_a_whole_pico_image_is_kept(tmp_path, family, length, accepted):
    image = (b"UF2\n" + bytes(20) + struct.pack("<II", 2, family)).ljust(length, b"\0")
    (tmp_path / "served").write_bytes(image)
    command = [
        sys.executable,
        "-m",
        "tools.get_firmware",
        tmp_path / "kept",
        "--url",
        (tmp_path / "served").as_uri(),
    ]
    status = subprocess.run(command, cwd=emulator.ROOT).returncode
    assert (status == 0, (tmp_path / "kept").exists()) == (accepted, accepted)
