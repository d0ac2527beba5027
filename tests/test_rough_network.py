# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Streams that lose, repeat and delay packets, or outrun the strip, on a stand-in clock."""

import random
import socket
import sys
from types import SimpleNamespace

import pytest
from cases.network import Clock, PicoW, ddp, sacn, sacn_sync
from cases.recorder import Recorder
from datasheets import RGB
from loopback import HOST, free_port, udp_socket

from sk68xx_ddp import DDPReceiver
from sk68xx_pixels import SK68xx
from sk68xx_sacn import SACNReceiver

FRAME_S = 0.025
STOCK_LINUX_BYTES = 212_992
# Each sender's receiver, and its bytes in a packet.
SENDERS = {
    "ddp, push on the last": (DDPReceiver, 1440),
    "ddp, push on its own": (DDPReceiver, 1440),
    "ddp, no push": (DDPReceiver, 1440),
    "sacn, sync": (SACNReceiver, 510),
    "sacn, no sync": (SACNReceiver, 510),
}


def packets_of(sender, number, n, backwards=False):
    """A frame in which every byte is its number."""
    kind, room = SENDERS[sender]
    offsets = range(0, n * 3, room)[:: -1 if backwards else 1]
    packets = []
    for offset in offsets:
        data = bytes([number]) * min(room, n * 3 - offset)
        if kind is SACNReceiver:
            sync = 999 if sender == "sacn, sync" else 0
            packets.append(sacn(data, offset // room + 1, number, sync=sync))
        else:
            is_pushed = sender == "ddp, push on the last" and offset == offsets[-1]
            packets.append(ddp(data, offset, 0x40 + is_pushed))
    marks = {"ddp, push on its own": [ddp()], "sacn, sync": [sacn_sync(999)]}
    return packets + marks.get(sender, [])


@pytest.fixture
def clock(monkeypatch):
    clock = Clock()
    monkeypatch.setattr("sk68xx_core.network.receiver.time", clock)
    return clock


def play(clock, sender, packets, n, strip_n):
    """For each picture shown, the numbers of the frames that have a part in it."""
    pool, output, pictures = PicoW(), Recorder(), []
    receiver = SENDERS[sender][0](SK68xx(output, strip_n, RGB), pool, "0.0.0.0")
    for packet in [*packets, None]:
        if packet:
            pool.arrive(packet)
        clock.wait(0.001 if packet else 1)
        if receiver.poll():
            pictures.append(set(output.frame[: n * 3]))
    return pictures


def lost(chance, packets, place):
    return packets[:place] + packets[place + 1 :]


def repeated(chance, packets, place):
    again = place + chance.choice((1, 2, 3, chance.randint(1, len(packets) // 4)))
    return [*packets[:again], packets[place], *packets[again:]]


def late(chance, packets, place):
    return lost(chance, repeated(chance, packets, place), place)


@pytest.mark.parametrize("fault", [lost, repeated, late])
@pytest.mark.parametrize("sender", SENDERS)
def test_any_one_fault_touches_at_most_two_frames(clock, sender, fault):
    chance, numbers = random.Random(18), range(1, 13)
    pixels_a_packet = SENDERS[sender][1] // 3
    for count in (1, 2, 3, 5):
        for spare in (0, -1, 1):  # the strip is as long as the stream, shorter, or longer
            n = chance.randint((count - 1) * pixels_a_packet + 1, count * pixels_a_packet)
            strip_n = max(n + spare * chance.randint(1, 2 * pixels_a_packet), 1)
            packets = [packet for number in numbers for packet in packets_of(sender, number, n)]
            for place in range(len(packets) // 4):
                pictures = play(clock, sender, fault(chance, packets, place), n, strip_n)
                whole = {min(picture) for picture in pictures if len(picture) == 1}
                assert len(set(numbers) - whole) <= 2, (n, strip_n, place)
                # A packet that is very late leaves a hole in one frame, and splits another.
                torn = [picture for picture in pictures if len(picture) > 1]
                assert len(torn) <= (3 if fault is late else 2), (n, strip_n, place)
                assert pictures[-4:] == [{number} for number in numbers[-4:]]


@pytest.mark.parametrize("sender", SENDERS)
def test_a_receiver_that_starts_in_mid_frame_finds_the_edge(clock, sender):
    packets = [packet for number in range(1, 6) for packet in packets_of(sender, number, 2000)]
    for first in range(len(packets) // 5):
        assert play(clock, sender, packets[first:], 2000, 2000)[-4:] == [{2}, {3}, {4}, {5}]


@pytest.mark.parametrize("sender", SENDERS)
@pytest.mark.parametrize(("copies", "backwards"), [(2, False), (1, True)])
def test_doubled_or_backward_packets_make_each_frame_once(clock, sender, copies, backwards):
    frames = [packets_of(sender, number, 1000, backwards) for number in range(1, 6)]
    packets = [packet for frame in frames for packet in frame for _ in range(copies)]
    assert play(clock, sender, packets, 1000, 1000) == [{1}, {2}, {3}, {4}, {5}]


class StockSocket(socket.socket):
    """Gets no more room than a stock Linux grants, whatever this machine would."""

    def __init__(self, *args):
        super().__init__(*args)
        self.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, STOCK_LINUX_BYTES // 2)  # it doubles

    def setsockopt(self, level, option, value):
        if (level, option) == (socket.SOL_SOCKET, socket.SO_RCVBUF):
            value = min(value, STOCK_LINUX_BYTES)
        super().setsockopt(level, option, value)


@pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux's loopback, which never lags")
@pytest.mark.parametrize("spread", [0.01, 1], ids=["bursts", "paced"])
@pytest.mark.parametrize("sender", SENDERS)
def test_a_slow_strip_shows_whole_frames_and_soon_the_last(clock, sender, spread):
    n, last, port, shown = 5000, 120, free_port(), []
    due = []
    for number in range(1, last + 1):
        packets = packets_of(sender, number, n)
        for place, packet in enumerate(packets):
            due.append(((number + spread * place / len(packets)) * FRAME_S * 1e9, packet))
    end = due[-1][0]

    def wait(seconds):
        clock.wait(seconds)
        while due and due[0][0] <= clock.now:
            wire.sendto(due.pop(0)[1], (HOST, port))

    class SlowStrip(Recorder):
        def write(self, buffer):
            wait(0.15)
            shown.append((set(buffer), clock.now))

    pool = SimpleNamespace(**vars(socket) | {"socket": StockSocket})
    pixels = SK68xx(SlowStrip(), n, RGB)
    with udp_socket() as wire, SENDERS[sender][0](pixels, pool, HOST, port=port) as receiver:
        while clock.now < end + 2e9:
            receiver.poll()
            wait(0.001)
    assert all(len(numbers) == 1 for numbers, _ in shown)
    assert shown[-1][0] == {last} and shown[-1][1] - end <= 2 * 0.151e9
    assert (len(shown) + receiver.skipped, receiver.dropped) == (last, 0)
