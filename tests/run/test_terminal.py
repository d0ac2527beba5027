# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx run`` on a pseudo-terminal of 80 columns."""

import os
import re
import select
import signal
import subprocess
import sys
from pathlib import Path

import pytest

termios = pytest.importorskip("termios")

START = """
import time, board, analogio, digitalio, keypad, neopixel, rotaryio
pixels = neopixel.NeoPixel(board.NEOPIXEL, 4)
"""
BUSY = START + "pixels.fill(0xFF0000)\nprint('ready', flush=True)\nwhile pixels: pass"
CONTROLS = """
keys = keypad.Keys([board.D2], value_when_pressed=False)
knob = analogio.AnalogIn(board.A0)
encoder = rotaryio.IncrementalEncoder(board.D9, board.D10)
"""


class Terminal:
    def __init__(self, folder, script, *options, **variables):
        (folder / "code.py").write_text(script)
        self.screen, self.line = os.openpty()
        self.shown = b""
        self.process = subprocess.Popen(
            [Path(sys.executable).with_name("sk68xx"), "run", "code.py", *options],
            cwd=folder,
            env={"PATH": os.environ["PATH"], "TERM": "xterm", "PYTHONUTF8": "1", **variables},
            stdin=self.line,
            stdout=self.line,
            stderr=self.line,
        )

    def wait_for(self, text):
        for _ in range(1000):
            if text.encode() in self.shown:
                return
            assert select.select([self.screen], [], [], 60)[0], self.shown
            self.shown += os.read(self.screen, 65536)
        pytest.fail(f"{text!r} is not in {self.shown[-2000:]}")

    def type(self, keys, answer):
        self.shown = b""
        os.write(self.screen, keys.encode())
        self.wait_for(answer)

    def echoes(self):
        return bool(termios.tcgetattr(self.line)[3] & termios.ECHO)

    def end(self, request=signal.SIGINT):
        self.process.send_signal(request)
        self.wait_for("Stopped: interrupted")
        return self.process.wait()

    def rows(self):
        return re.sub(r"\x1b\[[\d;?]*[A-Za-z]", "", self.shown.decode()).splitlines()


@pytest.fixture
def start(tmp_path):
    started = []

    def call(*arguments, **variables):
        started.append(Terminal(tmp_path, *arguments, **variables))
        return started[-1]

    yield call
    for terminal in started:
        terminal.process.kill()
        terminal.process.wait()
        os.close(terminal.screen)
        os.close(terminal.line)


@pytest.mark.parametrize("variables", [{}, {"FORCE_COLOR": "1"}])
def test_it_draws_in_colour_and_fits_the_window(start, variables):
    terminal = start(BUSY, **variables)
    terminal.wait_for("ready")
    assert terminal.end() == 0
    shown, rows = terminal.shown.decode(), terminal.rows()
    assert "\x1b[38;2;255;0;0m●" in shown and "about 50 mA" in shown and "Traceback" not in shown
    assert shown.rindex("\x1b[?25h") > shown.rindex("\x1b[?25l")
    assert "\x1bP" not in shown and "\x1b[c" not in shown  # no question waits for an answer
    assert max(map(len, rows)) < 80 and any("estimated peak 49.8 mA" in row for row in rows)


@pytest.mark.parametrize("variables", [{"NO_COLOR": "1"}, {"TERM": "dumb"}])
def test_a_terminal_without_colour_gets_words(start, variables):
    terminal = start(BUSY, **variables)
    terminal.wait_for("ready")
    assert terminal.end() == 0
    assert b"4 x red" in terminal.shown and b"\x1b" not in terminal.shown


def test_apples_terminal_gets_256_colours(start):
    terminal = start(BUSY, TERM="xterm-256color", TERM_PROGRAM="Apple_Terminal")
    terminal.wait_for("\x1b[38;5;196m●")
    assert terminal.end() == 0 and b"38;2;" not in terminal.shown


