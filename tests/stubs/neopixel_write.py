# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Keeps every frame."""

frames = []


def neopixel_write(pin, buffer):
    frames.append(bytes(buffer))
