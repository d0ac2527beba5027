# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Has mypy hold each way of doing a job to ``sk68xx_core/interfaces.pyi``. Nothing runs this.

A computer imports only its own way, so no other code would bring the boards' to that check.
"""

from __future__ import annotations

from collections.abc import Callable

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_core import checked, interfaces, mapped, plain_loops, python_store, ulab_loops
from sk68xx_core.chain.runs import Runs
from sk68xx_core.chain.supplies import Supplies
from sk68xx_core.host import loops as host_loops
from sk68xx_core.host.light import SharedWay
from sk68xx_core.light.interfaces import Lit
from sk68xx_core.light.plain_way import PlainWay
from sk68xx_core.light.ulab_way import UlabWay
from sk68xx_core.limiter import Supply
from sk68xx_core.pin import PinOutput
from sk68xx_core.rp2_pin import Rp2PinOutput
from sk68xx_ddp import DDPOutput
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_sim import VirtualChain
from sk68xx_spi import SPIOutput
from sk68xx_split import SplitOutput
from sk68xx_switched import SwitchedOutput
from sk68xx_zone import Zone

LOOPS: list[interfaces.Loops] = [plain_loops, ulab_loops, host_loops]
OUTPUTS: list[Callable[..., interfaces.Output]] = [
    PinOutput,
    Rp2PinOutput,
    SPIOutput,
    DDPOutput,
    VirtualChain,
]
REPEATING: list[Callable[..., interfaces.RepeatingOutput]] = [PIOOutput, SwitchedOutput]
DIVIDED: list[Callable[..., interfaces.DividedOutput]] = [SplitOutput]
WRITES: list[Callable[..., interfaces.Pixels]] = [checked.CheckedWrites, mapped.MappedWrites]
OWN_WRITES: list[Callable[..., interfaces.OwnPixels]] = [python_store.PythonWrites, Runs]
CORRECTIONS: list[Callable[..., interfaces.Correction]] = [Correction]
WAYS: list[Callable[..., Lit]] = [PlainWay, UlabWay, SharedWay]
LIMITERS: list[Callable[..., interfaces.Limiter]] = [Supply, Supplies]
STRIPS: list[Callable[..., interfaces.Strip]] = [SK68xx, Chain, Zone]
