# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The loops that each runtime chooses, beside the plain ones, at lengths around a block's edge."""

from rig import equal, near

from sk68xx_core import plain_loops
from sk68xx_core.platform import add_up, dim, spread

LENGTHS = (
    12,
    1524,
    1536,
    1548,
    3072,
    3084,
    4620,
    24,
)  # bytes; the last finds the scratch room grown


def noise(length):
    return bytes([(place * 89 + place // 256) & 255 for place in range(length)])


def case_the_plain_loops_do_what_they_say():
    equal(bytes(plain_loops.dim(b"\xff\x65\x0a", 76, bytearray(3))), b"\x4b\x1d\x02")
    equal(plain_loops.add_up(bytes(range(8)), "GWRB", (1, 10, 100, 1000)), 7048)
    target = bytearray(b"\xff" * 4)
    equal(bytes(plain_loops.spread(bytes(range(9)), "RGB", target, "GWRB", 1)), b"\4\0\3\5")


def case_dimming():
    for length in LENGTHS:
        for extra, level in ((0, 255), (-1, 1), (1, 200), (3, 0), (0, 256)):
            colors = noise(length + extra)
            dimmed = dim(memoryview(colors), level, bytearray(b"\xaa" * len(colors)))
            equal(bytes(dimmed), bytes(plain_loops.dim(colors, level, bytearray(len(colors)))))


def case_adding_up():
    for length in LENGTHS:
        for order, weights in (("GRB", (1, 2, 4)), ("BWGR", (1, 2, 4, 8))):
            for frame in (noise(length + len(order)), noise(length - len(order)), b"\xff" * length):
                near(add_up(frame, order, weights), plain_loops.add_up(frame, order, weights), 1)


def case_spreading():
    for length in LENGTHS[:4]:
        source = noise(length * 2)
        for orders in (("RGB", "GRBW"), ("RGBW", "GRB"), ("GRB", "WGRB"), ("RGBW", "BWGR")):
            targets = [bytearray(b"\xaa" * (length + 2)) for _ in range(2)]
            for loop, target in zip((spread, plain_loops.spread), targets):
                loop(source, orders[0], memoryview(target)[1:-1], orders[1], 2)
            equal(targets[0], targets[1])
            equal((targets[0][0], targets[0][-1]), (0xAA, 0xAA))
