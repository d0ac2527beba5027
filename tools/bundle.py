# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Builds the zips that circup installs from: ``python -m tools.bundle [--release]``.

circuitpython-build-tools takes one module for each library, so each is staged as its own.
"""

from __future__ import annotations

import argparse
import ast
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PREFIX = "circuitpython-sk68xx"  # circup derives it from the name of the repository
HOST_FOLDER = "host"  # the part of the core that only a computer loads
_PACKAGE = "sk68xx_core"
_DRIVER = {"sk68xx_pixels", "sk68xx_profiles", _PACKAGE}
_STANDS_ALONE = {"sk68xx_lite"}
_VERSION_LINE = re.compile(r'(?m)^__version__ = "(.*)"$')
_RELEASE = re.compile(r"\d+\.\d+\.\d+")
_TAG = re.compile(_RELEASE.pattern + r"(-[0-9A-Za-z.]+)?")
_COMPILER_WAIT_S = 600
_FIND_COMPILERS = """
import socket
from circuitpython_build_tools import build, target_versions
socket.setdefaulttimeout(20)
for version in target_versions.VERSIONS:
    build.mpy_cross(version, quiet=True)
"""
_README = """CircuitPython SK68xx {version}

Copy sk68xx_pixels, sk68xx_profiles and the folder sk68xx_core from lib/ into the lib folder of
CIRCUITPY. The other modules are optional, and need those three.

On a SAMD21 (M0) board, copy only sk68xx_lite, which needs nothing else.

{licence}"""


def source_version(root: Path) -> str:
    versions = {
        str(path.relative_to(root)): "".join(_VERSION_LINE.findall(path.read_text("utf-8")))
        for path in (*root.glob("sk68xx_*.py"), root / _PACKAGE / "__init__.py")
    }
    if len(set(versions.values())) != 1 or not all(versions.values()):
        sys.exit(f'Give every module the same __version__ = "x.y.z"; they have {versions}')
    return versions.popitem()[1]


def bundle_version(root: Path, release: bool) -> str:
    """The tag of this commit, or else the version in the source."""
    version = source_version(root)
    described = subprocess.run(
        ["git", "describe", "--tags", "--exact-match"], cwd=root, capture_output=True, text=True
    )
    tag = described.stdout.strip()
    if release and not _RELEASE.fullmatch(version):  # circup would give it to everyone
        sys.exit(f"Only a plain x.y.z is released, not {version}: change __version__")
    if release and tag != version:
        sys.exit(
            f"A release needs the tag {version}, as in the source; this commit has {tag or 'none'}"
        )
    if tag and not _TAG.fullmatch(tag):
        print(f"circup needs a tag like {version}, so the tag {tag} is not used")
        return version
    return tag or version


def requirements(library: str, sources: list[str]) -> list[str]:
    """The libraries that one needs, spelt as circup looks for them."""
    # An output is no use without the driver.
    needed = set() if library in _DRIVER | _STANDS_ALONE else set(_DRIVER)
    for node in ast.walk(ast.parse("\n".join(sources))):
        if isinstance(node, ast.Import):
            needed.update(alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            needed.add(node.module.partition(".")[0])
    # Not adafruit_pixelbuf: it is built in, or else the core has a store to take its place.
    return sorted(name for name in needed - {library, "sk68xx_sim"} if name.startswith("sk68xx_"))


def core_sources(root: Path) -> list[Path]:
    """The files of the core that run on a board."""
    core = root / _PACKAGE
    return [path for path in core.rglob("*.py") if core / HOST_FOLDER not in path.parents]


def stage(root: Path, folder: Path, version: str) -> None:
    libraries = {module.stem: [module] for module in root.glob("sk68xx_*.py")}
    libraries[_PACKAGE] = core_sources(root)
    for name, files in libraries.items():
        library = folder / "libs" / name
        sources = [file.read_text(encoding="utf-8") for file in files]
        for file, source in zip(files, sources):
            staged = library / file.relative_to(root)
            staged.parent.mkdir(parents=True, exist_ok=True)
            staged.write_text(_VERSION_LINE.sub(f'__version__ = "{version}"', source), "utf-8")
        needed = requirements(name, sources)
        (library / "requirements.txt").write_text("".join(f"{other}\n" for other in needed))
    examples = folder / "libs/sk68xx_pixels/examples"
    examples.mkdir()
    for pattern in ("*.bmp", "*.gif", "*.json"):
        for file in root.glob(f"examples/{pattern}"):
            shutil.copy(file, examples)
    for example in root.glob("examples/*.py"):
        if "sk68xx_sim " not in example.read_text(encoding="utf-8"):  # that is for computers only
            shutil.copy(example, examples)
    licence = (root / "LICENSE").read_text(encoding="utf-8")
    (folder / "README.txt").write_text(_README.format(version=version, licence=licence), "utf-8")
    git = ["git", "-c", "user.name=bundle", "-c", "user.email=", "-c", "commit.gpgSign=false"]
    git += ["-c", "tag.gpgSign=false"]
    for command in (
        ["init"],
        ["commit", "--allow-empty", "--no-verify", "-m", version],
        ["tag", version],
    ):
        subprocess.run([*git, *command], cwd=folder, check=True, capture_output=True)


def have_compilers() -> bool:
    """Let build-tools find or download mpy-cross. PyPI's makes files that CircuitPython rejects."""
    try:
        search = subprocess.run(
            [sys.executable, "-c", _FIND_COMPILERS],
            capture_output=True,
            env=os.environ | {"GIT_TERMINAL_PROMPT": "0"},
            timeout=_COMPILER_WAIT_S,
        )
    except subprocess.TimeoutExpired:
        return False
    return search.returncode == 0


def build(root: Path, output: Path, version: str, kinds: list[str]) -> list[Path]:
    command = [str(Path(sys.executable).with_name("circuitpython-build-bundles"))]
    command += ["--filename_prefix", PREFIX, "--library_location", "libs", "--library_depth", "1"]
    command += ["--package_folder_prefix", "sk68xx_"]
    command += [f"--only={kind}" for kind in kinds]
    with tempfile.TemporaryDirectory() as scratch:
        stage(root, Path(scratch), version)
        done = subprocess.run(command, cwd=scratch, capture_output=True, text=True)
        if done.returncode:
            sys.exit(f"circuitpython-build-bundles failed:\n{done.stdout}{done.stderr}")
        output.mkdir(parents=True, exist_ok=True)
        for stale in output.glob(f"{PREFIX}-*-{version}.zip"):
            stale.unlink()
        return [
            Path(shutil.copy(path, output)) for path in sorted(Path(scratch).glob("bundles/*.zip"))
        ]


def main() -> None:
    parser = argparse.ArgumentParser(description="Build the bundle's zips.")
    parser.add_argument("--output", type=Path, default=Path("dist"))
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--release", action="store_true", help="insist on the tag and on .mpy zips")
    mode.add_argument("--source-only", action="store_true", help="do not look for compilers")
    arguments = parser.parse_args()
    root = Path(__file__).resolve().parent.parent
    version = bundle_version(root, arguments.release)
    kinds = ["py", "example"]
    if not arguments.source_only:
        if have_compilers():
            kinds.append("mpy")
        elif arguments.release:  # without them, "circup update" would empty users' lib folders
            sys.exit("A release needs .mpy zips, but mpy-cross could not be downloaded: try again")
        else:
            print(
                "CircuitPython's mpy-cross could not be downloaded, so there are source zips only"
            )
    print(*build(root, arguments.output, version, kinds), sep="\n")


if __name__ == "__main__":
    main()
