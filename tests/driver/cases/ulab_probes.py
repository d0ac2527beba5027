# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Each habit of ``ulab`` that its stand-in imitates. These run on both it and the firmware.

A row is some code and what it gives. An array is shown as its type's letter and its values.
"""

import ulab.numpy
from rig import equal
from ulab import numpy as np

OFFERED = """
acos acosh all any arange arctan2 argmax argmin argsort around array asarray asin asinh atan atanh
bitwise_and bitwise_or bitwise_xor bool ceil clip concatenate convolve cos cosh degrees diff dot e
empty equal exp expm1 eye flip float floor frombuffer full inf int16 int8 interp isfinite isinf
left_shift linspace log log10 log2 logspace max maximum mean median min minimum nan ndarray nonzero
not_equal ones pi polyval radians right_shift roll sin sinc sinh size sort sqrt std sum tan tanh
uint16 uint8 vectorize where zeros
"""
INTEGERS = (np.uint8, np.int8, np.uint16, np.int16)


def shown(value):
    return (chr(value.dtype), value.tolist()) if isinstance(value, np.ndarray) else value


def check(*rows):
    wrong = []
    for code, expected in rows:
        names = {
            "np": np,
            "u8": np.uint8,
            "u16": np.uint16,
            "a": np.array([1, 2, 3, 200], dtype=np.uint8),
            "w": np.array([1, 256, 515, 65535], dtype=np.uint16),
            "m": np.array([[200, 2, 1], [100, 4, 3]], dtype=np.uint8),
            "f": np.array([0.5, -1.75, 300.25]),
        }
        steps = code.split("; ")
        try:
            for step in steps[:-1]:
                exec(step, names)
            result = shown(eval(steps[-1], names))
        except Exception as error:
            result = type(error)
        if repr(result) != repr(expected):  # so that 1 is not 1.0
            wrong.append((code, result))
    equal(wrong, [])


def case_it_offers_only_what_a_board_has():
    assert ulab.numpy is np
    names = [name for name in dir(np) if not name.startswith("_")]
    equal([name for name in OFFERED.split() if name not in names], [])
    if "linalg" not in names:  # the stand-in
        equal(sorted(names), OFFERED.split())
    array = np.zeros(2)
    for owner, lacks in ((np, "take abs uint32 float32"), (array, "ndim astype view fill sum")):
        equal([name for name in lacks.split() if hasattr(owner, name)], [])


def case_arrays_are_of_floats_unless_told_and_have_two_dimensions_at_most():
    check(
        ("[np.uint8, np.int8, np.uint16, np.int16, np.float, np.bool]", list(b"BbHhf?")),
        ("np.array(b'ab')", ("f", [97.0, 98.0])),
        ("np.array(a[:1])", ("f", [1.0])),
        ("np.ndarray(range(2))", ("f", [0.0, 1.0])),
        ("np.array([b'a', b'b'], dtype=u8)", ("B", [[97], [98]])),
        ("np.asarray(a) is a", True),
        ("np.zeros((1, 2), dtype=u16)", ("H", [[0, 0]])),
        ("np.ones(1) + np.empty(1) + np.full(1, 3)", ("f", [4.0])),
        ("np.arange(1, 6, 2)", ("h", [1, 3, 5])),
        ("np.arange(0, 1, 0.5)", ("f", [0.0, 0.5])),
        ("np.linspace(0, 10, 4, dtype=u8)", ("B", [0, 3, 6, 10])),
        ("np.linspace(0, 1, 1)", ValueError),
        ("np.concatenate((a[:1], a[3:]))", ("B", [1, 200])),
        ("np.concatenate((a, w))", ValueError),
        ("np.concatenate([a, a])", TypeError),
        (
            "m.shape, m.size, m.strides, w.itemsize, f.itemsize, len(m)",
            ((2, 3), 6, (3, 1), 2, 4, 2),
        ),
        ("np.array([[[1]]])", ValueError),
        ("np.zeros((1, 1, 1))", TypeError),
        ("a.reshape((1, 2, 2))", ValueError),
        ("np.zeros(2, u8)", TypeError),
        ("np.zeros(2, dtype=float)", TypeError),
    )


def case_a_conversion_rounds_and_refuses_what_does_not_fit():
    check(
        ("np.array(f, dtype=np.int16)", ("h", [1, -2, 300])),
        ("np.array(f, dtype=u8)", OverflowError),
        ("np.array(w, dtype=u8)", OverflowError),
        ("np.array([-1], dtype=u8)", OverflowError),
        ("np.array([1.5], dtype=u8)", TypeError),
        ("a[0] = 1.6; a[0]", 2),
        ("a[0] = 300; a", OverflowError),
        ("a[:] = w; a", OverflowError),
        ("w[:2] = f[::2]; w", ("H", [1, 300, 515, 65535])),
        ("a[:2] = 1.6; a", ("B", [2, 2, 3, 200])),
        ("a[:2] = 300; a", OverflowError),
        ("a[a > 2] = 0; a", ("B", [1, 2, 0, 0])),
        ("m[:, 1] = a[:2]; m", ("B", [[200, 1, 1], [100, 2, 3]])),
        ("m[0] = [7, 8, 9]; m[0]", ("B", [7, 8, 9])),
        ("a[:2] = m[0]; a", ValueError),
    )


def case_slices_are_views_with_any_step():
    check(
        ("a[-1], m[1, 0], m[1][2], f[0], list(a[:2])", (200, 100, 3, 0.5, [1, 2])),
        ("[row.tolist() for row in m[:, :1]], list(m.flat)[3]", ([[200], [100]], 100)),
        ("a[4]", IndexError),
        ("a[a > 2]", ("B", [3, 200])),
        ("m[m > 2]", NotImplementedError),
        ("m[m > 2] = 0; m", NotImplementedError),
        ("a[1::2]", ("B", [2, 200])),
        ("a[::-1]", ("B", [200, 3, 2, 1])),
        ("a[2::-2]", ("B", [3, 1])),
        ("a[3:0:-2]", ("B", [200, 2])),
        ("w[::-2].strides, m[:, 1].strides, m.T.strides", ((-4,), (3,), (1, 3))),
        ("m[::-1, 1:]", ("B", [[4, 3], [2, 1]])),
        ("m[::-1, ::-1].flatten()", ("B", [3, 4, 100, 1, 2, 200])),
        ("m.T.flatten()", ("B", [200, 100, 2, 4, 1, 3])),
        ("v = a[::-2]; v += 1; a", ("B", [1, 3, 3, 201])),
        ("v = a.flatten(); v += 1; v = a.copy(); v += 1; a[0]", 1),
        ("v = a.reshape((-1, 2)); v += 1; a.shape, a[0]", ((4,), 2)),
        ("v = a[::-1].reshape((2, 2)); v += 1; a[0]", 1),
        ("a.reshape(2, 2)", TypeError),
        ("bool(a), bool(a[:0])", (True, False)),
    )


def case_only_a_dense_array_is_a_buffer_and_it_is_flat():
    check(
        ("list(memoryview(m))", [200, 2, 1, 100, 4, 3]),
        ("list(memoryview(w[1:3]))", [256, 515]),
        ("memoryview(a)[0] = 9; a[0]", 9),
        ("bytes(w[:2]), w[:1].tobytes()", (b"\1\0\0\1", bytearray(b"\1\0"))),
        ("memoryview(a[::2])", TypeError),
        ("memoryview(a[::-1])", TypeError),
        ("memoryview(m[:, :2])", TypeError),
        ("memoryview(m[::-1])", TypeError),
        ("memoryview(m.T)", TypeError),
        ("a[::2].tobytes()", ValueError),
        ("bytes(a[::2])", b"\1\3"),
        # Reversed columns pass for dense, and give the wrong bytes without a word.
        ("list(memoryview(m[:, ::-1]))[:4]", [1, 100, 4, 3]),
        ("m[:, ::-1].reshape(6)[:4]", ("B", [1, 100, 4, 3])),
    )


def case_frombuffer_is_a_view_that_writes_even_to_bytes():
    check(
        ("np.frombuffer(b'abcd', dtype=u8, offset=1, count=2)", ("B", [98, 99])),
        ("np.frombuffer(b'ab', dtype=u8, count=0)", ("B", [97, 98])),
        ("np.frombuffer(bytes(4))", ("f", [0.0])),
        ("np.frombuffer(w, dtype=u8)[1::2]", ("B", [0, 1, 2, 255])),
        ("b = bytearray(2); v = np.frombuffer(b, dtype=u16); v += 258; list(b)", [2, 1]),
        ("b = bytes(2); v = np.frombuffer(b, dtype=u8); v += 7; list(b)", [7, 7]),
        (
            "b = bytes(3); v = np.frombuffer(memoryview(b)[1:], dtype=u8); v += 7; list(b)",
            [0, 7, 7],
        ),
        ("np.frombuffer(a[::2], dtype=u8), np.frombuffer([1], dtype=u8)", (None, None)),
        ("np.frombuffer(b'abc', dtype=u16, count=1)", ValueError),
        ("np.frombuffer(b'abc', dtype=u8, count=4)", ValueError),
        ("np.frombuffer(b'abc', dtype=u8, offset=4)", ValueError),
        ("np.frombuffer(b'abc', u8)", TypeError),
    )


def case_results_are_upcast_to_16_bits_at_most_and_wrap():
    arrays = [np.zeros(1, dtype=dtype) for dtype in INTEGERS]
    for operate in (lambda x, y: x + y, lambda x, y: x * y):
        rows = ["".join([chr(operate(x, y).dtype) for y in arrays]) for x in arrays]
        equal(" ".join(rows), "BhHh hbhh HhHf hhfh")
    check(
        ("a + 100", ("B", [101, 102, 103, 44])),
        ("a * 256", ("H", [256, 512, 768, 51200])),
        ("a + -2", ("h", [-1, 0, 1, 198])),
        ("(a * 40000).dtype, (a * 0.5).dtype, (a + [1] * 4).dtype", (np.float,) * 3),
        ("1 - a", ("B", [0, 255, 254, 57])),
        ("-a", ("B", [255, 254, 253, 56])),
        ("~a & 3 | a ^ 4", ("B", [7, 7, 7, 207])),
        ("a // 2", ("B", [0, 1, 1, 100])),
        ("a / 2.0", ("f", [0.5, 1.0, 1.5, 100.0])),
        ("a / 2", ("f", [0.0, 1.0, 1.0, 100.0])),
        ("a[:2] ** 2", ("f", [1.0, 4.0])),
        ("abs(f) // 1", ("f", [0.0, 1.0, 300.0])),
        ("m + a[:3]", ("B", [[201, 4, 4], [101, 6, 6]])),
        ("(a > 1) & (a != 3)", ("B", [False, True, False, True])),
        ("(a <= 2) + (a == 1)", ("B", [2, 1, 0, 0])),
        ("a + f", ValueError),
        ("4 ^ a", TypeError),
        ("a >> 1", TypeError),
        ("a @ a", TypeError),
    )


def case_in_place_operators_keep_the_type_and_go_cell_by_cell():
    check(
        ("a += w; a", ("B", [2, 2, 6, 199])),
        ("w *= a; w", ("H", [1, 512, 1545, 65336])),
        ("w -= a; w", ("H", [0, 254, 512, 65335])),
        ("a -= a; a", ("B", [0, 0, 0, 0])),
        ("m += a[:3]; m[1]", ("B", [101, 6, 6])),
        ("f *= a[:3]; f /= 2; f", ("f", [0.25, -1.75, 450.375])),
        ("v = a[1:]; v += a[:3]; a", ("B", [1, 3, 6, 206])),
        ("v = a; v //= 2; a[3], v[3]", (200, 100)),
        ("a *= 0.5; a", TypeError),
        ("a += [1, 1, 1, 1]; a", TypeError),
        ("a /= 2; a", TypeError),
        ("v = a[:3]; v += m; v", ValueError),
    )


def case_a_sum_along_an_axis_keeps_the_type_and_wraps():
    check(
        ("np.sum(m, axis=0)", ("B", [44, 6, 4])),
        ("np.sum(m, axis=1)", ("B", [203, 107])),
        ("np.sum(m[:, 0], axis=0)", 44),
        ("np.sum(w.reshape((2, 2)), axis=0)", ("H", [516, 255])),
        ("np.sum(m), np.sum(w), np.sum(f), np.sum([1, 2])", (310, 66307, 299.0, 3.0)),
        ("np.sum(a[::-2]), np.sum(a > 1)", (202, 3)),
        ("np.sum(b'ab')", TypeError),
    )


def case_other_reductions():
    check(
        ("np.dot(a, a)", 40014.0),
        ("np.dot(m, a[:3])", ("f", [207.0, 117.0])),
        ("np.dot(a, [1, 2, 3, 4])", TypeError),
        (
            "np.min(m), np.max(w), np.min(f), np.max(a[2::-1]), np.max(m[:, 1:])",
            (1, 65535, -1.75, 3, 4),
        ),
        ("np.max(m, axis=0)", ("B", [200, 4, 3])),
        ("np.max(a[:0])", ValueError),
        ("np.argmax(m, axis=0)", ("h", [0, 1, 1])),
        ("np.argmin(f), np.any(a), np.all(a > 1)", (1, True, False)),
        ("np.mean(m, axis=0)", ("f", [150.0, 3.0, 2.0])),
        ("np.median(a), np.std(a[:2])", (2.5, 0.5)),
    )


def case_functions_of_each_cell():
    check(
        ("np.sqrt([4, 9])", ("f", [2.0, 3.0])),
        ("np.sin(0), np.cos(a).dtype", (0.0, np.float)),
        ("np.floor(f)", ("f", [0.0, -2.0, 300.0])),
        ("np.around(f)", ("f", [1.0, -2.0, 300.0])),
        ("np.interp(a[:2], f[1:], f[1:]).dtype", np.float),
        ("np.clip(f, 0, 255)", ("f", [0.5, 0.0, 255.0])),
        ("np.clip(a, 2, 100)", ("B", [2, 2, 3, 100])),
        ("np.maximum(a, 256).dtype, np.minimum(5, 3)", (np.uint16, 3)),
        ("np.where(a > 2, a, 0)", ("B", [0, 0, 3, 200])),
        ("np.right_shift(w, 8)", ("H", [0, 1, 2, 255])),
        ("np.left_shift(a, 1)", ("B", [2, 4, 6, 144])),
        ("np.roll(a, 1)", ("B", [200, 1, 2, 3])),
        ("np.roll(a, 4)", ("B", [1, 2, 3, 200])),
        ("np.roll(a, 0, axis=0)", ("B", [1, 2, 3, 200])),
        ("np.roll(a, -5)", ("B", [2, 3, 200, 1])),
        ("np.flip(m, axis=0)", ("B", [[100, 4, 3], [200, 2, 1]])),
        ("f.sort(); f[0]", -1.75),
    )


def case_less_common_functions():
    check(
        ("np.sinc(0), np.sinh(0), np.cosh(0), np.expm1(0)", (1.0, 0.0, 1.0, 0.0)),
        ("[round(g(0.5) * 100) for g in (np.sinc, np.asinh, np.atanh)]", [64, 48, 55]),
        ("np.acosh(1), np.isinf(1.0), np.all(np.isfinite(f))", (0.0, False, True)),
        ("np.isinf(f / 0.0)", ("B", [True, True, True])),
        ("np.equal(a, 2) + np.not_equal(a, 3)", ("B", [1, 2, 0, 1])),
        ("np.bitwise_or(np.bitwise_and(a, 2), w)", ("H", [1, 258, 515, 65535])),
        ("np.bitwise_xor(a, 1)", ("B", [0, 3, 2, 201])),
        ("np.polyval([1, 2], a)", ("f", [3.0, 4.0, 5.0, 202.0])),
        ("np.polyval(f[:2], 2)", -0.75),
        ("np.vectorize(lambda v: v + 1)(2)", ("f", [3.0])),
        ("np.vectorize(lambda v: v // 2, otypes=u8)(m)", ("B", [[100, 1, 0], [50, 2, 1]])),
        ("np.vectorize(lambda v: v * 2, otypes=u8)(a)", OverflowError),
        ("np.vectorize(lambda v: v * 0.5, otypes=u8)(a)", TypeError),
        ("np.eye(2, M=3, k=1, dtype=u8)", ("B", [[0, 1, 0], [0, 0, 1]])),
        ("np.logspace(0, 3, num=4, base=2, dtype=u8)", ("B", [1, 2, 4, 8])),
    )


def case_functions_of_cells_in_their_order():
    check(
        ("np.convolve(a, a[:2])", ("f", [1.0, 4.0, 7.0, 206.0, 400.0])),
        ("np.convolve(f, [1, 2])", TypeError),
        ("np.convolve(m, a)", TypeError),
        ("np.diff(a[::-1])", ("B", [59, 255, 255])),
        ("np.diff(f, n=2)", ("f", [-304.25])),
        ("np.sort(m)", ("B", [1, 2, 3, 4, 100, 200])),
        ("np.sort(m, axis=0)", ("B", [[100, 2, 1], [200, 4, 3]])),
        ("np.argsort(f, axis=0)", ("H", [1, 0, 2])),
        ("np.argsort(f)", NotImplementedError),
        ("np.nonzero(m > 50)[0]", ("H", [0, 1])),
        ("np.size(m), np.size(m, axis=1)", (6, 3)),
    )
