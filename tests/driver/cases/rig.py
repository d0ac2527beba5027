# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the cases need on every runtime. Like them, it keeps to what a board can run."""

import sys

import board
import digitalio
import neopixel_write

from sk68xx_pixels import SK68xx

RGB = "SK5812-007"
RGBY = "SKC6812RGBY-000"
PIN = board.GP2
ON_FIRMWARE = sys.implementation.name == "circuitpython"  # real, or a stand-in for it
ON_MICROPYTHON = sys.implementation.name == "micropython"
IN_EMULATOR = not hasattr(neopixel_write, "frames")
try:
    from adafruit_pixelbuf import PixelBuf

    NATIVE = issubclass(SK68xx, PixelBuf) and not hasattr(PixelBuf, "_transmit")
except ImportError:
    NATIVE = False
HAS_PIXELBUF = NATIVE or hasattr(object, "__new__")
_marker = digitalio.DigitalInOut(board.GP3)
_marker.switch_to_output()
_strips = []


def keep(pixels):
    """Have a strip released when the case ends."""
    _strips.append(pixels)
    return pixels


def strip(n, part, **options):
    return keep(SK68xx(PIN, n, part, **options))


def to_hex(frame):
    return "".join([f"{byte:02x}" for byte in frame])  # the smallest builds have no bytes.hex()


def _claim(frames):
    if IN_EMULATOR:  # the test reads the pin, and pairs this line with the marker's pulse
        print("claim", "any" if frames is None else ",".join(frames))
        _marker.value = True
        _marker.value = False
        return
    seen = [to_hex(frame) for frame in neopixel_write.frames]
    neopixel_write.frames.clear()
    assert frames is None or seen == frames, f"sent {seen}, not {frames}"


def sent(*frames):
    """Exactly these frames, in hex, left the pin since the last claim."""
    _claim([frame.replace(" ", "") for frame in frames])


def forget():
    _claim(None)


def equal(actual, expected):
    assert actual == expected, f"{actual!r} is not {expected!r}"


def near(actual, expected, tolerance=0.01):
    assert abs(actual - expected) <= tolerance, f"{actual!r} is not near {expected!r}"


def refuses(kind, words, action, *args, **kwargs):
    try:
        action(*args, **kwargs)
    except kind as error:
        assert words in str(error), f"{words!r} is not in {error}"
        return error
    raise AssertionError(f"accepted {args} {kwargs}")


class Replaced:
    """Within ``with``, a module finds another value under a name, even a built-in one."""

    def __init__(self, module, name, value):
        self.module, self.name, self.value = module, name, value

    def __enter__(self):
        self.original = getattr(self.module, self.name, None)
        setattr(self.module, self.name, self.value)

    def __exit__(self, *args):
        if self.original is None:
            delattr(self.module, self.name)
        else:
            setattr(self.module, self.name, self.original)


def assign(pixels, index, value):
    pixels[index] = value


class _Slices:
    def __getitem__(self, index):
        return index


at = _Slices()  # at[1:3] is a slice; a board cannot call slice()


def heap_used_by(action):
    """Bytes that 20 calls take from the heap. A board counts all garbage, and CPython buffers."""
    import gc

    action()
    if not hasattr(gc, "mem_alloc"):
        from garbage import buffers_made_by

        return 20 * buffers_made_by(action)  # tracing is slow, so one call stands for all
    total = 0
    for _ in range(20):  # one by one, since the heap may not hold the garbage of all
        gc.collect()
        gc.disable()
        before = gc.mem_alloc()
        action()
        total += gc.mem_alloc() - before
        gc.enable()
    return total


def makes_no_buffer(action_for, few=3, many=300):
    """The action for many pixels may make views, as that for few does, but not a byte for each."""
    small, large = heap_used_by(action_for(few)), heap_used_by(action_for(many))
    assert large < small + 20 * (many - few), (small, large)


def run(module):
    for name in sorted(dir(module)):
        if name.startswith("case_"):
            print("case", module.__name__, name)
            try:
                getattr(module, name)()
                print("passed")
            except Exception as error:
                print("failed", repr(error))
            while _strips:
                _strips.pop().deinit()
            forget()
