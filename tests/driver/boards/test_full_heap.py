# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A board whose program has taken all the memory, read off the pin of the emulated Pico."""

import pytest
from helpers.datasheets import RGB, RGBY, worst_ma
from helpers.runtimes import TAKE_ALL
from helpers.wire import split_frames, to_bytes

from benchmarks import lite, pico
from tools import emulator

pytestmark = pytest.mark.firmware

STRIPS = {
    "rgb": f"SK68xx(board.GP2, 300, '{RGB}', max_current=500)",
    "rgby": f"SK68xx(board.GP2, 300, '{RGBY}', max_current=[(300, 200), (200, 100)])",
    "narrow": f"SK68xx(board.GP2, 300, '{RGBY}', bpp=3, max_current=500, correction=YELLOW)",
    "chain": f"Chain(board.GP2, [('{RGB}', 150), ('{RGBY}', 150)], max_current=500)",
    "dithered": f"SK68xx(board.GP2, 300, '{RGB}', max_current=500, dither=True)",
    "split": f"SK68xx(SplitOutput([(PIOOutput(board.GP2), 300)]), 300, '{RGB}', max_current=500)",
}
RUNS = {"rgby": [(RGBY, 300)], "narrow": [(RGBY, 300)], "chain": [(RGB, 150), (RGBY, 150)]}
PROGRAM = """
import board, gc
from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput
YELLOW = Correction(use_yellow=True)
def main(pixels, darken):
    global hoard
    spare = [bytes(800)]
    take_all()
    spare.clear()  # small objects fit there, but no frame does
    gc.collect()
    pixels.fill(0xFFFFFF)
    take_all()
    gc.collect()
    take_all()  # nothing fits now
    darken(pixels)
    hoard = None
main({}, lambda pixels: pixels.deinit())
"""


@pytest.mark.parametrize("darken", ["deinit()", "fill(0)"])
@pytest.mark.parametrize("kind", STRIPS)
@pytest.mark.parametrize("build", ["pico", "express", "trinket"])
@pytest.mark.parametrize("files", ["mpy", "py"])  # a board's own compiler makes other code
def test_a_frame_needs_no_buffer_and_darkness_no_memory(
    tmp_path, mpy_cross, files, build, kind, darken
):
    script = TAKE_ALL + PROGRAM.format(STRIPS[kind]).replace("deinit()", darken)
    script += "for _ in range(9999): pass"  # a background frame has yet to leave
    libraries = pico.stage(tmp_path, str(mpy_cross) if files == "mpy" else None)
    pulses = emulator.run(pico.BUILDS[build] + script, libraries, watch=[2]).pulses[2]
    white, dark = map(to_bytes, split_frames(pulses))
    assert 400 < worst_ma(RUNS.get(kind, [(RGB, 300)]), white) <= 500
    assert dark == bytes(len(white))


BLIT = f"""
import board, gc
from sk68xx_pixels import SK68xx
from ulab import numpy
hoard = None
def attempt(pixels, data, free):
    global hoard
    pixels.fill(0x090807)
    spare = [bytes(free)]
    for size in (2048, 128, 0):
        try:
            while True:
                hoard = (hoard, bytes(size)) if size else (hoard,)
        except MemoryError:
            gc.collect()
    spare.clear()
    try:
        pixels.blit(data)
    except MemoryError:
        pass
    hoard = None
    print(*sorted(set([pixel[:3] for pixel in pixels])))
ballast = bytes(gc.mem_free() // 2)  # it leaves less to fill
flat = bytes((1, 2, 3)) * 8
for part in ("{RGB}", "{RGBY}"):
    with SK68xx(board.GP2, 8, part, auto_write=False) as pixels:
        for data in (flat, numpy.frombuffer(flat, dtype=numpy.uint8).reshape((8, 3))[::-1]):
            pixels.blit(data)
            for free in range(64, 1200, 48):
                attempt(pixels, data, free)
"""


def test_blit_with_little_memory_draws_its_pixels_or_leaves_them(tmp_path, mpy_cross):
    output = emulator.run(BLIT, pico.stage(tmp_path, str(mpy_cross))).output
    assert set(output.splitlines()) == {"(1, 2, 3)", "(9, 8, 7)"}


IN_60_KB = f"""
def main():
    from sk68xx_color import Correction
    from sk68xx_pio import PIOOutput
    from sk68xx_pixels import SK68xx
    warm = Correction(gamma=2.2, white=2700)
    pixels = SK68xx(PIOOutput(board.GP2), 512, "{RGB}", correction=warm, dither=True)
    pixels.max_current = 2000
    pixels.fill(0xFFFFFF)
    gc.collect()
    assert gc.mem_free() >= 8000, gc.mem_free()
    pixels.deinit()
"""


def test_a_fast_way_does_not_cost_a_program_its_ram(tmp_path, mpy_cross):
    script = IN_60_KB + lite.LEAVE_18_KB.replace("18_000", "60_000") + "main()\nhoard = None"
    pulses = emulator.run(script, pico.stage(tmp_path, str(mpy_cross)), watch=[2]).pulses[2]
    *_, last, dark = map(to_bytes, split_frames(pulses))
    assert 1930 < worst_ma([(RGB, 512)], last) <= 2000 and not any(dark)


LIT_FIRST = f"""
import board, gc
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_zone import Zone
def main(correction):
    global hoard
    pixels = SK68xx(board.GP2, 100, "{RGB}", max_current=500, correction=correction)
    zone = Zone(pixels, range(50))
    zone.brightness = 0.5
    pixels.fill(0xFFFFFF)
    take_all()
    gc.collect()
    take_all()
    pixels.fill(0)
    hoard = None
    pixels.fill(0xFFFFFF)
"""


@pytest.mark.parametrize("correction", ["None", "Correction(gamma=2.2)"])
@pytest.mark.parametrize("files", ["mpy", "py"])
def test_a_strip_with_a_fast_way_and_a_zone_goes_dark_and_recovers(
    tmp_path, mpy_cross, files, correction
):
    libraries = pico.stage(tmp_path, str(mpy_cross) if files == "mpy" else None)
    script = TAKE_ALL + LIT_FIRST + f"main({correction})"
    pulses = emulator.run(script, libraries, watch=[2]).pulses[2]
    _, before, dark, after = map(to_bytes, split_frames(pulses))
    assert before == after and 0 < before[0] < before[-1] and dark == bytes(300)
