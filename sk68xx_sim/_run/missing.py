# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Tells the hardware that the virtual board lacks from a library that pip can supply."""

from __future__ import annotations

import re

from .._messages import INSTALL_SIM

# Blinka or pip may supply these, and they would look for real hardware.
BLOCKED = ("adafruit_circuitplayground", "bitbangio", "onewireio", "pulseio", "usb_hid")

_LIBRARIES = re.compile(
    r"simpleio|neopixel_spi|adafruit_(binascii|colorsys|datetime|debouncer|display_text|fancyled"
    r"|framebuf|hashlib|imageload|itertools|led_animation|logging|motor|pixel_framebuf|pixelmap"
    r"|simplemath|ticks|waveform)"
)
# What a module needs; the first that matches counts.
_HARDWARE = {
    "Circuit Playground hardware": r"adafruit_circuitplayground",
    "audio": r"audio[a-z0-9]+|synthio",
    "display": r"(adafruit_)?\w*display\w*|(font|framebuffer|terminal|vector)io|bitmaptools"
    r"|fourwire|rgbmatrix|picodvi|adafruit_bitmap_font",
    "network": r"wifi|socketpool|mdns|adafruit_(esp32spi|httpserver|io|minimqtt|ntp|requests)",
    "radio": r"espnow|_bleio|adafruit_(ble|bluefruit|rfm)\w*",
    "USB devices": r"usb_(cdc|hid|host|midi|video)|adafruit_(hid|midi)",
    "drive": r"storage|sdcardio|sdioio",
    "peripheral": r"(analogbuf|bitbang|can|count|frequency|onewire|ps2|pulse)io"
    r"|i2ctarget|watchdog",
    "sensors or other devices": r"adafruit_\w+",
}


class NoHardware(AttributeError):
    """An AttributeError, so that a script can ask with ``hasattr``."""

    def __init__(self, what: str) -> None:
        super().__init__(f"the virtual board has pins and SPI(), but no {what}")


class OnlyCompiled(ImportError):
    def __init__(self, module: str) -> None:
        cure = "the preview needs its .py file: put that beside it, or install it with pip"
        super().__init__(f"{module} is an .mpy file, which only a board runs; {cure}", name=module)


def explain(error: BaseException) -> str | None:
    """A line to show in place of the traceback, if the cause is something that is not here."""
    if isinstance(error, NoHardware):
        return str(error)
    if not isinstance(error, ImportError) or not error.name:
        return None
    wanted = re.match(r"cannot import name '(\w+)'", str(error))
    if wanted and error.name.startswith(f"{__package__}.hardware."):
        return str(NoHardware(wanted[1]))
    if not isinstance(error, (ModuleNotFoundError, OnlyCompiled)):
        return None
    module = error.name.partition(".")[0]
    if error.name == "ulab":
        return f"ulab needs NumPy on a computer: {INSTALL_SIM}"
    if error.name in ("displayio", "terminalio", "PIL"):
        return f"{error.name} is not installed: {INSTALL_SIM}"
    if module == "ulab":
        return f"the virtual board has ulab.numpy, but no {error.name}"
    if _LIBRARIES.fullmatch(error.name):
        package = module.removeprefix("adafruit_").replace("_", "-")
        return f"{module} is not installed: pip install adafruit-circuitpython-{package}"
    if not _LIBRARIES.fullmatch(module):  # or else it is there, and the rest of the name is not
        for what, modules in _HARDWARE.items():
            if re.fullmatch(modules, module):
                return f"the virtual board has no {what} for {module}"
    return str(error) if isinstance(error, OnlyCompiled) else None
