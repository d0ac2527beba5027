# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The measurements of receivers that run on the Pico."""

from on_board import PARTS, allocated, microseconds

from sk68xx_pixels import SK68xx

if False:  # for type checkers only
    from typing import Any


class Silent:
    """An output that sends nothing, and a pool whose socket always holds the same packet."""

    AF_INET = SOCK_DGRAM = 2

    def __init__(self, packet: bytes = b"") -> None:
        self._packet = packet

    def ignore(self, *args: object) -> "Silent":
        return self

    begin = write = deinit = socket = setblocking = bind = ignore

    def recvfrom_into(self, buffer: "Any") -> "Any":
        buffer[: len(self._packet)] = self._packet
        return len(self._packet), ("127.0.0.1", 1)


def packets() -> None:
    """The time of a poll() that takes one full packet as far as the output."""
    from sk68xx_ddp import DDPReceiver

    for (name, part), n, kind in ((PARTS[0], 480, 0x0B), (PARTS[1], 360, 0x1B)):
        packet = bytes((0x41, 1, kind, 1, 0, 0, 0, 0, 5, 0xA0)) + bytes(range(240)) * 6
        receiver = DDPReceiver(SK68xx(Silent(), n, part), Silent(packet), "127.0.0.1")
        time_ms = microseconds(DDPReceiver.poll, receiver) / 1000
        garbage = allocated(DDPReceiver.poll, receiver)
        print(f"A DDP packet of {n} {name} pixels: {time_ms:.1f} ms, {garbage} B allocated")
