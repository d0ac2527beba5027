# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The script's folder is its drive, and ``--writes`` alone says what can change."""

import json
import os
from pathlib import Path

import pytest

CODE = Path("lamp/code.py")
MODES = [None, "drive", "computer"]
ON_A_BOARD = [None, "drive"]


@pytest.fixture
def lamp(tmp_path, monkeypatch):
    """Every folder that plays the computer's is made here, the home and temporary ones too."""
    for folder in ("lamp/lib", "home", "temp"):
        (tmp_path / folder).mkdir(parents=True)
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temp"))
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    return tmp_path / "lamp"


@pytest.fixture
def start(play, lamp):
    def call(source, writes=None, *options):
        (lamp / "code.py").write_text(source)
        return play(CODE, *(["--writes", writes] if writes else []), *options)

    return call


@pytest.fixture
def run(start):
    """Gives the lines that a script prints, if it ends well."""

    def call(*arguments):
        done = start(*arguments)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout.splitlines()[:-1]

    return call


def contents(folder):
    """All that can change, in and below a folder."""
    found = {}
    for path in [folder, *folder.rglob("*")]:
        status = path.lstat()
        data = path.read_bytes() if path.is_file() else None
        found[path] = data, status.st_mode, status.st_mtime_ns, status.st_ctime_ns
    return found


# Each has a folder of its own, `at`, with `file`, `empty/` and `full/file`.
CHANGES = [
    *(f"open(file, {mode!r}).close()" for mode in ("w", "wb", "w+")),
    *(f"with open(file, {mode!r}) as it: it.write('new')" for mode in ("a", "r+")),
    "open(new, 'x').close()",
    "io.open(file=file.encode(), mode='w').close()",
    "os.close(os.open(file, os.O_WRONLY | os.O_TRUNC))",
    "os.close(os.open(new, os.O_RDONLY | os.O_CREAT))",
    "os.close(os.open('file', os.O_WRONLY | os.O_TRUNC, dir_fd=os.open(at, os.O_RDONLY)))",
    "os.remove(file)",
    "os.remove(path=file)",
    "os.unlink(file)",
    "os.unlink('file', dir_fd=os.open(at, os.O_RDONLY))",
    "os.rename(file, new)",
    "os.rename(src=file, dst=new)",
    "os.replace(file, at + '/full/file')",
    "os.renames(file, new + '/deep')",
    "os.mkdir(new)",
    "os.makedirs(new + '/deep')",
    "os.rmdir(at + '/empty')",
    "os.removedirs(at + '/empty')",
    "os.truncate(file, 1)",
    "os.utime(file, (9, 9))",
    "os.chmod(file, 0o600)",
    "os.chown(file, os.getuid(), -1)",
    "os.link(file, new)",
    "os.symlink('file', new)",
    "os.mkfifo(new)",
    "os.mknod(new)",
    "os.chdir(at); os.remove('file')",
    "Path(file).write_text('new')",
    "Path(file).unlink()",
    "Path(file).rename(new)",
    "Path(new).touch()",
    "Path(new).mkdir()",
    "[path.unlink() for path in Path(at).glob('*/file')]",
    "shutil.rmtree(at + '/full')",
    "shutil.copy2(file, new)",
    "shutil.copytree(at + '/full', new)",
    "shutil.move(file, new)",
    "tempfile.mkstemp(dir=at)",
    "logging.FileHandler(new).close()",
    "zipfile.ZipFile(new, 'w').close()",
    "gzip.open(new, 'w').close()",
]
# These take no route through the drive, so a board's full path does not suit them.
UNROUTED = [
    "io.FileIO(file, 'w').close()",
    "sqlite3.connect(new).execute('create table it (one)')",
    "sqlite3.connect(f'file:{new}?mode=rwc', uri=True).execute('create table it (one)')",
    "posix.remove(file)",
]
TRY_EACH = """
import gzip, io, json, logging, os, posix, shutil, sqlite3, tempfile, zipfile
from pathlib import Path
errors, home = [], os.getcwd()
for number, change in enumerate({changes}):
    at = {root!r} + str(number)
    file, new = at + "/file", at + "/new"
    os.chdir(home)
    try:
        exec(change)
        errors.append(None)
    except OSError as error:
        errors.append(error.errno)
print(json.dumps(errors))
"""


