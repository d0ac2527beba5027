# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Each way of installing with pip, into a new environment."""

import email
import itertools
import re
import shutil
import subprocess
import sys
import textwrap
import venv
import zipfile
from types import SimpleNamespace

import jedi
import pytest
from adafruit_blinka.platform_dependencies import get_platform_dependencies
from packaging.requirements import Requirement

from tools import emulator

STOCK_WHITE = (
    "import board, neopixel\nwith neopixel.NeoPixel(board.D5, 3, bpp=4) as p: p.fill(0xFFFFFF)"
)
SMALL_DRIVER = """
import board, sk68xx_lite
print("version", sk68xx_lite.__version__)
sk68xx_lite.SK68xx(board.D1, 2, "SK5812-007").show()
"""


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    """A folder for what is slow to make, and that no test changes."""
    return tmp_path_factory.mktemp("shared")


@pytest.fixture
def built(checkout, shared):
    """Gives the sdist, or the wheel that is made from it. The first test to ask builds both."""
    dist = shared / "dist"
    if not dist.exists():
        subprocess.run([sys.executable, "-m", "build", "--outdir", dist], cwd=checkout, check=True)
    return lambda kind: next(dist.glob("*.whl" if kind == "wheel" else "*.tar.gz"))


@pytest.fixture
def installed(checkout, shared, built):
    """Gives the programs' folder of a new environment, with a plain install of that kind."""

    def bin_of(kind):
        environment = shared / f"from-{kind}"
        if not (environment / "bin/sk68xx").exists():
            source = f"git+{checkout.as_uri()}" if kind == "git" else built(kind)
            venv.create(environment)
            pip = [sys.executable, "-m", "pip", "--python", environment / "bin/python"]
            subprocess.run([*pip, "install", "--quiet", "--no-compile", source], check=True)
        return environment / "bin"

    return bin_of


@pytest.fixture
def home(tmp_path):
    """A user's folder, outside the checkout."""
    (tmp_path / "elsewhere").mkdir()
    return tmp_path / "elsewhere"


@pytest.mark.parametrize("kind", ["wheel", "git"])
def test_a_plain_install_runs_an_example_outside_the_checkout(installed, home, version, kind):
    programs = installed(kind)

    def call(program, *arguments):
        done = subprocess.run(
            [programs / program, *arguments], cwd=home, capture_output=True, text=True
        )
        return done.stdout + done.stderr

    assert "16 x SK5812-007, 69 frames" in call("sk68xx", "demo", "--part", "SK5812")
    shutil.copy(emulator.ROOT / "examples/sk68xx_simpletest.py", home / "code.py")
    assert "16 x SKC6812RGBY-000, 69 frames" in call("sk68xx", "run", "code.py")
    (home / "small.py").write_text(SMALL_DRIVER)
    small = call("sk68xx", "run", "small.py")
    assert f"version {version}" in small and "2 x SK5812-007, 1 frame" in small
    (home / "settings.toml").write_text("COUNT = 24")
    (home / "needs.py").write_text("import blessed, os; print(repr(os.getenv('COUNT')))")
    assert call("sk68xx", "run", "needs.py").startswith("'24'\n")
    (home / "stock.py").write_text(STOCK_WHITE)  # neopixel itself is not installed here
    assert "3 x yellow (0, 0, 0, 255)" in call("sk68xx", "run", "stock.py", "--part", "SKC6812RGBY")
    for needs_more in (
        ["run", "code.py", "--gif", "a.gif"],
        ["check", "a.vcd", "--part", "SK5812"],
    ):
        assert 'pip install "circuitpython-sk68xx[sim]"' in call("sk68xx", *needs_more)
    modules = [path.stem for path in emulator.board_modules()]
    modules.remove("sk68xx_lite")  # like neopixel, it cannot be imported without a board
    ask = "from importlib.metadata import version; print(version('circuitpython-sk68xx'))\n"
    ask += f"print(*[__import__(name).__version__ for name in {modules}])"
    assert set((call("python", "-c", ask) + call("sk68xx", "--version")).split()) == {version}


