# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Chain`, the same on every runtime."""

import digitalio
from recorder import Recorder
from rig import (
    PIN,
    RGB,
    RGBY,
    assign,
    at,
    equal,
    forget,
    keep,
    near,
    refuses,
    sent,
)

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile

SMALL = "SKC6805MINI-RVA-005"
RUNS = [(RGB, 1), (RGBY, 3), (SMALL, 1)]  # 18 bytes


def case_each_run_is_packed_its_own_way():
    chain = keep(Chain(PIN, RUNS))
    chain.fill(0xFFFFFF)
    chain.fill((1, 2, 3, 4))
    chain[-2] = (9, 9, 9)
    sent(
        "ffffff" + "ffffff00" * 3 + "ffffff",
        "020103" + "02010304" * 3 + "020103",
        "020103 02010304 02010304 09090900 020103",
    )
    equal((len(chain), chain.n, chain.bpp), (5, 5, 4))
    equal(chain[0:2], ((1, 2, 3), (1, 2, 3, 4)))
    equal(repr(chain), "[(1, 2, 3), (1, 2, 3, 4), (1, 2, 3, 4), (9, 9, 9, 0), (1, 2, 3)]")


def case_a_slice_across_a_joint_sends_one_frame():
    chain = keep(Chain(PIN, RUNS, brightness=0.5))
    chain[::-2] = [0x020202, (4, 4, 4, 8), 0x060606]
    sent("030303 00000000 02020204 00000000 010101")


def case_a_segment_is_a_strip_within_the_chain():
    chain = keep(Chain(PIN, RUNS, auto_write=False))
    middle = chain.segments[1]
    equal((len(middle), middle.bpp, middle.profile.name), (3, 4, RGBY))
    middle.fill((0, 0, 0, 5))
    middle[-1] = 0x010101
    sent()
    middle.show()
    middle.auto_write = True
    middle[0:1] = [(0, 7, 0)]
    sent("000000 00000005 00000005 01010100 000000", "000000 07000000 00000005 01010100 000000")
    equal((chain[3], chain.auto_write), ((1, 1, 1, 0), True))
    refuses(IndexError, "0 to 2", assign, middle, 3, 0)


def case_a_segment_has_its_own_brightness_and_correction():
    chain = keep(Chain(PIN, zip((RGB, RGBY), (1, 3))))
    equal((chain.brightness, chain.max_brightness), (1, 1))
    halves = Correction(gains=(0.5, 0.5, 0.5))
    with chain.segments[0] as first:
        chain.fill(0x204060)
        first.brightness = 0.5
        first.correction = halves
        refuses(TypeError, "Correction or None", setattr, first, "correction", 2.2)
        sent("402060" + "40206000" * 3, "201030" + "40206000" * 3, "100818" + "40206000" * 3)
        equal((first.brightness, first.correction, repr(first)), (0.5, halves, "[(32, 64, 96)]"))
        equal((chain.brightness, chain.segments[1].brightness), (1, 1))


def case_a_chains_profile_has_the_highest_current_of_each_die():
    profile = Chain(Recorder(), RUNS).profile
    equal((profile.max_ma, profile.brightness_limit(5, 1000)), ((14.5, 14.5, 14.5, 19.9375), 1))


def case_one_budget_is_counted_per_part():
    # Idle is 1.57 mA. White at full is 43.5 + 3 x 29 + 18 = 148.5 mA, and 58.43 of that is 100.7
    # of 256. At a level of 100, 255 rounds down to 99.
    chain = keep(Chain(PIN, RUNS, max_current=60))
    chain.fill(0xFFFFFF)
    sent("636363" + "63636300" * 3 + "636363")
    near(chain.current, 1.57 + (36 + 72 + 15) * 99 / 255)
    near(chain.profile.brightness_limit(5, 60), 58.43 / (148.5 + 3 * 19.9375), 1e-4)
    refuses(ValueError, "1.57 mA", setattr, chain, "max_current", 1.5)


def case_bad_input_changes_nothing():
    for runs in ([], [RGB], (RGB, 3), [(RGB, 1, 2)], [(RGB, 1), RGB]):
        refuses(ValueError, "runs such as", Chain, PIN, runs)
    refuses(ValueError, "1 to 65535", Chain, PIN, [(RGB, 3), (RGBY, 0)])
    refuses(ValueError, "1 to 65535", Chain, PIN, [(RGB, 65535), (RGBY, 1)])
    refuses(ValueError, "ambiguous", Chain, PIN, [("SK6812", 1)])
    digitalio.DigitalInOut(PIN).deinit()
    chain = keep(Chain(PIN, RUNS))
    refuses(ValueError, "0 to 255", assign, chain, 0, (256, 0, 0))
    refuses(ValueError, "0 to 255", chain.fill, (0, 0, 0, 256))
    refuses(ValueError, "0 to 255", assign, chain, at[0:2], [1, -1])
    refuses(IndexError, "0 to 4", assign, chain, 5, 0)
    sent()
    equal(sum(map(sum, chain)), 0)


def case_deinit_blanks_the_whole_line():
    with Chain(PIN, RUNS) as chain:
        chain.fill(0x808080)
        forget()
    sent("00" * 18)
    refuses(ValueError, "deinit", chain.segments[0].fill, 1)


def case_the_output_gets_the_timing_that_suits_every_part():
    figures = {"typical_ma": (1, 1, 1), "max_ma": (1, 1, 1), "idle_ma": 0}
    output = Recorder()
    slow = Profile("Slow", "RGB", t1h_min_ns=500, t1h_max_ns=900, reset_us=280, **figures)
    Chain(output, [("YS-SK6812-P4", 1), (RGB, 1), (slow, 2)])
    timing = output.profile
    equal((timing.t1h_min_ns, timing.t1h_max_ns, timing.reset_us), (620, 900, 280))
    near(timing.max_fps(4), 1e6 / (96 * 1.25 + 280), 0.1)
    for highs in ({"t0h_min_ns": 100, "t0h_max_ns": 199}, {"t1h_min_ns": 450, "t1h_max_ns": 619}):
        quick = Profile("Quick", "RGB", **dict(figures, **highs))
        refuses(ValueError, "separate data lines", Chain, Recorder(), [(RGB, 1), (quick, 1)])
    touching = Profile("Touching", "RGB", t0h_max_ns=200, t1h_min_ns=450, t1h_max_ns=620, **figures)
    Chain(output, [(RGB, 1), (touching, 1)])
    equal((output.profile.t0h_max_ns, output.profile.t1h_min_ns), (200, 620))


def case_each_run_is_corrected_for_its_own_part():
    alone = b""
    for part, count in RUNS:
        output = Recorder()
        correction = Correction(gamma=2.2, white=3000, use_yellow=part == RGBY)
        SK68xx(output, count, part, correction=correction).fill(0xFFE0C0)
        alone += output.frame
    output = Recorder()
    chain = Chain(output, RUNS, correction=Correction(gamma=2.2, white=3000, use_yellow=True))
    chain.fill(0xFFE0C0)
    equal(bytes(output.frame), alone)
    assert alone[:3] != alone[-3:] and alone[6]
    refuses(ValueError, "fourth die", Chain, PIN, RUNS[::2], correction=Correction(use_yellow=True))
