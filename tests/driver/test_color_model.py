# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Correction` against colour-science, with a model of the dies that shares nothing with ours."""

import colorsys
import warnings
from functools import cache
from itertools import combinations

import numpy
import pytest
from helpers.datasheets import PARTS, RGBY
from scipy.optimize import brentq

import sk68xx_color
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_sim import VirtualChain

with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    colour = pytest.importorskip("colour", reason="colour-science needs a Python below 3.15")

# The middle of the datasheet's dominant wavelength (nm) and intensity (mcd): R, G, B and Y.
OPTICS = {
    RGBY: [(620, 292.5), (527.5, 815), (467.5, 150), (590, 541.25)],
    "SK5812-007": [(622.5, 345), (520, 815), (470, 240)],
    "SKC6812MINI-RV-000": [(620, 345), (525, 930), (470, 240)],
    "YS-SK6812-P4": [(622.5, 397.5), (525, 1045), (465, 240)],
    "SKC6805MINI-RVA-005": [(620, 180), (525, 541.25), (470, 150)],
}
OBSERVER = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"]


@cache
def die_xyz(dominant_nm, mcd):
    """Ohno's LED spectrum, with the peak that gives this dominant wavelength."""
    half_width = 20 if dominant_nm < 500 else 30 if dominant_nm < 560 else 20

    def xyz(peak_nm):
        spectrum = colour.sd_single_led(peak_nm, OBSERVER.shape, half_spectral_width=half_width)
        return spectrum.values @ OBSERVER.values

    light = with_dominant(dominant_nm, xyz)
    return light * mcd / light[1]


def with_dominant(dominant_nm, xyz):
    """The ``xyz(peak_nm)`` that has this dominant wavelength."""

    def hue(light):
        x, y = colour.XYZ_to_xy(light) - 1 / 3
        return numpy.arctan2(-x, y) % (2 * numpy.pi) if dominant_nm < 500 else numpy.arctan2(-x, y)

    target = hue(OBSERVER[dominant_nm])
    return xyz(brentq(lambda peak: hue(xyz(peak)) - target, dominant_nm - 25, dominant_nm + 25))


def shown(part, color, correction=None):
    leds = VirtualChain()
    SK68xx(leds, 1, part, correction=correction).fill(color)
    return leds.pixels[0]


def light_of(part, drives):
    return sum(drive / 255 * die_xyz(*die) for drive, die in zip(drives, OPTICS[part]))


def uv(light):
    return colour.xy_to_Luv_uv(colour.XYZ_to_xy(light))


def seen(part, color, **options):
    return uv(light_of(part, shown(part, color, Correction(**options))))


def apart(one, other):
    return numpy.linalg.norm(one - other)


def black_body(kelvin):
    return uv(colour.sd_blackbody(kelvin, OBSERVER.shape).values @ OBSERVER.values)


@pytest.mark.parametrize("part", PARTS)
def test_uncorrected_white_is_far_from_daylight(part):
    assert apart(seen(part, 0xFFFFFF), black_body(6500)) > 0.05


@pytest.mark.parametrize("kelvin", [1000, 2000, 2700, 4000, 6500, 10000, 15000])
def test_white_lands_on_its_target_and_the_parts_match(kelvin):
    whites = [seen(part, 0xFFFFFF, white=kelvin) for part in PARTS]
    assert max(apart(white, black_body(kelvin)) for white in whites) < 0.015
    assert max(apart(*pair) for pair in combinations(whites, 2)) < 0.015


@pytest.mark.parametrize("kelvin", [1000, 2700, 6500, 15000])
def test_the_black_body_is_krysteks(kelvin):
    ours = colour.xy_to_UCS_uv(colour.XYZ_to_xy(sk68xx_color._black_body(kelvin)))
    assert ours == pytest.approx(colour.temperature.CCT_to_uv_Krystek1985(kelvin), abs=1e-7)


@pytest.mark.parametrize(("nm", "x", "y"), sk68xx_color._DIE_COLORS)
def test_each_colour_of_a_die_is_that_of_its_gaussian_spectrum(nm, x, y):
    width = numpy.interp(nm, (470, 520, 540, 590, 620), (22, 32, 32, 16, 18))

    def xyz(peak_nm):
        return 0.5 ** ((OBSERVER.wavelengths - peak_nm) / (width / 2)) ** 2 @ OBSERVER.values

    assert (x, y) == pytest.approx(colour.XYZ_to_xy(with_dominant(nm, xyz)) * 1e4, abs=0.51)


def sweep(saturation):
    hues = numpy.arange(0, 1, 1 / 1530)  # one step of one value at a time
    return [tuple(round(255 * v) for v in colorsys.hsv_to_rgb(hue, saturation, 1)) for hue in hues]


@pytest.mark.parametrize("white", [None, 2700, 6500])
@pytest.mark.parametrize("saturation", [1, 0.6, 0])
def test_the_yellow_die_keeps_the_chromaticity_and_makes_no_steps(white, saturation):
    strips = []
    colors = sweep(saturation)
    for use_yellow in (False, True):
        leds = VirtualChain()
        correction = Correction(white=white, use_yellow=use_yellow)
        SK68xx(leds, len(colors), RGBY, correction=correction)[:] = colors
        strips.append(numpy.array(leds.pixels))
    dies = numpy.array([die_xyz(*die) for die in OPTICS[RGBY]])
    three, four = (drives @ dies for drives in strips)
    assert numpy.linalg.norm(uv(three) - uv(four), axis=1).max() < 0.01
    assert abs(four[:, 1] / three[:, 1] - 1).max() < 0.03  # and the same amount of light
    assert abs(numpy.diff(strips[1], axis=0)).max() <= 5
    assert strips[1][:, 3].max() > 100
