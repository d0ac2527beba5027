# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the network modules share. They import it; it is not part of the API."""

import time

from sk68xx_core import pixel_count
from sk68xx_core.platform import ON_COMPUTER

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence
    from typing import Any

_PACKET_BYTES = 65535 if ON_COMPUTER else 1500  # a board cuts a longer one, which is then dropped
_PACKETS_A_POLL = 256 if ON_COMPUTER else 32
_MOST_SPANS = 64
_UNFINISHED_NS = 100_000_000  # how long a frame waits for its end, which may have been lost
_BEHIND_NS = 250_000_000  # how long packets may queue before frames are skipped


def whole_number(name: str, value: int, least: int, most: int) -> int:
    if type(value) is not int or not least <= value <= most:
        raise ValueError(f"{name} must be a whole number, {least} to {most}, not {value!r}")
    return value


def resolve(pool: "Any", host: str) -> str:
    """The IPv4 address of a host, in the dotted form that a socket reports."""
    if not isinstance(host, str) or not host:
        raise ValueError(f'An address is a string such as "192.0.2.7", not {host!r}')
    numbers = host.split(".")
    if all([number.isdigit() for number in numbers]):
        if len(numbers) != 4 or max(map(int, numbers)) > 255:
            raise ValueError(f"{host!r} is no address: it needs four numbers, 0 to 255")
        return ".".join([str(int(number)) for number in numbers])
    try:
        return str(pool.getaddrinfo(host, 0, pool.AF_INET, pool.SOCK_DGRAM)[0][4][0])
    except (OSError, ValueError):
        raise ValueError(f"The host {host!r} was not found: give its IPv4 address") from None


def open_socket(pool: "Any") -> "Any":
    """A UDP socket that never blocks."""
    socket = pool.socket(pool.AF_INET, pool.SOCK_DGRAM)
    socket.setblocking(False)
    return socket


def copy_die(source: "Any", places: range, target: bytearray, start: int, step: int) -> None:
    """Copy the bytes at ``places`` to every ``step``-th byte of ``target``."""
    if ON_COMPUTER:  # a board cannot slice with a step
        stop = start + len(places) * step
        target[start:stop:step] = source[places.start : places.stop : places.step]
        return
    for place in places:
        target[start] = source[place]
        start += step


