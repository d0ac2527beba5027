# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Packets laid out from the protocols' tables, and a network that behaves as a Pico W's does."""

import struct

SENDER = ("127.0.0.1", 50000)


def ddp(data=b"", offset=0, flags=0x41, kind=0x0B, target=1, sequence=0, length=None):
    length = len(data) if length is None else length
    header = struct.pack(">BBBBIH", flags, sequence, kind, target, offset, length)
    return header + (bytes(4) if flags & 0x10 else b"") + data


def _sacn_root(size, source, root, framing):
    start = b"\x00\x10\x00\x00ASC-E1.17\x00\x00\x00" + struct.pack(">HI", 0x7000 + size - 16, root)
    return start + bytes([source]) * 16 + struct.pack(">HI", 0x7000 + size - 38, framing)


def sacn(data, universe=1, sequence=0, source=1, priority=100, options=0, code=0, sync=0):
    size = 126 + len(data)
    framing = bytes(64) + struct.pack(">BHBBH", priority, sync, sequence, options, universe)
    levels = struct.pack(">HBBHHHB", 0x7000 + size - 115, 2, 0xA1, 0, 1, len(data) + 1, code)
    return _sacn_root(size, source, 4, 2) + framing + levels + data


def sacn_sync(universe, source=1):
    return _sacn_root(49, source, 8, 1) + struct.pack(">BHH", 0, universe, 0)


class Clock:
    """Stands in for the time module."""

    def __init__(self):
        self.now = 0

    def monotonic_ns(self):
        return self.now

    def wait(self, seconds):
        self.now += int(seconds * 1000) * 1_000_000


class PicoW:
    """A pool and its one socket: it holds a single packet, cuts a long one, and joins no group."""

    AF_INET = SOCK_DGRAM = 2
    SOL_SOCKET, SO_REUSEADDR = 0xFFF, 4

    def __init__(self):
        self.held = None  # then a list, until a read finds that empty
        self.sent = []
        self.is_open = self.is_down = False

    def arrive(self, packet, sender=SENDER):
        self.held = self.held or [(packet, sender)]

    def socket(self, family, kind):
        self.is_open = self.blocks = True
        return self

    def setblocking(self, flag):
        self.blocks = flag

    def bind(self, address):
        self.address = address

    def setsockopt(self, level, option, value):
        raise OSError(95)  # EOPNOTSUPP

    def recvfrom_into(self, buffer):
        assert self.is_open and not self.blocks
        if not self.held:
            self.held = None
            raise OSError(11)  # EAGAIN
        packet, sender = self.held.pop(0)
        size = min(len(packet), len(buffer))
        buffer[:size] = memoryview(packet)[:size]
        return size, sender

    def sendto(self, packet, address):
        assert self.is_open and not self.blocks
        if self.is_down:
            raise OSError(113)  # EHOSTUNREACH
        self.sent.append((bytes(packet), address))

    def close(self):
        self.is_open = False


class Esp32(PicoW):
    """It holds six packets, and joins groups."""

    def __init__(self):
        super().__init__()
        self.groups = set()

    def arrive(self, packet, sender=SENDER):
        self.held = ((self.held or []) + [(packet, sender)])[:6]

    def setsockopt(self, level, option, value):
        if level == 0:  # lwIP's numbers for joining and leaving
            group = ".".join(map(str, value[:4]))
            assert value[4:] == bytes(4) and option == (4 if group in self.groups else 3)
            self.groups ^= {group}
