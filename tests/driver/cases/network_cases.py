# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The receivers and `DDPOutput`, on a stand-in for the Pico W's socket."""

from network import SENDER, Clock, Esp32, PicoW, ddp, sacn, sacn_sync
from recorder import Recorder
from rig import NATIVE, RGB, RGBY, equal, makes_no_buffer, refuses

import sk68xx_core.network.receiver
from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_core.platform import ON_COMPUTER
from sk68xx_ddp import DDPOutput, DDPReceiver
from sk68xx_pixels import SK68xx
from sk68xx_sacn import SACNReceiver

RED, GREEN, BLUE = b"\xff\0\0", b"\0\xff\0", b"\0\0\xff"
NO_PUSH = 0x40


class Controller:
    def __init__(self, kind, n, part=RGB, strip=None, pool=PicoW, **options):
        self.clock = sk68xx_core.network.receiver.time = Clock()
        self.clock.wait(100)  # no clock starts with the receiver
        self.output = Recorder()
        if isinstance(part, list):
            self.pixels = Chain(self.output, part)
        else:
            self.pixels = SK68xx(self.output, n, part, **(strip or {}))
        self.pool = pool()
        self.receiver = kind(self.pixels, self.pool, "0.0.0.0", **options)

    def take(self, *packets, sender=SENDER):
        """Whether each packet brought a frame."""
        shown = []
        for packet in packets:
            self.pool.arrive(packet, sender)
            shown.append(int(self.receiver.poll()))
        return shown

    def after(self, seconds):
        self.clock.wait(seconds)
        return self.receiver.poll()

    def shows(self, wire, frames, dropped=0):
        state = bytes(self.output.frame).hex(), self.output.count, self.receiver.dropped
        equal(state, (wire.replace(" ", ""), frames, dropped))


def case_ddp_shows_one_frame_at_the_push_with_blocks_in_any_order():
    it = Controller(DDPReceiver, 3)
    equal(it.take(ddp(BLUE, 6, NO_PUSH), ddp(RED, 0, NO_PUSH), ddp(GREEN, 3)), [0, 0, 1])
    it.shows("00ff00 ff0000 0000ff", 1)
    equal((it.pixels.auto_write, it.receiver.poll(), it.pool.address[1]), (True, False, 4048))


def case_ddp_leaves_what_a_frame_leaves_out():
    it = Controller(DDPReceiver, 3, strip={"auto_write": False})
    it.pixels.fill(0x010101)
    it.take(ddp(RED, 0, NO_PUSH), ddp(RED, 6))
    it.shows("00ff00 010101 00ff00", 1)
    equal(it.pixels.auto_write, False)


def case_ddp_draws_just_the_pixels_that_a_block_touches():
    it = Controller(DDPReceiver, 4)
    it.pixels.fill(0x070707)
    it.take(ddp(b"\1\2\3\4\5", 4, kind=0x1B))
    it.shows("070707 020103 000500 070707", 2)


def case_ddp_waits_for_a_push_that_comes_from_another_socket():
    it = Controller(DDPReceiver, 1)
    it.take(ddp(RED))
    for color in (GREEN, BLUE):
        shown = it.take(ddp(color, flags=NO_PUSH)) + it.take(ddp(), sender=("127.0.0.1", 1))
        equal(shown, [0, 1])


def case_ddp_takes_each_senders_habits():
    for kind in (0x00, 0x01, 0x0B, 0x8B):
        it = Controller(DDPReceiver, 2)
        for sequence in (2, 2, 0, 9):  # a repeated or skipped number proves nothing
            equal(it.take(ddp(RED + BLUE, kind=kind, sequence=sequence)), [1])
        it.shows("00ff00 0000ff", 4)
    equal(it.take(ddp(GREEN * 2, flags=NO_PUSH, kind=0), ddp(kind=0x80)), [0, 1])  # xLights' sync
    equal(it.take(ddp(BLUE, flags=0x51, target=255)), [1])  # a timecode
    it.shows("0000ff ff0000", 6)


