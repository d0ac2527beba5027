# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the pieces of the driver ask of each other. Only a type checker reads this file."""

from array import array
from collections.abc import Iterable, Sequence
from typing import Any, Protocol, SupportsIndex, TypeVar

from typing_extensions import TypeAlias

# Hardware, which has no type that all platforms share.
Pin: TypeAlias = Any
Pool: TypeAlias = Any  # a socketpool.SocketPool, or CPython's socket module
Socket: TypeAlias = Any

Bytes: TypeAlias = bytes | bytearray | memoryview
Buffer: TypeAlias = bytearray | memoryview  # bytes that can be changed
Cells: TypeAlias = array[int] | memoryview  # 16 bits for each byte of a frame

Color: TypeAlias = float | Sequence[float]  # 0xRRGGBB, or three or four values
Pixel: TypeAlias = tuple[int, ...]  # a colour as it is read back
Index: TypeAlias = SupportsIndex | slice
Budget: TypeAlias = float | list[tuple[float, int]] | tuple[tuple[float, int], ...] | None

class Array(Protocol):
    """An array of ulab or NumPy."""

    @property
    def dtype(self) -> object: ...
    @property
    def shape(self) -> tuple[int, ...]: ...
    def __len__(self) -> int: ...

Picture: TypeAlias = Bytes | Array  # whole pixels, in the order red, green, blue, fourth
Colors: TypeAlias = Color | Sequence[Color] | Picture  # what an index or a slice takes

class Part(Protocol):
    """What the core needs of a ``Profile``."""

    byteorder: str
    bpp: int
    idle_ma: float
    typical_ma: tuple[float, ...]
    max_ma: tuple[float, ...]

    @property
    def runs(self) -> Sequence[tuple[Part, int]]: ...
    def dies_ma(self, frame: Bytes, name: str) -> float: ...

AnyPart = TypeVar("AnyPart", bound=Part)

class Output(Protocol):
    """Where a frame goes. Each output names the part of a ``Profile`` that it needs."""

    def begin(self, profile: Any, length: int) -> None: ...
    def write(self, buffer: Buffer) -> None: ...
    def deinit(self) -> None: ...

class BackgroundOutput(Output, Protocol):
    """One whose ``write`` may return before the frame has left, or that holds such outputs."""

    def wait(self) -> None: ...

class RepeatingOutput(BackgroundOutput, Protocol):
    """Its ``write`` also repeats this many frames, given end to end. It may not have begun yet."""

    def frames_in_cycle(self, profile: Any, length: int) -> int: ...

class DividedOutput(BackgroundOutput, Protocol):
    """One with several lines, which can fail one by one."""

    def release_working_lines(self) -> None: ...

class Correction(Protocol):
    """A ``sk68xx_color.Correction``, which the driver works without."""

    @property
    def gamma(self) -> float: ...
    @property
    def white(self) -> float | None: ...
    @property
    def gains(self) -> tuple[float, ...] | None: ...
    @property
    def use_yellow(self) -> bool: ...
    def for_part(self, profile: Any) -> tuple[Sequence[float], dict[str, float]]: ...

class Limiter(Protocol):
    """One supply, or several."""

    @property
    def milliamps(self) -> Budget: ...
    def limit(self, colors: Bytes, level: int, room: Buffer) -> tuple[int, Bytes]: ...

class Spread(Protocol):
    def __call__(
        self, source: Bytes, source_order: str, target: Buffer, target_order: str, first: int = 0
    ) -> Buffer: ...

class Loops(Protocol):
    """A file that does the work on a frame. ``plain_loops`` says what each function does."""

    def dim(self, colors: Bytes, level: int, room: Buffer) -> Bytes: ...
    def add_up(self, frame: Bytes, byteorder: str, weights: Sequence[float]) -> float: ...
    @property
    def spread(self) -> Spread: ...

class Writer(Protocol):
    """Checked writes to pixels that share one byte order."""

    colors: Buffer
    byteorder: str
    bpp: int
    spread: Spread | None

    def read(self, color: Colors) -> list[float]: ...
    def set(self, index: Index, value: Colors) -> None: ...

class Pixels(Protocol):
    """Checked writes to the colours of a strip or a chain. They send no frame."""

    colors: Buffer
    bpp: int
    places: range

    def set(self, index: Index, value: Colors) -> None: ...
    def split(self, places: range) -> Iterable[tuple[Writer, range]]: ...

class OwnPixels(Pixels, Protocol):
    """Those whose colours are not in a native PixelBuf, which would read and fill them."""

    def get(self, index: SupportsIndex) -> Pixel: ...
    def fill(self, color: Color) -> None: ...

class Strip(Protocol):
    """What a receiver needs of a strip, ours or another library's."""

    auto_write: bool

    @property
    def bpp(self) -> int: ...
    def __len__(self) -> int: ...
    def __setitem__(self, index: slice, value: Bytes, /) -> None: ...
    def show(self) -> None: ...

class NativeStrip(Strip, Protocol):
    """A strip whose indexing is that of a board's PixelBuf."""

    @property
    def byteorder(self) -> str: ...
    def __setitem__(self, index: Index, value: Colors, /) -> None: ...
