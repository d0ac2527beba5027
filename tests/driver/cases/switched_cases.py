# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SwitchedOutput`, the same on every runtime."""

import board
import digitalio
from recorder import Recorder, Repeater
from rig import PIN, RGB, RGBY, Replaced, equal, keep, makes_no_buffer, refuses, sent, to_hex

import sk68xx_switched
from sk68xx_chain import Chain
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput
from sk68xx_switched import SwitchedOutput

POWER = board.GP18


class Bench:
    """A switch, an output that sends in the background, and a clock. It notes what each is told."""

    def __init__(self):
        self.events = []
        self.faults = {}  # each is raised once, in place of the event of that name
        self.level = None
        self.slept = []

    def note(self, event):
        if event in self.faults:
            raise self.faults.pop(event)
        if event not in self.events[-1:]:
            self.events.append(event)

    def take(self):
        events, self.events = self.events, []
        return " ".join(events)

    def switch_to_output(self, value):
        self.value = value

    @property
    def value(self):
        return self.level

    @value.setter
    def value(self, level):
        if level != self.level:
            self.note("high" if level else "low")
        self.level = level

    def begin(self, profile, length):
        self.note("begin")

    def write(self, buffer):
        self.note(to_hex(buffer))

    def wait(self):
        self.note("wait")

    def deinit(self):
        self.note("deinit")

    def sleep(self, seconds):
        self.note("sleep")
        self.slept.append(seconds)


def is_free(*pins):
    for pin in pins:
        digitalio.DigitalInOut(pin).deinit()


def case_nothing_is_sent_while_the_power_is_off():
    output = SwitchedOutput(PIN, POWER)
    with SK68xx(output, 2, RGBY) as pixels:
        pixels.fill(0)
        sent()
        equal(output.is_on, False)
        pixels[1] = (0, 0, 0, 1)
        equal(output.is_on, True)
        pixels.brightness = 0.5  # it dims that to darkness
        pixels.show()
        sent("00000000 00000001", "00" * 8)
        equal(output.is_on, False)
        pixels.fill(0x020202)
    sent("01010100" * 2, "00" * 8)
    equal(output.is_on, False)
    is_free(PIN, POWER)


def case_the_power_comes_before_the_light_and_goes_after_the_darkness():
    for active_high, on, off in ((True, "high", "low"), (False, "low", "high")):
        bench = Bench()
        with Replaced(sk68xx_switched, "time", bench):
            output = SwitchedOutput(bench, bench, active_high=active_high, delay=0.5)
            pixels = SK68xx(output, 1, RGB)
            equal(bench.take(), f"{off} begin")
            pixels.fill(1)
            pixels.fill(2)
            equal(bench.take(), f"{on} sleep 000001 000002")
            pixels.fill(0)
            equal(bench.take(), f"000000 wait sleep wait {off}")
            pixels.deinit()
        equal(bench.take(), "wait deinit")
        assert 0.5 <= bench.slept[0] < 0.51 and 0.0002 < bench.slept[1] < 0.01, bench.slept


def case_the_programs_own_digitalinout_stays_its_own():
    switch = digitalio.DigitalInOut(POWER)
    with SK68xx(SwitchedOutput(Recorder(), switch, active_high=False), 1, RGB) as pixels:
        equal(switch.value, True)
        pixels.fill(1)
        equal(switch.value, False)
    equal(switch.value, True)
    refuses(ValueError, "in use", digitalio.DigitalInOut, POWER)
    switch.deinit()


def case_an_error_or_ctrl_c_in_deinit_leaves_the_power_off():
    for kind in (OSError, KeyboardInterrupt):
        for event in ("000000", "wait", "sleep", "deinit"):
            bench = Bench()
            output = SwitchedOutput(bench, bench)
            with Replaced(sk68xx_switched, "time", bench):
                pixels = SK68xx(output, 1, RGB)
                pixels.fill(1)
                bench.faults[event] = kind()
                refuses(kind, "", pixels.deinit)
            equal((bench.value, output.is_on), (False, False))
            assert "wait low" in bench.take()


def case_ctrl_c_while_the_pixels_start_does_not_cut_their_delay():
    bench = Bench()
    with Replaced(sk68xx_switched, "time", bench):
        pixels = SK68xx(SwitchedOutput(bench, bench), 1, RGB)
        bench.faults["sleep"] = KeyboardInterrupt()
        refuses(KeyboardInterrupt, "", pixels.fill, 1)
        pixels.show()
    equal(bench.take(), "low begin high low high sleep 000001")


def case_a_cycle_runs_through_it():
    output = Repeater(8)
    pixels = keep(SK68xx(SwitchedOutput(output, POWER), 1, RGB, brightness=0.125, dither=True))
    pixels.fill((1, 0, 0))  # most of its frames are dark
    equal((len(output.cycle), output.means()), (8, [0, 0.125, 0]))


def case_each_line_of_a_split_can_have_a_switch():
    first, second = SwitchedOutput(Recorder(), Bench()), SwitchedOutput(PIN, POWER)
    chain = keep(Chain(SplitOutput([(first, 1), (second, 1)]), [(RGB, 1), (RGBY, 1)]))
    chain[0] = 1
    equal((first.is_on, second.is_on), (True, False))
    chain[:] = [0, 2]
    equal((first.is_on, second.is_on), (False, True))
    sent("00000200")


def case_bad_arguments_are_refused_and_leave_the_pins_free():
    for delay in (-1, "1", None, float("nan"), float("inf")):
        refuses(ValueError, "delay must be", SwitchedOutput, PIN, POWER, delay=delay)
    refuses(ValueError, "True or False", SwitchedOutput, PIN, POWER, active_high="low")
    refuses(ValueError, "in use", SK68xx, SwitchedOutput(PIN, PIN), 1, RGB)
    is_free(PIN, POWER)
    output = SwitchedOutput(PIN, POWER)
    with SK68xx(output, 1, RGB):
        refuses(ValueError, "already drives", SK68xx, output, 1, RGB)
    output.deinit()
    output.wait()
    keep(SK68xx(output, 2, RGB)).fill(1)
    sent("000001" * 2)


def case_a_frame_needs_no_buffer():
    def blink_for(n):
        pixels = SK68xx(SwitchedOutput(Recorder(), Bench(), delay=0), n, RGB)
        pixels[n - 1] = 1
        return pixels.show

    makes_no_buffer(blink_for)