def test_an_editor_and_a_type_checker_know_an_installed_strip(installed, home):
    python = installed("wheel") / "python"
    readme = (emulator.ROOT / "README.rst").read_text("utf-8")
    program = textwrap.dedent(re.search(r"code-block:: python\n((?:   .*\n|\n)+)", readme)[1])

    editor = jedi.Script(
        program + "pixels.",
        project=jedi.Project(home, smart_sys_path=False),
        environment=jedi.create_environment(python, safe=False),
    )
    assert {"show", "auto_write", "__setitem__"} <= {name.name for name in editor.complete()}

    program = program.replace("import board", "import board  # type: ignore")  # Blinka has no types
    program += "pixels.show()\npixels.auto_write = False\nprint(list(pixels), pixels[0])\n"
    (home / "good.py").write_text(program, "utf-8")
    (home / "bad.py").write_text(program + "pixels.show(1)\n", "utf-8")
    mypy = [sys.executable, "-m", "mypy", "--python-executable", python, "good.py", "bad.py"]
    lines = subprocess.run(mypy, cwd=home, capture_output=True, text=True).stdout.splitlines()
    (error,) = (line for line in lines if ": error:" in line)
    assert error.startswith("bad.py") and 'Too many arguments for "show"' in error


def test_the_wheel_has_every_file_of_the_packages(checkout, built):
    wanted = {str(path.relative_to(checkout)) for path in checkout.glob("*sk68xx_*/**/*.*")}
    wanted |= {path.name for path in checkout.glob("sk68xx_*.py*")}
    with zipfile.ZipFile(built("wheel")) as wheel:
        assert "sk68xx_core/py.typed" in wanted and wanted - set(wheel.namelist()) == set()


def test_the_sdist_has_every_file_and_its_tests_run(checkout, built, tmp_path):
    wanted = subprocess.check_output(["git", "ls-files"], cwd=checkout, text=True).splitlines()
    shutil.unpack_archive(built("sdist"), tmp_path / "sdist")
    (folder,) = (tmp_path / "sdist").iterdir()
    assert [name for name in wanted if not (folder / name).exists()] == []
    command = [sys.executable, "-m", "pytest", "--assert=plain", "-k", "test_the_service_goes_dark"]
    subprocess.run(command, cwd=folder, check=True)  # it imports every test, and runs an example


@pytest.fixture
def needs(built):
    with zipfile.ZipFile(built("wheel")) as wheel:
        (name,) = (name for name in wheel.namelist() if name.endswith("/METADATA"))
        return email.message_from_bytes(wheel.read(name)).get_all("Requires-Dist")


def test_a_plain_install_adds_only_the_commands_needs_to_the_drivers(checkout, needs):
    plain = {need.name for need in map(Requirement, needs) if not need.marker}
    assert plain ^ set((checkout / "requirements.txt").read_text().split()) == {
        "blessed",
        "tomlkit",
    }


def test_the_extras_bring_all_that_blinka_would_ask_for(needs):
    for extra, minor in itertools.product(("pi", "pi5"), (9, 11, 13)):
        system = {"extra": extra, "sys_platform": "linux", "python_version": f"3.{minor}"}
        ours = {
            need.name: need.specifier
            for need in map(Requirement, needs)
            if need.marker and need.marker.evaluate(system)
        }
        board = SimpleNamespace(any_raspberry_pi=True, any_raspberry_pi_5_board=extra == "pi5")
        asked = get_platform_dependencies(SimpleNamespace(board=board), (3, minor))
        blinkas = [Requirement(text) for _, text in asked]
        assert set(ours) == {need.name for need in blinkas}
        assert all(set(need.specifier) <= set(ours[need.name]) for need in blinkas)
