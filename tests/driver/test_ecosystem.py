# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Adafruit's real animation libraries, driving our strips and neopixel's side by side."""

import importlib
import pkgutil
import random
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import adafruit_led_animation.animation
import pytest
from adafruit_fancyled import adafruit_fancyled as fancy
from adafruit_led_animation import grid, helper
from adafruit_led_animation.animation import Animation
from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.group import AnimationGroup
from adafruit_led_animation.sequence import AnimationSequence
from helpers.datasheets import RGB, RGBY
from helpers.network import PicoW
from helpers.recorder import Recorder
from helpers.wire import split_frames, to_bytes

from sk68xx_chain import Chain
from sk68xx_ddp import DDPReceiver
from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
from sk68xx_sacn import SACNReceiver
from sk68xx_zone import Zone
from tools import emulator

WHITE = (255, 255, 255)


def every_animation():
    package = adafruit_led_animation.animation
    found = {}
    for module in pkgutil.iter_modules(package.__path__, package.__name__ + "."):
        for name, value in vars(importlib.import_module(module.name)).items():
            if isinstance(value, type) and issubclass(value, Animation) and value is not Animation:
                found[name] = value
    return found


def animation_program(kind):
    def program(pixels):
        code = kind.__init__.__code__
        offered = {
            "pixel_object": pixels,
            "grid_object": grid.PixelGrid(pixels, 6, 4),
            "speed": 0.01,
            # MatrixRain multiplies its colour by up to 100, which neopixel refuses here too.
            "color": (2, 2, 2) if kind.__name__ == "MatrixRain" else WHITE,
            "colors": [WHITE, (255, 0, 0), (40, 40, 40)],
            "brightest_color": WHITE,
            "decoder": SimpleNamespace(rms_level=250),
        }
        names = code.co_varnames[: code.co_argcount]
        return kind(**{name: offered[name] for name in names if name in offered}).animate

    return program


def comet_on(view):
    return lambda pixels: Comet(view(pixels), 0.01, WHITE, tail_length=3).animate


def sequence_of_groups(pixels):
    halves = [helper.PixelSubset(pixels, start, start + 12) for start in (0, 12)]
    group = AnimationGroup(*[Comet(half, 0.01, WHITE) for half in halves], sync=True)
    return AnimationSequence(group, Comet(pixels, 0.01, 0x808080), advance_interval=0.3).animate


def fancyled(pixels):
    palette = [fancy.CRGB(1.0, 1.0, 1.0), fancy.CRGB(0.0, 0.0, 0.0), fancy.CHSV(0.6)]

    def step():
        for index in range(len(pixels)):
            color = fancy.palette_lookup(palette, random.random())
            pixels[index] = fancy.gamma_adjust(color, brightness=0.5).pack()
        pixels.show()

    return step


def framebuf(pixels):
    from adafruit_pixel_framebuf import PixelFramebuffer

    screen = PixelFramebuffer(pixels, 6, 4)

    def step():
        screen.fill(0x202020)
        screen.line(0, 0, 5, random.randrange(4), 0xFFFFFF)
        screen.pixel(random.randrange(6), 3, 0x0080FF)
        screen.display()

    return step


