# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Makes Blinka's real code believe that it is on a Raspberry Pi. Only the hardware is faked.

Blinka decides what it is running on once, so each test is a script in a process of its own.
"""

import ctypes
import os
import struct
import subprocess
import sys
import textwrap
import time
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest

REVISIONS = {1: "900032", 2: "a01041", 3: "a02082", 4: "c03111", 5: "c04170"}
REVISIONS |= {"Zero": "900093", "Zero W": "9000c1", "Zero 2": "902120", "CM4": "b03140"}
frames = []  # the bytes that reached the wire
write_times_ns = []
events = []
held = set()  # GPIO lines


def run(model, script, **options):
    """Run a script on a fake Pi; it has this module as ``pi``, and fails by raising."""
    if model == 5 and sys.version_info < (3, 11):
        pytest.skip("on a Pi 5, Blinka needs Python 3.11")
    here = Path(__file__).parent
    prelude = (
        f"import fake_pi as pi; pi.install({model!r}, **{options!r})\n"
        "import board; from pytest import raises; from sk68xx_pixels import SK68xx\n"
    )
    done = subprocess.run(
        [sys.executable, "-c", prelude + textwrap.dedent(script)],
        env=os.environ | {"PYTHONPATH": f"{here}{os.pathsep}{here.parents[1]}"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Ws281x:
    """The C library of the Pi 0-4."""

    WS2811_SUCCESS, WS2811_STRIP_RGB, SK6812_STRIP_RGBW = 0, 3, 4
    init_result = 0

    def __getattr__(self, name):
        *_, field, verb = name.split("_")
        if verb == "set":
            return lambda target, value: setattr(target, field, value)
        if verb == "get":
            return lambda target: getattr(target, field)
        if name in ("ws2811_fini", "delete_ws2811_t"):
            return lambda strip: None
        raise AttributeError(name)

    def new_ws2811_t(self):
        return SimpleNamespace(channels=[SimpleNamespace(leds=None) for _ in range(2)])

    def ws2811_channel_get(self, strip, number):
        return strip.channels[number]

    def ws2811_init(self, strip):
        events.append("init")
        if not self.init_result:
            for channel in strip.channels:
                channel.leds = [0] * channel.count
        return self.init_result

    def ws2811_led_set(self, channel, index, value):
        if channel.leds is None:
            sys.exit("the real library would have crashed here")
        channel.leds[index] = value

    def ws2811_render(self, strip):
        (channel,) = (channel for channel in strip.channels if channel.count)
        shifts = (16, 8, 0, 24)[: channel.type]
        frames.append(bytes(led >> shift & 255 for led in channel.leds for shift in shifts))
        return 0


def _gpiod(model):
    def request_lines(config, consumer):
        assert not held & set(config), "line is busy"
        held.update(config)
        return MagicMock(release=lambda: held.difference_update(config))

    info = SimpleNamespace(label="pinctrl-rp1" if model == 5 else "pinctrl-bcm2711", num_lines=54)
    chip = MagicMock(get_info=lambda: info, request_lines=request_lines)
    return MagicMock(__version__="2.2.2", Chip=lambda path: chip)


def _pi5_write(gpio, buffer):
    events.append(f"gpio {gpio._pin.id}")
    write_times_ns.append(time.monotonic_ns())
    frames.append(bytes(buffer))


def _install_spidev(kernel_limit):
    from Adafruit_PureIO import spi

    def ioctl(handle, request, argument, *_):
        if request == spi.SPI._IOC_WR_MAX_SPEED_HZ[1]:
            events.append(struct.unpack("=I", argument)[0])
        elif request == spi.SPI._IOC_MESSAGE:
            address, _, length = struct.unpack_from("QQI", argument)
            if length > kernel_limit:
                raise OSError(90, "Message too long")
            frames.append(ctypes.string_at(address, length))

    spi.ioctl = ioctl
    spi.os = MagicMock(environ=os.environ)


def install(model, back_end=True, root=True, kernel_limit=4096, spi_bufsize=None, tools=None):
    """``tools`` is the folder of the Pi's programs. Even on a real Pi, there are no others."""
    os.environ["PATH"] = tools or os.devnull
    os.environ.update(BLINKA_SKIP_DEPENDENCY_CHECK="1", BLINKA_FORCECHIP="BCM2XXX")
    os.environ.pop("SPI_BUFSIZE", None)
    if spi_bufsize:
        os.environ["SPI_BUFSIZE"] = str(spi_bufsize)
    os.geteuid = lambda: 0 if root else 1000
    os.access = lambda path, mode: root
    sys.modules["gpiod"] = _gpiod(model)
    sys.modules["_rpi_ws281x"] = Ws281x() if back_end else None
    pi5 = SimpleNamespace(neopixel_write=_pi5_write) if back_end else None
    sys.modules["adafruit_raspberry_pi5_neopixel_write"] = pi5
    from adafruit_platformdetect.board import Board

    Board._pi_rev_code = lambda self: REVISIONS[model]
    from adafruit_blinka.microcontroller.generic_linux import raspberry_pi_pin

    raspberry_pi_pin._chip_paths = lambda: [Path("/dev/gpiochip0")]
    _install_spidev(kernel_limit)
