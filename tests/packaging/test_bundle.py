# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The bundle, installed by the real circup on a stand-in drive."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from modulefinder import ModuleFinder
from pathlib import Path

import pytest
from helpers.datasheets import PARTS, RGBY
from helpers.wire import split_frames, to_bytes

from tools import emulator
from tools.bundle import core_sources

pytest.importorskip("circuitpython_build_tools", reason="the bundle tools need Python 3.10")

CORE = {"sk68xx_pixels.py", "sk68xx_profiles.py", "sk68xx_core"}
FAKE_COMPILER = '#!/bin/sh\ncp "$5" "$2"\n'  # called as: -o OUTPUT -s NAME SOURCE


def bundle(checkout, *options, compiler=None):
    """Build offline: build-tools finds the given compiler in its cache, or fails to get one."""
    cache = checkout / "cache/circuitpython-build-tools"
    cache.mkdir(parents=True, exist_ok=True)
    if compiler:
        from circuitpython_build_tools.target_versions import VERSIONS

        for version in VERSIONS:
            (cache / f"mpy-cross-{version['name']}").write_bytes(compiler)
            (cache / f"mpy-cross-{version['name']}").chmod(0o755)
    (cache / "sitecustomize.py").write_text("import requests; requests.get = None")
    offline = {
        "XDG_CACHE_HOME": str(cache.parent),
        "PYTHONPATH": str(cache),
        "GIT_ALLOW_PROTOCOL": "file",
    }
    command = [sys.executable, "-m", "tools.bundle", *options]
    return subprocess.run(
        command, cwd=checkout, env=os.environ | offline, capture_output=True, text=True
    )


def tag(checkout, name):
    subprocess.run(["git", "tag", name], cwd=checkout, check=True)


def zips(checkout):
    return {path.stem.removeprefix("circuitpython-sk68xx-") for path in checkout.glob("dist/*")}


class Circup:
    """circup with its own data folder, which knows only the bundles that a test gives it."""

    def __init__(self, folder):
        self.data = folder / "data/circup"
        self.drive = folder / "CIRCUITPY"
        self.data.mkdir(parents=True)
        (self.drive / "lib").mkdir(parents=True)
        (self.drive / "boot_out.txt").write_text(
            "Adafruit CircuitPython 10.2.1 on 2026-01-01; Raspberry Pi Pico with rp2040\n"
            "Board ID:raspberry_pi_pico\n"
        )
        self._tags = {}

    def publish(self, dist, version):
        for kind, name in (("py", "py"), ("10mpy", "10.x-mpy")):
            for archive in dist.glob(f"*-{name}-{version}.zip"):
                shutil.unpack_archive(archive, self.data / f"acme/circuitpython-sk68xx-{kind}")
        self._know("acme/CircuitPython_SK68xx", version)

    def publish_adafruits(self):
        name = "adafruit-circuitpython-bundle-py"
        lib = self.data / f"adafruit/{name}/{name}-20260101/lib"
        lib.mkdir(parents=True)
        (lib / "adafruit_pixelbuf.py").write_text('__version__ = "2.1.0"\n')
        self._know("adafruit/Adafruit_CircuitPython_Bundle", "20260101")

    def _know(self, repository, version):
        self._tags[repository] = [version]
        (self.data / "circup.json").write_text(json.dumps(self._tags))
        (self.data / "bundle_config.json").write_text(
            json.dumps({name: name for name in self._tags})
        )

    def __call__(self, *arguments):
        """circup exits 0 on most failures, so this gives what is on the drive afterwards."""
        home = {f"XDG_{kind}_HOME": str(self.data.parent) for kind in ("DATA", "STATE", "CACHE")}
        command = [Path(sys.executable).with_name("circup"), "--offline", "--path", self.drive]
        subprocess.run([*command, *arguments], cwd=self.data, env=os.environ | home, check=True)
        return {path.name for path in (self.drive / "lib").iterdir()}


@pytest.fixture
def circup(tmp_path):
    return Circup(tmp_path)


@pytest.fixture(scope="module")
def shared_dist(tmp_path_factory):
    return tmp_path_factory.mktemp("dist")


