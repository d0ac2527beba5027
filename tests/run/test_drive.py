# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The script's folder is its drive."""

import sys
from pathlib import Path

import pytest

CODE = Path("lamp/code.py")


@pytest.fixture
def lamp(tmp_path):
    (tmp_path / "lamp/lib").mkdir(parents=True)
    return tmp_path / "lamp"


@pytest.mark.parametrize("font", ["font5x8.bin", "/font5x8.bin", "/lib/../font5x8.bin"])
def test_text_finds_its_font_and_outputs_stay_where_the_command_was_typed(play, lamp, font):
    (lamp / "font5x8.bin").write_bytes(bytes([5, 8]) + b"\1\0\0\0\0" * 256)  # one dot a letter
    (lamp / "code.py").write_text(f"""
import board, neopixel
from adafruit_pixel_framebuf import PixelFramebuffer
screen = PixelFramebuffer(neopixel.NeoPixel(board.D2, 64, auto_write=False), 8, 8)
screen.text("A", 2, 0, 0xFF0000, font_name={font!r})
screen.display()
""")
    done = play(CODE, "--gif", "out.gif")
    assert "2 x off (0, 0, 0), 1 x red (255, 0, 0), 61 x off" in done.stdout
    assert (lamp.parent / "out.gif").exists() and not (lamp / "out.gif").exists()


def test_paths_from_the_root_lead_to_the_folder_and_the_computers_still_work(play, lamp):
    (lamp / "lib/theme.py").touch()
    (lamp.parent / "outside").write_text("far")
    (lamp / "code.py").write_text(f"""
import os
print(sorted(os.listdir("/")), os.listdir("/lib"), open({str(lamp.parent / "outside")!r}).read())
os.mkdir("/sk68xx-logs")
with open("/sk68xx-logs/new", "w") as file: file.write("kept")
os.rename("/sk68xx-logs/new", "/sk68xx-logs/old")
os.chdir("/sk68xx-logs")
print(os.stat("old")[6], os.path.exists(__file__))
1 / 0
""")
    done = play(CODE)
    assert done.stdout == "['code.py', 'lib'] ['theme.py'] far\n4 True\n"
    assert (lamp / "sk68xx-logs/old").read_text() == "kept"
    assert f'"{CODE}", line 9, in <module>\n    1 / 0' in done.stderr


