# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Lost, repeated, late and shuffled packets, and streams too fast to show, on a stand-in clock."""

import itertools
import random
import socket
import sys
from types import SimpleNamespace

import pytest
from helpers.datasheets import RGB
from helpers.loopback import HOST, free_port, udp_socket
from helpers.network import Clock, PicoW, ddp, sacn, sacn_sync
from helpers.recorder import Recorder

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


def packets_of(sender, number, n, order=list):
    """A frame in which every byte is its number."""
    kind, room = SENDERS[sender]
    offsets = list(order(range(0, n * 3, room)))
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
@pytest.mark.parametrize(("copies", "order"), [(2, list), (1, reversed)])
def test_doubled_or_backward_packets_make_each_frame_once(clock, sender, copies, order):
    frames = [packets_of(sender, number, 1000, order) for number in range(1, 6)]
    packets = [packet for frame in frames for packet in frame for _ in range(copies)]
    assert play(clock, sender, packets, 1000, 1000) == [{1}, {2}, {3}, {4}, {5}]


def shuffled(seed):
    chance = random.Random(seed)
    return lambda offsets: chance.sample(offsets, len(offsets))


def rotated(offsets):
    """Such as universe 2 and then 1: only the quiets tell it from a stream in order."""
    return [*offsets[1:], offsets[0]]


def play_bursts(clock, sender, bursts, n, strip_n):
    """Send bursts with a quiet before each.

    For each burst, gives the pictures shown while it came, and those shown in the quiet after it.
    """
    pool, output = PicoW(), Recorder()
    receiver = SENDERS[sender][0](SK68xx(output, strip_n, RGB), pool, "0.0.0.0")

    def pictures(packets, seconds):
        for packet in packets:
            if packet:
                pool.arrive(packet)
            clock.wait(seconds)
            if receiver.poll():
                yield set(output.frame[: n * 3])

    assert list(pictures([None], 0.02)) == []
    return [(list(pictures(burst, 0.001)), list(pictures([None] * 3, 0.005))) for burst in bursts]


@pytest.mark.parametrize("sender", SENDERS)
@pytest.mark.parametrize("count", [2, 3, 7, 130])
def test_packets_in_any_order_are_shown_whole_as_they_arrive(clock, sender, count):
    n, numbers = count * SENDERS[sender][1] // 3 - 5, range(1, 9)
    for order in (rotated, reversed, shuffled(25)):
        bursts = [packets_of(sender, number, n, order) for number in numbers]
        shown = play_bursts(clock, sender, bursts, n, n)
        assert shown == [([{number}], []) for number in numbers]


@pytest.mark.parametrize("sender", SENDERS)
def test_a_shuffled_stream_that_is_shorter_than_the_strip_is_whole_from_its_second_frame(
    clock, sender
):
    n, numbers = SENDERS[sender][1], range(1, 13)
    for order in (rotated, shuffled(25)):
        bursts = [packets_of(sender, number, n, order) for number in numbers]
        shown = [early + late for early, late in play_bursts(clock, sender, bursts, n, 2 * n)]
        assert shown[1][-1] == {2} and shown[2:] == [[{number}] for number in numbers[2:]]


@pytest.mark.parametrize("sender", SENDERS)
@pytest.mark.parametrize("count", [2, 3, 5])
def test_a_loss_from_a_shuffled_stream_touches_at_most_two_frames(clock, sender, count):
    n, numbers = count * SENDERS[sender][1] // 3, range(1, 19)
    for order in (list, rotated, *map(shuffled, range(3))):
        frames = [packets_of(sender, number, n, order) for number in numbers]
        for hit, place in itertools.product((0, 14), range(len(frames[0]))):
            bursts = [*frames[:hit], lost(None, frames[hit], place), *frames[hit + 1 :]]
            shown = play_bursts(clock, sender, bursts, n, n)
            expected = [([{number}], []) for number in numbers]
            del shown[hit : hit + 2], expected[hit : hit + 2]
            assert shown == expected, (hit, place)


@pytest.mark.parametrize("sender", SENDERS)
@pytest.mark.parametrize("count", [2, 3, 5])
def test_stalls_in_mid_frame_tear_nothing_from_a_sender_that_keeps_its_order(clock, sender, count):
    n, numbers = count * SENDERS[sender][1] // 3, range(1, 21)
    *steady, one, two, last = (packets_of(sender, number, n) for number in numbers)
    for first, second in itertools.product(range(1, len(one)), range(1, len(two) + 1)):
        bursts = [*steady, one[:first], one[first:] + two[:second], two[second:], last]
        while_sent, in_quiets = zip(*play_bursts(clock, sender, bursts, n, n))
        assert list(itertools.chain(*while_sent)) == [{number} for number in numbers]
        assert not any(in_quiets)


def test_packets_spread_about_as_far_apart_as_a_quiet_stay_whole(clock):
    sender, n, chance, numbers = "sacn, no sync", 510, random.Random(25), range(1, 251)
    bursts = [packets_of(sender, number, n) for number in numbers[:15]] + [[]]
    for packet in itertools.chain(*(packets_of(sender, number, n) for number in numbers[15:])):
        bursts[-1].append(packet)
        if chance.random() < 0.2:
            bursts.append([])
    shown = [early + late for early, late in play_bursts(clock, sender, bursts, n, n)]
    assert list(itertools.chain(*shown)) == [{number} for number in numbers]


def test_a_sender_that_starts_to_shuffle_during_a_loss_is_whole_again_within_seven_frames(clock):
    sender, n = "sacn, no sync", 340
    bursts = [packets_of(sender, k, n, list if k < 20 else rotated) for k in range(1, 41)]
    del bursts[19][0]
    assert play_bursts(clock, sender, bursts, n, n)[26:] == [([{k}], []) for k in range(27, 41)]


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