@pytest.mark.parametrize(
    ("writes", "place", "is_changed"),
    [
        *((writes, "relative", writes is not None) for writes in MODES),
        *((writes, "real name", writes is not None) for writes in MODES),
        *((writes, "board's name", writes is not None) for writes in ON_A_BOARD),
        *((writes, "home", writes == "computer") for writes in MODES),
        *((writes, "link", writes == "computer") for writes in MODES),
    ],
)
def test_every_way_to_change_a_file_follows_the_rule(run, lamp, writes, place, is_changed):
    home = lamp.parent / "home"
    (lamp / "link").symlink_to(home)
    # Even if it were taken for the computer's, the board's name would lie in this test's folder.
    own = lamp / lamp.parent.relative_to("/") / "own"
    root, folder = {
        "relative": ("", lamp),
        "real name": (f"{lamp}/", lamp),
        "board's name": (f"{lamp.parent}/own/", own),
        "home": (f"{home}/", home),
        "link": ("link/", home),
    }[place]
    changes = CHANGES + UNROUTED * (place != "board's name")
    folders = [folder / str(number) for number in range(len(changes))]
    for at in folders:
        (at / "empty").mkdir(parents=True)
        (at / "full").mkdir()
        for name in ("file", "full/file"):
            (at / name).write_text("precious")
    before = list(map(contents, folders))
    (errors,) = run(TRY_EACH.format(changes=changes, root=root), writes)
    changed = [contents(at) != old for at, old in zip(folders, before)]
    if (writes, place) == ("drive", "home"):  # the drive has no such folder
        assert not any(changed)
    else:
        outcomes = dict(zip(changes, zip(changed, json.loads(errors))))
        assert outcomes == dict.fromkeys(changes, (True, None) if is_changed else (False, 30))


@pytest.mark.parametrize("writes", ON_A_BOARD)
@pytest.mark.parametrize(
    "change",
    [
        "open('soft', 'w')",
        "open('hard', 'w')",
        "open('dangling', 'w')",
        "os.symlink('../home/file', 'own'); open('own', 'w')",
        "os.link('soft', 'own'); open('own', 'w')",
        "os.rename('link/file', 'mine')",
        "os.rename('/', tempfile.gettempdir() + '/moved')",
        "os.chmod(os.open('soft', os.O_RDONLY), 0)",
        "socket.socket(socket.AF_UNIX).bind('link/socket')",
    ],
)
def test_no_link_or_descriptor_leads_out(start, lamp, writes, change):
    home = lamp.parent / "home"
    for name in ("file", "twin"):
        (home / name).write_text("precious")
    for name, target in (("soft", "file"), ("dangling", "new"), ("link", "")):
        (lamp / name).symlink_to(home / target)
    os.link(home / "twin", lamp / "hard")
    before = contents(home)
    change = change.replace("'/'", repr(str(lamp)))
    done = start(f"import os, socket, tempfile\n{change}", writes)
    assert "OSError: [Errno 30]" in done.stderr and contents(home) == before


