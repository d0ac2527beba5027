# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SK68xx`, the driver for a strip of OPSCO's addressable LEDs.

Indexing, ``fill()`` and ``show()`` come from its ``Store``, which is the platform's PixelBuf.
"""

from sk68xx_profiles import Profile, find  # first, since it says so if the core is missing

# isort: split
from sk68xx_core import pixel_count
from sk68xx_core.platform import Store, Supply, as_output, load_writes, locked, widener

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence
    from typing import Any

__version__ = "1.2.0"


class SK68xx(Store):
    """A strip of one part, used like ``neopixel.NeoPixel``::

        with SK68xx(board.D18, 30, "SKC6812RGBY-000", max_current=500) as pixels:
            pixels.fill((255, 255, 255))  # white, from the red, green and blue dies
            pixels[0] = (0, 0, 0, 255)  # the yellow die
            print(pixels.current)  # estimated mA

    :param pin: A board pin, or an output object.
    :param n: The number of pixels, 1 to 65,535.
    :param part: A part number or a `Profile`; ``profile`` gives it back.
    :param brightness: From 0 to 1.
    :param auto_write: Send every change at once. If false, call ``show()``.
    :param max_brightness: See `max_brightness`.
    :param max_current: See `max_current`.
    :param correction: See `correction`.
    :param bpp: 3 makes a four-die part an RGB strip to the program, which is faster on a board.
        The fourth die then stays dark, unless a correction drives it.
    """

    def __init__(
        self,
        pin: "Any",
        n: int,
        part: "str | Profile | None" = None,
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        max_brightness: float = 1.0,
        max_current: "float | Sequence[tuple[float, int]] | None" = None,
        correction: "Any" = None,
        bpp: "int | None" = None,
        pixel_order: None = None,
    ) -> None:
        if part is None or pixel_order:
            raise TypeError('A part, such as "SK5812-007", takes the place of pixel_order')
        self.profile = profile = find(part)
        if bpp not in (None, 3, profile.bpp):
            raise ValueError(f"{profile} cannot have bpp={bpp!r}: leave it out, or use 3")
        byteorder = profile.byteorder.replace("W", "") if bpp == 3 else profile.byteorder
        self._sk_frame = bytearray(self._sk_make_store(pixel_count(n), byteorder))  # as last sent
        if self.bpp < profile.bpp:
            self._sk_widen = widener(self._sk_frame, profile.byteorder.find("W"))
        if type(self)._transmit is not SK68xx._transmit:
            self._sk_in_place = None  # a subclass sees the buffer, so a copy is dimmed
        self._sk_output: "Any" = None
        self._sk_brightness = 1.0
        self.correction = correction
        self.brightness = brightness
        self.max_brightness = max_brightness
        self.max_current = max_current
        # The hardware comes last, so that a failure leaves it free.
        output = as_output(self, pin)
        output.begin(profile, len(self._sk_frame))
        self._sk_output = output
        self.pin = getattr(output, "pin", None)
        self.auto_write = auto_write

    if not hasattr(Store, "__setitem__"):  # a board's native indexing

        def __new__(cls, *args: "Any", **kwargs: "Any") -> "Any":
            # Only a __setitem__ of ours keeps greys off a fourth die, but it slows a strip down.
            # So an RGB strip gets none. A subclass has arguments of its own, which hide its part.
            part = args[2] if len(args) > 2 else kwargs.get("part")
            is_rgb = cls is SK68xx and (not part or 3 in (find(part).bpp, kwargs.get("bpp")))
            if is_rgb or hasattr(cls, "__setitem__"):
                return object.__new__(cls)
            strip: "Any" = object.__new__(type(cls.__name__, (load_writes(), cls), {}))
            strip.__init__(*args, **kwargs)  # a board skips it for an object of another class
            return strip

    def _sk_make_store(self, n: int, byteorder: str) -> int:
        """Make room for the colours, and return the bytes in a frame."""
        super().__init__(n, byteorder)
        self._sk_places = range(n)  # resolves negative indices and slices, and refuses bad ones
        self._sk_drives = [0, 0, 0, 0]  # reused, since a board is slow to allocate
        self._sk_fourths = None  # for a correction: which pixels were given a fourth value
        self._sk_begin_writes()
        return n * self.profile.bpp

    @locked
    def _transmit(self, buffer: bytearray) -> None:
        """Take the colours, in wire order and at full brightness, through each stage."""
        output, frame = self._sk_output, self._sk_frame
        if output is None:
            raise ValueError("The strip cannot be used after deinit(): make a new one")
        if len(buffer) != len(self._sk_colors):
            raise ValueError(f"A frame must be {len(self._sk_colors)} bytes, not {len(buffer)}")
        stage, supply = self._sk_stage, self._sk_supply
        try:
            dimmer = self._sk_dimmer(stage.apply(buffer) if stage else buffer)
            level = int(min(self._sk_brightness, self._sk_ceiling) * 256)
            if supply:
                level = supply.limit(dimmer._sk_dim, level)
            colors = dimmer._sk_dim(level)
            if len(colors) < len(frame):
                self._sk_widen(colors)
            else:
                frame[:] = colors
        except MemoryError:
            if any(buffer):
                raise
            self._sk_blank()  # darkness needs no memory
        else:
            output.write(frame)

    def _sk_blank(self) -> None:
        """Send a dark frame, past every stage."""
        frame = self._sk_frame
        for place in range(len(frame)):
            frame[place] = 0
        self._sk_output.write(frame)

    n = property(len)  #: The number of pixels.

    @property
    def brightness(self) -> float:
        """From 0 to 1, in 256 steps."""
        return self._sk_brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        if value != value:
            raise ValueError("brightness must be a number from 0 to 1, not NaN")
        before = self._sk_brightness
        self._sk_brightness = float(min(max(value, 0), 1))
        if self.auto_write and int(self._sk_brightness * 256) != int(before * 256):
            self.show()

    @property
    def max_brightness(self) -> float:
        """A ceiling from 0 to 1: the strip shows at the lower of this and ``brightness``."""
        return self._sk_ceiling

    @max_brightness.setter
    def max_brightness(self, value: float) -> None:
        if not value >= 0:  # written so that NaN fails too
            raise ValueError(f"max_brightness must be a number from 0 to 1, not {value}")
        self._sk_ceiling = value
        if self.auto_write:
            self.show()

    @property
    def max_current(self) -> "Any":
        """The budget in mA for the whole strip, idle current included, or ``None``.

        With several supplies, it is ``[(milliamps, pixels), ...]``, in the strip's order. A frame
        that could draw more, at the datasheet's maximum currents, is dimmed evenly on its way
        out. The stored colours and ``brightness`` stay as they are.
        """
        return self._sk_supply and self._sk_supply.milliamps

    @max_current.setter
    def max_current(self, value: "Any") -> None:
        if isinstance(value, (list, tuple)):
            from sk68xx_core.supplies import Supplies

            self._sk_supply: "Any" = Supplies(self.profile, len(self), value)
        else:
            self._sk_supply = None if value is None else Supply(self.profile, len(self), value)
        if self.auto_write:
            self.show()

    @property
    def correction(self) -> "Any":
        """A ``sk68xx_color.Correction``, or ``None``. The stored colours stay as they are."""
        return self._sk_stage and self._sk_stage.correction

    @correction.setter
    def correction(self, value: "Any") -> None:
        if not (value is None or hasattr(value, "stage_for")):
            raise TypeError(f"correction must be a Correction or None, not {value!r}")
        stage = value and value.stage_for(self.profile, len(self), self.bpp, self._sk_fourths)
        self._sk_dimmer(self._sk_colors)._sk_dim(256)  # a stage reads them at full brightness
        self._sk_dimmer(stage.buffer if stage else self._sk_colors)._sk_dim(0)  # makes its buffers
        self._sk_fourths = stage and stage.fourths
        self._sk_stage = stage
        if self.auto_write:
            self.show()

    @property
    def current(self) -> float:
        """The typical draw in mA of the frame last sent, estimated from the datasheet."""
        dies = self.profile.dies_ma(self._sk_frame, "typical_ma")
        return len(self) * self.profile.idle_ma + dies

    def write(self) -> None:
        """An old name for ``show()``."""
        self.show()

    @locked
    def deinit(self) -> None:
        """Blank the strip and release the pin. A second call does nothing."""
        output = self._sk_output
        if output is None:
            return
        try:
            self.auto_write = True  # it stays on, so that any later change is refused
            self.fill(0)
        except MemoryError:
            self._sk_blank()
        finally:
            if self._sk_output is output:  # a signal handler may have come first
                try:
                    if any(self._sk_frame):  # a subclass or an error got in the way
                        self._sk_blank()
                finally:
                    self._sk_output = None
                    output.deinit()

    def __enter__(self) -> "SK68xx":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))
