# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws the images of Pillow and NumPy on a panel. Each library is needed only for its own."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING, cast

from ..blit import OUT_OF_RANGE
from .arrays import read_array

if TYPE_CHECKING:
    from numpy import ndarray
    from PIL.Image import Image

    from ..panel.canvas import Canvas

_PLAIN_MODES = {"La": "LA", "LAB": "RGB"}  # Pillow cannot take these to RGBA in one step


def draw_pillow(canvas: Canvas, image: Image, x: int, y: int) -> None:
    from PIL.Image import frombytes

    columns, rows = canvas.clip(x, y, *image.size)
    if not rows:
        return
    part = image.crop((columns.start, rows.start, columns.stop, rows.stop))
    if _has_deep_greys(image):
        part = _from_deep_greys(part)
    elif image.mode in _PLAIN_MODES:
        part = part.convert(_PLAIN_MODES[image.mode])
    part = part.convert("RGBA")
    picture = frombytes("RGB", (canvas.width, canvas.height), bytes(canvas.buffer))
    picture.paste(part, (x + columns.start, y + rows.start), mask=part)
    canvas.buffer[:] = picture.tobytes()


def _has_deep_greys(image: Image) -> bool:
    """Mode I holds greys of 8 bits or of 16. Once it is copied, only its values tell which."""
    if image.mode != "I":
        return image.mode.startswith("I;16")
    return image.format in ("PNG", "PPM") or cast("int", image.getextrema()[1]) > 255


def _from_deep_greys(image: Image) -> Image:
    """Scale 16 bits down. Pillow would clip them, and so turn nearly every grey white."""
    from PIL.Image import frombytes

    clear = image.info.get("transparency")
    if image.mode != "I":  # convert() too clips some of these modes
        image = frombytes("I", image.size, image.tobytes(), "raw", image.mode.removesuffix("L"))
    # Scaling an image can push a grey past either end.
    greys = [min(max(grey, 0), 0xFFFF) for grey in array("i", image.tobytes())]
    values = [value for grey in greys for value in (grey >> 8, 0 if grey == clear else 255)]
    return frombytes("LA", image.size, bytes(values))


def draw_numpy(canvas: Canvas, image: ndarray, x: int, y: int) -> None:
    import numpy

    height, width, depth = image.shape
    if depth not in (3, 4):
        raise ValueError(f"An image needs the shape (height, width, 3 or 4), not {image.shape}")
    columns, rows = canvas.clip(x, y, width, height)
    if not rows:
        return
    part = numpy.asarray(image)[rows.start : rows.stop, columns.start : columns.stop]
    values, _ = read_array(part.reshape(-1, depth)) or (None, ())
    if values is None:
        raise ValueError(OUT_OF_RANGE)
    part = numpy.frombuffer(values, "u1").reshape(part.shape)
    picture = numpy.frombuffer(canvas.buffer, "u1").reshape(canvas.height, canvas.width, 3)
    under = picture[y + rows.start : y + rows.stop, x + columns.start : x + columns.stop]
    if depth == 4:
        alpha = part[..., 3:].astype("u2")
        part = (part[..., :3] * alpha + under * (255 - alpha) + 127) // 255
    under[:] = part
