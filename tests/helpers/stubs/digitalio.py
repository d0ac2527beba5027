# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Pins that, as on a board, have one owner at a time."""

claimed = {}


class Direction:
    OUTPUT = "output"


class DigitalInOut:
    def __init__(self, pin):
        if pin in claimed:
            raise ValueError(f"{pin} in use")
        claimed[pin] = self
        self.pin = pin

    def switch_to_output(self, value=False):
        self.direction = Direction.OUTPUT
        self.value = value

    def deinit(self):
        claimed.pop(self.pin, None)