def test_ctrl_c_keeps_what_was_recorded(start, tmp_path):
    terminal = start(BUSY, "--vcd", "out.vcd")
    terminal.wait_for("ready")
    assert terminal.end() == 0 and "Ctrl-C" in terminal.rows()[0]
    assert (tmp_path / "out.vcd").read_text().count("\n1!") == 4 * 24


@pytest.mark.parametrize("request_", [signal.SIGINT, signal.SIGTERM, signal.SIGQUIT])
def test_it_answers_during_a_sleep_and_gives_the_echo_back(start, request_):
    terminal = start(START + CONTROLS + "time.sleep(999)")
    terminal.wait_for("[c] D9 encoder")
    assert {"Waiting for the first frame", "Ctrl-C stops"} < set(terminal.rows())
    terminal.type("b", "A0 knob 55%")
    assert not terminal.echoes()
    assert terminal.end(request_) == 0 and terminal.echoes()


@pytest.mark.parametrize("variables", [{}, {"NO_COLOR": "1"}])
def test_keys_work_the_controls(start, variables):
    script = """
last = None
while True:
    now = keys.events.get() or (knob.value * 20 + 100) // 65535 * 100 + encoder.position
    if now != last: print("sees", now)
    last = now
"""
    terminal = start(START + CONTROLS + script, **variables)
    terminal.wait_for("[c] D9 encoder")
    terminal.type("a", "key_number 0 released")
    terminal.type("A", "key_number 0 pressed")
    terminal.type("BB", "sees 800")
    terminal.type("cccC", "sees 802")
    terminal.type("\x1b[A\x1bOC\x1b[1;5B", "sees 804")
    assert b"released" not in terminal.shown  # an arrow's letter is no key


def test_a_prompt_gets_the_keyboard_and_an_error_gives_it_back(start):
    script = "time.sleep(0.1)\nprint(input('Name? ').upper())\nwhile not keys.events: pass\n1 / 0"
    terminal = start(START + CONTROLS + script)
    terminal.wait_for("Name? ")
    assert terminal.echoes()
    terminal.type("abc\n", "ABC")
    terminal.type("a", "ZeroDivisionError")
    assert terminal.process.wait() == 1 and terminal.echoes()


def test_ctrl_z_gives_the_echo_back_until_the_run_goes_on(start):
    terminal = start(START + CONTROLS + "time.sleep(999)")
    terminal.type("b", "A0 knob 55%")
    terminal.process.send_signal(signal.SIGTSTP)
    os.waitpid(terminal.process.pid, os.WUNTRACED)
    assert terminal.echoes()
    terminal.process.send_signal(signal.SIGCONT)
    terminal.type("b", "A0 knob 60%")
    assert not terminal.echoes()


def test_a_flash_between_two_drawings_is_shown_and_does_not_stay(start):
    script = "for color in (0, 0, 0xFF0000, 0x0000FF): pixels.fill(color)\ntime.sleep(999)"
    terminal = start(START + script)
    terminal.wait_for("38;2;0;0;255m●")
    assert terminal.end() == 0
    inks = re.findall(r"38;2;(\d+);0;(\d+)m●", terminal.shown.decode())
    assert "255" in dict(inks) and inks[-1] == ("0", "255")


def test_more_strips_than_fit_are_drawn_end_to_end(start):
    script = """
for pin in range(30): neopixel.NeoPixel(getattr(board, f"D{pin}"), 2)[1] = 0xFF0000
time.sleep(999)
"""
    terminal = start(START + script)
    terminal.wait_for("30 strips, end to end")
    assert terminal.end() == 0
    assert terminal.shown.decode().split("end to end")[-1].count("255;0;0m●") == 30


def test_a_key_ends_a_deep_sleep(start):
    script = """
import alarm
print("woken" if alarm.wake_alarm else "asleep")
alarm.exit_and_deep_sleep_until_alarms(alarm.pin.PinAlarm(board.D2, False, edge=True, pull=True))
"""
    terminal = start(START + script)
    terminal.wait_for("[a] D2 button")
    assert b"woken" not in terminal.shown
    terminal.type("a", "woken")
