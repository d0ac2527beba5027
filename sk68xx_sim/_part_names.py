# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the part that someone typed, or says which they may have meant."""

from __future__ import annotations

import re
from argparse import ArgumentTypeError
from difflib import SequenceMatcher

from sk68xx_profiles import PROFILES, Profile, find

_ALIKE = 0.7  # the least likeness of a slip of the finger; WS2812B is further from every part
_OTHER_MAKERS = "For another maker's part, give its figures to a Profile in your program"


def _pieces(name: str) -> list[str]:
    """The runs of letters and of digits. Shops leave the C out of SKC."""
    return re.findall(r"[A-Z]+|[0-9]+", name.upper().replace("SKC", "SK"))


def _likeness(text: str, name: str) -> float:
    spellings = (name, name.rsplit("-", 1)[0])
    return max(
        SequenceMatcher(None, "".join(_pieces(text)), "".join(_pieces(spelling))).ratio()
        for spelling in spellings
    )


def _advice(text: str) -> str:
    names = [profile.name for profile in PROFILES]
    containing = [
        name for name in names if all(piece in "".join(_pieces(name)) for piece in _pieces(text))
    ]
    if len(containing) == 1:
        return f"did you mean {containing[0]}?"
    nearest = max(names, key=lambda name: _likeness(text, name))
    if containing or _likeness(text, nearest) >= _ALIKE:
        return f"did you mean {' or '.join(containing or [nearest])}? {_OTHER_MAKERS}"
    return f"sk68xx parts lists OPSCO's. {_OTHER_MAKERS}"


def part(text: str) -> Profile:
    try:
        return find(text)
    except ValueError:
        raise ArgumentTypeError(f"no part is called {text!r}: {_advice(text)}") from None
