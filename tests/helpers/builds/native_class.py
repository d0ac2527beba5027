# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How a class written in C looks to its subclasses on a board, where CPython would be kinder."""

import dis
import sys
from functools import cache


@cache
def _attributes_read(code):
    """The name that each instruction reads, by its offset."""
    reads = ("LOAD_ATTR", "LOAD_METHOD", "LOAD_SUPER_ATTR")
    return {each.offset: each.argval for each in dis.get_instructions(code) if each.opname in reads}


def _is_asked_for_by(name):
    """Whether the code that reached a descriptor spelled out this name."""
    frame = sys._getframe(2)
    return _attributes_read(frame.f_code).get(frame.f_lasti) == name


class NativeType(type):
    def __call__(cls, *args, **kwargs):
        made = cls.__new__(cls, *args, **kwargs)
        if type(made) is cls:  # CPython would also initialise an object of a subclass
            made.__init__(*args, **kwargs)
        return made


class Operator:
    """A special method that works as an operator, but has no name for ``super()`` to find."""

    def __init__(self, function):
        self._function = function

    def __get__(self, instance, owner):
        name = self._function.__name__
        if instance is None or _is_asked_for_by(name):
            raise AttributeError(f"object has no attribute '{name}'")
        return self._function.__get__(instance)


class Property:
    """An attribute of the native object. It has no ``fset``, and ``super()`` cannot read it."""

    def __init__(self, *, writable=False):
        self._writable = writable

    def __set_name__(self, owner, name):
        vars(self).setdefault("_name", name)  # a subclass may keep it under a second name

    def __get__(self, instance, owner):
        is_hidden = instance is not None and getattr(owner, self._name) is not self
        if instance is None or (is_hidden and _is_asked_for_by(self._name)):
            return self
        return getattr(instance._native_object, self._name)

    def __set__(self, instance, value):
        if not self._writable:
            raise AttributeError(f"can't set attribute '{self._name}'")
        setattr(instance._native_object, self._name, value)
