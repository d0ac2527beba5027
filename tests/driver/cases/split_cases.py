# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SplitOutput`, the same on every runtime."""

import digitalio
from recorder import Recorder
from rig import PIN, RGB, RGBY, equal, heap_used_by, keep, refuses, sent, to_hex

from sk68xx_chain import Chain
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput


class Broken(Recorder):
    def __init__(self, step):
        self.step = step

    def begin(self, profile, length):
        if self.step == "begin":
            raise RuntimeError("no hardware")

    def write(self, buffer):
        raise RuntimeError("no wire")


def case_each_line_gets_its_share_within_one_budget():
    # 3 x 0.45 mA idle leaves 21.8 mA for 3 dies of 14.5 mA: a level of 128.
    output = Recorder()
    pixels = keep(SK68xx(SplitOutput([(output, 1), (PIN, 2)]), 3, RGB, max_current=23.15))
    pixels[:] = [0xFF0000, 0x00FF00, 0x0000FF]
    sent("7f0000 00007f")
    equal((bytes(output.frame), output.profile.name), (b"\0\x7f\0", RGB))


def case_a_chain_is_cut_between_pixels():
    outputs = [Recorder() for _ in range(3)]
    chain = Chain(SplitOutput(zip(outputs, (1, 2, 1))), [(RGB, 2), (RGBY, 2)])
    chain.fill((1, 2, 3, 4))
    equal([to_hex(line.frame) for line in outputs], ["020103", "02010302010304", "02010304"])
    equal([line.profile.name for line in outputs], [RGB, RGB + " + " + RGBY, RGBY])
    Chain(SplitOutput(zip(outputs, (2, 2))), [(RGB, 2), (RGBY, 2)])  # at the joint
    equal([line.profile.name for line in outputs[:2]], [RGB, RGBY])


def case_bad_lines_are_refused_and_leave_the_pin_free():
    for lines in ([], [PIN], [(PIN, 1, 2)], [(PIN, 1), 2]):
        refuses(ValueError, "lines such as", SplitOutput, lines)
    refuses(ValueError, "1 to 65535", SplitOutput, [(PIN, 0)])
    lines = SplitOutput([(PIN, 2), (Recorder(), 2)])
    refuses(ValueError, "4 pixels and the strip 5", SK68xx, lines, 5, RGB)
    refuses(ValueError, "4 pixels and the strip 3", Chain, lines, [(RGB, 2), (RGBY, 1)])
    refuses(
        RuntimeError, "no hardware", SK68xx, SplitOutput([(PIN, 1), (Broken("begin"), 1)]), 2, RGB
    )
    refuses(ValueError, "in use", SK68xx, SplitOutput([(PIN, 1), (PIN, 1)]), 2, RGB)
    digitalio.DigitalInOut(PIN).deinit()
    keep(SK68xx(lines, 4, RGB))
    refuses(ValueError, "already drives", SK68xx, lines, 4, RGB)


def case_endless_lines_are_refused_before_they_fill_the_memory():
    def endless():
        while True:
            yield PIN, 1000

    refuses(ValueError, "lines such as", SplitOutput, range(10**9))
    refuses(ValueError, "1 to 65535 pixels in all", SplitOutput, endless())
    refuses(TypeError, "lines such as", SplitOutput, 2)


def case_wait_reaches_every_line_that_has_it():
    waited = []

    class Background(Recorder):
        def wait(self):
            waited.append(self)

    first, last = Background(), Background()
    lines = SplitOutput([(first, 1), (PIN, 1), (last, 1)])
    keep(SK68xx(lines, 3, RGB))
    lines.wait()
    equal(waited, [first, last])


def case_a_line_that_fails_leaves_the_others_dark_and_free():
    pixels = SK68xx(SplitOutput([(Broken("write"), 1), (PIN, 1)]), 2, RGB)
    refuses(RuntimeError, "no wire", pixels.fill, 1)
    refuses(RuntimeError, "no wire", pixels.deinit)
    sent("000001", "000000", "000000")  # deinit() tries twice
    digitalio.DigitalInOut(PIN).deinit()


def case_ctrl_c_while_the_lines_start_leaves_the_pin_free():
    class Interrupted(Recorder):
        def begin(self, profile, length):
            raise KeyboardInterrupt

    refuses(KeyboardInterrupt, "", SK68xx, SplitOutput([(PIN, 1), (Interrupted(), 1)]), 2, RGB)
    digitalio.DigitalInOut(PIN).deinit()


def case_of_two_lines_that_fail_the_first_is_reported():
    second = Recorder()
    second.write = lambda buffer: 1 // 0
    pixels = SK68xx(SplitOutput([(Broken("write"), 1), (second, 1)]), 2, RGB)
    refuses(RuntimeError, "no wire", pixels.show)


def case_a_line_gets_the_same_view_for_every_frame():
    output, views = Recorder(), []
    output.write = views.append
    pixels = SK68xx(SplitOutput([(output, 1)]), 1, RGB)
    pixels.fill(1)
    pixels.deinit()  # so darkness needs no memory
    assert views[0] is views[1]


def case_the_frame_is_not_copied():
    pixels = SK68xx(SplitOutput([(Recorder(), 300), (Recorder(), 300)]), 600, RGB)
    assert heap_used_by(pixels.show) < 20 * 900