@pytest.mark.parametrize(
    "program",
    [
        "tidy()",
        "import logging; tidy()",
        "import atexit; atexit.register(tidy)",
        "import threading; threading.Thread(target=tidy).start()",
        "import helper",
        "import io, sys\nclass Log(io.StringIO): write = lambda *_: tidy()\nsys.stdout = Log()",
        "import os\nclass Name:\n __fspath__ = lambda _: tidy()\nos.stat(Name())",
        "class Last:\n __del__ = lambda _: tidy()\nit = Last(); it.own = it; del it",
    ],
)
def test_by_default_nothing_changes_however_the_program_is_written(start, lamp, program):
    (lamp / "log.txt").write_text("precious")
    (lamp / "lib/helper.py").write_text("open('log.txt', 'w')")
    source = "import board, neopixel\nneopixel.NeoPixel(board.D2, 1).fill(9)\n"
    done = start(f"{source}def tidy(): open('log.txt', 'w')\n{program}", None, "--gif", "out.gif")
    assert "--writes drive or --writes computer" in done.stderr
    assert (lamp / "log.txt").read_text() == "precious" and (lamp.parent / "out.gif").exists()


@pytest.mark.parametrize("writes", MODES)
def test_an_import_leaves_no_cache(run, lamp, writes):
    for name in ("theme.py", "lib/helper.py"):
        (lamp / name).touch()
    run("import theme, helper", writes)
    assert not list(lamp.rglob("__pycache__"))


@pytest.mark.parametrize("writes", MODES)
@pytest.mark.parametrize("ending", ["", "while True:\n try: time.sleep(9)\n except: pass"])
def test_tempfile_has_a_folder_that_is_removed(start, lamp, writes, ending):
    source = """
import os, sqlite3, tempfile, time
with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as file:
    open(folder + "/file", "w").close()
open(os.devnull, "w").close()
sqlite3.connect(":memory:").close()
print(tempfile.mkstemp()[1], len(os.listdir(tempfile.gettempdir())))
"""
    done = start(source + ending, writes)
    name, count = done.stdout.split()[:2]
    assert (Path(name).parents[1], count, done.stderr) == (lamp.parent / "temp", "1", "")
    assert not any((lamp.parent / "temp").iterdir())


@pytest.mark.parametrize(
    ("writes", "seen"),
    [(None, "drive computer"), ("drive", "drive none"), ("computer", "computer computer")],
)
def test_where_a_full_path_leads(run, lamp, writes, seen):
    home = lamp.parent / "home"
    (lamp / home.relative_to("/")).mkdir(parents=True)
    (lamp / home.relative_to("/") / "both").write_text("drive")
    for name in ("both", "far"):
        (home / name).write_text("computer")
    source = f"""
import inspect, os, pathlib
assert inspect.getsource(inspect) and open(os.__file__).read() and open(__file__).read()
paths = [pathlib.Path({str(home)!r}, name) for name in ("both", "far")]
print(*[path.read_text() if path.exists() else "none" for path in paths])
"""
    assert run(source, writes) == [seen]


@pytest.mark.parametrize("writes", ON_A_BOARD)
def test_the_root_is_the_folder_and_letter_case_does_not_matter(run, lamp, writes):
    (lamp / "Apps/Clock").mkdir(parents=True)
    (lamp / "Apps/Clock/__init__.py").write_text("from . import face")
    (lamp / "Apps/Clock/Face.py").write_text("HANDS = 2")
    (lamp / "data.txt").write_text("kept")
    source = """
import os, sys
print(sorted(os.listdir("/")), os.stat("/apps/../Data.txt")[6])
for name in ("/DATA.TXT", "Data.Txt", os.getcwd() + "data.txt", "/" + __file__[:-7] + "data.txt"):
    print(open(name).read())
sys.path.append("/apps")
import clock
os.chdir("/APPS")
print(clock.face.HANDS, os.listdir())
"""
    listing = "['Apps', 'code.py', 'data.txt', 'lib'] 4"
    assert run(source, writes) == [listing, *["kept"] * 4, "2 ['Clock']"]


