# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``make firmware``, with a local file in place of the download; and test runs with no image."""

import os
import shutil
import struct
import subprocess
import sys

import pytest

from tools.emulator import ROOT

RP2040 = 0xE48BFF56
TESTS = """
import pytest

def test_quick():
    pass

@pytest.mark.firmware
@pytest.mark.parametrize("number", range(3))
def test_slow(number):
    pass
"""


def image(family=RP2040, length=1024):
    return (b"UF2\n" + bytes(20) + struct.pack("<II", 2, family)).ljust(length, b"\0")


class Project:
    """A copy of the files that fetch and find an image, so that no real one is touched."""

    def __init__(self, folder):
        self.folder = folder
        shutil.copytree(ROOT / "tools", folder / "tools")
        (folder / "tests/driver").mkdir(parents=True)
        for name in ("Makefile", "pyproject.toml", "tests/conftest.py"):
            shutil.copy(ROOT / name, folder / name)
        (folder / "tests/driver/test_some.py").write_text(TESTS)
        (folder / "tests/test_other.py").write_text("def test_other(): pass")

    def run(self, *command, **variables):
        inherited = {
            name: value
            for name, value in os.environ.items()
            if name not in ("SK68XX_FIRMWARE", "MAKEFLAGS", "PYTEST_ADDOPTS")
        }
        environment = {**inherited, "PYTHONPATH": str(ROOT), **variables}
        return subprocess.run(
            command, cwd=self.folder, env=environment, capture_output=True, text=True
        )

    def fetch(self, content, options=""):
        served = self.folder / "served"
        served.unlink(missing_ok=True)
        if content:
            served.write_bytes(content)
        arguments = f"ARGS=--url {served.as_uri()} {options}"
        return self.run("make", "firmware", f"PYTHON={sys.executable}", arguments)

    def image_in_use(self, **variables):
        script = "from tools.emulator import firmware; print(firmware() and firmware().name)"
        return self.run(sys.executable, "-c", script, **variables).stdout.strip()

    def test(self, *options):
        return self.run(
            sys.executable, "-m", "pytest", "-pno:hypothesispytest", *options
        ).stdout.splitlines()


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def test_an_image_is_fetched_once_and_then_used_with_no_variable(project):
    assert project.image_in_use() == "None"
    assert project.fetch(image()).returncode == 0
    assert project.fetch(None).returncode == 0
    assert [path.read_bytes() for path in project.folder.glob(".firmware/*")] == [image()]
    assert project.image_in_use() == "pico-10.2.1.uf2"
    assert project.image_in_use(SK68XX_FIRMWARE="") == "None"


def test_another_version_is_used_only_when_named(project):
    advice = project.fetch(image(), "--version 9.2.9").stdout
    kept = project.folder / ".firmware/pico-9.2.9.uf2"
    assert f"SK68XX_FIRMWARE={kept} make test" in advice
    assert project.image_in_use() == "None"
    project.fetch(image())
    assert project.image_in_use(SK68XX_FIRMWARE=str(kept)) == kept.name


@pytest.mark.parametrize(
    "content",
    [image(length=512), image(family=1), b"<html>", None],
    ids=["cut short", "another chip", "a web page", "not there"],
)
def test_only_a_whole_pico_image_is_kept(project, content):
    done = project.fetch(content)
    assert done.returncode != 0 and "try again" in done.stderr and "Traceback" not in done.stderr
    assert list(project.folder.glob(".firmware/*")) == []


@pytest.mark.parametrize("workers", [0, 2])
def test_a_run_with_no_image_ends_by_saying_what_to_type(project, workers):
    *_, count, last = project.test(f"--numprocesses={workers}")
    assert "2 passed, 3 skipped" in count
    assert last.startswith("3 firmware tests were skipped") and '"make firmware"' in last
    assert not (project.folder / ".firmware").exists()


def test_the_drivers_run_leaves_out_firmware_even_with_an_image(project):
    project.fetch(image())
    assert "1 passed, 4 deselected" in project.test("-m", "driver")[-1]
