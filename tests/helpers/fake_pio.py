# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A state machine that runs the few instructions that we use, by the RP2040 datasheet's coding."""

import struct


def run(program, words, place=0):
    """The cycles of each pulse, that at which the words are used up, and the place it stalls at."""
    bits = [int(bit) for word in words for bit in f"{word:032b}"]
    registers = {1: 0, 2: 0, 3: 0}  # x, y and null
    edges, cycle, taken = [], 0, 0
    while True:
        instruction = program[place]
        kind, delay = instruction >> 13, instruction >> 8 & 31
        target, rest = instruction >> 5 & 7, instruction & 31
        place = (place + 1) % len(program)
        if kind == 3 and target in (1, 2):  # out, with autopull
            if taken == len(bits):
                return list(zip(edges[::2], edges[1::2])), cycle, (place - 1) % len(program)
            count = rest or 32
            registers[target] = int("".join(map(str, bits[taken : taken + count])), 2)
            taken += count
        elif kind == 5 and target == 0 and rest < 16:  # mov pins, perhaps inverted
            if (registers[rest & 7] ^ rest >> 3) & 1 != len(edges) % 2:
                edges.append(cycle)
        elif kind == 0 and target == 4:  # jmp y--
            place = rest if registers[2] else place
            registers[2] -= 1
        else:
            assert instruction == 0x80A0, hex(instruction)  # pull
            taken += -taken % 32
        cycle += 1 + delay


class StateMachine:
    """Time passes only when it is asked how far it is: DMA ends first, and then the reset."""

    def __init__(self, cpu, program, *, frequency, first_out_pin, **shifting):
        assert shifting == {"auto_pull": True, "pull_threshold": 32, "out_shift_right": False}
        self._cpu, self._program = cpu, program
        self._words = self._next = self._loop = None
        self._pending = self._steps_left = self._place = 0
        self._has_stalled = True
        self.frequency = frequency
        self.frames = []  # each as its pulses and its length, in ns
        self.is_free = self.loses_interrupt = False

    def _set_frequency(self, hertz):
        assert not self._steps_left, "the clock changed in mid-frame"
        self._divider = self._cpu.frequency / hertz

    frequency = property(None, _set_frequency)

    def background_write(self, once=None, *, loop=None, swap):
        assert swap and (once or loop).itemsize == 4 and not self._pending
        if len(once or loop) == 1:  # too short to wait for
            pulses, _, self._place = run(self._program, once, self._place)
            assert not pulses
            return
        self._next, self._loop, self._pending = once or loop, loop, 1
        if self._words is None:
            self._start_next()

    def _start_next(self):
        self._words, self._next, self._pending = self._next, self._loop, 0
        if self._words:
            self._as_started, self._steps_left = bytes(self._words), 8
            self._cycle_ns = 1e9 * self._divider / self._cpu.frequency

    def stop_background_write(self):
        assert not self.is_sending, "a frame was cut short"
        self._words = self._next = self._loop = None
        self._pending = 0

    def clear_txstall(self):
        self._has_stalled = False

    def _step(self):
        self._steps_left = max(self._steps_left - 1, 0)
        if self._steps_left == 4:
            assert bytes(self._words) == self._as_started, "a frame was torn"
            words = struct.unpack(f">{len(self._words)}I", self._words)
            size = words[0] // 32 + 3  # of a message
            for start in range(0, len(words), size):
                message = words[start : start + size]
                pulses, end, self._place = run(self._program, message, self._place)
                pulses = [(rise * self._cycle_ns, fall * self._cycle_ns) for rise, fall in pulses]
                self.frames.append((pulses, end * self._cycle_ns))
            if not self.loses_interrupt:
                self._start_next()
            self.loses_interrupt = False
        self._has_stalled |= not self._steps_left

    @property
    def pending_write(self):
        self._step()
        return self._pending

    @property
    def writing(self):
        self._step()
        return self._words is not None

    @property
    def txstall(self):
        self._step()
        return self._has_stalled

    @property
    def is_sending(self):
        return self._steps_left > 0

    def deinit(self):
        assert not self.is_sending, "a frame was cut short"
        self.is_free = True