def case_ddp_takes_a_misread_depth_and_any_id_that_is_not_reserved():
    for kind, wire in (
        (0x0A, "02010300"),
        (0x0D, "02010300"),
        (0x1A, "02010304"),
        (0x1E, "02010304"),
    ):
        for target in (0, 2, 249):
            it = Controller(DDPReceiver, 1, RGBY)
            it.take(ddp(b"\1\2\3\4", kind=kind, target=target))
            it.shows(wire, 1)


def case_ddp_width_follows_the_type_unless_it_is_set():
    eight = bytes(range(1, 9))
    for kind, width in ((0x1B, None), (0x9B, None), (0x00, 4), (0x0B, 4)):
        for part, wire in (
            (RGBY, "02010304 06050708"),
            (RGB, "020103 060507"),
            ([(RGB, 1), (RGBY, 1)], "020103 06050708"),
        ):
            it = Controller(DDPReceiver, 2, part, width=width)
            it.take(ddp(eight, kind=kind))
            it.shows(wire, 1)
    it = Controller(DDPReceiver, 1, RGBY)
    it.take(ddp(eight[:4], kind=0x1B), ddp(b"\xff" * 3))
    it.shows("ffffff00", 2)


def case_with_bpp_3_the_fourth_die_stays_dark_at_both_ends():
    it = Controller(DDPReceiver, 2, RGBY, strip={"bpp": 3})
    for data, kind in ((b"\1\2\3\7\7\7", 0x0B), (b"\1\2\3\4\7\7\7\4", 0x1B)):
        it.take(ddp(data, kind=kind))
        equal(bytes(it.output.frame), b"\2\1\3\0\7\7\7\0")
    SK68xx(DDPOutput(it.pool, "127.0.0.1"), 1, RGBY, bpp=3).fill((1, 2, 3))
    equal(it.pool.sent[0][0], ddp(b"\1\2\3\0", kind=0x1B, sequence=1))


