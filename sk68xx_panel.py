# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A picture, and how it is folded onto a strip."""

from sk68xx_core.panel import watchers
from sk68xx_core.panel.canvas import Canvas
from sk68xx_core.panel.checks import check_area, check_tiles, counted, whole
from sk68xx_core.panel.drawing import draw
from sk68xx_core.panel.folding import fold_points, fold_tiles
from sk68xx_core.platform import make_writes

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable, Sequence

    from sk68xx_core.interfaces import Color, Pixel
    from sk68xx_core.panel.interfaces import Drawable, Point, Shader, Target

__version__ = "2.0.0"

_CORNERS = ("top left", "top right", "bottom left", "bottom right")


class Tile:
    """One piece of a larger `Panel`, with its top left at ``x``, ``y``.

    The keywords say how this piece is wired, as they do for a `Panel`.
    """

    def __init__(
        self,
        x: int,
        y: int,
        width: int,
        height: int,
        *,
        columns: bool = False,
        zigzag: bool = False,
        corner: str = "top left",
    ) -> None:
        if corner not in _CORNERS:
            raise ValueError(f"corner must be one of {_CORNERS}, not {corner!r:.60}")
        self.x = whole("x", x)
        self.y = whole("y", y)
        self.width = whole("width", width, least=1)
        self.height = whole("height", height, least=1)
        self.columns = columns
        self.zigzag = zigzag
        self.corner = corner

    def __repr__(self) -> str:
        return f"Tile({self.x}, {self.y}, {self.width}, {self.height})"


class Panel:
    """A picture that `show` folds onto a strip. From the top left, x runs right and y down::

        panel = Panel(pixels, 32, 8, columns=True, zigzag=True)
        panel[3, 4] = 0xFF8000
        panel.show()

    :param pixels: A strip, a chain or a zone.
    :param width: In pixels; ``width`` gives it back.
    :param height: In pixels; ``height`` gives it back. Width times height is a million at most.
    :param columns: The data runs along columns, not rows.
    :param zigzag: Every second row or column runs backwards.
    :param corner: Where the data comes in: ``"top left"``, ``"top right"``, ``"bottom left"`` or
        ``"bottom right"``.
    :param tiles: A `Tile` for each piece, in wire order, in place of those three keywords. They
        may leave gaps, but not overlap.
    :param points: For any other shape, the ``(x, y)`` of each pixel in wire order, or ``None`` for
        one that stays dark. Pixels may share a cell.
    :param start: The pixel of the strip at which the panel begins.
    """

    def __init__(
        self,
        pixels: "Target",
        width: int,
        height: int,
        *,
        columns: bool = False,
        zigzag: bool = False,
        corner: str = "top left",
        tiles: "Iterable[Tile] | None" = None,
        points: "Iterable[Point] | None" = None,
        start: int = 0,
    ) -> None:
        if not (hasattr(pixels, "blit") and hasattr(pixels, "auto_write")):
            raise TypeError(f"A panel needs an SK68xx, a Chain or a Zone, not {type(pixels)}")
        outline = Tile(0, 0, width, height, columns=columns, zigzag=zigzag, corner=corner)
        is_wired = columns or zigzag or corner != "top left"
        if points is not None and (is_wired or tiles is not None):
            raise ValueError("points give the wiring: leave out tiles, columns, zigzag and corner")
        if tiles is not None and is_wired:
            raise ValueError("With tiles, give columns, zigzag and corner to each Tile instead")
        self._pixels = pixels
        self._start = start = whole("start", start, least=0)
        self.width = width = outline.width
        self.height = height = outline.height
        room = max(len(pixels) - start, 0)
        places: "Sequence[int]" = ()
        if points is None:
            tiles = [outline] if tiles is None else _listed(tiles, room)
            check_tiles(tiles, width, height, start, len(pixels))
        else:
            from sk68xx_core.panel.points import places_of

            check_area(width, height)
            tiles, places = [], places_of(points, width, height, room)
        self._canvas = canvas = Canvas(width, height)
        self._writes = make_writes(canvas.buffer, "RGB", None)
        self._fold = fold_tiles(canvas, tiles) if tiles else fold_points(canvas, places)
        for watcher in watchers:
            watcher(pixels, start, width, tiles, places)

    @property
    def buffer(self) -> bytearray:
        """The picture: red, green and blue, row by row. Other libraries may draw into it."""
        return self._canvas.buffer

    def __getitem__(self, at: "tuple[int, int]") -> "Pixel":
        return self._writes.get(self._canvas.place(at))

    def __setitem__(self, at: "tuple[int, int]", color: "Color") -> None:
        self._writes.set(self._canvas.place(at), color)

    def fill(self, color: "Color") -> None:
        """Set the whole picture to one colour."""
        self._writes.fill(color)

    def blit(
        self, picture: "Drawable", palette: "Shader | None" = None, *, x: int = 0, y: int = 0
    ) -> None:
        """Draw a picture with its top left at ``x``, ``y``. What falls outside is left out.

        A fourth value is alpha: the panel shows through what is transparent. After an error,
        nothing has changed.

        :param picture: A ``displayio.Bitmap``, a Pillow image or a NumPy image, of any size. Or
            flat bytes, or an array with a row for each pixel, of the panel's size.
        :param palette: A bitmap's ``Palette`` or ``ColorConverter``.
        """
        draw(self._canvas, picture, palette, whole("x", x), whole("y", y))

    def show(self) -> None:
        """Send the picture as one frame. Nothing else does, even with ``auto_write``."""
        pixels = self._pixels
        self._canvas.check_length()
        pixels.blit(self._fold.in_wire_order(), self._start)
        if not pixels.auto_write:
            pixels.show()


def _listed(tiles: "Iterable[Tile]", most: int) -> "list[Tile]":
    listed = list(counted("tiles", tiles, most))
    if not listed or not all([isinstance(tile, Tile) for tile in listed]):
        raise TypeError("tiles must be a list such as [Tile(0, 0, 8, 8), Tile(8, 0, 8, 8)]")
    return listed
