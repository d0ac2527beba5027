# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import shutil
import subprocess

import pytest

from tools import emulator


@pytest.fixture
def checkout(tmp_path):
    """A new, untagged repository with the files as they are now."""
    folder = tmp_path / "checkout"
    litter = (".*", "__pycache__", "*.egg-info", "_build", "build", "dist", "*.uf2")
    shutil.copytree(emulator.ROOT, folder, ignore=shutil.ignore_patterns(*litter))
    git = ["git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgSign=false"]
    for command in (["init"], ["add", "."], ["commit", "-m", "test"]):
        subprocess.run([*git, *command], cwd=folder, check=True, capture_output=True)
    return folder
