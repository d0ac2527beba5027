# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""DDP and sACN over real sockets on 127.0.0.1, with independent senders, and fuzzed."""

import gc
import json
import random
import socket
import sys
import time
import tracemalloc

import pytest
import sacn as sacn_library
from helpers.datasheets import RGB, RGBY, worst_ma
from helpers.loopback import HOST, free_port, udp_socket
from helpers.network import Clock, PicoW, ddp, sacn, sacn_sync
from helpers.recorder import Recorder

from sk68xx_chain import Chain
from sk68xx_ddp import DDPOutput, DDPReceiver
from sk68xx_pixels import SK68xx
from sk68xx_sacn import SACNReceiver
from sk68xx_sim import VirtualChain
from sk68xx_split import SplitOutput


def poll_until(receiver, is_done):
    deadline = time.monotonic() + 10
    while not is_done():
        assert time.monotonic() < deadline
        if not receiver.poll():
            time.sleep(0.001)


def pixels_of(data, width=3):
    return [tuple(data[start : start + width]) for start in range(0, len(data), width)]


def ledfx_sender(channels, port):
    senders = pytest.importorskip("ledfx_senders", reason="LedFx's sender needs Python 3.11")
    return senders.DDPSender(channels, destination=HOST, port=port)


@pytest.mark.parametrize("n", [1, 480, 500, 8000])
def test_ledfx_frames_arrive_whole(n):
    leds, port = VirtualChain(), free_port()
    sender = ledfx_sender(n * 3, port)
    with DDPReceiver(SK68xx(leds, n, RGBY), socket, HOST, port=port) as receiver:
        for frame in range(17):  # its sequence wraps
            data = random.Random(frame).randbytes(n * 3)
            sender.send(data)
            poll_until(receiver, lambda: leds.frames)
            assert leds.frames == [[(*pixel, 0) for pixel in pixels_of(data)]]
            leds.frames.clear()
        assert receiver.dropped == 0
    sender.close()


