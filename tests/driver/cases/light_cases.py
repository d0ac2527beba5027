# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Each way of working out light, held to a model in floats and to the other ways."""

import sys

from recorder import Repeater
from rig import RGB, RGBY, Replaced, equal

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_core.light import ways
from sk68xx_core.platform import HAS_ULAB
from sk68xx_pixels import SK68xx
from sk68xx_zone import Zone

GAINS = (1, 0.71, 0.13, 0.5)
# Short, over one block, and with joints; and the frames in each one's cycle.
LINEUPS = (([(RGBY, 7)], 8), ([(RGB, 281)], 1), ([(RGB, 50), (RGBY, 37), (RGB, 2)], 2))


class Heap:
    """In place of ``gc``, it says how much is free."""

    def __init__(self, free):
        self.free = free

    def collect(self):
        pass

    def mem_free(self):
        return self.free


# Room for none, for ulab, and for palettes too.
HEAPS = (Heap(0), Heap(38_000), Heap(100_000)) if HAS_ULAB else (Heap(0),)


def lit(runs, frames, heap, **options):
    """A strip that has every value and has sent its first frame, and its output."""
    output = Repeater(frames)
    options = dict({"correction": Correction(gamma=2.2, gains=GAINS)}, auto_write=False, **options)
    if len(runs) > 1:
        pixels = Chain(output, runs, **options)
    else:
        pixels = SK68xx(output, runs[0][1], runs[0][0], **options)
    pixels.blit(bytes([place * 101 & 255 for place in range(len(pixels) * 3)]))
    pixels[1] = (255, 255, 255, 200)
    with Replaced(ways, "gc", heap):
        pixels.show()
    return pixels, output


def exact(pixels, gamma=2.2):
    drives = []
    for color in pixels:
        for die in (1, 0, 2, 3)[: len(color)]:
            drives.append(255 * (color[die] / 255) ** gamma * GAINS[die] * pixels.brightness)
    return drives


def no_memory(*args, **kwargs):
    raise MemoryError


def case_every_way_rounds_the_exact_drive_once():
    for runs, frames in LINEUPS:
        for heap in HEAPS:
            pixels, output = lit(runs, frames, heap)
            for pixels.dither, pixels.brightness, most in ((False, 1, 0.51), (True, 0.3, 1)):
                pixels.show()
                drives = exact(pixels)
                for frame in output.cycle:
                    assert max([abs(byte - drive) for byte, drive in zip(frame, drives)]) < most


def case_every_way_sends_the_same_bytes_under_a_budget():
    yellow = Correction(gamma=2.2, white=3000, use_yellow=True)
    for runs, frames in LINEUPS if HAS_ULAB else ():
        n, seen = sum([count for _, count in runs]), []
        for heap in HEAPS:
            pixels, output = lit(runs, frames, heap, max_current=2 * n)
            cycles = [output.cycle]
            pixels.dither, pixels.max_current = True, [(5, 3), (3 * n, n - 3)]
            if len(runs) > 1:
                pixels.segments[0].correction = Correction(gamma=1.5)
                pixels.segments[1].correction = yellow
            Zone(pixels, range(1, n, 3)).brightness = 0.37
            pixels.show()
            seen.append(cycles + [output.cycle])
        assert seen[0] == seen[1] == seen[2], runs


def case_the_free_ram_chooses_the_way():
    if HAS_ULAB:
        from sk68xx_core.light import palette, ulab_way

        for heap, expected in zip(HEAPS, ([], ["ulab"], ["palette", "ulab"])):
            pixels, _ = lit([(RGB, 100)], 1, heap)
            used = []
            with Replaced(palette, "false_color", lambda *_, used=used: used.append("palette")):
                with Replaced(ulab_way, "clear", lambda _, used=used: used.append("ulab")):
                    pixels.show()
            equal(sorted(set(used)), expected)


def case_a_palette_that_gives_one_wrong_value_is_not_trusted():
    if HAS_ULAB:
        from sk68xx_core.light import palette

        right = lit([(RGB, 100)], 1, HEAPS[0])[1].cycle
        with Replaced(palette, "_COLORS", palette._COLORS[:-1] + (0xFFF7,)):
            assert not palette.PaletteTable(256).is_exact()
            equal(lit([(RGB, 100)], 1, HEAPS[2])[1].cycle, right)
        assert palette.PaletteTable(256).is_exact()


def case_the_plain_way_finishes_a_frame_that_runs_out_of_memory():
    if HAS_ULAB:
        pixels, output = lit([(RGB, 100)], 2, HEAPS[2], dither=True, max_current=200)
        right = output.cycle
        for name in ("palette", "ulab_way"):
            with Replaced(sys.modules["sk68xx_core.light." + name], "frombuffer", no_memory):
                pixels.show()
            equal(output.cycle, right)
            with Replaced(ways, "gc", HEAPS[2]):
                pixels.show()


def case_a_new_gamma_reaches_the_table():
    pixels, output = lit([(RGB, 100)], 1, HEAPS[-1])
    pixels.correction = Correction(gamma=0.7, gains=GAINS)
    pixels.show()
    assert max([abs(byte - drive) for byte, drive in zip(output.frame, exact(pixels, 0.7))]) < 0.51