PROGRAMS = {name: animation_program(kind) for name, kind in every_animation().items()}
PROGRAMS |= {
    "PixelMap": comet_on(
        lambda pixels: helper.PixelMap(pixels, [(0, 8), (8, 16), (16, 20), (20, 24)])
    ),
    "PixelSubset": comet_on(lambda pixels: helper.PixelSubset(pixels, 4, 20)),
    "PixelGrid": comet_on(lambda pixels: grid.PixelGrid(pixels, 4, 6)[1]),
    "lines": comet_on(
        lambda pixels: helper.PixelMap.vertical_lines(
            pixels, 6, 4, helper.horizontal_strip_gridmap(6)
        )
    ),
    "sequence": sequence_of_groups,
    "FancyLED": fancyled,
    "Pixel_Framebuf": framebuf,
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_the_colours_are_neopixels_and_the_yellow_die_stays_dark(stub_board, monkeypatch, name):
    import board
    import neopixel

    now_ns = [0]
    monkeypatch.setattr("adafruit_led_animation.monotonic_ns", lambda: now_ns[0])
    monkeypatch.setattr("time.monotonic", lambda: now_ns[0] / 1e9)

    def frames(kind, *arguments, view=lambda pixels: pixels):
        stub_board.clear()
        random.seed(1)
        now_ns[0] = 0
        with kind(board.GP2, *arguments, auto_write=False) as pixels:
            step = PROGRAMS[name](view(pixels))
            for _ in range(60):
                now_ns[0] += 20_000_000
                step()
            return list(stub_board)

    def widened(frame, first_rgby):
        pixels = [frame[start : start + 3] for start in range(0, len(frame), 3)]
        return b"".join(pixels[:first_rgby] + [pixel + b"\0" for pixel in pixels[first_rgby:]])

    expected = frames(neopixel.NeoPixel, 24)
    assert any(map(any, expected))
    assert frames(SK68xx, 24, RGB) == expected
    assert frames(SK68xx, 24, RGBY) == [widened(frame, 0) for frame in expected]
    assert frames(partial(SK68xx, bpp=3), 24, RGBY) == [widened(frame, 0) for frame in expected]
    assert frames(Chain, [(RGB, 12), (RGBY, 12)]) == [widened(frame, 12) for frame in expected]
    backwards = frames(SK68xx, 24, RGB, view=lambda pixels: Zone(pixels, range(23, -1, -1)))
    turned = [b"".join(frame[at : at + 3] for at in range(69, -1, -3)) for frame in backwards]
    assert turned == expected


@pytest.mark.parametrize("kind", [DDPReceiver, SACNReceiver])
@pytest.mark.parametrize(
    "view", [lambda pixels: Panel(pixels, 2, 2), lambda pixels: helper.PixelMap(pixels, [(0, 4)])]
)
def test_a_receiver_names_what_it_takes(kind, view):
    with pytest.raises(TypeError, match="takes a strip, a Chain or a Zone"):
        kind(view(SK68xx(Recorder(), 4, RGB)), PicoW(), "127.0.0.1")


@pytest.mark.parametrize("corner", ["top left", "top right", "bottom left", "bottom right"])
@pytest.mark.parametrize("columns", [False, True])
def test_framebuf_draws_on_a_panel_what_pixel_framebuf_draws(stub_board, corner, columns):
    import board
    from adafruit_framebuf import RGB888, FrameBuffer
    from adafruit_pixel_framebuf import HORIZONTAL, VERTICAL, PixelFramebuffer

    with SK68xx(board.GP2, 24, RGB, auto_write=False) as pixels:
        flips = {"reverse_x": "right" in corner, "reverse_y": "bottom" in corner}
        peer = PixelFramebuffer(pixels, 6, 4, VERTICAL if columns else HORIZONTAL, **flips)
        panel = Panel(pixels, 6, 4, columns=columns, zigzag=True, corner=corner)
        for pen in (peer, FrameBuffer(panel.buffer, 6, 4, RGB888)):
            pen.line(0, 0, 5, 2, 0xFFFFFF)
            pen.rect(1, 2, 3, 2, 0x0080FF)
        peer.display()
        panel.show()
        theirs, ours = stub_board
        assert ours == theirs and any(ours)


@pytest.mark.firmware
def test_on_a_board_only_the_native_pixelmap_needs_a_fourth_value_or_bpp_3():
    script = """
import board, _pixelmap
from adafruit_led_animation.animation.solid import Solid
from adafruit_led_animation.helper import PixelMap
from sk68xx_ddp import DDPReceiver
from sk68xx_sacn import SACNReceiver
from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
from sk68xx_zone import Zone
pixels = SK68xx(board.GP2, 2, "SKC6812RGBY", auto_write=False)
Solid(PixelMap(pixels, [(0, 2)]), 0x282828).animate()
native = _pixelmap.PixelMap(pixels, (0, 1))
native[0] = (255, 255, 255)
native[1] = (255, 255, 255, 0)
pixels.show()
pixels.deinit()
pixels = SK68xx(board.GP2, 1, "SKC6812RGBY", bpp=3)
_pixelmap.PixelMap(pixels, (0,))[0] = (255, 255, 255)
pixels.show()
"""
    libraries = [*emulator.board_modules(), Path(adafruit_led_animation.__file__).parent]
    frames = split_frames(emulator.run(script, libraries, watch=[2]).pulses[2])
    expected = ["28282800" * 2, "000000ffffffff00", "00" * 8, "ffffff00"]
    assert [to_bytes(frame).hex() for frame in frames] == expected


NESTED = f"""
import board
from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.group import AnimationGroup
from adafruit_led_animation.helper import PixelSubset
from adafruit_led_animation.sequence import AnimationSequence
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_zone import Zone
pixels = SK68xx(board.GP2, 100, "{RGBY}", auto_write=False, max_current=60, dither=True)
pixels.correction = Correction(gamma=2.2)
zone = Zone(pixels, range(50))
zone.brightness = 0.5
comet = Comet(PixelSubset(zone, 0, 40), 0.001, 0xFFFFFF)
show = AnimationSequence(AnimationGroup(comet, sync=True))
def step():
    show.animate()
def main():
    while comet.draw_count < 9:
        step()
main()
"""


@pytest.mark.firmware
def test_a_boards_stack_holds_nested_animations_on_a_corrected_zone():
    library = Path(adafruit_led_animation.__file__).parent
    pulses = emulator.run(NESTED, [*emulator.board_modules(), library], watch=[2]).pulses[2]
    assert any(to_bytes(split_frames(pulses)[-1]))