@pytest.mark.parametrize("n", [480, 500, 1441])
def test_our_packets_are_ledfxs_but_for_the_sequence(n):
    data = random.Random(n).randbytes(n * 3)
    with udp_socket() as wire:
        port = wire.getsockname()[1]

        def packets():
            frame = [wire.recv(2000) for _ in range(-(-n // 480))]
            return [packet[:1] + packet[2:] for packet in frame]

        sender = ledfx_sender(n * 3, port)
        sender.send(data)
        theirs = packets()
        with SK68xx(DDPOutput(socket, HOST, port=port), n, RGB) as pixels:
            pixels[:] = data
            assert packets() == theirs
        sender.close()


@pytest.mark.parametrize("channels", [510, 512])
def test_the_sacn_library_drives_three_universes_and_then_ends(channels):
    data = random.Random(channels).randbytes(400 * 3)
    leds = VirtualChain()
    sender = sacn_library.sACNsender(bind_address=HOST, bind_port=0, universeDiscovery=False)
    with SACNReceiver(SK68xx(leds, 400, RGB), socket, HOST, channels=channels) as receiver:
        for number, start in enumerate(range(0, len(data), channels), 1):
            sender.activate_output(number)
            sender[number].multicast = False
            sender[number].destination = HOST
            sender[number].dmx_data = tuple(data[start : start + channels])
        sender.start()
        try:
            poll_until(receiver, lambda: leds.pixels == pixels_of(data))
        finally:
            sender.stop()
        for _ in range(20):
            receiver.poll()
        assert (leds.pixels, receiver.dropped) == (pixels_of(data), 0)


def test_our_sacn_test_packets_are_the_librarys():
    packet = sacn_library.DataPacket(cid=(1,) * 16, sourceName="", universe=3, dmxData=(7,) * 512)
    assert bytes(packet.getBytes()) == sacn(b"\7" * 512, 3)


def test_many_controllers_are_one_strip_and_a_dead_one_stops_nothing():
    with udp_socket() as one, udp_socket() as two, udp_socket() as three:
        ports = [wire.getsockname()[1] for wire in (one, two, three)]
    near, far = VirtualChain(), VirtualChain()
    lines = SplitOutput([(DDPOutput(socket, HOST, port=port), 400) for port in ports])
    first = DDPReceiver(SK68xx(near, 400, RGBY), socket, HOST, port=ports[0])
    last = DDPReceiver(SK68xx(far, 400, RGBY), socket, HOST, port=ports[2])
    with first, last, SK68xx(lines, 1200, RGBY) as pixels:
        for frame in range(3):
            data = random.Random(frame).randbytes(4800)
            pixels[:] = data
            poll_until(first, lambda frame=frame: len(near.frames) > frame)
            poll_until(last, lambda frame=frame: len(far.frames) > frame)
            assert near.pixels + far.pixels == pixels_of(data[:1600] + data[3200:], 4)


def test_controllers_dim_together_for_the_tightest_supply():
    pool = PicoW()
    lines = SplitOutput([(DDPOutput(pool, HOST), 10), (DDPOutput(pool, HOST), 10)])
    SK68xx(lines, 20, RGB, max_current=[(1000, 10), (200, 10)]).fill(0xFFFFFF)
    one, two = [packet[10:] for packet, _ in pool.sent]
    assert one == two and 190 < worst_ma([(RGB, 10)], two) <= 200


def test_a_status_query_gets_json_back():
    output, port = Recorder(), free_port()
    with DDPReceiver(SK68xx(output, 1, RGB), socket, HOST, port=port) as receiver:
        with udp_socket() as asker:
            asker.sendto(ddp(flags=0x42, kind=0, target=251), (HOST, port))
            asker.sendto(ddp(b"\1\2\3"), (HOST, port))
            poll_until(receiver, lambda: output.count)
            assert set(json.loads(asker.recv(2000)[10:])["status"]) == {"man", "mod", "ver"}


def test_a_port_in_use_names_the_cure():
    with udp_socket() as taken, pytest.raises(OSError, match=r"Cannot listen.*no other program"):
        DDPReceiver(SK68xx(Recorder(), 1, RGB), socket, HOST, port=taken.getsockname()[1])


@pytest.mark.skipif(sys.platform != "linux", reason="other systems share ports by other rules")
def test_sacn_shares_its_port_and_ddp_does_not():
    pixels = SK68xx(Recorder(), 1, RGB)
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as other:
        other.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        other.bind((HOST, free_port()))
        address = other.getsockname()
        with pytest.raises(OSError, match="no other program"):
            DDPReceiver(pixels, socket, HOST, port=address[1])
        with SACNReceiver(pixels, socket, HOST, port=address[1]) as receiver, udp_socket() as wire:
            wire.sendto(sacn(b"\1\2\3"), address)  # unicast goes to the program that came last
            poll_until(receiver, lambda: pixels[0] == (1, 2, 3))


def mutated(chance, packet):
    packet = bytearray(packet)
    for _ in range(chance.choice((0, 0, 1, 3))):
        packet[chance.randrange(min(len(packet), 130))] = chance.choice(
            (0, 255, chance.randrange(256))
        )
    cut = chance.choice((None, None, None, chance.randrange(len(packet))))
    return bytes(packet[:cut]) + chance.randbytes(chance.choice((0, 0, 0, 1, 3000)))


def any_ddp(chance):
    data = chance.randbytes(chance.choice((0, 1, 2, 7, 600, 1440)))
    flags = chance.choice((0x40, 0x40, 0x41, 0x42, 0x51))
    kind, target = chance.choice((0, 0x0B, 0x1B)), chance.choice((1, 1, 1, 251))
    return ddp(data, chance.randrange(1000), flags, kind, target)


def any_sacn(chance):
    if chance.random() < 0.1:
        return sacn_sync(chance.randrange(2), chance.randrange(3))
    data = chance.randbytes(chance.choice((0, 1, 7, 510, 512)))
    numbers = [chance.randrange(most) for most in (4, 256, 3, 202)]
    return sacn(data, *numbers, chance.choice((0, 0, 0, 0x40)), sync=chance.randrange(2))


@pytest.mark.parametrize(("kind", "make"), [(DDPReceiver, any_ddp), (SACNReceiver, any_sacn)])
@pytest.mark.parametrize("runs", [[(RGB, 200)], [(RGBY, 200)], [(RGB, 190), (RGBY, 10)]])
def test_no_packet_raises_grows_memory_or_gets_past_the_budget(monkeypatch, kind, make, runs):
    chance, clock, pool, output = random.Random(1), Clock(), PicoW(), Recorder()
    monkeypatch.setattr("sk68xx_core.network.receiver.time", clock)
    if len(runs) == 1:
        pixels = SK68xx(output, 200, runs[0][0], max_current=300)
    else:
        pixels = Chain(output, runs, max_current=300)
    receiver = kind(pixels, pool, "0.0.0.0", start=5, timeout=1)
    peak = 0

    def fuzz(count):
        nonlocal peak
        for _ in range(count):
            noise = chance.randbytes(chance.randrange(200))
            pool.arrive(noise if chance.random() < 0.1 else mutated(chance, make(chance)))
            clock.wait(chance.choice((0, 0, 0.01, 0.01, 1.3)))
            if receiver.poll():
                peak = max(peak, worst_ma(runs, output.frame))
            pool.sent.clear()

    fuzz(1500)
    assert 290 < peak <= 300 + 1e-6 and output.count > 100 and receiver.dropped > 100
    pixels.max_current = None  # each new level of brightness would keep a table
    tracemalloc.start()
    fuzz(300)
    gc.collect()
    kept = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert kept < 10_000


def test_scattered_blocks_that_never_end_keep_no_list(monkeypatch):
    monkeypatch.setattr("sk68xx_core.network.receiver.time", Clock())
    pool, output = PicoW(), Recorder()
    receiver = DDPReceiver(SK68xx(output, 1000, RGB), pool, "0.0.0.0")
    for offset in range(0, 3000, 6):
        pool.arrive(ddp(b"\1\1\1", offset, flags=0x40))
        receiver.poll()
    assert output.count >= 5
