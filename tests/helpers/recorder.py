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


class Repeater(Recorder):
    """An output that says it can repeat ``most`` frames, and keeps the last cycle."""

    def __init__(self, most):
        self.most = most

    def frames_in_cycle(self, profile, length):
        return self.most

    def write(self, buffer):
        length = len(self.frame)
        self.cycle = [bytes(buffer[at : at + length]) for at in range(0, len(buffer), length)]
        super().write(self.cycle[-1])

    def means(self):
        """Each byte's mean over the cycle."""
        return [sum(drives) / len(self.cycle) for drives in zip(*self.cycle)]
