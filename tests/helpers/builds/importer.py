# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Loads the board code and the cases, unchanged, with a board's modules and built-in names.

The rest of the process keeps CPython's, so that NumPy and the standard library still work.
"""

import builtins
import sys
from importlib.machinery import PathFinder, SourceFileLoader
from pathlib import Path
from types import SimpleNamespace

from . import bitmap_filter

HELPERS = Path(__file__).resolve().parent.parent
COMPUTER_ONLY = ("sk68xx_sim", "sk68xx_core.host")
ON_A_BOARD = {
    *"_pixelmap adafruit_pixelbuf array atexit binascii builtins collections errno gc".split(),
    *"io json math micropython os random re select struct sys time traceback ulab".split(),
    *(path.stem for path in HELPERS.glob("stubs/*.py")),
}
CASES = {"recorder", "network", *(path.stem for path in HELPERS.parent.glob("driver/cases/*.py"))}


def is_board_code(name):
    return name in CASES or (name.startswith("sk68xx_") and not name.startswith(COMPUTER_ONLY))


class WithoutNew(type):
    def __getattribute__(cls, name):
        if name == "__new__" and cls.__bases__ == (object,):
            raise AttributeError("type object 'object' has no attribute '__new__'")
        return super().__getattribute__(name)


class BoardLoader(SourceFileLoader):
    def __init__(self, spec, names):
        super().__init__(spec.name, spec.origin)
        self.names = names

    def exec_module(self, module):
        module.__builtins__ = self.names
        super().exec_module(module)


class BoardFinder:
    def __init__(self, version, has_new):
        implementation = SimpleNamespace(name="circuitpython", version=version)
        self.own_modules = {
            # Like an STM32's, it has no ``platform``.
            "sys": SimpleNamespace(implementation=implementation, modules=sys.modules),
            # CPython's collect() would search all of NumPy.
            "gc": SimpleNamespace(collect=lambda: None, mem_free=lambda: 100_000),
        }
        self.names = {**vars(builtins), "__import__": self.import_on_board}
        if not has_new:
            self.names["object"] = WithoutNew("object", (), {})

    def import_on_board(self, name, globals=None, locals=None, fromlist=(), level=0):
        if name in ("bitmapfilter", "displayio") and globals["__name__"].endswith("light.palette"):
            return bitmap_filter  # too little of displayio for any other file
        if not (level or is_board_code(name) or name.partition(".")[0] in ON_A_BOARD):
            raise ImportError(f"no module named '{name}'")
        return self.own_modules.get(name) or __import__(name, globals, locals, fromlist, level)

    def find_spec(self, name, path, target=None):
        if name == "sk68xx_core.host":
            raise ImportError(f"no module named '{name}'")
        spec = PathFinder.find_spec(name, path) if is_board_code(name) else None
        if spec:
            spec.loader = BoardLoader(spec, self.names)
        return spec


def forget_board_code():
    for name in list(sys.modules):
        if is_board_code(name) or name.startswith("sk68xx_core."):
            del sys.modules[name]


def install(version, has_new):
    forget_board_code()  # sk68xx_sim has loaded some of it, as for a computer
    sys.meta_path.insert(0, BoardFinder(version, has_new))
