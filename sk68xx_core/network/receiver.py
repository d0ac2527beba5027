# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the receivers share: the socket, and when the strip is shown."""

import time

from sk68xx_core.network.frames import Frames
from sk68xx_core.network.stream import open_socket, resolve, whole_number
from sk68xx_core.platform import ON_COMPUTER

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from typing_extensions import Self

    from sk68xx_core.interfaces import Pool, Socket, Strip

_PACKET_BYTES = 65535 if ON_COMPUTER else 1500  # a board cuts a longer one, which is then dropped
_QUEUE_BYTES = 1 << 20  # for what arrives while a frame goes out; a system may grant less
_PACKETS_A_POLL = 4096 if ON_COMPUTER else 32  # more than the queue holds
_QUIET_NS = 10_000_000  # longer than the gaps within a frame, and shorter than those between frames
_PAUSE_NS = 100_000_000  # how long a frame waits for more, which may have been lost


class Receiver:
    """Reads packets and shows their frames. A protocol adds `_read`, which feeds ``_frames``."""

    _shares_port = False
    _socket: "Socket"

    def __init__(
        self,
        pixels: "Strip",
        pool: "Pool",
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
        self._timeout_ns = None if timeout is None else int(timeout * 1e9)
        self._pause_ns = min(self._timeout_ns or _PAUSE_NS, _PAUSE_NS)
        self._pixels = pixels
        self._packet = memoryview(bytearray(_PACKET_BYTES))
        self._now = time.monotonic_ns()
        self._frames = Frames(pixels, whole_number("start", start, 0, 0xFFFFFFFF), self._now)
        self._blanked_after: "int | None" = None  # when the data came that was last blanked
        self.dropped = 0  # packets that were refused
        self.skipped = 0  # frames that a newer one overtook
        self._host = resolve(pool, address[0] or "0.0.0.0")
        self._listen(pool, whole_number("port", address[1], 0, 65535))

    def poll(self) -> bool:
        """Read what has arrived, show at most one frame, and return whether it did.

        It never waits for a packet. A computer shows the newest frame that has arrived. A board
        shows the oldest, and holds only a few packets, so call it often.
        """
        if self._socket is None:
            raise ValueError("The receiver cannot be used after deinit(): make a new one")
        frames = self._frames
        self._read_packets()
        if not frames.ended and self._now - frames.grown > self._pause_ns:
            self._pause(self._now - frames.heard)
        if self._now - frames.heard >= _QUIET_NS:
            frames.quiet()
        if not frames.ended:
            return False
        self.skipped += frames.ended - 1
        frames.ended = 0
        self._pixels.show()
        return True

    def deinit(self) -> None:
        """Close the socket. The strip stays as it is. A second call does nothing."""
        socket, self._socket = self._socket, None
        if socket is not None:
            socket.close()

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def _listen(self, pool: "Pool", port: int) -> None:
        self._socket = open_socket(pool)
        if hasattr(pool, "SO_RCVBUF"):
            self._set_option(pool.SOL_SOCKET, pool.SO_RCVBUF, _QUEUE_BYTES)
        if hasattr(pool, "SO_REUSEADDR") and self._shares_port:
            self._set_option(pool.SOL_SOCKET, pool.SO_REUSEADDR, 1)
        try:
            self._socket.bind((self._host, port))
        except OSError as error:
            self.deinit()
            advice = "use an address of this device, and a port that no other program has"
            message = f"Cannot listen on {self._host}:{port} ({error}): {advice}"
            raise OSError(error.errno, message) from None

    def _set_option(self, level: int, option: int, value: "int | bytes") -> bool:
        """Return False where the platform lacks the option, or refuses it."""
        try:
            self._socket.setsockopt(level, option, value)
        except (AttributeError, OSError):
            return False
        return True

    def _read_packets(self) -> None:
        for _ in range(_PACKETS_A_POLL):
            self._now = time.monotonic_ns()  # for each, since a board takes ms over a packet
            try:
                size, sender = self._socket.recvfrom_into(self._packet)
            except OSError:  # nothing has arrived
                return
            is_welcome = self._senders is None or sender[0] in self._senders
            if not (is_welcome and self._read(self._packet[:size], sender)):
                self.dropped += 1
            if self._frames.ended and not ON_COMPUTER:  # a board holds too few to fall far behind
                return

    def _read(self, packet: memoryview, sender: "tuple[str, int]") -> bool:
        """Act on a packet, or return False to refuse it."""
        raise NotImplementedError

    def _pause(self, silence_ns: int) -> None:
        """Act on a stream that brings nothing new: end its frame, and in time blank the strip."""
        frames = self._frames
        frames.end()
        if self._timeout_ns is not None and silence_ns > self._timeout_ns:
            if not frames.ended and self._blanked_after != frames.heard:
                self._blanked_after = frames.heard
                frames.blank()