@pytest.mark.parametrize(
    "lines",
    [
        "name = os.getcwd() + 'log.txt'",
        "name = os.getcwd() + '../log.txt'",
        "name = 'LOG.TXT'",
        "name = '../log.txt'",
        "name = 'lib/../../log.txt'",
        "os.chdir('lib'); assert os.getcwd() == '/lib'; name = '../log.txt'",
        "os.chdir('..'); assert os.getcwd() == '/'; name = 'log.txt'",
    ],
)
def test_nothing_is_above_a_drive_that_can_be_written(run, lamp, lines):
    for folder in (lamp, lamp.parent):
        (folder / "log.txt").write_text("old")
    # The script looks first, so that a wrong route could not take its write out of this folder.
    check = f"assert os.path.samefile(name, {str(lamp / 'log.txt')!r})"
    run(f"import os\n{lines}\n{check}\nwith open(name, 'w') as file: file.write('new')", "drive")
    assert [(folder / "log.txt").read_text() for folder in (lamp, lamp.parent)] == ["new", "old"]


@pytest.mark.parametrize("font", ["font5x8.bin", "/font5x8.bin", "/lib/../font5x8.bin"])
@pytest.mark.parametrize("writes", ON_A_BOARD)
def test_text_finds_its_font_and_outputs_stay_where_the_command_was_typed(run, lamp, font, writes):
    (lamp / "font5x8.bin").write_bytes(bytes([5, 8]) + b"\1\0\0\0\0" * 256)  # one dot a letter
    source = f"""
import board, neopixel
from adafruit_pixel_framebuf import PixelFramebuffer
screen = PixelFramebuffer(neopixel.NeoPixel(board.D2, 64, auto_write=False), 8, 8)
screen.text("A", 2, 0, 0xFF0000, font_name={font!r})
screen.display()
"""
    output = run(source, writes, "--gif", "out.gif")
    assert "2 x off (0, 0, 0), 1 x red (255, 0, 0), 61 x off" in output[0]
    assert (lamp.parent / "out.gif").exists() and not (lamp / "out.gif").exists()


def test_a_traceback_has_its_source_after_a_change_of_folder(start):
    done = start("import os\nos.chdir('/lib')\n1 / 0")
    assert f'"{CODE}", line 3, in <module>\n    1 / 0' in done.stderr


def test_settings_are_strings_as_they_were_written(run, lamp):
    text = 'COUNT = 24 # pixels\nCOLOR = 0xFF00\nON = true\nNAME = "caf\\u00e9"\n[more]\nDEEP = 1\n'
    (lamp / "settings.toml").write_bytes(text.replace("\n", "\r\n").encode("utf-8-sig"))
    names = ["COUNT", "COLOR", "ON", "NAME", "more", "DEEP", "HOME"]
    (line,) = run(f"from os import getenv\nprint(ascii([getenv(name, 0) for name in {names}]))")
    assert line == ascii(["24", "0xFF00", "true", "café", 0, 0, str(lamp.parent / "home")])


@pytest.mark.parametrize("content", [b"NAME = lamp", b"A = 1\nA = 2", b"A = '\xe9'"])
def test_bad_settings_get_one_line(start, lamp, content):
    (lamp / "settings.toml").write_bytes(content)
    done = start("print('ran')")
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert "settings.toml" in done.stderr and 'NAME = "text"' in done.stderr


@pytest.mark.parametrize(
    ("file", "line", "words"),
    [
        ("lib/helper.mpy", "import helper", "needs its .py file"),
        ("helper.mpy", "from helper import it", "needs its .py file"),
        ("lib/helper/__init__.mpy", "import helper", "needs its .py file"),
        ("lib/helper/part.mpy", "from helper import part", "helper.part is an .mpy file"),
        ("lib/simpleio.mpy", "import simpleio", "pip install adafruit-circuitpython-simpleio"),
    ],
)
def test_a_compiled_module_gets_one_line(start, lamp, file, line, words):
    (lamp / file).parent.mkdir(exist_ok=True)
    (lamp / file).write_bytes(b"C\6")
    done = start(line)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1) and words in done.stderr


def test_an_installed_library_stands_in_for_its_compiled_copy(run, lamp):
    (lamp / "adafruit_framebuf.mpy").write_bytes(b"C\6")
    assert run("import adafruit_framebuf as it; print(it.__file__[-3:])") == [".py"]
