# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SACNReceiver`: shows an sACN (E1.31) stream on a strip."""

import struct

from sk68xx_core.network.frames import pixels_of
from sk68xx_core.network.receiver import Receiver
from sk68xx_core.network.stream import whole_number

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from sk68xx_core.interfaces import Pool, Strip

    Source = tuple[bytes, str]  # an ID and an address: every copy of some players has the same ID

__version__ = "2.0.0"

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
# Each option's name, and its number in lwIP, since socketpool has no name for it.
_JOIN, _LEAVE = ("IP_ADD_MEMBERSHIP", 3), ("IP_DROP_MEMBERSHIP", 4)


class _Universe:
    """The source that one universe follows."""

    def __init__(self) -> None:
        self.source: "Source | None" = None
        self.priority = self.sequence = self.heard = 0
        self.sync = 0  # the sync universe that the source names, if any

    def follow(self, source: "Source", priority: int, sequence: int, now: int) -> bool:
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
    can. It shares its port with other programs that allow it. sACN has no authentication: anyone
    who can reach the port can set the pixels.

    :param universe: The universe in which the stream begins.
    :param channels: How many of each universe's 512 channels are used. By default, those that make
        whole pixels: 510, or 512 with a ``width`` of 4.
    :param width: 3 or 4 bytes a pixel.

    The other parameters are those of :class:`~sk68xx_ddp.DDPReceiver`.
    """

    #: Whether the multicast group of every universe was joined. If not, send by unicast.
    multicast: bool
    _shares_port = True

    def __init__(
        self,
        pixels: "Strip",
        pool: "Pool",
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
        self._width = whole_number("width", width, 3, 4)
        if channels is None:
            channels = _MOST_SLOTS - _MOST_SLOTS % width
        self._channels = whole_number("channels", channels, 1, _MOST_SLOTS)
        self._first = whole_number("universe", universe, 1, _LAST_UNIVERSE)
        length = pixels_of(pixels) * width
        stop = whole_number("start", start, 0, _LAST_UNIVERSE * _MOST_SLOTS) + length
        numbers = range(universe + start // channels, universe + (stop - 1) // channels + 1)
        if numbers[-1] > _LAST_UNIVERSE:
            raise ValueError(
                f"The strip would end in universe {numbers[-1]}, and the last is {_LAST_UNIVERSE}: "
                + "begin in a lower one"
            )
        self._universes = {number: _Universe() for number in numbers}
        self._syncs: "set[int]" = set()  # the sync universes whose groups were joined for them
        self._pool = pool
        super().__init__(pixels, pool, (host, port), start, timeout, senders)
        self.multicast = all([self._set_membership(_JOIN, number) for number in numbers])

    def _set_membership(self, change: "tuple[str, int]", number: int) -> bool:
        """Join or leave a universe's group. A Pico W joins none, and others only so many."""
        if self._host.startswith("127."):
            return False
        group = [239, 255, number >> 8, number & 255]
        interface = [int(part) for part in self._host.split(".")]
        return self._set_option(_IPPROTO_IP, getattr(self._pool, *change), bytes(group + interface))

    def _set_sync(self, universe: _Universe, sync: int) -> None:
        """Stay in the groups of just those sync universes that our sources name."""
        if sync == universe.sync:
            return
        universe.sync = sync
        named = {each.sync for each in self._universes.values() if 0 < each.sync <= _LAST_UNIVERSE}
        wanted = named - set(self._universes)
        for number in self._syncs - wanted:
            self._set_membership(_LEAVE, number)
        for number in wanted - self._syncs:
            self._set_membership(_JOIN, number)
        self._syncs = wanted

    def _pause(self, silence_ns: int) -> None:
        super()._pause(silence_ns)
        if self._syncs and silence_ns > _GONE_NS:
            for universe in self._universes.values():
                self._set_sync(universe, 0)

    def _read(self, packet: memoryview, sender: "tuple[str, int]") -> bool:
        if len(packet) < _SYNC_BYTES:
            return False
        preamble, root_length, root, cid, length, framing = struct.unpack_from(_ROOT, packet)
        size = root_length - _LENGTH_FLAGS + 16
        if preamble != _PREAMBLE or size > len(packet) or length != _LENGTH_FLAGS + size - 38:
            return False
        source = cid, sender[0]
        if (root, framing) == _SYNC_VECTORS and size == _SYNC_BYTES:
            return self._read_sync(packet, source)
        if (root, framing) == _DATA_VECTORS and _SLOTS_AT <= size <= _SLOTS_AT + _MOST_SLOTS:
            return self._read_data(packet[:size], source)
        return False

    def _read_data(self, packet: memoryview, source: "Source") -> bool:
        fields = struct.unpack_from(_DATA, packet, _DATA_AT)
        priority, sync, sequence, options, number, length, layout, count, code = fields
        levels = packet[_SLOTS_AT:]
        if length != _LENGTH_FLAGS + len(packet) - 115 or count != len(levels) + 1:
            return False
        universe = self._universes.get(number)
        if not universe or layout != _LAYOUT or priority > _TOP_PRIORITY or options & _PREVIEW:
            return False
        if options & _TERMINATED:  # it still carries levels, which do not count
            if source == universe.source:
                universe.source = None
                self._set_sync(universe, 0)
            return True
        if code != 0 or not universe.follow(source, priority, sequence, self._now):
            return False
        self._set_sync(universe, sync)
        if not sync:
            self._frames.expects_mark = False
        channels = self._channels
        offset = (number - self._first) * channels
        return self._frames.add(offset, channels, levels[:channels], self._width, self._now)

    def _read_sync(self, packet: memoryview, source: "Source") -> bool:
        (number,) = struct.unpack_from(">H", packet, _SYNC_UNIVERSE_AT)
        for universe in self._universes.values():
            if number and number == universe.sync and source == universe.source:
                self._frames.mark()
                return True
        return False
