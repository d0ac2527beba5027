# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The measurements of receivers that run on the Pico."""

import struct

from on_board import PARTS, allocated, microseconds

from sk68xx_ddp import DDPReceiver
from sk68xx_pixels import SK68xx
from sk68xx_sacn import SACNReceiver

if False:  # for type checkers only
    from typing import Any

DATA = bytes(range(240)) * 6


class Silent:
    """An output that sends nothing, and a pool whose socket holds its packets again and again."""

    AF_INET = SOCK_DGRAM = 2

    def __init__(self, packets: "Any" = ()) -> None:
        self._packets = packets
        self._count = 0

    def ignore(self, *args: object) -> "Silent":
        return self

    begin = write = deinit = socket = setblocking = bind = ignore

    def recvfrom_into(self, buffer: "Any") -> "Any":
        packet = self._packets[self._count % len(self._packets)]
        self._count += 1
        buffer[: len(packet)] = packet
        return len(packet), ("127.0.0.1", 1)


def ddp_frame(kind: int, count: int) -> "list[bytes]":
    return [
        struct.pack(">BBBBIH", 0x40 + (place == count - 1), 1, kind, 1, place * 1440, 1440) + DATA
        for place in range(count)
    ]


def sacn_frames(count: int) -> "list[bytes]":
    """Four of them, whose sequence numbers go round."""
    root = struct.pack(">HH12sHI16sHI", 16, 0, b"ASC-E1.17", 0x726E, 4, b"", 0x7258, 2)
    levels = struct.pack(">HBBHHHB", 0x720B, 2, 0xA1, 0, 1, 513, 0) + DATA[:512]
    return [
        root + struct.pack(">64sBHBBH", b"", 100, 0, sequence, 0, universe + 1) + levels
        for sequence in range(0, 256, 64)
        for universe in range(count)
    ]


def packets() -> None:
    """The time of a poll() that takes a frame of full packets as far as the output."""
    rgb, rgby = {"part": PARTS[0][1]}, {"part": PARTS[1][1]}
    narrow = {"part": PARTS[1][1], "bpp": 3}
    for label, kind, n, options, stream in (
        ("1 DDP packet, 480 RGB", DDPReceiver, 480, rgb, ddp_frame(0x0B, 1)),
        ("3 DDP packets, 1440 RGB", DDPReceiver, 1440, rgb, ddp_frame(0x0B, 3)),
        ("1 DDP packet, 360 RGBY", DDPReceiver, 360, rgby, ddp_frame(0x1B, 1)),
        ("1 DDP packet, 480 RGBY of 3 bytes", DDPReceiver, 480, rgby, ddp_frame(0x0B, 1)),
        ("1 DDP packet, 480 RGBY with bpp=3", DDPReceiver, 480, narrow, ddp_frame(0x0B, 1)),
        ("1 sACN packet, 170 RGB", SACNReceiver, 170, rgb, sacn_frames(1)),
        ("3 sACN packets, 510 RGB", SACNReceiver, 510, rgb, sacn_frames(3)),
    ):
        receiver = kind(SK68xx(Silent(), n, **options), Silent(stream), "127.0.0.1")
        time_ms = microseconds(kind.poll, receiver) / 1000
        garbage = allocated(kind.poll, receiver)
        assert receiver.dropped == 0
        print(f"A frame of {label}: {time_ms:.2f} ms, {garbage} B allocated")
