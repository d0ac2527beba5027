# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT


class Recorder:
    """An output that keeps the last frame."""

    def begin(self, profile, length):
        self.profile = profile
        self.frame = bytearray(length)
        self.count = 0

    def write(self, buffer):
        self.frame[:] = buffer
        self.count += 1

    def deinit(self):
        pass
