# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Keeps every frame."""

frames = []


def neopixel_write(pin, buffer):
    assert pin.direction == "output"
    frames.append(bytes(memoryview(buffer)))  # bytes() of a PixelBuf's own bytes is no copy
