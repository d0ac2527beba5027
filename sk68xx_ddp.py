# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""DDP, as xLights, Falcon Player, LedFx and WLED speak it: `DDPReceiver` and `DDPOutput`."""

import struct

from sk68xx_core.chain import runs_of
from sk68xx_core.network.receiver import Receiver
from sk68xx_core.network.stream import open_socket, resolve, whole_number
from sk68xx_core.platform import spread

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from sk68xx_core.interfaces import Buffer, Pool, Socket, Strip
    from sk68xx_profiles import Profile

__version__ = "2.0.0"

_HEADER = ">BBBBIH"  # flags, sequence, type, ID, offset, length
_HEADER_BYTES = 10
_TIMECODE_BYTES = 4
_DATA_BYTES = 1440  # whole pixels of either width

_VERSION_MASK, _VERSION = 0xC0, 0x40
_TIMECODE, _STORAGE, _REPLY, _QUERY, _PUSH = 0x10, 0x08, 0x04, 0x02, 0x01
_DISPLAY, _STATUS = 1, 251
_NOT_PIXELS = (246, 250, _STATUS, 254)  # the IDs of control, configuration, status and DMX

_RGB, _RGBW = 0x0B, 0x1B
_COLORS_MASK, _DEPTH_MASK = 0x38, 0x07  # Hyperion sets the custom bit, above, on ordinary pixels
_WIDTHS = {0x00: 3, 0x08: 3, 0x18: 4}  # bytes a pixel, for undefined colours, RGB and RGBW
_SIXTEEN_BITS = 4  # any other depth is 8 bits from a sender that misread the field

_ABOUT = '{"status":{"man":"CircuitPython SK68xx","mod":"SK68xx","ver":"' + __version__ + '"}}'


class DDPReceiver(Receiver):
    """Shows a DDP stream on a strip or chain, through its correction and limits::

        with DDPReceiver(pixels, pool, "0.0.0.0") as receiver:
            while True:
                receiver.poll()

    DDP has no authentication: anyone who can reach the port can set the pixels.

    :param pixels: The strip or chain.
    :param pool: A ``socketpool.SocketPool``, or CPython's ``socket`` module.
    :param host: The address to listen on; ``"0.0.0.0"`` is every network.
    :param port: The UDP port.
    :param start: The first byte of the stream that is ours.
    :param width: 3 or 4 bytes a pixel. ``None`` follows each packet's type, and is 3 where that
        is undefined.
    :param timeout: Blank the strip after this many seconds with no data for it.
    :param senders: The only addresses to accept.
    """

    def __init__(
        self,
        pixels: "Strip",
        pool: "Pool",
        host: str,
        *,
        port: int = 4048,
        start: int = 0,
        width: "int | None" = None,
        timeout: "float | None" = None,
        senders: "Sequence[str] | None" = None,
    ) -> None:
        self._fixed_width = None if width is None else whole_number("width", width, 3, 4)
        self._sender: "tuple[str, int] | None" = None
        super().__init__(pixels, pool, (host, port), start, timeout, senders)

    def _read(self, packet: memoryview, sender: "tuple[str, int]") -> bool:
        if len(packet) < _HEADER_BYTES:
            return False
        # Senders number their packets in too many ways for the sequence to prove anything.
        flags, sequence, kind, target, offset, length = struct.unpack_from(_HEADER, packet)
        if flags & _VERSION_MASK != _VERSION or flags & (_REPLY | _STORAGE):
            return False
        if flags & _QUERY:
            return target == _STATUS and self._answer(sequence, sender)
        start = _HEADER_BYTES + (_TIMECODE_BYTES if flags & _TIMECODE else 0)
        width = _WIDTHS.get(kind & _COLORS_MASK)
        if not width or kind & _DEPTH_MASK == _SIXTEEN_BITS:
            return False
        if target in _NOT_PIXELS or start + length > len(packet):
            return False
        if length and sender != self._sender:  # an empty push may come from another socket
            self._sender = sender
            self._frames.expects_mark = False
        data = packet[start : start + length]
        is_ours = self._frames.add(offset, length, data, self._fixed_width or width, self._now)
        if flags & _PUSH:  # it counts even on a packet for another controller's pixels
            self._frames.mark()
        return is_ours or not length

    def _answer(self, sequence: int, sender: "tuple[str, int]") -> bool:
        flags = _VERSION | _REPLY | _PUSH
        header = struct.pack(_HEADER, flags, sequence & 15, 0, _STATUS, 0, len(_ABOUT))
        try:
            self._socket.sendto(header + bytes(_ABOUT, "utf-8"), sender)
        except OSError:
            return False
        return True


class DDPOutput:
    """An output that sends a strip to another controller, ours or WLED::

        pixels = SK68xx(DDPOutput(pool, "192.0.2.7"), 480, "SK5812-007", auto_write=False)

    Pixels go as RGB, or as RGBW if the strip has a fourth LED anywhere. Sending never waits, and
    a controller that cannot be reached raises nothing.

    :param pool: A ``socketpool.SocketPool``, or CPython's ``socket`` module.
    :param host: The controller's IPv4 address, or a name, which is looked up once.
    :param port: The UDP port.
    """

    def __init__(self, pool: "Pool", host: str, *, port: int = 4048) -> None:
        self._pool = pool
        self._address = (resolve(pool, host), whole_number("port", port, 1, 65535))
        self._socket: "Socket" = None
        self._sequence = 0
        self._is_whole = True  # whether every packet of the last frame left
        #: How many packets could not be sent. One that is lost on its way is not counted.
        self.dropped = 0

    def begin(self, profile: "Profile", length: int) -> None:
        """Open a socket for frames of ``length`` bytes. The strip calls this."""
        if self._socket is not None:
            raise ValueError("This output already drives a strip: make one for each")
        self._width = profile.bpp
        self._runs = runs_of(profile, length)
        self._stream = memoryview(bytearray(sum([count for _, count in self._runs]) * self._width))
        self._packet = memoryview(bytearray(_HEADER_BYTES + _DATA_BYTES))
        self._socket = open_socket(self._pool)

    def write(self, buffer: "Buffer") -> None:
        """Send a frame, with a push on its last packet. The strip calls this."""
        source, target = memoryview(buffer), self._stream  # what is left of each
        for part, count in self._runs:
            spread(source, part.byteorder, target[: count * self._width], "RGBW"[: self._width])
            source, target = source[count * part.bpp :], target[count * self._width :]
        self._send()

    def _send(self) -> None:
        stream, packet = self._stream, self._packet
        self._is_whole = True
        kind = _RGB if self._width == 3 else _RGBW
        for offset in range(0, len(stream), _DATA_BYTES):
            data = stream[offset : offset + _DATA_BYTES]
            size = _HEADER_BYTES + len(data)
            flags = _VERSION | (_PUSH if offset + len(data) == len(stream) else 0)
            self._sequence = self._sequence % 15 + 1
            struct.pack_into(
                _HEADER, packet, 0, flags, self._sequence, kind, _DISPLAY, offset, len(data)
            )
            packet[_HEADER_BYTES:size] = data
            try:
                self._socket.sendto(packet[:size], self._address)
            except OSError:
                self.dropped += 1
                self._is_whole = False

    def deinit(self) -> None:
        """Close the socket. The strip calls this."""
        socket = self._socket
        if socket is None:
            return
        try:
            if not self._is_whole:  # it is the dark one, and no other will follow
                self._send()
        finally:
            self._socket = None
            socket.close()
