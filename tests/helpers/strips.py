# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Strips for tests that hold for one part and for several."""

from sk68xx_chain import Chain
from sk68xx_pixels import SK68xx


def strip_or_chain(output, runs, **options):
    if len(runs) == 1:
        return SK68xx(output, runs[0][1], runs[0][0], **options)
    return Chain(output, runs, **options)
