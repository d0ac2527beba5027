# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What a wrong setting is told."""

import itertools

import pytest
from helpers.datasheets import RGB, RGBY
from helpers.fake_spi import Bus
from helpers.recorder import Recorder

from sk68xx_chain import Chain
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput

KINDS = {
    "strip": lambda pin, **options: SK68xx(pin, 2, RGB, **options),
    "chain": lambda pin, **options: Chain(pin, [(RGB, 1), (RGBY, 1)], **options),
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("setting", "value", "cure"),
    [
        ("max_current", "2A", "a number of mA"),
        ("max_current", [("2A", 2)], "a number of mA"),
        ("max_brightness", "50%", "a number from 0 to 1"),
        ("max_brightness", None, "a number from 0 to 1"),
        ("brightness", "50%", "a number from 0 to 1"),
    ],
)
def test_a_setting_that_is_no_number_names_its_unit(kind, setting, value, cure):
    with pytest.raises((TypeError, ValueError), match=f"{setting}.*{cure}"):
        KINDS[kind](Recorder(), **{setting: value})
    pixels = KINDS[kind](Recorder(), max_current=50)
    with pytest.raises((TypeError, ValueError), match=f"{setting}.*{cure}"):
        setattr(pixels, setting, value)
    assert (pixels.max_current, pixels.max_brightness, pixels.brightness) == (50, 1, 1)


def test_a_missing_part_is_asked_for():
    with pytest.raises(TypeError, match=r"Name the part.*SK5812-007") as error:
        SK68xx(Recorder(), 8)
    assert "pixel_order" not in str(error.value)


def test_another_makers_part_is_told_of_profile():
    with pytest.raises(ValueError, match=r"WS2812B.*a Profile"):
        SK68xx(Recorder(), 8, "WS2812B")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("wrap", [lambda bus: bus, lambda bus: SplitOutput([(bus, 2)])])
def test_a_bus_in_place_of_a_pin_is_told_of_spi_output(kind, wrap):
    with pytest.raises(TypeError, match="SPIOutput"):
        KINDS[kind](wrap(Bus()))


@pytest.mark.parametrize("runs", [range(10**9), [(RGB, 1)] * 10**6, itertools.repeat((RGB, 1))])
def test_too_many_runs_are_refused_before_any_is_looked_up(runs):
    with pytest.raises(ValueError, match=r"runs such as|1 to 65535 pixels"):
        Chain(Recorder(), runs)