class Receiver:
    """Gathers packets into frames, and shows them on a strip.

    A protocol adds `_read`, which passes its data to `_add` and calls `_end_frame`. Data waits in
    a buffer until its frame ends, so the strip never holds half of one.
    """

    def __init__(
        self,
        pixels: "Any",
        pool: "Any",
        address: "tuple[str, int]",
        start: int,
        timeout: "float | None",
        senders: "Sequence[str] | None",
    ) -> None:
        if timeout is not None and not 0 < timeout < 1e9:
            raise ValueError(f"timeout must be a number of seconds above 0, or None, not {timeout}")
        if isinstance(senders, str):
            senders = [senders]
        self._senders = None if senders is None else [resolve(pool, host) for host in senders]
        self._start = whole_number("start", start, 0, 0xFFFFFFFF)
        self._timeout_ns = None if timeout is None else int(timeout * 1e9)
        self._pixels = pixels
        self._count = pixel_count(len(pixels))
        self._packet = memoryview(bytearray(_PACKET_BYTES))
        self._stream = bytearray(self._count * 4)  # our share of the stream, as last received
        self._three_wide: "Any" = None
        self._width = 3
        self._spans: "list[list[int]]" = []  # what the unfinished frame has covered of it
        self._has_frame = False
        self._now = self._heard = self._begun = time.monotonic_ns()
        self._busy_since: "int | None" = None
        self._is_blank = False
        self.dropped = 0  # packets that were refused
        self._host = resolve(pool, address[0] or "0.0.0.0")
        port = whole_number("port", address[1], 0, 65535)
        self._socket = open_socket(pool)
        try:
            self._socket.bind((self._host, port))
        except OSError as error:
            self.deinit()
            advice = "use an address of this device, and a port that no other program has"
            message = f"Cannot listen on {self._host}:{port} ({error}): {advice}"
            raise OSError(error.errno, message) from None

    def poll(self) -> bool:
        """Read what has arrived, show at most one frame, and return whether it did.

        It never waits for a packet. Call it often: a board holds only a few.
        """
        if self._socket is None:
            raise ValueError("The receiver cannot be used after deinit(): make a new one")
        self._now = time.monotonic_ns()
        self._read_packets()
        if self._spans and not self._has_frame and self._now - self._begun > _UNFINISHED_NS:
            self._end_frame()
        if self._timeout_ns is not None and not (self._has_frame or self._is_blank):
            if self._now - self._heard > self._timeout_ns:
                self._blank()
        if not self._has_frame:
            return False
        self._has_frame = False
        self._pixels.show()
        return True

    def deinit(self) -> None:
        """Close the socket. The strip stays as it is. A second call does nothing."""
        socket, self._socket = self._socket, None
        if socket is not None:
            socket.close()

    def __enter__(self) -> "Any":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def _read(self, packet: memoryview, sender: "tuple[str, int]") -> bool:
        """Act on a packet, or return False to refuse it."""
        raise NotImplementedError

    def _read_packets(self) -> None:
        if self._busy_since is None:
            self._busy_since = self._now
        # A computer queues many frames, and would lag behind a sender that outruns the strip.
        is_behind = ON_COMPUTER and self._now - self._busy_since > _BEHIND_NS
        for _ in range(_PACKETS_A_POLL):
            try:
                size, sender = self._socket.recvfrom_into(self._packet)
            except OSError:  # nothing has arrived
                self._busy_since = None
                return
            is_welcome = self._senders is None or sender[0] in self._senders
            if not (is_welcome and self._read(self._packet[:size], sender)):
                self.dropped += 1
            if self._has_frame and not is_behind:
                return

    def _add(self, offset: int, data: memoryview, width: int) -> bool:
        """Keep our share of the ``data`` at ``offset`` in the stream. False if it has none."""
        offset -= self._start
        start, stop = max(offset, 0), min(offset + len(data), self._count * width)
        if start >= stop:
            return False
        if width != self._width or len(self._spans) == _MOST_SPANS or self._covers(start, stop):
            self._end_frame()  # this begins the next one, so the end of the last was lost
        self._width = width
        self._stream[start:stop] = data[start - offset : stop - offset]
        if not self._spans:
            self._begun = self._now
        if self._spans and self._spans[-1][1] == start:
            self._spans[-1][1] = stop
        else:
            self._spans.append([start, stop])
        self._heard, self._is_blank = self._now, False
        return True

    def _covers(self, start: int, stop: int) -> bool:
        for span in self._spans:
            if start < span[1] and span[0] < stop:
                return True
        return False

    def _is_whole(self) -> bool:
        """Whether the unfinished frame has reached every pixel."""
        return sum([stop - start for start, stop in self._spans]) == self._count * self._width

    def _end_frame(self) -> None:
        """Move what has arrived into the strip's colours."""
        pixels, width = self._pixels, self._width
        auto_write = pixels.auto_write
        try:
            pixels.auto_write = False
            while self._spans:
                start, stop = self._spans.pop()
                first, last = start // width, (stop + width - 1) // width
                pixels[first:last] = self._colors(first, last)
                self._has_frame = True
        finally:
            pixels.auto_write = auto_write

    def _colors(self, first: int, last: int) -> memoryview:
        if self._width <= self._pixels.bpp:
            return memoryview(self._stream)[first * self._width : last * self._width]
        # The strip has no fourth die.
        self._three_wide = self._three_wide or bytearray(self._count * 3)
        for die in range(3):
            copy_die(self._stream, range(first * 4 + die, last * 4, 4), self._three_wide, die, 3)
        return memoryview(self._three_wide)[: (last - first) * 3]

    def _blank(self) -> None:
        for place in range(len(self._stream)):
            self._stream[place] = 0
        self._spans = [[0, self._count * self._width]]
        self._end_frame()
        self._is_blank = True
