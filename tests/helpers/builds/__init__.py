# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Makes a CPython process stand in for one kind of CircuitPython build. See `become`."""

import sys

from sk68xx_sim import _builtins

from . import importer, native_pixelbuf

# What each kind has built in. They are the kinds that the emulated Pico plays too.
KINDS = {
    "pico": {"pixelbuf", "object.__new__", "pixelmap", "ulab"},
    "express": {"pixelbuf", "object.__new__"},
    "trinkey": {"pixelbuf"},
    "trinket": set(),
}


def become(kind, read_only=False):
    """Have the board code that is imported from now on find that build, and no computer.

    With ``read_only``, the PixelBuf's buffer is as in CircuitPython 9.0 and 9.1.
    """
    features = KINDS[kind]
    sys.modules.update(dict.fromkeys(["adafruit_pixelbuf", "_pixelmap", "ulab"]))
    if "pixelbuf" in features:
        native_pixelbuf.buffer_type = bytes if read_only else bytearray
        sys.modules["adafruit_pixelbuf"] = native_pixelbuf
    if "pixelmap" in features:
        _builtins.install_pixelmap()
    if "ulab" in features:
        _builtins.install_ulab()
    importer.install((9, 1, 4) if read_only else (10, 2, 1), "object.__new__" in features)


def restart():
    """Forget the board code and its pins, and stay the same build."""
    importer.forget_board_code()
    for name in ("board", "digitalio", "neopixel_write"):
        sys.modules.pop(name, None)
