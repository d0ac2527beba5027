# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SK68xx`, the driver for a strip of OPSCO's addressable LEDs.

The class is at the end; before it come colours, the pin, and what differs between platforms.
Private attributes start with ``_sk_``, which leaves a subclass free to choose its own.
"""

import sys

from sk68xx_profiles import find, limit_level, pixel_count, spare_ma

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator
    from typing import Any

    from sk68xx_profiles import Profile

__version__ = "1.1.0"

_CPYTHON = sys.implementation.name == "cpython"
_SMALL_BUILD = not hasattr(object, "__new__")  # Trinkey, Trinket, Gemma, QT Py M0


def read_color(value: "Any", drives: "list[Any]") -> bool:
    """Put a colour into a list of four drives, and return whether it gave the fourth.

    It reads as the native PixelBuf does, but checks the range and never moves a grey.
    """
    kind = type(value)
    fourth, has_fourth = 0, False
    try:
        if kind is int:
            red = value >> 16
            green = value >> 8 & 255
            blue = value & 255
        elif kind is not tuple and hasattr(value, "pack"):
            raise TypeError  # its floats would pass for nearly black
        elif len(value) == 3:
            red, green, blue = value
        else:
            red, green, blue, fourth = value
            has_fourth = True
        if not (red // 256 or green // 256 or blue // 256 or fourth >> 8):
            drives[0] = red + 0  # the native class refuses True, but takes 1
            drives[1] = green + 0
            drives[2] = blue + 0
            drives[3] = fourth + 0
            return has_fourth
    except (TypeError, ValueError):
        pass
    return read_color(_truncated(value), drives)


def _truncated(value: "Any") -> "Any":
    """A colour in whole numbers, where a float in fourth place runs from 0 to 1; or the error."""
    if hasattr(value, "pack"):
        raise ValueError(f"A FancyLED colour runs from 0 to 1: call pack() on {value!r}")
    try:
        if type(value) is float and -1 < value < 0x1000000:
            return int(value)
        drives = list(value)
        if len(value) == 4 and type(drives[3]) is float:
            drives[3] *= 255
        if len(value) in (3, 4) and min(drives) > -1 and max(drives) < 256:
            return list(map(int, drives))
    except (TypeError, ValueError):
        pass
    raise ValueError(f"A colour is 0xRRGGBB or 3 or 4 values, 0 to 255, not {value!r}")


def slice_colors(values: "Any", count: int, bpp: int) -> "Iterator[Any]":
    """The colour of each of ``count`` pixels, from as many colours, flat values or one colour."""
    try:
        length = -1 if hasattr(values, "pack") else len(values)
    except TypeError:  # a number
        length = -1
    if length == count:
        yield from values
    elif length in (count * 3, count * bpp):
        width = length // count
        for start in range(0, length, width):
            yield values[start : start + width]
    elif length == -1 or (isinstance(values, tuple) and length in (3, 4)):
        for _ in range(count):
            yield values
    else:
        raise ValueError(f"This slice needs {count} colours or a single one, not {length}")


class _PinOutput:
    """Sends through ``neopixel_write``."""

    def __init__(self, pin: "Any") -> None:
        self.pin = pin
        self._power: "Any" = None

    def begin(self, profile: "Profile", length: int) -> None:
        try:
            import board
            from digitalio import DigitalInOut
            from neopixel_write import neopixel_write
        except ImportError:
            raise RuntimeError("No neopixel_write here: use sk68xx_spi.SPIOutput") from None
        self._send = neopixel_write
        on_board = self.pin is getattr(board, "NEOPIXEL", None)
        self.pin = DigitalInOut(self.pin)
        self.pin.switch_to_output()
        inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
        switch = on_board and (inverted or getattr(board, "NEOPIXEL_POWER", None))
        if switch:
            try:
                self._power = DigitalInOut(switch)
                self._power.switch_to_output(not inverted)
            except ValueError:
                pass  # the program drives the switch itself

    def write(self, buffer: bytearray) -> None:
        self._send(self.pin, buffer)

    def deinit(self) -> None:
        self.pin.deinit()
        if self._power:
            self._power.deinit()


def as_output(owner: "Any", pin: "Any") -> "Any":
    """Return the output for a board pin; an output is returned as it is."""
    if not hasattr(pin, "begin"):
        pin = guard_pin(_PinOutput(pin)) if _CPYTHON else _PinOutput(pin)
    return tapped(owner, pin) if _CPYTHON else pin


class _CheckedWrites:
    """Indexing that checks each colour, and keeps greys off the fourth die."""

    def __setitem__(self: "Any", index: "Any", value: "Any") -> None:
        writer = self._sk_writer  # it sends a frame too, if both it and the strip have auto_write
        if type(index) is slice:
            try:
                writer.auto_write = False
                self._sk_set_slice(index, value)
            finally:
                writer.auto_write = True
            if self.auto_write:
                self.show()
        else:
            place, drives = self._sk_places[index], self._sk_drives
            has_fourth = read_color(value, drives)
            if self._sk_fourths:
                self._sk_fourths[place] = has_fourth
            writer[place] = drives

    def _sk_set_slice(self: "Any", index: slice, values: "Any") -> None:
        places = self._sk_places[index]
        count = len(places)
        is_bytes = type(values) in (bytes, bytearray, memoryview)
        if is_bytes and count and len(values) in (count * 3, count * self.bpp):
            self._sk_set_flat(places, values, len(values) // count)
        elif self._sk_fourths or not (_NATIVE and self._sk_set_in_bulk(index, places, values)):
            for color in slice_colors(values, count, self.bpp):
                read_color(color, self._sk_drives)  # a bad colour is found before any pixel changes
            for color, place in zip(slice_colors(values, count, self.bpp), places):
                _CheckedWrites.__setitem__(self, place, color)

    def _sk_set_flat(self: "Any", places: range, values: "Any", width: int) -> None:
        writer, fourths = self._sk_writer, self._sk_fourths
        drives = [0, 0, 0, 0]
        start = 0
        for place in places:
            drives[0] = values[start]
            drives[1] = values[start + 1]
            drives[2] = values[start + 2]
            if width == 4:
                drives[3] = values[start + 3]
            if fourths:
                fourths[place] = width == 4
            writer[place] = drives
            start += width


# Each platform has a store, which holds the colours, and whose _sk_dim() scales a frame.

_search_path = sys.path[:]
try:
    if _SMALL_BUILD:  # it has no RAM for the PixelBuf written in Python, should lib/ hold one
        sys.path[:] = [".frozen"]
    from adafruit_pixelbuf import PixelBuf
except ImportError:
    PixelBuf = object
finally:
    sys.path[:] = _search_path

_NATIVE = hasattr(PixelBuf, "show") and not hasattr(PixelBuf, "_transmit")

if _NATIVE:

    class _NativeStore(PixelBuf):
        """The built-in PixelBuf, whose own brightness serves only to dim its buffer, in C."""

        _sk_scale = PixelBuf.brightness  # SK68xx hides it, and super() cannot reach it
        auto_write: bool

        def __init__(self, n: int, byteorder: str) -> None:
            super().__init__(n, byteorder=byteorder)
            sent: "list[Any]" = []
            self._transmit = sent.append  # the native class shows its buffer to nothing else
            super().show()
            del self._transmit
            self._sk_buffer = sent[0]
            self._sk_second: "Any" = None

        def _sk_dim(self, colors: "Any", level: int) -> "Any":
            if colors is not self._sk_buffer:
                return colors if level == 256 else self._sk_dim_copy(memoryview(colors), level)
            auto_write = self.auto_write
            try:
                self.auto_write = False  # or the change would send a frame of its own
                self._sk_scale = level / 256
            except MemoryError:
                self._sk_scale = 1  # or it would take the next try for done
                raise
            finally:
                self.auto_write = auto_write
            return colors

        def _sk_dim_copy(self, colors: memoryview, level: int) -> memoryview:
            """Dim any other frame in a second PixelBuf, as if it were RGB pixels."""
            count = len(colors) // 3
            second = self._sk_second = self._sk_second or _NativeStore(count + 1, "RGB")
            second[:count] = colors[: count * 3]
            second[count] = (tuple(colors[count * 3 :]) + (0, 0, 0))[:3]
            return memoryview(second._sk_dim(second._sk_buffer, level))[: len(colors)]

        def _sk_set_in_bulk(self, index: slice, places: range, colors: "Any") -> bool:
            """Let C write a list of colours, then mend the greys. False if one is unusual."""
            greys = []
            number = 0
            try:
                # Asking each colour its type would double the time, so all go by the first.
                width = 1 if type(colors[0]) is int else len(colors[0])
                for color in colors:
                    if width == 1:
                        too_big = color >> 24
                        is_grey = color and not color % 0x010101
                    elif width == 3:
                        red, green, blue = color
                        too_big = (red | green | blue) >> 8
                        is_grey = red and red == green == blue
                    else:
                        red, green, blue, fourth = color
                        too_big = (red | green | blue | fourth) >> 8
                        is_grey = False
                    if too_big:
                        return False
                    if is_grey:
                        greys.append(number)
                    number += 1
                if number != len(places):
                    return False
                self._sk_writer[index] = colors
            except (TypeError, ValueError, IndexError):
                return False
            for number in greys:
                read_color(colors[number], self._sk_drives)
                self._sk_writer[places[number]] = self._sk_drives
            return True

    _Base: "Any" = _NativeStore
    if _SMALL_BUILD:  # it cannot choose a class for each strip, so it checks them all
        _Base = type("_Base", (_CheckedWrites, _NativeStore), {})

    # The native __setitem__ has no name to call it by, but a PixelMap writes to the same buffer.
    try:
        from _pixelmap import PixelMap
    except ImportError:

        class PixelMap:  # type: ignore[no-redef]
            """For SAMD21, which has none: our __setitem__ steps aside for each write."""

            auto_write = True

            def __init__(self, strip: "Any", indices: "tuple[int, ...]") -> None:
                self._strip = strip

            def __setitem__(self, index: "Any", value: "Any") -> None:
                kind = type(self._strip)
                ours, theirs = _CheckedWrites.__setitem__, kind.__setitem__
                # Chosen here, since a Ctrl-C can land on an "if" inside "finally".
                owner: "Any" = _CheckedWrites if theirs is ours else kind
                auto_write = self._strip.auto_write
                try:
                    del _CheckedWrites.__setitem__
                    if owner is kind:  # a subclass has one too, which called ours
                        del owner.__setitem__
                    self._strip.auto_write = False
                    self._strip[index] = value
                finally:
                    _CheckedWrites.__setitem__ = ours  # type: ignore[method-assign]
                    owner.__setitem__ = theirs
                    self._strip.auto_write = auto_write
                if auto_write and self.auto_write:
                    self._strip.show()

elif _CPYTHON:
    from _sk68xx_host import FastStore, guard_pin, locked, with_numpy
    from _sk68xx_host.tap import tapped

    read_color = with_numpy(read_color)
    _Base = type("_Base", (FastStore, _CheckedWrites, PixelBuf), {})
else:
    from sk68xx_store import Store

    _Base = type("_Base", (Store, _CheckedWrites, PixelBuf), {})

if not _CPYTHON:

    def locked(function: "Any") -> "Any":  # type: ignore[misc]
        return function  # a board has no threads


class SK68xx(_Base):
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

    _sk_output: "Any" = None
    _sk_correction: "Any" = None

    if _NATIVE and not _SMALL_BUILD:

        def __new__(cls, *args: "Any", **kwargs: "Any") -> "Any":
            # Any __setitem__ slows a strip down, so a plain RGB strip is left without one.
            # A subclass has arguments of its own, which hide its part.
            part = args[2] if len(args) > 2 else kwargs.get("part")
            if hasattr(cls, "__setitem__") or (cls is SK68xx and (not part or find(part).bpp == 3)):
                return object.__new__(cls)
            strip: "Any" = object.__new__(type(cls.__name__, (_CheckedWrites, cls), {}))
            strip.__init__(*args, **kwargs)  # a board skips it for an object of another class
            return strip

    def __init__(
        self,
        pin: "Any",
        n: int,
        part: "str | Profile | None" = None,
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        max_brightness: float = 1.0,
        max_current: "float | None" = None,
        correction: "Any" = None,
        bpp: None = None,
        pixel_order: None = None,
    ) -> None:
        if part is None or bpp or pixel_order:
            raise TypeError('A part, such as "SK5812-007", takes the place of bpp and pixel_order')
        self.profile = find(part)
        self._sk_fourths: "bytearray | None" = None
        self._sk_brightness = 1.0
        length = self._sk_make_store(pixel_count(n), correction)
        self._sk_frame = bytearray(length)  # what was last sent
        if type(self)._transmit is not SK68xx._transmit:
            self._sk_buffer = None  # a subclass sees the buffer, so it is never dimmed in place
        self.brightness = brightness
        self.max_brightness = max_brightness
        self.max_current = max_current
        # The hardware comes last, so that a failure leaves it free.
        output = as_output(self, pin)
        output.begin(self.profile, length)
        self._sk_output = output
        self.pin = getattr(output, "pin", None)
        self.auto_write = auto_write

    def _sk_make_store(self, n: int, correction: "Any") -> int:
        """Make room for the colours, and return the bytes in a frame."""
        super().__init__(n, byteorder=self.profile.byteorder)
        self._sk_places = range(n)  # resolves negative indices and slices, and refuses bad ones
        self._sk_drives = [0, 0, 0, 0]  # reused, since a board is slow to allocate
        if _NATIVE and n and isinstance(self, _CheckedWrites):
            self._sk_writer = PixelMap(self, tuple(self._sk_places))
            self._sk_writer.auto_write = True
        if correction is not None:
            self._sk_correction = correction.stage_for(self.profile, n)
            self._sk_fourths = self._sk_correction.fourths
        return n * self.bpp

    @locked
    def _transmit(self, buffer: bytearray) -> None:
        """Take the colours, in wire order and at full brightness, through each stage."""
        if self._sk_output is None:
            raise ValueError("The strip cannot be used after deinit(): make a new one")
        if len(buffer) != len(self._sk_frame):
            raise ValueError(f"A frame must be {len(self._sk_frame)} bytes, not {len(buffer)}")
        colors = bytes(buffer) if _CPYTHON else buffer  # out of the reach of other threads
        if self._sk_correction:
            colors = self._sk_correction.apply(colors)
        level = int(min(self._sk_brightness, self._sk_ceiling) * 256)
        budget = self._sk_budget
        if budget is not None:
            spare = spare_ma(self.profile, len(self), budget)
            level = limit_level(self.profile, spare, self._sk_dim, colors, level)
        self._sk_frame[:] = self._sk_dim(colors, level)
        self._sk_output.write(self._sk_frame)

    def fill(self, color: "Any") -> None:
        """Set every pixel to one colour."""
        if _NATIVE and self.bpp == 3 and not hasattr(color, "pack"):
            super().fill(color)  # it wraps a value that is out of range, as indexing does
            return
        drives = [0, 0, 0, 0]
        has_fourth = read_color(color, drives)
        if self._sk_fourths:
            for place in self._sk_places:
                self._sk_fourths[place] = has_fourth
        super().fill(drives)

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
    def max_current(self) -> "float | None":
        """The budget in mA for the whole strip, idle current included, or ``None``.

        A frame that could draw more, at the datasheet's maximum currents, is dimmed evenly on its
        way out. The stored colours and ``brightness`` stay as they are.
        """
        return self._sk_budget

    @max_current.setter
    def max_current(self, value: "float | None") -> None:
        if value is not None:
            spare_ma(self.profile, len(self), value)  # raises for an impossible budget
        self._sk_budget = value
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
        output, frame = self._sk_output, self._sk_frame
        if output is None:
            return
        try:
            self.auto_write = True  # it stays on, so that any later change is refused
            self.fill(0)
        finally:
            self._sk_output = None
            try:
                if any(frame):  # a subclass, another thread or an error got in the way
                    frame[:] = bytes(len(frame))
                    output.write(frame)
            finally:
                output.deinit()

    def __enter__(self) -> "SK68xx":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))
