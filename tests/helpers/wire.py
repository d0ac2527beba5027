# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads pulses the way the datasheets describe, without any of the library's code."""

ONE_BIT_NS = 500  # between the longest 0 and the shortest 1
LONGEST_LOW_NS = 20_000


def split_frames(pulses):
    frames = []
    for pulse in pulses:
        if not frames or pulse[0] - frames[-1][-1][1] > LONGEST_LOW_NS:
            frames.append([])
        frames[-1].append(pulse)
    return frames


def to_bytes(frame):
    assert len(frame) % 8 == 0, f"{len(frame)} bits are not whole bytes"
    bits = "".join("1" if fall - rise > ONE_BIT_NS else "0" for rise, fall in frame)
    return int(bits, 2).to_bytes(len(bits) // 8, "big")


def resets_ns(frames):
    return [after[0][0] - before[-1][1] for before, after in zip(frames, frames[1:])]
