# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What a panel asks of strips, tiles and pictures. Only a type checker reads this file."""

from collections.abc import Sequence
from typing import Protocol

from typing_extensions import TypeAlias

from ..interfaces import Array, Bytes, Picture

class Target(Protocol):
    """A strip, a chain or a zone."""

    @property
    def auto_write(self) -> bool: ...
    def __len__(self) -> int: ...
    def blit(self, data: Bytes, start: int, /) -> None: ...
    def show(self) -> None: ...

class Tile(Protocol):
    x: int
    y: int
    width: int
    height: int
    columns: bool
    zigzag: bool
    corner: str

Point: TypeAlias = Sequence[int] | None  # x and y, or None for a pixel that stays dark

class Fold(Protocol):
    def in_wire_order(self) -> Bytes:
        """The panel's pixels, as red, green and blue. They may be in the canvas's spare room."""

class Watcher(Protocol):
    """A panel has either tiles, or the places of its points. A dark point's place is -1."""

    def __call__(
        self, pixels: Target, start: int, width: int, tiles: Sequence[Tile], places: Sequence[int]
    ) -> None: ...

class Image(Protocol):
    """One of Pillow's."""

    def getbands(self) -> tuple[str, ...]: ...

class Bitmap(Protocol):
    @property
    def width(self) -> int: ...
    @property
    def height(self) -> int: ...
    def __getitem__(self, index: int, /) -> int: ...

class BoardBitmap(Bitmap, Protocol):
    """Unlike Blinka's, it is a buffer, and tells how that is packed."""

    @property
    def bits_per_value(self) -> int: ...

class Palette(Protocol):
    def __len__(self) -> int: ...
    def __getitem__(self, index: int, /) -> int: ...
    def is_transparent(self, index: int, /) -> bool: ...

class ColorConverter(Protocol):
    def convert(self, color: int, /) -> int: ...
    def make_transparent(self, color: int, /) -> None: ...
    def make_opaque(self, color: int, /) -> None: ...

class Unpacker(Protocol):
    """Draws RGB565 into one box of a canvas: its left, top, width and height."""

    box: tuple[int, int, int, int]

    def unpack(self, first: Array, second: Array) -> None: ...

Shader: TypeAlias = Palette | ColorConverter
Drawable: TypeAlias = Picture | Image | Bitmap
