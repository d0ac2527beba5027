# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import sys
from types import SimpleNamespace

import pytest
from helpers import fake_pio


@pytest.fixture
def pico(stub_board, monkeypatch):
    """Gives the ``cpu``, the ``machines`` that were made, and the seconds ``slept``."""
    pico = SimpleNamespace(cpu=SimpleNamespace(frequency=125_000_000), machines=[], slept=[])

    def make(*args, **options):
        pico.machines.append(fake_pio.StateMachine(pico.cpu, *args, **options))
        return pico.machines[-1]

    monkeypatch.setitem(sys.modules, "rp2pio", SimpleNamespace(StateMachine=make))
    monkeypatch.setitem(sys.modules, "microcontroller", pico)
    monkeypatch.setattr("sk68xx_pio.time", SimpleNamespace(sleep=pico.slept.append))
    monkeypatch.setattr("sk68xx_pio._live", [])
    return pico
