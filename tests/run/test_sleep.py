# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``alarm`` on the virtual board."""

import re

import pytest

START = """
import alarm, atexit, board, digitalio, time
from alarm.pin import PinAlarm
from alarm.time import TimeAlarm
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput
def after(seconds): return TimeAlarm(monotonic_time=time.monotonic() + seconds)
def tell(*words): print(">", round(time.monotonic()), *words)
"""


def told(done):
    assert (done.returncode, done.stderr) == (0, "")
    return re.findall(r"(?m)^> (.*)", done.stdout)


def test_light_sleep_ends_at_the_first_alarm(play):
    script = """
soon = after(7200)
tell(alarm.wake_alarm, alarm.light_sleep_until_alarms())
tell(alarm.light_sleep_until_alarms(after(9000), soon) is soon is alarm.wake_alarm)
tell(alarm.light_sleep_until_alarms(soon) is soon)
alarm.light_sleep_until_alarms(after(0))
alarm.light_sleep_until_alarms(TimeAlarm(epoch_time=time.time() + 60))
tell()
"""
    assert told(play(START + script)) == ["0 None None", "7200 True", "7200 True", "7260"]


@pytest.mark.parametrize(
    ("made", "cues", "wakes"),
    [
        ("PinAlarm(board.D2, value=False, pull=True)", ["D2@3,25.5"], "3P 14T 25T 26P"),
        ("alarm.touch.TouchAlarm(pin=board.D2)", ["D2@3"], "3T 14T 25T 36T"),
        ("PinAlarm(board.D2, True)", ["D2=down@3"], "3P 4P 5P 6P"),
        ("PinAlarm(board.D2, True, True)", ["D2=down@3", "D2=up@5", "D2@7"], "3P 7P 18T 29T"),
    ],
)
def test_a_button_ends_a_sleep(play, made, cues, wakes):
    script = f"""
for _ in range(4):
    woken = alarm.light_sleep_until_alarms(after(10), {made})
    tell(type(woken).__name__[0])
    time.sleep(1)
"""
    done = play(START + script, *(f"--input={cue}" for cue in cues))
    assert [line.replace(" ", "") for line in told(done)] == wakes.split()


@pytest.mark.parametrize("output", ["board.D5", "PIOOutput(board.D5)", "SPIOutput(board.SPI())"])
def test_deep_sleep_starts_the_script_again_and_keeps_only_its_memory(play, tmp_path, output):
    (tmp_path / "lib/state").mkdir(parents=True)
    (tmp_path / "lib/state/boots.py").write_text("seen = []")
    script = f"""
from state.boots import seen
seen.append(1)
tell(type(alarm.wake_alarm).__name__, alarm.sleep_memory[0], seen, "pixels" in globals())
alarm.sleep_memory[0] += 1
pixels = SK68xx({output}, 2, "SK5812")
pixels.fill(alarm.sleep_memory[0])
atexit.register(tell, "off")
if alarm.sleep_memory[0] < 3:
    try: alarm.exit_and_deep_sleep_until_alarms(after(60))
    except Exception: pass
    tell("never")
atexit.unregister(tell)
"""
    done = play(START + script)
    assert told(done) == [
        *("0 NoneType 0 [1] False", "0 off"),
        *("60 TimeAlarm 1 [1] False", "60 off"),
        "120 TimeAlarm 2 [1] False",
    ]
    assert "2 x blue (0, 0, 3)" in done.stdout and "2 x SK5812-007, 3 frames" in done.stdout


@pytest.mark.parametrize("runner", ["run", "get_event_loop().run_until_complete"])
def test_deep_sleep_from_a_task_starts_the_script_again(play, runner):
    script = f"""
import asyncio, gc
async def blink():
    while True: await asyncio.sleep(4); tell("blink")
async def doze():
    await asyncio.sleep(5)
    if not alarm.wake_alarm: alarm.exit_and_deep_sleep_until_alarms(after(60))
async def main():
    tasks = [asyncio.create_task(job()) for job in (blink, doze)]
    await asyncio.sleep(6)
gc.collect()
asyncio.{runner}(main())
"""
    assert told(play(START + script)) == ["4 blink", "69 blink"]


@pytest.mark.parametrize(
    ("sleep", "reason"),
    [
        ("exit_and_deep_sleep_until_alarms()", "until it is reset"),
        ("exit_and_deep_sleep_until_alarms(PinAlarm(board.D2, False))", "nothing is left to wake"),
        ("light_sleep_until_alarms(PinAlarm(board.D2, False))", "nothing is left to wake"),
        ("exit_and_deep_sleep_until_alarms(after(0))", "an hour passed with no frame"),
    ],
)
def test_a_script_that_only_sleeps_comes_to_an_end(play, sleep, reason):
    done = play(f"{START}alarm.{sleep}\ntell('never')")
    assert told(done) == [] and reason in done.stdout


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("time.sleep(9); TimeAlarm(monotonic_time=5)", "ValueError: Time is in the past"),
        ("TimeAlarm()", "ValueError: Supply one of"),
        ("alarm.exit_and_deep_sleep_until_alarms(5)", "TypeError: Expected an alarm"),
        ("digitalio.DigitalInOut(board.D2); PinAlarm(board.D2, False)", "ValueError: D2 in use"),
    ],
)
def test_what_a_board_refuses_is_refused(play, line, words):
    done = play(START + line)
    assert done.returncode == 1 and words in done.stderr


def test_the_processor_knows_why_it_started_and_is_back_at_its_own_speed(play):
    script = """
from microcontroller import ResetReason, cpu, cpus
tell(cpus[0].reset_reason == ResetReason.DEEP_SLEEP_ALARM, cpu.frequency // 10**6)
cpu.frequency = 200_000_000
if not alarm.wake_alarm: alarm.exit_and_deep_sleep_until_alarms(after(5))
"""
    assert told(play(START + script)) == ["0 False 125", "5 True 125"]