@pytest.fixture
def published(circup, version, shared_dist, request):
    """circup, knowing this version's source bundle, which the first test that asks builds."""
    if not any(shared_dist.iterdir()):
        done = bundle(request.getfixturevalue("checkout"), "--source-only", "--output", shared_dist)
        assert done.returncode == 0, done.stderr
    circup.publish(shared_dist, version)
    return circup


def files_needed_by(module):
    """What a module imports of ours, at any depth, as Python's own finder sees it."""
    finder = ModuleFinder([str(emulator.ROOT)], excludes=["sk68xx_core.host"])
    finder.import_hook(module)
    names = {name.partition(".")[0] for name in finder.modules}
    return {path.name for path in emulator.board_modules() if path.stem in names}


def test_an_untagged_clone_without_compilers_makes_source_zips_and_says_so(checkout, version):
    assert "source zips only" in bundle(checkout).stdout
    assert zips(checkout) == {f"py-{version}", f"examples-{version}"}
    names = [name for path in checkout.glob("dist/*") for name in zipfile.ZipFile(path).namelist()]
    assert {"sk68xx_simpletest.py", "heart.bmp"} <= {Path(name).name for name in names}
    in_lib = {name.partition("/lib/")[2] for name in names} - {""}
    assert in_lib == {str(path.relative_to(emulator.ROOT)) for path in emulator.board_sources()}
    assert "sk68xx_core/network/frames.py" in in_lib
    assert [name for name in in_lib if "/host/" in name] == []


def test_install_and_update(checkout, published):
    assert published("install", "sk68xx_pixels") == CORE
    tag(checkout, "99.1.0")
    bundle(checkout, "--source-only")
    published.publish(checkout / "dist", "99.1.0")
    assert published("update", "--all") == CORE
    for name in ("sk68xx_pixels.py", "sk68xx_profiles.py", "sk68xx_core/__init__.py"):
        assert '__version__ = "99.1.0"' in (published.drive / "lib" / name).read_text("utf-8")


def test_update_replaces_the_core_of_1_4_and_brings_a_chain_its_zones(published):
    lib = published.drive / "lib"
    (lib / "sk68xx_core").mkdir()
    for name in ("sk68xx_pixels", "sk68xx_profiles", "sk68xx_chain", "sk68xx_core/__init__"):
        (lib / f"{name}.py").write_text('__version__ = "1.4.0"\n')
    for name in ("runs", "tables"):  # they have moved
        (lib / f"sk68xx_core/{name}.py").touch()
    assert published("update", "--all") == CORE | {"sk68xx_chain.py", "sk68xx_zone.py"}
    script = "import sk68xx_chain, sk68xx_zone; print(sk68xx_zone.__file__)"
    script = f"import builds, sys; builds.become('pico'); sys.path[0] = {str(lib)!r}; {script}"
    helpers = emulator.ROOT / "tests/helpers"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=helpers, text=True)
    assert loaded.strip() == str(lib / "sk68xx_zone.py")
    on_drive = {path.relative_to(lib) for path in lib.glob("sk68xx_core/**/*.py")}
    assert on_drive == {path.relative_to(emulator.ROOT) for path in core_sources(emulator.ROOT)}


@pytest.mark.parametrize("module", sorted(path.stem for path in emulator.ROOT.glob("sk68xx_*.py")))
def test_a_module_brings_exactly_what_it_needs(published, module):
    expected = files_needed_by(module)
    if module not in ("sk68xx_lite", "sk68xx_profiles"):  # the others are no use without the driver
        expected |= CORE
    assert published("install", module) == expected
    assert ("sk68xx_core" in expected) == (module != "sk68xx_lite")


def test_a_program_for_the_small_driver_brings_one_file(published):
    published.publish_adafruits()
    shutil.copy(emulator.ROOT / "examples/sk68xx_wearable.py", published.drive / "code.py")
    assert published("install", "--auto") == {"sk68xx_lite.py"}


def test_auto_reads_the_program_and_brings_nothing_of_adafruits(published):
    published.publish_adafruits()
    shutil.copy(emulator.ROOT / "examples/sk68xx_spi_output.py", published.drive / "code.py")
    assert published("install", "--auto") == CORE | {"sk68xx_spi.py"}


