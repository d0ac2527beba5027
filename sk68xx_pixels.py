# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SK68xx`, the driver for a strip of OPSCO's addressable LEDs."""

# This file and sk68xx_profiles.py share 8 kB of heap, and every name, message and statement counts
# (benchmarks/ has the figure). Comments and annotations are free, and so is a branch that is not
# taken on import. What only a computer needs is in the _sk68xx_host package.

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import int, len, type  # noqa: UP029

from adafruit_pixelbuf import PixelBuf

from sk68xx_profiles import _count, find

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from sk68xx_profiles import Profile

__version__ = "1.0.0"

# The smallest builds lack object.__new__, without which the native class cannot be adapted.
_NATIVE = hasattr(object, "__new__") and not hasattr(PixelBuf, "_transmit")


# The default list is shared on purpose: setting a pixel must not allocate.
def _parse(value: "Any", color: "list[Any]" = [0, 0, 0, 0]) -> "list[Any]":  # noqa: B006
    """Read a colour as the native PixelBuf does, but check its range and never move a grey.

    The fourth value is ``False`` if none was given. The other three may still be floats.
    """
    try:
        fourth: "Any" = False
        if type(value) is int:
            red = value >> 16
            green = value >> 8 & 255
            blue = value & 255
        elif len(value) == 3:
            red, green, blue = value
        else:
            red, green, blue, fourth = value
            if fourth >> 8:
                red = -1
        if not (red // 256 or green // 256 or blue // 256):
            color[0] = red
            color[1] = green
            color[2] = blue
            color[3] = fourth
            return color
    except Exception:  # these two are rare, so the usual colours are not made to test for them
        if type(value) is float and value // 0x1000000 == 0:
            return _parse(int(value))
        if type(fourth) is float and 0 <= fourth <= 1:
            return _parse((red, green, blue, int(fourth * 255)))
    raise ValueError(f"A colour is 0xRRGGBB or 3 or 4 values, 0 to 255, not {value!r}")


def _set_slice(self: "Any", index: "Any", values: "Any") -> None:
    """Take one colour per pixel or a flat run of values, and send at most one frame."""
    places = range(len(self))[index]
    count = len(places)
    if type(values) is int or len(values) not in (count, count * 3, count * self.bpp):
        raise ValueError(f"This slice needs {count} colours")
    width = len(values) // (count or 1)
    auto_write = self.auto_write
    for checked in range(2):  # a bad colour is found before any pixel changes
        start = 0
        for place in places:
            value = values[start : start + width] if width > 1 else values[start]
            start += width
            if checked:
                self[place] = value
            else:
                _parse(value)
        self.auto_write = False
    self.auto_write = auto_write
    if auto_write:
        self.show()


class _PinOutput:
    """Sends through ``neopixel_write``."""

    pin: "Any"
    _power: "Any" = None

    def begin(self, profile: "Profile", length: int) -> None:
        try:
            import board
            from digitalio import DigitalInOut
            from neopixel_write import neopixel_write
        except (ImportError, NotImplementedError):
            raise RuntimeError("No neopixel_write: use SPIOutput or sk68xx run")  # noqa: B904
        self._send = neopixel_write
        pin = self.pin
        self.pin = DigitalInOut(pin)
        self.pin.switch_to_output()
        try:
            if pin is board.NEOPIXEL:
                inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
                self._power = DigitalInOut(inverted or board.NEOPIXEL_POWER)
                self._power.switch_to_output(not inverted)
        except (AttributeError, ValueError):
            pass  # the board has no power switch, or the program drives it

    def write(self, buffer: bytearray) -> None:
        self._send(self.pin, buffer)

    def deinit(self) -> None:
        self.pin.deinit()
        if self._power:
            self._power.deinit()


if not _NATIVE:

    class _Store(PixelBuf):
        """Holds the colours in Python, with the native class's behaviour and arithmetic.

        The base class is given no pixels: it serves for ``isinstance``, ``show`` and ``bpp``.
        """

        def __init__(self, n: int, *, byteorder: str, brightness: float) -> None:
            self._brightness = 1.0
            super().__init__(0, byteorder=byteorder)
            self._bpp = len(byteorder)
            self._map: "Any" = [byteorder.find(die) for die in "RGBW"[: len(byteorder)]]
            self._colors = self._dimmed = bytearray(n * len(byteorder))
            self._index = range(n)  # resolves negative indices and slices, and raises for bad ones
            self._level = 256
            # A board finds it sooner on the object than on a base class.
            self._put = self._put  # type: ignore[method-assign]
            self.brightness = brightness

        @property
        def brightness(self) -> float:
            return self._brightness

        @brightness.setter
        def brightness(self, value: float) -> None:
            value = float(min(max(value, 0), 1))
            changed = int(value * 256) != int(self._brightness * 256)
            self._brightness = value
            if changed and self.auto_write:
                self.show()

        def __len__(self) -> int:
            return len(self._index)

        def __iter__(self) -> "Any":
            return map(self.__getitem__, self._index)

        def __getitem__(self, index: "Any") -> "Any":
            if type(index) is slice:
                return tuple(map(self.__getitem__, self._index[index]))
            start = self._index[index] * self._bpp
            return tuple([self._colors[start + lane] for lane in self._map])

        def __setitem__(self, index: "Any", value: "Any") -> None:
            try:
                index = +self._index[index]
            except TypeError:  # a slice has no sign; this is quicker than testing for one
                return _set_slice(self, index, value)
            self._put(index, _parse(value))
            if self.auto_write:
                self.show()

        def fill(self, color: "Any") -> None:
            self._put(0, _parse(color))
            for buffer in (self._colors, self._dimmed):
                view = memoryview(buffer)
                done = self._bpp
                while done < len(view):  # doubling leaves the copying to C
                    more = min(done, len(view) - done)
                    view[done : done + more] = view[:more]
                    done += more
            if self.auto_write:
                self.show()

        def _put(self, index: int, color: "list[int]") -> None:
            # Keeping the dimmed copy current spares show() a loop over the whole strip.
            colors = self._colors
            dimmed = self._dimmed
            level = self._level
            start = index * self._bpp
            try:
                die = 0
                for lane in self._map:
                    lane += start
                    colors[lane] = value = color[die]
                    dimmed[lane] = value * level >> 8
                    die += 1
            except TypeError:  # floats are rare, and int() would slow every other colour
                _Store._put(self, index, list(map(int, color)))

        def _scaled(self, value: int) -> bytearray:
            colors = self._colors
            if value == 256:
                return colors
            if self._dimmed is colors:
                self._dimmed = bytearray(colors)
            dimmed = self._dimmed
            if value != self._level:
                for place in range(len(colors)):
                    dimmed[place] = colors[place] * value >> 8
                self._level = value
            return dimmed

    try:
        from _sk68xx_host import adapt

        _Store, _PinOutput, _parse = adapt(_Store, _PinOutput, _parse)  # type: ignore[misc]
    except ImportError:
        pass  # a small board

else:
    _Store = PixelBuf  # type: ignore[misc]

    class _FourDies:
        """Stands in front of the native class, so that greys stay off the fourth die."""

        def __setitem__(self: "Any", index: "Any", value: "Any") -> None:
            try:
                # Checked here, because a PixelMap that refuses an index leaves auto_write off.
                index = +self._index[index]
            except TypeError:  # a slice has no sign; this is quicker than testing for one
                return _set_slice(self, index, value)
            # The greys are the multiples of 0x010101.
            if type(value) is not int or (value and not value % 0x010101) or value >> 24:
                value = _parse(value)
            self._map[index] = value

    # The native __setitem__ has no name to call it by, but a PixelMap writes to the same buffer.
    try:
        from _pixelmap import PixelMap
    except ImportError:

        class PixelMap:  # type: ignore[no-redef]
            """For builds without one, such as SAMD21: our __setitem__ steps aside for a moment."""

            def __init__(self, pixelbuf: "Any", indices: "tuple[int, ...]") -> None:
                self._buffer = pixelbuf

            def __setitem__(self, index: int, value: "Any") -> None:
                ours = _FourDies.__setitem__
                try:
                    del _FourDies.__setitem__
                    self._buffer[index] = value
                finally:
                    _FourDies.__setitem__ = ours  # type: ignore[method-assign]


class SK68xx(_Store):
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
    :param correction: A ``sk68xx_color.Correction``, or ``None``.
    """

    # Setting a pixel first searches this class for __setitem__, and a search that fails is slow in
    # a full hash table. This 18th entry makes a board grow the table; benchmarks/ shows the effect.
    _output: "Any" = None

    if _NATIVE:

        def __new__(self, *args: "Any", **kwargs: "Any") -> "Any":
            # Any __setitem__ slows a strip down, so a plain RGB strip is left without one.
            # A subclass has arguments of its own, which hide its part.
            if hasattr(self, "__setitem__") or (
                self is SK68xx and find(args[2] if args[2:] else kwargs.get("part", "")).bpp == 3
            ):
                return object.__new__(self)
            strip: "Any" = object.__new__(type(self.__name__, (_FourDies, self), {}))
            strip.__init__(*args, **kwargs)  # a board skips it for an object of another class
            return strip

        def fill(self, color: "Any") -> None:
            super().fill(color if self.bpp == 3 else _parse(color))

        def _scaled(self, value: int) -> bytearray:
            self.brightness = value / 256  # rescales in C; _transmit() puts it back
            return self._buffer

    def __init__(
        self,
        pin: "Any",
        n: int,
        part: "str | Profile",
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        max_brightness: float = 1.0,
        max_current: "float | None" = None,
        correction: "Any" = None,
    ) -> None:
        self.profile = profile = find(part)
        n = _count(n)
        super().__init__(n, byteorder=profile.byteorder, brightness=brightness)
        self.max_brightness = max_brightness
        self.max_current = max_current
        self._frame = bytearray(n * profile.bpp)  # what was last sent
        if _NATIVE and isinstance(self, _FourDies):
            self._index = range(n)
            self._map = PixelMap(self, tuple(self._index))
            self._map.auto_write = True
        if correction is not None:
            correction._attach(self)
        # The hardware comes last, so that a failure leaves it free.
        output = pin
        if not hasattr(pin, "begin"):
            output = _PinOutput()
            output.pin = pin
        output.begin(profile, len(self._frame))
        self._output = output
        self.pin = getattr(output, "pin", None)
        self.auto_write = auto_write

    n = property(len)  #: The number of pixels.

    @property
    def max_brightness(self) -> float:
        """A ceiling from 0 to 1: the strip shows at the lower of this and ``brightness``."""
        return self._ceiling

    @max_brightness.setter
    def max_brightness(self, value: float) -> None:
        if not value >= 0:  # written so that NaN fails too
            raise ValueError("max_brightness must be 0 to 1")
        self._ceiling = value
        if self.auto_write:
            self.show()

    @property
    def max_current(self) -> "float | None":
        """The budget in mA for the whole strip, idle current included, or ``None``.

        A frame that could draw more, at the datasheet's maximum currents, is dimmed evenly on its
        way out. The stored colours and ``brightness`` stay as they are.
        """
        return self._budget

    @max_current.setter
    def max_current(self, value: "float | None") -> None:
        if value is not None:
            self.profile.brightness_limit(len(self), value)  # raises for an impossible budget
        self._budget = value
        if self.auto_write:
            self.show()

    @property
    def current(self) -> float:
        """The typical draw in mA of the frame last sent, estimated from the datasheet."""
        return len(self) * self.profile.idle_ma + self._load(self._frame, "typical_ma")

    def write(self) -> None:
        """An old name for ``show()``."""
        self.show()

    def deinit(self) -> None:
        """Blank the strip and release the pin. A second call does nothing."""
        output = self._output
        if output is not None:
            self.auto_write = True  # it stays on, so any later change meets the error below
            try:
                self.fill(0)
            finally:
                self._output = None
                output.deinit()

    def __enter__(self) -> "SK68xx":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))

    if not hasattr(_Store, "_load"):  # a computer's store has a faster one

        def _load(self, buffer: "Any", name: str) -> float:
            """The mA that the dies draw for a frame, by the profile's figure of this name."""
            profile = self.profile
            currents = getattr(profile, name)
            least = min(currents)
            load = least * sum(buffer)  # the slower loop is kept for dies that draw more
            for die in range(profile.bpp):
                if currents[die] > least:
                    total = 0
                    for place in range(
                        profile.byteorder.find("RGBW"[die]), len(buffer), profile.bpp
                    ):
                        total += buffer[place]
                    load += (currents[die] - least) * total
            return load / 255

    def _transmit(self, buffer: bytearray) -> None:
        if self._output is None:
            raise ValueError("After deinit() make a new strip")
        brightness = self.brightness
        auto_write = self.auto_write
        self.auto_write = False
        self._buffer = buffer
        try:
            # A level is a brightness in the native class's 256 steps.
            level = int(min(brightness, self._ceiling) * 256)
            if self._budget is not None:
                profile = self.profile
                budget = max(self._budget - len(self) * profile.idle_ma, 0) + 1e-9
                buffer = self._scaled(256)
                load = self._load(buffer, "max_ma")
                excess = load * level / 256 - budget
                if excess > 0:
                    # Scaling rounds down, which saves up to a step on each byte. For bytes of 255
                    # that is certain. If the other bytes might save enough, measure.
                    saved = buffer.count(b"\xff") * min(profile.max_ma) / 255
                    if (
                        level == 256
                        or excess > len(buffer) * max(profile.max_ma) / 255
                        or self._load(self._scaled(level), "max_ma") > budget
                    ):
                        level = int(256 * (budget + saved) / (load + saved))
            self._frame[:] = self._scaled(level)
        finally:
            self.brightness = brightness
            self.auto_write = auto_write
        self._output.write(self._frame)
