# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The virtual clock belongs to the program: its threads, its tasks and its calendar."""

import re

import pytest

START = """
import asyncio, threading, time, board
from sk68xx_pixels import SK68xx
pixels = SK68xx(board.D18, 1, "SK5812-007")
def blink(seconds=1, times=10**9):
    for step in range(times):
        time.sleep(seconds)
        pixels.fill(step % 200 + 1)
"""
RESTLESS = """
import asyncio, threading, time
has_worked = threading.Event()
def work():
    for turn in range(10**9):
        time.sleep(0.0001)
        time.monotonic()
        if turn == 1100: has_worked.set()
threading.Thread(target=work, daemon={daemon}).start()
threading.Thread(target=lambda: asyncio.new_event_loop().run_forever(), daemon=True).start()
has_worked.wait()
"""


def times(done):
    assert (done.returncode, done.stderr) == (0, "")
    return [round(float(seconds), 1) for seconds in re.findall(r"([\d.]+) s  D18", done.stdout)]


@pytest.mark.parametrize("daemon", [True, False])
def test_a_librarys_thread_neither_moves_the_clock_nor_ends_the_run(play, tmp_path, daemon):
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib/restless.py").write_text(RESTLESS.format(daemon=daemon))
    alone = play(START + "blink()", "--frames", 3)
    beside = play(START + "import restless\nblink()", "--frames", 3)
    assert times(beside) == [1, 2, 3] and beside.stdout == alone.stdout


def test_a_program_that_loads_images_is_recorded_the_same_each_time(play, tmp_path):
    pytest.importorskip("adafruit_imageload")
    for name in "ab":
        script = START + "import adafruit_imageload, displayio\nblink(0.1)"
        done = play(script, "--frames", 30, "--gif", f"{name}.gif")
        assert (done.returncode, done.stderr) == (0, "") and "30 frames, 10.0 fps" in done.stdout
    assert (tmp_path / "a.gif").read_bytes() == (tmp_path / "b.gif").read_bytes()


@pytest.mark.parametrize(
    "rest",
    [
        "",
        "worker.join()",
        "while True: pass",
        "while True: time.sleep(0.3)",
        "threading.Event().wait()",
    ],
)
def test_the_programs_thread_plays_whatever_the_script_does_meanwhile(play, rest):
    script = f"{START}worker = threading.Thread(target=blink)\nworker.start()\n{rest}"
    done = play(script, "--frames", 3)
    assert times(done) == [1, 2, 3] and "Stopped: --frames" in done.stdout


def test_threads_sleep_side_by_side(play):
    script = "threading.Thread(target=blink, args=[0.7], daemon=True).start()\nblink(1, 2)"
    done = play(START.replace("step % 200 + 1", "int(time.monotonic() * 10)") + script)
    assert times(done) == [0.7, 1, 1.4, 2]


def test_a_task_may_wait_for_a_thread(play):
    done = play(START + "asyncio.run(asyncio.to_thread(blink, 1, 2))\npixels.fill(9)")
    assert times(done) == pytest.approx([1, 2, 2], abs=0.5)


@pytest.mark.parametrize("frames", [1, 5])
@pytest.mark.parametrize(
    "start",
    [
        "loop = asyncio.get_event_loop()\n"
        "loop.create_task(show()); loop.create_task(show()); loop.run_forever()",
        "async def main():\n asyncio.create_task(show()); await asyncio.Event().wait()\n"
        "asyncio.run(main())",
    ],
)
def test_tasks_that_nobody_awaits_stop_quietly(play, start, frames):
    task = "async def show():\n while True:\n  pixels.show()\n  await asyncio.sleep(1)\n"
    done = play(START + task + start, "--frames", frames)
    assert (done.returncode, done.stderr) == (0, "") and f", {frames} frame" in done.stdout


def test_a_fault_while_giving_up_on_a_script_is_reported(play):
    script = """
import PIL.Image
PIL.Image.Image.save = None
while True:
    try: blink()
    except: pass
"""
    done = play(START + script, "--frames", 2, "--gif", "out.gif")
    assert done.returncode == 1 and "TypeError" in done.stderr


def test_every_calendar_follows_the_clock_and_rtc_sets_them(play, monkeypatch):
    monkeypatch.setenv("TZ", "EST5")
    script = """
    import pickle, rtc, time
    from datetime import date, datetime, timezone
    time.sleep(61)
    print(datetime.now().isoformat(" ", "seconds"), time.strftime("%T"), rtc.RTC().datetime[:6])
    rtc.RTC().datetime = time.struct_time((2024, 2, 28, 23, 59, 30, 0, -1, -1))
    time.sleep(45)
    print(date.today(), f"{datetime.now(timezone.utc):%T%z}", time.ctime(), time.localtime()[6:8])
    now = datetime.now()
    print(time.mktime(time.localtime()) == int(time.time()), pickle.loads(pickle.dumps(now)) == now)
    print(isinstance(now, date), isinstance(datetime.min, datetime), isinstance(date.min, datetime))
    """
    assert play(script).stdout.splitlines()[:4] == [
        "2020-01-01 00:01:01 00:01:01 (2020, 1, 1, 0, 1, 1)",
        "2024-02-29 00:00:15+0000 Thu Feb 29 00:00:15 2024 (3, 60)",
        "True True",
        "True True False",
    ]
