# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""ulab's array. It holds one of NumPy's, and offers only what a board's does."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any, Union

import numpy as np

from ._arithmetic import combine, update
from ._dtypes import BOOL, FLOAT, UINT8, code_of, convert, for_number, to_numpy
from ._memory import dense_run, is_dense

Shape = Union[int, tuple[int, ...]]
Values = Union["ndarray", Iterable[float], Iterable[Iterable[float]]]
Operand = Union[Values, float]
Index = Union[int, slice, tuple[Union[int, slice], ...], "ndarray"]
_Operator = Callable[["ndarray", Operand], "ndarray"]

_MASK_CURE = "use numpy.where(), or mask one row at a time"


def wrap(cells: np.ndarray) -> ndarray:
    if cells.ndim > 2:
        raise ValueError("maximum number of dimensions is 2")
    array = dense_run(cells).view(_Dense) if is_dense(cells) else object.__new__(ndarray)
    array._cells = cells
    return array


def wrap_or_number(cells: np.ndarray | np.generic) -> ndarray | float:
    return wrap(cells) if isinstance(cells, np.ndarray) and cells.ndim else cells.item()


def cells_of(operand: Operand, beside: int = UINT8) -> np.ndarray:
    """An array's own cells; or new ones, for a number or a list."""
    if isinstance(operand, ndarray):
        return operand._cells
    if isinstance(operand, (int, float)):
        return np.array([operand], to_numpy(for_number(operand, beside)))
    return new_cells(operand, FLOAT)


def new_cells(values: Values, dtype: int) -> np.ndarray:
    if isinstance(values, ndarray):
        return convert(values._cells, dtype)
    cells = np.array([list(row) if isinstance(row, Iterable) else row for row in values])
    if cells.ndim > 2:
        raise ValueError("too many dimensions")
    if cells.size and cells.dtype.kind not in ("biuf" if dtype in (FLOAT, BOOL) else "biu"):
        raise TypeError("can't convert float to int" if cells.dtype.kind == "f" else "wrong type")
    return convert(cells, dtype)


def _binary(operation: np.ufunc) -> _Operator:
    def operator(self: ndarray, other: Operand) -> ndarray:
        return wrap(combine(operation, self._cells, cells_of(other, self.dtype)))

    return operator


def _reflected(operation: np.ufunc) -> _Operator:
    def operator(self: ndarray, other: Operand) -> ndarray:
        return wrap(combine(operation, cells_of(other), self._cells))

    return operator


def _in_place(operation: np.ufunc) -> _Operator:
    def operator(self: ndarray, other: Operand) -> ndarray:
        update(operation, self._cells, cells_of(other, self.dtype))
        return self

    return operator


def _arithmetic(operation: np.ufunc) -> tuple[_Operator, _Operator, _Operator]:
    return _binary(operation), _reflected(operation), _in_place(operation)


