# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SK68xx`, the driver for a strip of OPSCO's addressable LEDs.

Indexing, ``fill()`` and ``show()`` come from its ``Store``, which is the platform's PixelBuf.
"""

from sk68xx_profiles import Profile, find  # first, since it says so if the core is missing

# isort: split
from sk68xx_core import is_between, pixel_count, platform, send_dark
from sk68xx_core.platform import Store, dim, spread

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from sk68xx_core.interfaces import (
        Budget,
        Buffer,
        Bytes,
        Correction,
        Limiter,
        Output,
        Picture,
        Pin,
    )
    from sk68xx_core.light.dimmer import Dimmer
    from sk68xx_core.light.levels import Levels

__version__ = "2.0.0"


class SK68xx(Store):
    """A strip of one part, used like ``neopixel.NeoPixel``::

        with SK68xx(board.GP18, 30, "SKC6812RGBY-000", max_current=500) as pixels:
            pixels.fill((255, 255, 255))  # white, from red, green and blue
            pixels[0] = (0, 0, 0, 255)  # the yellow LED
            print(pixels.current)  # estimated mA

    :param pin: A board pin, or an output object.
    :param n: The number of pixels, 1 to 65,535.
    :param part: A part number or a `Profile`; ``profile`` gives it back.
    :param brightness: From 0 to 1.
    :param auto_write: Send every change at once. If false, call ``show()``.
    :param max_brightness: See `max_brightness`.
    :param max_current: See `max_current`.
    :param correction: See `correction`.
    :param bpp: 3 makes an RGBY part an RGB strip to the program, which is faster on a board.
        The fourth LED then stays dark, unless a correction drives it.
    :param dither: See `dither`.
    """

    _sk_levels: "Levels | None" = None  # the first zone that is dimmed makes them

    def __init__(
        self,
        pin: "Pin | Output",
        n: int,
        part: "str | Profile | None" = None,
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        max_brightness: float = 1.0,
        max_current: "Budget" = None,
        correction: "Correction | None" = None,
        bpp: "int | None" = None,
        dither: "bool | str" = False,
        pixel_order: None = None,
    ) -> None:
        if part is None or pixel_order:
            place = "in place of pixel_order" if pixel_order or bpp else "after n"
            raise TypeError(f'Name the part, such as "SK5812-007", {place}')
        # A subclass may give any public name another meaning, so a frame relies on none of them.
        self.profile = self._sk_profile = profile = find(part)
        self._sk_count = n = pixel_count(n)
        if bpp not in (None, 3, profile.bpp):
            raise ValueError(f"{profile} cannot have bpp={bpp!r}: leave it out, or use 3")
        byteorder = profile.byteorder.replace("W", "") if bpp == 3 else profile.byteorder
        self._sk_make_store(n, byteorder)
        self._sk_wide = bytearray(n * 4 if len(byteorder) < profile.bpp else 0)
        room = bytearray(len(self._sk_wide or self._sk_colors))  # to make frames in
        self._sk_room = self._sk_frame = bytearray()  # empty until the settings are in place
        self._sk_output: "Output | None" = None
        output = platform.as_output(self, pin)
        self._sk_light: "Dimmer | None" = None  # only for a correction or dither
        self._sk_set_dither(dither, output)
        self._sk_supply: "Limiter | None" = None
        self._sk_brightness = 1.0
        self._sk_ceiling = max_brightness
        self.correction = correction
        self.brightness = brightness
        self.max_brightness = max_brightness
        self.max_current = max_current
        # The budget holds even if a subclass's own max_current kept it from ours.
        self._sk_supply = self._sk_supply or self._sk_limiter(max_current)
        self._sk_room = room
        # The frame last sent is a copy, in case a write fails. A board's pin cannot fail, and a
        # board has no RAM to copy a long frame.
        has_copy = platform.ON_COMPUTER or (output is pin and len(room) <= 4096)
        self._sk_frame = bytearray(room) if has_copy else room
        output.begin(profile, len(room))  # the hardware comes last, so a failure leaves it free
        self._sk_output = output
        self.pin = getattr(output, "pin", None)
        self.auto_write = auto_write

    if not hasattr(Store, "__setitem__"):  # a board's native indexing

        def __new__(cls, *args: "Any", **kwargs: "Any") -> "SK68xx":
            # Only a __setitem__ of ours keeps greys off a fourth die, but it slows a strip down.
            # So an RGB strip gets none. A subclass has arguments of its own, which hide its part.
            part = args[2] if len(args) > 2 else kwargs.get("part")
            is_rgb = cls is SK68xx and (not part or 3 in (find(part).bpp, kwargs.get("bpp")))
            strip: "SK68xx" = object.__new__(cls if is_rgb else platform.checked_class(cls))
            if type(strip) is not cls:  # a board then skips __init__
                type(strip).__init__(strip, *args, **kwargs)
            return strip

    def _sk_make_store(self, n: int, byteorder: str) -> None:
        super().__init__(n, byteorder, platform.make_writes)

    def _transmit(self, buffer: "Bytes") -> None:
        """Take the colours, in wire order and at full brightness, through each stage."""
        output, room = self._sk_output, self._sk_room
        if output is None:
            if not room:  # a subclass has auto_write on while the strip is being made
                return
            raise ValueError("The strip cannot be used after deinit(): make a new one")
        if len(buffer) != len(self._sk_colors):
            raise ValueError(f"A frame must be {len(self._sk_colors)} bytes, not {len(buffer)}")
        try:
            colors = buffer
            if self._sk_wide:
                colors = spread(colors, self._sk_order, self._sk_wide, self._sk_profile.byteorder)
            light, supply, zones = self._sk_light, self._sk_supply, self._sk_levels
            level = min(self._sk_brightness, self._sk_ceiling)
            frames: "Buffer" = room
            if light:
                frames = light.dim(colors, level, self._sk_ceiling, supply, zones, room)
            elif supply:
                _, room[:] = supply.limit(colors, int(level * 256), room)
            else:
                room[:] = dim(colors, int(level * 256), room)
            if zones and not light:
                zones.dim(room)
        except MemoryError:
            if any(buffer):
                raise
            send_dark(room, output, self._sk_frame)  # darkness needs no memory
        else:
            output.write(frames)
            if self._sk_frame is not room:
                self._sk_frame[:] = room

    def blit(self, data: "Picture", start: int = 0, *, width: int = 3) -> None:
        """Set many pixels at once, from pixel ``start`` on. With ``auto_write``, it sends a frame.

        A value outside 0 to 255 raises ``ValueError``, and data that does not fit raises
        ``IndexError``. Either way, nothing changes.

        :param data: Bytes, or an array of ``ulab`` or NumPy, in the order red, green, blue,
            fourth. Each row of an array is a pixel. A computer also takes an image.
        :param width: How many values of flat data make a pixel, 3 or 4.
        """
        from sk68xx_core.blit import blit

        blit(self, self._sk_writes, self._sk_colors, data, start, width)
        if self.auto_write:
            self.show()

    n = property(len)  #: The number of pixels.

    @property
    def brightness(self) -> float:
        """From 0 to 1. It has 256 steps, or 65,536 with a `correction` or `dither`."""
        return self._sk_brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        if not is_between(value, float("-inf")):  # like neopixel, it clips any other number
            raise ValueError(f"brightness must be a number from 0 to 1, not {value!r:.60}")
        before = self._sk_brightness
        self._sk_brightness = value = float(min(max(value, 0), 1))
        if self.auto_write and (self._sk_light or int(value * 256) != int(before * 256)):
            self.show()

    @property
    def max_brightness(self) -> float:
        """A ceiling from 0 to 1: the strip shows at the lower of this and ``brightness``."""
        return self._sk_ceiling

    @max_brightness.setter
    def max_brightness(self, value: float) -> None:
        if not is_between(value, 0, 1):
            raise ValueError(f"max_brightness must be a number from 0 to 1, not {value!r:.60}")
        self._sk_ceiling = float(value)
        if self.auto_write:
            self.show()

    @property
    def max_current(self) -> "Budget":
        """The budget in mA for the whole strip, idle current included, or ``None``.

        With several supplies, it is ``[(milliamps, pixels), ...]``, in the strip's order. A frame
        that could draw more, at the datasheet's maximum currents, is dimmed evenly on its way
        out. The stored colours and ``brightness`` stay as they are.
        """
        return self._sk_supply.milliamps if self._sk_supply else None

    @max_current.setter
    def max_current(self, value: "Budget") -> None:
        self._sk_supply = self._sk_limiter(value)
        if self.auto_write:
            self.show()

    def _sk_limiter(self, budget: "Budget") -> "Limiter | None":
        if budget is None:
            return None
        if isinstance(budget, (list, tuple)):
            from sk68xx_core.chain.supplies import Supplies

            return Supplies(self._sk_profile, self._sk_count, budget)
        from sk68xx_core.limiter import Supply

        return Supply(self._sk_profile, self._sk_count, budget)

    @property
    def correction(self) -> "Correction | None":
        """A ``sk68xx_color.Correction``, or ``None``. The stored colours stay as they are."""
        return self._sk_light.correction if self._sk_light else None

    @correction.setter
    def correction(self, value: "Correction | None") -> None:
        self._sk_set_correction(value, None)
        if self.auto_write:
            self.show()

    @property
    def dither(self) -> "bool | str":
        """``True`` gives dim light finer steps, by letting neighbours round differently.

        With a ``PIOOutput`` and a short strip, each pixel also changes over a fast cycle of
        frames. ``"space"`` leaves that cycle out, and with ``False`` equal pixels are equal.
        """
        return self._sk_light.dither if self._sk_light else False

    @dither.setter
    def dither(self, value: "bool | str") -> None:
        self._sk_set_dither(value, self._sk_output)
        if self.auto_write:
            self.show()

    def _sk_dimmer(self) -> "Dimmer":
        from sk68xx_core.light.dimmer import Dimmer

        return self._sk_light or Dimmer(self._sk_profile, self._sk_count)

    def _sk_set_correction(self, value: "Correction | None", run: "int | None") -> None:
        if value is not None or self._sk_light:
            self._sk_light = self._sk_dimmer().with_correction(value, run)

    def _sk_set_dither(self, value: "bool | str", output: "Output | None") -> None:
        if value is not False or self._sk_light:
            self._sk_light = self._sk_dimmer().with_dither(value, output)

    @property
    def current(self) -> float:
        """The typical draw in mA of the frame last sent, estimated from the datasheet.

        On a board's plain pin, or above 4 kB a frame, it also counts one that Ctrl-C cut short.
        """
        profile = self._sk_profile
        return self._sk_count * profile.idle_ma + profile.dies_ma(self._sk_frame, "typical_ma")

    def write(self) -> None:
        """``neopixel``'s old name for ``show()``."""
        self.show()

    def deinit(self) -> None:
        """Blank the strip and release the pin. A second call does nothing.

        If the output fails, so that the strip stays lit, it keeps the pin: call it again.
        """
        output = self._sk_output
        if output is None:
            return
        is_dark = False
        try:
            self.auto_write = True  # it stays on, so that any later change is refused
            self.fill(0)
            is_dark = not any(self._sk_frame)  # a subclass may have got in the way
        except MemoryError:
            pass
        finally:
            if self._sk_output is output:  # a signal handler may have come first
                try:
                    if not is_dark:
                        send_dark(self._sk_room, output, self._sk_frame)
                except Exception:
                    if hasattr(output, "release_working_lines"):  # those are dark
                        output.release_working_lines()
                    raise
                self._sk_output = None
                output.deinit()

    def __enter__(self) -> "SK68xx":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))
