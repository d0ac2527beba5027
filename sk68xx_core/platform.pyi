# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
# An editor cannot follow the choices in platform.py, so it is shown a computer's.

from _sk68xx_host import Store as Store
from _sk68xx_host import as_output as as_output
from _sk68xx_host import locked as locked
from _sk68xx_host import weighted_sum as weighted_sum
from _sk68xx_host import widener as widener

from .limiter import Supply as Supply

ON_COMPUTER: bool

def load_writes() -> type: ...
