# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the part that someone typed, or says which they may have meant."""

import re
from argparse import ArgumentTypeError
from contextlib import suppress
from difflib import get_close_matches

from sk68xx_profiles import PROFILES, Profile, find

_ALIKE = 0.7  # the least likeness of a slip of the finger; WS2812B is further from every part


def _pieces(name: str) -> list[str]:
    """The runs of letters and of digits. Shops leave the C out of SKC."""
    return re.findall(r"[A-Z]+|[0-9]+", name.upper().replace("SKC", "SK"))


def _letters(name: str) -> str:
    return "".join(_pieces(name))


def part(text: str) -> Profile:
    with suppress(ValueError):
        return find(text)
    names = [profile.name for profile in PROFILES]
    holding = [name for name in names if all(piece in _letters(name) for piece in _pieces(text))]
    spelt = {_letters(form): name for name in names for form in (name, name.rsplit("-", 1)[0])}
    near = holding or [spelt[form] for form in get_close_matches(_letters(text), spelt, 1, _ALIKE)]
    advice = f"did you mean {' or '.join(near)}?" if near else "sk68xx parts lists OPSCO's."
    if len(holding) != 1:
        advice += " For another maker's part, give its figures to a Profile in your program"
    raise ArgumentTypeError(f"no part is called {text!r}: {advice}")
