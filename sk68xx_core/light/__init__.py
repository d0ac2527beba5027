# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Light at 16 bits, for a strip with a correction or ``dither``. It loads on demand.

A die's *light* is its colour after gamma, in 256ths of a step. Its *scale* is its gain times the
strip's level, in 65536ths. Its *mark* is the fraction of a step that is added before the one
rounding, in 256ths. With ``high`` and ``low`` for the two bytes of the scale, every way works out::

    drive = light * high + (light >> 8) * low >> 8
    byte = drive + mark >> 8

The product of the two low bytes is left out. It is under a 256th of a step, and the rest then fits
both a board's small ints and ``ulab``'s 16 bits.
"""
