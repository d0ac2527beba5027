# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The virtual board refuses and reads things as a board does. The firmware runs the same rows."""

import pytest

from tools import emulator

START = """
import board, busio, digitalio, pwmio
from digitalio import Direction, Pull
pin = digitalio.DigitalInOut(board.GP2)
spi = busio.SPI(board.GP18, board.GP19)
pwm = pwmio.PWMOut(board.GP4, duty_cycle=65536)
rgb, rgbw = Strip(board.GP6, 3), Strip(board.GP7, 4)
for row in ROWS:
    steps = row.split("; ")
    try:
        for step in steps[:-1]: exec(step)
        print(">", eval(steps[-1]))
    except Exception as error:
        print(">", type(error).__name__)
"""
ROWS = [
    ("pin.value = True; 0", "AttributeError"),
    ("pin.pull = Pull.UP; pin.switch_to_output(True); pin.value", "True"),
    ("pin.pull", "AttributeError"),
    ("pin.pull = None; 0", "AttributeError"),
    ("pin.direction = Direction.INPUT; pin.pull", "None"),
    ("spi.write(b'1')", "RuntimeError"),
    ("spi.configure()", "RuntimeError"),
    ("spi.try_lock(); spi.configure()", "None"),
    ("spi.unlock(); spi.write(b'1')", "RuntimeError"),
    ("pwm.duty_cycle", "0"),
    ("pwm.duty_cycle = 65535; pwm.duty_cycle", "65535"),
    ("pwm.duty_cycle = 65536; 0", "ValueError"),
    ("pwm.duty_cycle = -1; 0", "ValueError"),
    ("pwm.duty_cycle = 0.5; 0", "TypeError"),
    ("pwmio.PWMOut(board.GP8, duty_cycle=0.5)", "TypeError"),
    ("rgb[0] = (-5.0, -5, 300.5); rgb[0]", "(0, 251, 44)"),
    ("rgb.fill(-5.0); rgb[0]", "(255, 255, 251)"),
    ("rgb[1:] = bytes(range(6)); list(rgb[1:])", "[(0, 1, 2), (3, 4, 5)]"),
    ("rgb[:] = (1, 2, 3); list(rgb)", "[(0, 0, 1), (0, 0, 2), (0, 0, 3)]"),
    ("rgb[:1] = [7, 8, 9]; rgb[0]", "(7, 8, 9)"),
    ("rgbw[::-2] = bytes(range(8)); list(rgbw[::2])", "[(4, 5, 6, 7), (0, 1, 2, 3)]"),
    ("rgbw[0] = (1, 2, 3, 0.5); rgbw[0]", "(1, 2, 3, 127)"),
]
NEOPIXEL = "import neopixel\nStrip = lambda pin, bpp: neopixel.NeoPixel(pin, 3, bpp=bpp)"
NATIVE = """
from adafruit_pixelbuf import PixelBuf
Strip = lambda pin, bpp: PixelBuf(3, byteorder="GRBW"[:bpp])
"""


def assert_rows(run, strip, rows):
    output = run(f"{strip}\nROWS = {[code for code, _ in rows]}{START}")
    results = [line[2:] for line in output.splitlines() if line.startswith("> ")]
    assert [(code, result) for (code, _), result in zip(rows, results)] == rows


def test_the_virtual_board(play):
    assert_rows(lambda script: play(script).stdout, NEOPIXEL, ROWS)


@pytest.mark.firmware
def test_a_pico():
    assert_rows(lambda script: emulator.run(script).output, NATIVE, ROWS)


def test_what_a_pi_takes_goes_on_working(play):
    rows = [
        ("rgb[:] = [1, 2, 3]; rgb[:] = rgb[1:] + [rgb[0]]; rgb[2]", "(0, 0, 1)"),
        ("rgb[:2] = (7, 8, 9); rgb[:2]", "[(7, 8, 9), (7, 8, 9)]"),
        ("rgb[:] = 5; rgb[2]", "(0, 0, 5)"),
        ("rgb[:1] = [(4, 4, 4)] * 3; rgb[:2]", "[(4, 4, 4), (0, 0, 5)]"),
        ("rgb[0] = b'abc'; rgb[0]", "(97, 98, 99)"),
        ("import numpy; rgb[:] = numpy.eye(3, dtype='u1'); rgb[1]", "(0, 1, 0)"),
    ]
    assert_rows(lambda script: play(script).stdout, NEOPIXEL, rows)


def test_what_ulab_gets_wrong_on_a_board_is_an_error_that_says_so(play):
    script = """
    from ulab import numpy as np
    m = np.ones((2, 3))
    rolls = "np.roll(m, 0)", "np.roll(m, -6)", "np.roll(m, -6, axis=1)", "np.roll(m, -2, axis=0)"
    for code in (*rolls, "m[m > 0] = 2", "m[m[:, 0] > 0] = 2"):
        try: exec(code)
        except Exception as error: print(error)
    """
    lines = play(script).stdout.splitlines()
    assert all("on a board" in line and "gives zeros" in line for line in lines[:4])
    assert "a board takes only masks of one" in lines[4] and "cells and not rows" in lines[5]