def test_a_new_module_joins_and_pulls_in_what_it_imports(checkout, version, circup):
    (checkout / "sk68xx_new.py").write_text(f'import sk68xx_color\n__version__ = "{version}"\n')
    bundle(checkout, "--source-only")
    circup.publish(checkout / "dist", version)
    assert circup("install", "sk68xx_new") == CORE | {"sk68xx_new.py", "sk68xx_color.py"}


def test_a_release_has_both_kinds_for_every_version_that_circup_supports(checkout, version):
    from circup.shared import PLATFORMS, SUPPORTED_PLATFORMS

    assert f"needs the tag {version}" in bundle(checkout, "--release").stderr
    tag(checkout, version)
    assert "needs .mpy zips" in bundle(checkout, "--release").stderr
    assert zips(checkout) == set()
    assert bundle(checkout, "--release", compiler=FAKE_COMPILER.encode()).returncode == 0
    kinds = ["py", "examples", *(PLATFORMS[platform] for platform in SUPPORTED_PLATFORMS)]
    assert zips(checkout) == {f"{kind}-{version}" for kind in kinds}


def test_a_pre_release_is_not_released(checkout, version):
    candidate = f"{version}-rc.1"
    for path in (*checkout.glob("sk68xx_*.py"), checkout / "sk68xx_core/__init__.py"):
        path.write_text(path.read_text("utf-8").replace(f'"{version}"', f'"{candidate}"'), "utf-8")
    tag(checkout, candidate)
    done = bundle(checkout, "--release", compiler=FAKE_COMPILER.encode())
    assert "Only a plain x.y.z is released" in done.stderr and zips(checkout) == set()


@pytest.mark.parametrize(
    ("name", "starts"),
    [("2.0.0", True), ("2.10.31", True), ("2.0.0-rc.1", False), ("2.0.0b1", False)],
)
def test_only_a_plain_version_starts_the_release_workflow(name, starts):
    workflow = (emulator.ROOT / ".github/workflows/release.yml").read_text("utf-8")
    (pattern,) = json.loads(re.search(r'tags: (\[".*"\])', workflow)[1])
    as_regex = pattern.replace(".", r"\.").replace("*", ".*")  # GitHub's [] and + are a regex's
    assert bool(re.fullmatch(as_regex, name)) == starts


def test_modules_that_disagree_on_the_version_stop_the_build(checkout):
    (checkout / "sk68xx_new.py").write_text('__version__ = "0.0.1"\n')
    assert "same __version__" in bundle(checkout, "--source-only").stderr


@pytest.mark.firmware
@pytest.mark.parametrize("suffix", [".py", ".mpy"])
def test_the_installed_files_run_the_simple_test_as_code_py(
    checkout, version, circup, request, suffix
):
    compiler = request.getfixturevalue("mpy_cross").read_bytes() if suffix == ".mpy" else None
    bundle(checkout, compiler=compiler)
    circup.publish(checkout / "dist", version)
    assert circup("install", "sk68xx_lite") == {f"sk68xx_lite{suffix}"}
    circup("uninstall", "sk68xx_lite")
    assert circup("install", "sk68xx_pixels") == {name.replace(".py", suffix) for name in CORE}
    program = (checkout / "examples/sk68xx_simpletest.py").read_text("utf-8")
    code = checkout / "code.py"
    for part in PARTS:
        code.write_text(program.replace(RGBY, part), "utf-8")
        outcome = emulator.run("pass", (circup.drive / "lib").iterdir(), code=code, watch=[18])
        frames = [to_bytes(frame).hex() for frame in split_frames(outcome.pulses[18])]
        fourth = "00" * (part == RGBY)
        assert "Traceback" not in outcome.output
        assert frames[:3] == [(pixel + fourth) * 16 for pixel in ("00ff00", "ff0000", "0000ff")]
        assert frames[3] == (frames[3][:2] * 3 + fourth) * 16  # white, within the budget
        assert (len(frames), frames[-1]) == (4 + 64 + 1, ("000000" + fourth) * 16)
