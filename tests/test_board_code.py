# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the board modules must keep to, beyond their behaviour."""

import ast
import re
import struct
import subprocess
import sys

import pytest

from benchmarks import pico
from tools import emulator


@pytest.mark.parametrize("path", emulator.board_modules(), ids=lambda path: path.stem)
def test_no_f_string_is_joined_by_adjacency(path):
    """CircuitPython 9 cannot compile that."""
    source = path.read_text(encoding="utf-8")
    strings = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.JoinedStr)]
    assert [node.lineno for node in strings if node.lineno != node.end_lineno] == []


def test_the_driver_imports_no_hardware_and_no_optional_module():
    script = "import sys, sk68xx_pixels; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=emulator.ROOT, text=True)
    found = re.findall(r"\b(?:sk68xx_\w+|board|digitalio|neopixel_write|numpy)\b", loaded)
    assert sorted(found) == ["sk68xx_pixels", "sk68xx_profiles"]


@pytest.mark.firmware
def test_the_two_core_modules_fit_8_kb_of_heap(tmp_path, mpy_cross):
    libraries = pico.stage(tmp_path, str(mpy_cross))
    assert int(emulator.run(pico.HEAP.format("sk68xx_pixels"), libraries).output) <= 8000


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