# Every folder that plays the computer's is made here, and so is the home folder.
@pytest.fixture
def computer(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    for folder in ("home/media", "media"):
        (tmp_path / folder / "album").mkdir(parents=True)
        for name in ("log.txt", "photo"):
            (tmp_path / folder / name).write_text("precious")
    (tmp_path / "log.txt").write_text("precious")
    return tmp_path


def outside(lamp):
    found = (path for path in lamp.parent.rglob("*") if lamp not in (path, *path.parents))
    return {path: (path.is_file() and path.read_text(), path.stat().st_mtime) for path in found}


def on_drive(lamp, path):
    return lamp / path.relative_to("/")


def run(play, lamp, source, *options):
    (lamp / "code.py").write_text(source)
    done = play(CODE, *options)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.splitlines()


TIDY = """
import io, os
def make():
    for end in range(2, MEDIA.count("/") + 2):
        try: os.mkdir("/".join(MEDIA.split("/")[:end]))
        except OSError: pass
def tidy():
    {look}
    for name in os.listdir(MEDIA): os.remove(MEDIA + "/" + name)
    open(MEDIA + "/photo", "w").close()
    os.utime(MEDIA + "/photo", (9, 9))
    os.rename(MEDIA + "/photo", MEDIA + "/log.txt")
    os.unlink(MEDIA + "/log.txt")
    os.mkdir(MEDIA + "/album")
    os.statvfs(MEDIA + "/album")
    os.rmdir(MEDIA.encode() + b"/album")
    with io.open(file=MEDIA + "/photo", mode="a") as file: file.write("new")
    os.chdir(MEDIA)
    with open("log.txt", "w") as file: file.write(os.getcwd())
"""
LOOKS = [
    "make()",
    *(
        f"try: {attempt}\n    except OSError: make()"
        for attempt in (
            "os.stat(MEDIA)",
            "os.listdir(MEDIA)",
            "os.chdir(MEDIA)",
            "os.statvfs(MEDIA); os.stat(MEDIA + '/photo')",
        )
    ),
    "if MEDIA.split('/')[1] not in os.listdir('/'): make()",
    "try: os.mkdir(MEDIA)\n    except OSError: pass",
]
FILE_LOOKS = [
    f"try: {attempt}\n    except {error}: make()"
    for attempt, error in (
        ("open(MEDIA + '/photo', 'w').close()", ""),
        ("(lambda: open(MEDIA + '/new', 'a').close())()", "(ValueError, OSError)"),
        ("os.stat(MEDIA + '/photo')", "Exception"),
        ("os.remove(MEDIA + '/photo')", "OSError"),
        ("os.utime(MEDIA + '/photo', (9, 9))", "OSError"),
    )
]


@pytest.mark.parametrize(
    ("folder", "look", "place"),
    [
        *(("media", look, "code") for look in LOOKS + FILE_LOOKS),
        *(("home/media", look, "code") for look in LOOKS),
        *(("media", FILE_LOOKS[0], place) for place in ("lib", "pip", "atexit")),
    ],
)
def test_a_boards_program_tidies_its_own_folder(
    play, lamp, computer, monkeypatch, folder, look, place
):
    media = computer / folder
    source = f"MEDIA = {str(media)!r}" + TIDY.format(look=look)
    if place in ("lib", "pip"):
        library = lamp / "lib" if place == "lib" else computer / "site-packages"
        library.mkdir(exist_ok=True)
        (library / "adafruit_tidy.py").write_text(source)
        monkeypatch.setenv("PYTHONPATH", str(computer / "site-packages"))
        source = "from adafruit_tidy import tidy\n"
    before = outside(lamp)
    run(
        play,
        lamp,
        source + ("import atexit; atexit.register(tidy)" if place == "atexit" else "tidy()"),
    )
    assert outside(lamp) == before
    files = {path.name: path.read_text() for path in on_drive(lamp, media).iterdir()}
    assert files == {"photo": "new", "log.txt": str(media)}


@pytest.mark.parametrize(
    "lines",
    [
        "name = os.getcwd() + 'log.txt'",
        "name = os.getcwd() + 'log.txt'; hasattr(os, 'path') and os.path",
        "name = os.getcwd() + '../log.txt'",
        "name = '../log.txt'",
        "name = '/lib/../../log.txt'",
        "os.chdir('..'); name = 'log.txt'",
        "os.chdir('link'); os.chdir('..'); name = 'log.txt'",
        "for step in range(3): os.chdir('..')\nassert os.getcwd() == '/'; name = 'log.txt'",
    ],
)
def test_nothing_is_above_the_drive(play, lamp, computer, lines):
    (lamp / "link").symlink_to(computer / "media")
    before = outside(lamp)
    run(play, lamp, f"import os\n{lines}\nwith open(name, 'w') as file: file.write('new')")
    assert outside(lamp) == before and (lamp / "log.txt").read_text() == "new"


def test_a_folder_that_was_not_copied_from_the_board_is_not_emptied(play, lamp, computer):
    before = outside(lamp)
    (lamp / "code.py").write_text(f"import os\nos.remove('{computer}/media/photo')")
    done = play(CODE)
    assert outside(lamp) == before and "Not on the program's drive" in done.stderr


@pytest.mark.skipif(sys.version_info < (3, 11), reason="its pathlib does not look up os's names")
def test_a_boards_own_pathlib_stays_on_the_drive(play, lamp, computer):
    (lamp / "lib/pathlib.py").touch()
    on_drive(lamp, computer / "media").mkdir(parents=True)
    before = outside(lamp)
    run(play, lamp, f"import pathlib\npathlib.Path('{computer}/media/photo').write_text('new')")
    assert outside(lamp) == before and on_drive(lamp, computer / "media/photo").exists()


@pytest.mark.parametrize(
    ("name", "start", "error"),
    [
        ("home/media/log.txt", "", "OSError"),
        ("media/log.txt", "", "KeyboardInterrupt"),
        ("media/log.txt", "import signal", "OSError"),
    ],
)
def test_a_pis_program_keeps_its_log_on_the_computer(play, lamp, computer, name, start, error):
    source = f"""{start}
import os
LOG = {str(computer / name)!r}
try:
    with open(LOG, "a") as file: file.write(str(os.stat(LOG).st_size))
    os.rename(LOG, LOG + ".1")
    with open(LOG, "w") as file: file.write(open(LOG + ".1").read())
    os.remove(LOG + ".1")
except {error}: raise
"""
    run(play, lamp, source)
    assert (computer / name).read_text() == "precious8"
    assert not (computer / f"{name}.1").exists()


def test_pythons_libraries_and_the_commands_files_use_the_computer(play, lamp, computer):
    on_drive(lamp, computer).mkdir(parents=True)  # the drive has folders of the same names
    source = f"""
import board, neopixel, os
def work():
    import pathlib, shutil, tempfile
    with tempfile.TemporaryDirectory(dir="{computer}") as scratch:
        shutil.copy("{computer}/media/photo", scratch)
        print(pathlib.Path(scratch, "photo").read_text())
    print(os.path.samefile(os.getcwd(), "{lamp}"), os.getcwd().startswith("{lamp}"))
work()
neopixel.NeoPixel(board.D2, 1).fill(9)
"""
    assert run(play, lamp, source, "--gif", "out.gif")[:2] == ["precious", "True True"]
    assert (computer / "out.gif").exists() and not any(on_drive(lamp, computer).iterdir())