def case_ddp_keeps_over_15_packets_that_split_pixels():
    it = Controller(DDPReceiver, 20)
    data = bytes(range(60))
    packets = [
        ddp(data[at : at + 2], at, NO_PUSH, sequence=at // 2 % 15 + 1) for at in range(0, 58, 2)
    ]
    equal(it.take(*packets) + it.take(ddp(data[58:], 58)), [0] * 29 + [1])
    equal(sum(list(it.pixels), ()), tuple(data))


def case_ddp_shows_a_sender_that_never_pushes():
    it = Controller(DDPReceiver, 2)
    equal(it.take(ddp(RED, 0, NO_PUSH), ddp(BLUE, 3, NO_PUSH)), [0, 1])
    equal(it.take(ddp(GREEN, 0, NO_PUSH)) + [it.after(0.2)], [0, True])  # fewer pixels than ours
    it.shows("ff0000 0000ff", 2)


def case_ddp_recovers_from_a_lost_push():
    it = Controller(DDPReceiver, 2)
    it.take(ddp(RED * 2))
    it.pool.arrive(ddp(GREEN, 0, NO_PUSH))
    it.pool.arrive(ddp(GREEN, 3))  # a burst, whose second packet this board loses
    equal([it.receiver.poll()] + it.take(ddp(BLUE, 0, NO_PUSH)), [False, 1])
    it.shows("ff0000 00ff00", 2)  # the frame that was cut short, without the start of the next
    equal((it.after(0.05), it.after(0.1), it.after(1)), (False, True, False))
    it.shows("0000ff 00ff00", 3)


def case_ddp_shows_each_frame_once_when_every_packet_comes_twice():
    for last in (0x41, NO_PUSH):
        it = Controller(DDPReceiver, 2)
        for color in (RED, RED, BLUE):
            one, two = ddp(color, 0, NO_PUSH), ddp(color, 3, last)
            equal(it.take(one, one, two, two) + [it.after(0.2)], [0, 0, 1, 0, False])
        it.shows("0000ff 0000ff", 3)


def case_ddp_stops_waiting_for_pushes_that_have_stopped():
    for sender, shown in ((("127.0.0.1", 1), [1, False]), (SENDER, [0, True])):
        it = Controller(DDPReceiver, 1)
        it.take(ddp(RED))
        equal(it.take(ddp(GREEN, flags=NO_PUSH), sender=sender) + [it.after(0.2)], shown)
        equal(it.take(ddp(BLUE, flags=NO_PUSH), sender=sender), [1])


def case_a_frame_that_trickles_in_is_not_cut():
    it = Controller(DDPReceiver, 4)
    for offset in (0, 3, 6):
        equal(it.take(ddp(RED, offset, NO_PUSH)) + [it.after(0.09)], [0, False])
    equal(it.take(ddp(RED, 9)), [1])


def case_blocks_in_any_order_are_a_frame_after_a_quiet_even_if_one_is_unchanged():
    for kind, options, block in (
        (DDPReceiver, {}, lambda color, place, _: ddp(color, place * 3, NO_PUSH)),
        (SACNReceiver, {"channels": 3}, lambda color, place, frame: sacn(color, place + 1, frame)),
    ):
        it = Controller(kind, 3, **options)
        for frame, (order, color, wire) in enumerate(
            (((2, 0, 1), RED, "00ff00"), ((1, 2, 0), GREEN, "ff0000"), ((1, 0, 2), RED, "00ff00"))
        ):
            equal(it.after(0.02), False)
            packets = [block(BLUE if place == 1 else color, place, frame) for place in order]
            equal(it.take(*packets), [0, 0, 1])
            it.shows(wire + "0000ff" + wire, frame + 1)


def case_a_computer_shows_the_newest_frame_and_a_board_each():
    it = Controller(DDPReceiver, 2, pool=Esp32)
    for packet in (ddp(RED * 2), ddp(GREEN * 2), ddp(BLUE * 2), ddp(RED, 0, NO_PUSH)):
        it.pool.arrive(packet)
    while it.receiver.poll():
        pass
    it.shows("0000ff 0000ff", 1 if ON_COMPUTER else 3)
    equal(it.receiver.skipped, 2 if ON_COMPUTER else 0)


def case_ddp_start_finds_our_share_of_a_show():
    it = Controller(DDPReceiver, 10)
    it.take(ddp(RED * 10, 3000))
    it.shows("00" * 30, 0, dropped=1)
    it = Controller(DDPReceiver, 2, start=3000)
    it.take(ddp(RED * 2))
    equal(it.take(ddp(RED + GREEN + BLUE + RED, 2997, NO_PUSH), ddp(RED, 9000)), [0, 1])
    it.shows("ff0000 0000ff", 1, dropped=2)


def case_ddp_drops_and_counts_what_is_not_pixels():
    it = Controller(DDPReceiver, 2)
    bad = (
        b"",
        ddp()[:9],
        ddp(RED, length=1440),
        ddp(b'{"status":{}}', flags=0x45, target=251),
        ddp(RED, target=250),
        ddp(RED, target=246),
        ddp(RED, target=251),
        ddp(RED, target=254),
        ddp(RED, flags=0x81),
        ddp(RED, flags=0x49),
        ddp(RED, kind=0x0C),  # 16 bits
        ddp(RED, kind=0x1C),
        ddp(RED, kind=0x13),  # HSL
        ddp(RED, kind=0x23),  # grey
        ddp(RED, 6),  # just past the end
        ddp(RED, 0xFFFFFFFF),
        ddp(flags=0x42, target=250),
    )
    it.take(*bad)
    it.after(1)
    it.shows("00" * 6, 0, dropped=len(bad))
    equal(it.pool.sent, [])


def case_ddp_answers_a_status_query():
    it = Controller(DDPReceiver, 1)
    it.take(ddp(flags=0x42, kind=0, target=251))
    ((reply, address),) = it.pool.sent
    equal(
        (reply[:10], address), (ddp(flags=0x45, kind=0, target=251, length=len(reply) - 10), SENDER)
    )
    assert reply[10:].startswith(b'{"status":{"man":')
    it.pool.is_down = True
    it.take(ddp(flags=0x42, target=251))
    it.shows("000000", 0, dropped=1)


def case_a_stream_passes_through_correction_and_budget():
    # 14.5 mA x (255 + 64) / 255 is 18.14, and 99 % of 9 is 0.491 of that: 125.2 and 31.6.
    strip = {"correction": Correction(gamma=2), "max_current": 9.45}
    for kind, packet in ((DDPReceiver, ddp), (SACNReceiver, sacn)):
        it = Controller(kind, 1, strip=strip)
        it.take(packet(b"\xff\x80\0"))
        it.shows("207d00", 1)


def case_senders_and_timeout():
    for kind, packet in ((DDPReceiver, ddp), (SACNReceiver, sacn)):
        it = Controller(kind, 1, senders=["127.0.0.1"], timeout=2)
        it.take(packet(RED))
        equal(it.after(1.5), False)
        it.pool.arrive(packet(BLUE, sequence=1), ("127.0.0.11", 1))
        equal(it.receiver.poll(), False)
        it.shows("00ff00", 1, dropped=1)
        equal((it.after(0.6), it.after(5)), (True, False))
        it.shows("000000", 2, dropped=1)
        equal(it.take(packet(BLUE, sequence=2)) + [it.after(2.1)], [1, True])


def case_a_short_timeout_is_kept():
    it = Controller(DDPReceiver, 1, timeout=0.02)
    equal(it.take(ddp(RED)) + [it.after(0.01), it.after(0.02)], [1, False, True])
    it.shows("000000", 2)


def case_an_unfinished_frame_is_shown_before_a_timeout_blanks_it():
    it = Controller(DDPReceiver, 2, timeout=0.02)
    equal(it.take(ddp(RED, flags=NO_PUSH)) + [it.after(0.03)], [0, True])
    it.shows("00ff00 000000", 1)
    it.after(0.01)
    it.shows("000000 000000", 2)


def case_a_flood_cannot_keep_poll_from_returning():
    class Flooded(PicoW):
        def recvfrom_into(self, buffer):
            self.arrive(b"junk")
            return super().recvfrom_into(buffer)

    sk68xx_core.network.receiver.time = Clock()
    for kind in (DDPReceiver, SACNReceiver):
        receiver = kind(SK68xx(Recorder(), 1, RGB), Flooded(), "0.0.0.0")
        equal(receiver.poll(), False)
        assert 0 < receiver.dropped <= (4096 if ON_COMPUTER else 32)


def case_packets_make_no_buffers():
    def take_for(n):
        it, packet = Controller(DDPReceiver, n, part, width=width), ddp(bytes(n * width))
        return lambda: it.take(packet)

    for part, width in ((RGB, 3), (RGBY, 4), (RGB, 4)):  # noqa: B007
        makes_no_buffer(take_for)


def case_deinit_closes_the_socket():
    it = Controller(SACNReceiver, 1)
    with it.receiver as receiver:
        assert receiver is it.receiver
        equal((it.pool.is_open, it.receiver.multicast, it.pool.address[1]), (True, False, 5568))
    it.receiver.deinit()
    equal(it.pool.is_open, False)
    refuses(ValueError, "deinit", it.receiver.poll)


def case_nonsense_is_refused_and_opens_no_socket():
    pool, pixels = PicoW(), SK68xx(Recorder(), 171, RGB)
    shared = [
        ("port", 65536),
        ("port", 4048.0),
        ("start", -1),
        ("start", 1 << 32),
        ("width", 5),
        ("timeout", 0),
        ("timeout", float("nan")),
    ]
    for kind, own in ((DDPReceiver, []), (SACNReceiver, [("universe", 0), ("channels", 513)])):
        for name, value in shared + own:
            refuses(ValueError, name, kind, pixels, pool, "0.0.0.0", **{name: value})
        refuses(ValueError, "four numbers", kind, pixels, pool, "0.0.0.0", senders=["127.0.1"])
    refuses(ValueError, "64000", SACNReceiver, pixels, pool, "0.0.0.0", universe=63999)
    refuses(ValueError, "four numbers", DDPOutput, pool, "127.0.0.256")
    refuses(ValueError, "1 to 65535", DDPOutput, pool, "127.0.0.1", port=65536)
    for host in ("", 127):
        refuses(ValueError, "An address is a string", DDPOutput, pool, host)
    equal(pool.is_open, False)


def case_a_host_may_be_a_name_or_empty():
    class Named(PicoW):
        def getaddrinfo(self, host, port, family, kind):
            if host != "lamp.2":
                raise ValueError if ".." in host else OSError(-2)  # CPython cannot encode that
            return [(family, kind, 0, "", ("127.0.0.9", port))]

    pool, pixels = Named(), SK68xx(Recorder(), 1, RGB)
    for host, address in (
        ("lamp.2", "127.0.0.9"),
        ("", "0.0.0.0"),
        ("127.0.255.01", "127.0.255.1"),
    ):
        DDPReceiver(pixels, pool, host, port=0)
        equal(pool.address, (address, 0))
    for host in ("lamp", "lamp..2"):
        refuses(ValueError, "was not found", DDPOutput, pool, host)


def case_a_receiver_asks_for_room_to_queue_the_longest_frame():
    class Linux(PicoW):
        SO_RCVBUF = 8

        def setsockopt(self, level, option, value):
            asked[level, option] = value

    asked = {}
    Controller(DDPReceiver, 1, pool=Linux)
    assert asked[Linux.SOL_SOCKET, Linux.SO_RCVBUF] >= 65535 * 4


def case_a_port_in_use_leaves_no_socket_open():
    class Taken(PicoW):
        def bind(self, address):
            raise OSError(98)  # EADDRINUSE

    pool = Taken()
    refuses(OSError, "no other program", DDPReceiver, SK68xx(Recorder(), 1, RGB), pool, "127.0.0.1")
    equal(pool.is_open, False)


def case_sacn_takes_the_ends_of_each_range_and_ignores_a_reserved_option():
    it = Controller(SACNReceiver, 1, channels=1)
    it.take(*[sacn(bytes([number]), number, priority=200, options=1) for number in (1, 2, 3)])
    it.shows("020103", 1)


def case_sacn_171_red_pixels_at_either_size_of_universe():
    for channels in (None, 510, 512):
        it = Controller(SACNReceiver, 171, channels=channels, universe=7)
        data, size = RED * 171, channels or 510
        padded = [(part + bytes(512))[:512] for part in (data[:size], data[size:])]
        equal(it.take(sacn(padded[0], 7), sacn(padded[1], 8)), [0, 1])
        it.shows("00ff00" * 171, 1)


def case_sacn_start_and_width():
    it = Controller(SACNReceiver, 2, RGBY, width=4, start=512 + 508)
    equal(it.take(sacn(b"\xff" * 512, 1), sacn(bytes(508) + b"\1\2\3\4", 2)), [0, 0])
    it.take(sacn(b"\5\6\7\x08", 3))
    it.shows("02010304 06050708", 1, dropped=1)


def case_sacn_ignores_what_carries_no_levels():
    it = Controller(SACNReceiver, 1)
    whole = sacn(RED)
    bad = [sacn(RED, code=0xDD), sacn(RED, options=0x80), sacn(RED, 2), sacn(RED, priority=201)]
    bad += [whole[:-1], whole[:50], b"", sacn(bytes(513)), sacn_sync(1)]
    for place in (4, 17, 21, 39, 43, 116, 117, 118, 120, 122, 124):
        bad.append(whole[:place] + bytes([whole[place] ^ 1]) + whole[place + 1 :])
    it.take(*bad)
    it.take(sacn(RED, options=0x40))
    it.after(1)
    it.shows("000000", 0, dropped=len(bad))


def case_sacn_drops_a_packet_0_to_19_behind():
    it = Controller(SACNReceiver, 1)
    numbers = (250, 250, 231, 3, 251, 240, 239)
    equal(it.take(*[sacn(RED, sequence=number) for number in numbers]), [1, 0, 0, 1, 0, 0, 1])


def case_sacn_follows_one_source_until_it_is_gone_or_outranked():
    it = Controller(SACNReceiver, 1)
    equal(it.take(sacn(RED), sacn(BLUE, source=2), sacn(BLUE, source=2, options=0x40)), [1, 0, 0])
    equal(it.take(sacn(GREEN, source=3, priority=101), sacn(RED, sequence=1)), [1, 0])
    it.after(2.4)
    equal(it.take(sacn(RED, sequence=2)), [0])
    it.after(0.2)
    equal(it.take(sacn(RED, sequence=3), sacn(GREEN, sequence=4, options=0x40)), [1, 0])
    it.shows("00ff00", 3, dropped=3)
    equal(it.take(sacn(BLUE, source=2, priority=0)), [1])


def case_sacn_waits_only_for_a_sync_that_it_has_seen():
    it = Controller(SACNReceiver, 1)
    equal(it.take(sacn(RED, sync=9), sacn_sync(9), sacn(BLUE, sync=9, sequence=1)), [1, 0, 0])
    equal(it.take(sacn_sync(8), sacn_sync(9, source=2), sacn_sync(9)), [0, 0, 1])
    equal(it.take(sacn(RED, sync=9, sequence=2)) + [it.after(3)], [0, True])  # the syncs stop
    equal(it.take(sacn(RED, sync=9, sequence=3)), [1])


def case_sacn_recovers_from_a_lost_universe():
    it = Controller(SACNReceiver, 2, channels=3)
    equal(it.take(sacn(RED), sacn(BLUE, sequence=1), sacn(GREEN, 2)), [0, 1, 1])
    it.shows("0000ff ff0000", 2)
    equal(it.take(sacn(RED, 2, 1), sacn(GREEN, 1, 3), sacn(BLUE, 2, 2)), [0, 0, 1])
    it.shows("ff0000 0000ff", 3)


def case_sacn_tells_two_players_with_one_id_apart():
    it, backup = Controller(SACNReceiver, 1), ("127.0.0.2", 50000)
    for number in range(3):
        equal(
            it.take(sacn(RED, sequence=number, priority=150, sync=9), sacn_sync(9))[0], number < 1
        )
        spare = sacn(BLUE, sequence=number + 100, priority=50)
        equal(it.take(spare, sacn(BLUE, options=0x40), sacn_sync(9), sender=backup), [0, 0, 0])
    it.shows("00ff00", 3, dropped=6)
    equal(it.take(sacn(GREEN, sequence=3, priority=150), sender=("127.0.0.1", 1)), [1])  # its port
    it.after(2.6)
    equal(it.take(spare, sender=backup), [1])


def case_sacn_short_universes_make_a_frame_and_leave_the_rest():
    it = Controller(SACNReceiver, 4, strip={"auto_write": False}, channels=6)
    it.pixels.fill(0x010101)
    equal(it.take(sacn(RED), sacn(BLUE, 2)), [0, 1])
    it.shows("00ff00 010101 0000ff 010101", 1)


def case_sacn_joins_each_group_where_it_can():
    pool, pixels = Esp32(), SK68xx(Recorder(), 171, RGB)
    equal((SACNReceiver(pixels, pool, "127.0.0.1").multicast, pool.groups), (False, set()))
    equal(SACNReceiver(pixels, pool, "0.0.0.0", universe=255).multicast, True)
    equal(pool.groups, {"239.255.0.255", "239.255.1.0"})


def case_sacn_has_no_multicast_unless_it_joins_every_group():
    class OneGroup(Esp32):
        def setsockopt(self, level, option, value):
            if self.groups:
                raise OSError(12)  # ENOMEM
            super().setsockopt(level, option, value)

    class NoOptions(PicoW):
        def setsockopt(self, level, option, value):
            raise AttributeError("setsockopt")

    for pool in (OneGroup, NoOptions):
        equal(Controller(SACNReceiver, 171, pool=pool).receiver.multicast, False)


def case_sacn_joins_no_sync_group_for_a_universe_that_is_still_silent():
    it = Controller(SACNReceiver, 171, pool=Esp32, universe=5)
    it.take(sacn(RED, 5, sync=63999))
    equal(it.pool.groups, {"239.255.0.5", "239.255.0.6", "239.255.249.255"})


def case_sacn_is_in_a_sync_group_while_a_source_names_it():
    it = Controller(SACNReceiver, 2, pool=Esp32, channels=3)

    def joins(packet, *groups):
        it.take(packet)
        equal(it.pool.groups, {"239.255." + group for group in ("0.1", "0.2") + groups})

    joins(sacn(RED, sync=258), "1.2")
    joins(sacn(RED, 2), "1.2")
    joins(sacn(RED, source=2, sync=7), "1.2")  # not the source that is followed
    joins(sacn(RED, sequence=1, sync=9), "0.9")
    joins(sacn(RED, sequence=2, sync=2))  # one of the strip's own, which is never left
    joins(sacn(RED, sequence=3, sync=64000))
    joins(sacn(RED, sequence=4, sync=9), "0.9")
    joins(sacn(RED, sequence=5, sync=9, options=0x40))
    joins(sacn(RED, sequence=6, sync=9), "0.9")
    it.after(2.4)
    joins(b"", "0.9")
    it.after(0.2)
    joins(b"")


def case_ddp_output_sends_whole_pixels_in_rgb_order():
    pool = PicoW()
    for n, part, color, kind, sizes in (
        (480, RGB, (1, 2, 3), 0x0B, [480]),
        (481, RGB, (1, 2, 3), 0x0B, [480, 1]),
        (361, RGBY, (1, 2, 3, 4), 0x1B, [360, 1]),
    ):
        SK68xx(DDPOutput(pool, "127.0.0.1"), n, part).fill(color)
        for number, size in enumerate(sizes):
            flags = 0x41 if number == len(sizes) - 1 else NO_PUSH
            packet = ddp(bytes(color) * size, 1440 * number, flags, kind, sequence=number + 1)
            equal(pool.sent.pop(0), (packet, ("127.0.0.1", 4048)))
        equal(pool.sent, [])


def case_ddp_output_widens_a_chain_and_outlives_its_controller():
    pool = PicoW()
    output = DDPOutput(pool, "127.0.0.1")
    with Chain(output, [(RGB, 1), (RGBY, 1)]) as chain:
        pool.is_down = True
        chain.fill(1)
        pool.is_down = False
        for _ in range(15):
            chain.fill((1, 2, 3, 4))
    equal(pool.sent[0][0][10:], b"\1\2\3\0\1\2\3\4")
    equal([packet[1] for packet, _ in pool.sent], list(range(2, 16)) + [1, 2])
    equal((pool.sent[-1][0][10:], output.dropped, pool.is_open), (bytes(8), 1, False))


def case_a_strips_own_setitem_gets_the_frames():
    class Own(SK68xx):
        def __setitem__(self, index, value):
            self.blit(bytes(reversed(bytes(value))))

    class Wrapper:
        """It has a blit() too, by which the frames would get past it."""

        def __init__(self, pixels):
            self.pixels = pixels

        def __getattr__(self, name):
            return getattr(self.pixels, name)

        def __len__(self):
            return 2

        def __setitem__(self, index, value):
            self.pixels.blit(bytes(reversed(bytes(value))))

    for make in (
        lambda output: Own(output, 2, RGB, auto_write=False),
        lambda output: Wrapper(SK68xx(output, 2, RGB, auto_write=False)),
    ):
        for packet in (ddp(b"\1\2\3\4\5\6"), ddp(b"\1\2\3\x09\4\5\6\x09", kind=0x1B)):
            output, pool = Recorder(), PicoW()
            receiver = DDPReceiver(make(output), pool, "0.0.0.0")
            pool.arrive(packet)
            equal((receiver.poll(), bytes(output.frame)), (True, b"\5\6\4\2\3\1"))


def case_another_librarys_strip_gets_the_frames():
    if not NATIVE:  # the Python PixelBuf takes no flat bytes
        return
    from adafruit_pixelbuf import PixelBuf

    class Other(PixelBuf):
        def _transmit(self, buffer):
            frames.append(bytes(buffer))

    frames, pool = [], PicoW()
    receiver = DDPReceiver(Other(1, byteorder="BGR"), pool, "0.0.0.0")
    pool.arrive(ddp(b"\1\2\3"))
    equal((receiver.poll(), frames), (True, [b"\3\2\1"]))
