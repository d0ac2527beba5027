# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The ``adafruit_pixelbuf`` that most boards have built in, without DotStar orders and headers."""

import ctypes
from itertools import count
from operator import index as as_int

from sk68xx_sim._builtins.colors import parse_color

from .native_class import NativeType, Operator, Property

buffer_type = bytearray  # before CircuitPython 9.2, bytes


def writable(buffer):
    """A view that, like C, can change a ``bytes`` object."""
    if isinstance(buffer, bytearray):
        return memoryview(buffer)
    address = ctypes.cast(buffer, ctypes.c_void_p).value
    return memoryview((ctypes.c_char * len(buffer)).from_address(address)).cast("B")


class NativeObject:
    """The part that is C on a board. Of a subclass's methods it calls only ``_transmit``."""

    def __init__(self, owner, size, byteorder):
        if sorted(byteorder) not in (sorted("RGB"), sorted("RGBW")):
            raise ValueError("Invalid byteorder")
        self.owner, self.byteorder, self.bpp = owner, byteorder, len(byteorder)
        self.auto_write = False
        self.places = range(size)
        self.lanes = [byteorder.index(die) for die in "RGBW"[: self.bpp]]
        self.buffer = buffer_type(size * self.bpp)
        self.scaled = self.unscaled = writable(self.buffer)  # one, until it is first dimmed
        self._brightness, self.level = 1.0, 256

    @property
    def brightness(self):
        return self._brightness

    @brightness.setter
    def brightness(self, value):
        self._brightness = float(min(max(value, 0), 1))
        before, self.level = self.level, int(self._brightness * 256)
        if self.level != before:
            if self.unscaled is self.scaled:
                self.unscaled = bytearray(self.scaled)
            self.scaled[:] = bytes(drive * self.level >> 8 for drive in self.unscaled)
            self.changed()

    def __len__(self):
        return len(self.places)

    def __getitem__(self, place):
        return tuple(self.unscaled[place * self.bpp + lane] for lane in self.lanes)

    def __setitem__(self, place, drives):
        for lane, drive in zip(self.lanes, drives):
            self.unscaled[place * self.bpp + lane] = drive
            self.scaled[place * self.bpp + lane] = drive * self.level >> 8

    def place(self, index):
        if not -len(self) <= as_int(index) < len(self):
            raise IndexError("PixelBuf index out of range")
        return self.places[index]

    def set_slice(self, places, values):
        length = len(values)
        if length not in (len(places), len(places) * self.bpp):
            counts = f"expected {len(places)}, got {length}"
            raise ValueError(f"Unmatched number of items on RHS ({counts}).")
        colors = values if length == len(places) else zip(*[iter(values)] * self.bpp)
        for color, place in zip(colors, count(places.start, places.step)):
            self[place] = parse_color(color, self.bpp)

    def changed(self):
        if self.auto_write:
            self.show()

    def show(self):
        self.owner._transmit(self.buffer)


class PixelBuf(metaclass=NativeType):
    auto_write = Property(writable=True)
    brightness = Property(writable=True)
    bpp = Property()
    byteorder = Property()

    def __init__(self, size, *, byteorder="BGR", brightness=1.0, auto_write=False):
        self._native_object = native = NativeObject(self, size, byteorder)
        native.brightness = brightness
        native.auto_write = auto_write

    def show(self):
        self._native_object.show()

    def fill(self, color):
        native = self._native_object
        drives = parse_color(color, native.bpp)
        for place in native.places:
            native[place] = drives
        native.changed()

    @Operator
    def __len__(self):
        return len(self._native_object)

    @Operator
    def __getitem__(self, index):
        native = self._native_object
        if isinstance(index, slice):
            return tuple(native[place] for place in native.places[index])
        return native[native.place(index)]

    @Operator
    def __setitem__(self, index, value):
        native = self._native_object
        if isinstance(index, slice):
            native.set_slice(native.places[index], value)
        else:
            place = native.place(index)
            native[place] = parse_color(value, native.bpp)
        native.changed()
