# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SACNReceiver`: shows an sACN (E1.31) stream on a strip."""

import struct

from sk68xx_core.stream import Receiver, whole_number

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence
    from typing import Any

__version__ = "1.1.0"

_ROOT = ">16sHI16sHI"  # preamble, length, vector, the source's ID; framing length and vector
_PREAMBLE = b"\x00\x10\x00\x00ASC-E1.17\x00\x00\x00"
_DATA_VECTORS = (4, 2)
_SYNC_VECTORS = (8, 1)
_SYNC_UNIVERSE_AT, _SYNC_BYTES = 45, 49

# Priority, sync universe, sequence, options, universe; length, layout, slots + 1, start code.
_DATA, _DATA_AT, _SLOTS_AT = ">BHBBHH6sHB", 108, 126
_LAYOUT = b"\x02\xa1\x00\x00\x00\x01"
_LENGTH_FLAGS = 0x7000
_PREVIEW, _TERMINATED = 0x80, 0x40
_TOP_PRIORITY = 200
_MOST_SLOTS = 512
_LAST_UNIVERSE = 63999
_LATE_PACKETS = 20  # a sequence further behind than this is a source that started again
_GONE_NS = 2_500_000_000

_IPPROTO_IP = 0
_LWIP_ADD_MEMBERSHIP = 3  # socketpool has no name for it


class _Universe:
    """The source that one universe follows."""

    def __init__(self) -> None:
        self.source: "bytes | None" = None
        self.priority = self.sequence = self.heard = 0

    def follow(self, source: bytes, priority: int, sequence: int, now: int) -> bool:
        """Take note of a packet, or return False if it is outranked or late."""
        if self.source is not None and now - self.heard <= _GONE_NS:
            if source != self.source:
                if priority <= self.priority:
                    return False
            elif (self.sequence - sequence) % 256 < _LATE_PACKETS:
                return False
        self.source, self.priority = source, priority
        self.sequence, self.heard = sequence, now
        return True


class SACNReceiver(Receiver):
    """Shows an sACN stream on a strip or chain, through its correction and limits::

        with SACNReceiver(pixels, pool, "0.0.0.0", universe=1) as receiver:
            while True:
                receiver.poll()

    It takes as many universes as the strip needs, by unicast, and by multicast where the platform
    can. sACN has no authentication: anyone who can reach the port can set the pixels.

    :param universe: The universe in which the stream begins.
    :param channels: How many of each universe's 512 channels are used. By default, those that make
        whole pixels: 510, or 512 with a ``width`` of 4.
    :param width: 3 or 4 bytes a pixel.

    The other parameters are those of :class:`~sk68xx_ddp.DDPReceiver`.
    """

    #: Whether the multicast group of every universe was joined. If not, send by unicast.
    multicast: bool

    def __init__(
        self,
        pixels: "Any",
        pool: "Any",
        host: str,
        *,
        port: int = 5568,
        universe: int = 1,
        channels: "int | None" = None,
        start: int = 0,
        width: int = 3,
        timeout: "float | None" = None,
        senders: "Sequence[str] | None" = None,
    ) -> None:
        self._fixed_width = whole_number("width", width, 3, 4)
        if channels is None:
            channels = _MOST_SLOTS - _MOST_SLOTS % width
        self._channels = whole_number("channels", channels, 1, _MOST_SLOTS)
        self._first = whole_number("universe", universe, 1, _LAST_UNIVERSE)
        stop = whole_number("start", start, 0, _LAST_UNIVERSE * _MOST_SLOTS) + len(pixels) * width
        numbers = range(universe + start // channels, universe + (stop - 1) // channels + 1)
        if numbers[-1] > _LAST_UNIVERSE:
            raise ValueError(
                f"The strip would end in universe {numbers[-1]}, and the last is {_LAST_UNIVERSE}: "
                + "begin in a lower one"
            )
        self._universes = {number: _Universe() for number in numbers}
        self._arrived = 0  # how many of them the unfinished frame has
        self._sync_universe = 0  # the one that our data names
        self._synced: "int | None" = None  # when its last sync packet came
        super().__init__(pixels, pool, (host, port), start, timeout, senders)
        self.multicast = not self._host.startswith("127.") and self._join(pool, numbers)

    def _join(self, pool: "Any", numbers: range) -> bool:
        option = getattr(pool, "IP_ADD_MEMBERSHIP", _LWIP_ADD_MEMBERSHIP)
        interface = bytes([int(number) for number in self._host.split(".")])
        try:
            for number in numbers:
                group = bytes((239, 255, number >> 8, number & 255))
                self._socket.setsockopt(_IPPROTO_IP, option, group + interface)
        except OSError:  # a Pico W joins none, and other platforms only so many
            return False
        return True

    def _read(self, packet: memoryview, sender: "tuple[str, int]") -> bool:
        if len(packet) < _SYNC_BYTES:
            return False
        preamble, root_length, root, source, length, framing = struct.unpack_from(_ROOT, packet)
        size = root_length - _LENGTH_FLAGS + 16
        if preamble != _PREAMBLE or size > len(packet) or length != _LENGTH_FLAGS + size - 38:
            return False
        if (root, framing) == _SYNC_VECTORS and size == _SYNC_BYTES:
            return self._read_sync(packet, source)
        if (root, framing) == _DATA_VECTORS and _SLOTS_AT <= size <= _SLOTS_AT + _MOST_SLOTS:
            return self._read_data(packet[:size], source)
        return False

    def _read_data(self, packet: memoryview, source: bytes) -> bool:
        fields = struct.unpack_from(_DATA, packet, _DATA_AT)
        priority, sync_universe, sequence, options, number, length, layout, count, code = fields
        levels = packet[_SLOTS_AT:]
        if length != _LENGTH_FLAGS + len(packet) - 115 or count != len(levels) + 1:
            return False
        universe = self._universes.get(number)
        if not universe or layout != _LAYOUT or priority > _TOP_PRIORITY or options & _PREVIEW:
            return False
        if options & _TERMINATED:  # it still carries levels, which do not count
            if source == universe.source:
                universe.source = None
            return True
        if code != 0 or not universe.follow(source, priority, sequence, self._now):
            return False
        offset = (number - self._first) * self._channels
        if not self._add(offset, levels[: self._channels], self._fixed_width):
            return False
        self._arrived += 1
        # A sender may name a sync universe whose packets never reach us.
        is_synced = self._synced is not None and self._now - self._synced <= _GONE_NS
        if self._arrived == len(self._universes) and not (sync_universe and is_synced):
            self._end_frame()
        self._sync_universe = sync_universe
        return True

    def _read_sync(self, packet: memoryview, source: bytes) -> bool:
        (number,) = struct.unpack_from(">H", packet, _SYNC_UNIVERSE_AT)
        is_followed = any([source == universe.source for universe in self._universes.values()])
        if not (number and number == self._sync_universe and is_followed):
            return False
        self._synced = self._now
        self._end_frame()
        return True

    def _end_frame(self) -> None:
        self._arrived = 0
        super()._end_frame()
