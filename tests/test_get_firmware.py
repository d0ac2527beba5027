# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Fetching the firmware, with a local file in place of the download."""

import struct
import subprocess
import sys

import pytest

from tools import emulator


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