class ndarray:
    """An array of one or two dimensions."""

    _cells: np.ndarray

    def __new__(cls, values: Values, *, dtype: int = FLOAT) -> ndarray:
        return wrap(new_cells(values, dtype))

    @property
    def dtype(self) -> int:
        code = code_of(self._cells)
        return UINT8 if code == BOOL else code

    shape = property(lambda self: self._cells.shape)
    size = property(lambda self: self._cells.size)
    strides = property(lambda self: self._cells.strides)
    itemsize = property(lambda self: self._cells.itemsize)
    flat = property(lambda self: iter(self.flatten()))
    T = property(lambda self: self.transpose())

    def copy(self) -> ndarray:
        return wrap(self._cells.copy())

    def flatten(self, *, order: str = "C") -> ndarray:
        return wrap(self._cells.flatten("F" if order == "F" else "C"))

    def reshape(self, shape: Shape) -> ndarray:
        """A view of a dense array, and a copy of any other."""
        cells = self._cells
        return wrap((dense_run(cells) if is_dense(cells) else cells.flatten()).reshape(shape))

    def transpose(self) -> ndarray:
        return wrap(self._cells.T)

    def sort(self, *, axis: int = -1) -> None:
        self._cells.sort(axis)

    def tobytes(self) -> bytearray:
        if not is_dense(self._cells):
            raise ValueError("tobytes can be invoked for dense arrays only")
        return bytearray(dense_run(self._cells).tobytes())

    def tolist(self) -> list[float] | list[list[float]]:
        return self._cells.tolist()

    def __len__(self) -> int:
        return len(self._cells)

    def __bool__(self) -> bool:
        return bool(len(self))

    def __iter__(self) -> Iterator[ndarray | float]:
        return map(wrap_or_number, self._cells)

    def __getitem__(self, index: Index) -> ndarray | float:
        return wrap_or_number(self._cells[_numpy_index(index, self._cells)])

    def __setitem__(self, index: Index, value: Operand) -> None:
        cells = convert(cells_of(value), self.dtype)
        self._cells[_numpy_index(index, self._cells)] = cells.item() if cells.size == 1 else cells

    def __repr__(self) -> str:
        return f"array({self.tolist()}, dtype={self._cells.dtype})"

    __str__ = __repr__

    def __neg__(self) -> ndarray:
        return wrap(-self._cells)

    def __invert__(self) -> ndarray:
        return wrap(~self._cells)

    def __abs__(self) -> ndarray:
        return wrap(abs(self._cells))

    __pos__ = copy
    __add__, __radd__, __iadd__ = _arithmetic(np.add)
    __sub__, __rsub__, __isub__ = _arithmetic(np.subtract)
    __mul__, __rmul__, __imul__ = _arithmetic(np.multiply)
    __truediv__, __rtruediv__, __itruediv__ = _arithmetic(np.true_divide)
    __pow__, __rpow__, __ipow__ = _arithmetic(np.float_power)
    # These four make a new array even when written as ``//=``.
    __floordiv__ = __ifloordiv__ = _binary(np.floor_divide)
    __and__ = __iand__ = _binary(np.bitwise_and)
    __or__ = __ior__ = _binary(np.bitwise_or)
    __xor__ = __ixor__ = _binary(np.bitwise_xor)
    __lt__, __le__ = _binary(np.less), _binary(np.less_equal)
    __gt__, __ge__ = _binary(np.greater), _binary(np.greater_equal)
    __eq__, __ne__ = _binary(np.equal), _binary(np.not_equal)  # type: ignore[assignment]


class _Dense(ndarray, np.ndarray):  # type: ignore[misc]
    """Only a dense array is a buffer, and always a flat one.

    Before Python 3.12 a class can be a buffer only by inheritance. That is all it takes from NumPy.
    """

    __array_ufunc__ = None  # type: ignore[assignment]  # turns NumPy's other operators off

    def __getattribute__(self, name: str) -> Any:
        if not name.startswith("_") and name not in vars(ndarray):
            raise AttributeError(f"'ndarray' object has no attribute '{name}'")
        return super().__getattribute__(name)


_Dense.__name__ = "ndarray"  # as error messages give it


def _numpy_index(
    index: Index, cells: np.ndarray
) -> np.ndarray | int | slice | tuple[int | slice, ...]:
    if isinstance(index, ndarray):
        if code_of(index._cells) != BOOL:
            raise IndexError("wrong index type")
        if index._cells.ndim > 1:
            raise NotImplementedError(f"a board takes only masks of one dimension: {_MASK_CURE}")
        if cells.ndim > 1:
            raise NotImplementedError(
                f"on a board, a mask on two dimensions picks cells and not rows: {_MASK_CURE}"
            )
        return index._cells
    parts = index if isinstance(index, tuple) else (index,)
    if not all(isinstance(part, (int, slice)) for part in parts):
        raise TypeError("indices must be integers, slices, or Boolean arrays")
    return index
