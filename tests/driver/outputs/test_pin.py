# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What a data pin needs on some boards: a power switch, or a limit on its length."""

import sys
from unittest.mock import MagicMock

import pytest
from helpers.datasheets import RGB, RGBY
from helpers.runtimes import run_on_computer
from helpers.wire import split_frames, to_bytes

from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from tools import emulator

# As Adafruit's boards name the switch's pin, and the level at which the pixels have power.
POLARITIES = pytest.mark.parametrize(
    ("switch", "on"), [("NEOPIXEL_POWER", True), ("NEOPIXEL_POWER_INVERTED", False)]
)
OUTPUTS = pytest.mark.parametrize("output", [lambda pin: pin, PIOOutput], ids=["pin", "pio"])


@pytest.fixture
def claimed(stub_board, monkeypatch):
    """A board with PIO and no switch; gives the pins that are in use."""
    import digitalio

    monkeypatch.delattr("board.NEOPIXEL_POWER")
    rp2pio = MagicMock()
    rp2pio.StateMachine.return_value.writing = False
    monkeypatch.setitem(sys.modules, "rp2pio", rp2pio)
    monkeypatch.setitem(sys.modules, "microcontroller", MagicMock())
    monkeypatch.setattr("sk68xx_pio._live", [])
    return digitalio.claimed


@OUTPUTS
@POLARITIES
def test_a_boards_own_pixels_have_power_while_their_strip_lives(claimed, output, switch, on):
    import board

    setattr(board, switch, switch)
    with SK68xx(output(board.GP2), 1, RGB):
        assert switch not in claimed
    with SK68xx(output(board.NEOPIXEL), 1, RGB):
        assert claimed[switch].value is on
    assert claimed == {}


@OUTPUTS
@POLARITIES
def test_a_switch_that_the_program_holds_is_left_alone(claimed, output, switch, on):
    import board
    import digitalio

    setattr(board, switch, switch)
    own = digitalio.DigitalInOut(switch)
    own.switch_to_output(not on)
    SK68xx(output(board.NEOPIXEL), 1, RGB).deinit()
    assert claimed == {switch: own} and own.value is not on


@OUTPUTS
def test_a_board_with_no_switch_claims_no_other_pin(claimed, output):
    with SK68xx(output(sys.modules["board"].NEOPIXEL), 1, RGB):
        assert set(claimed) <= {"NEOPIXEL"}


@pytest.mark.firmware
@pytest.mark.parametrize("output", ["", "PIOOutput"], ids=["pin", "pio"])
@POLARITIES
def test_the_switch_is_on_from_before_the_first_frame_until_after_the_last(output, switch, on):
    script = f"""
import board, digitalio, sys
class Board:
    NEOPIXEL, {switch} = board.GP2, board.GP3
sys.modules["board"] = Board
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
with SK68xx({output}(board.GP2), 1, "{RGB}") as pixels:
    pixels.fill(0xFF0000)
    try:
        digitalio.DigitalInOut(board.GP3)
    except ValueError:
        print("claimed")
digitalio.DigitalInOut(board.GP3)
"""
    outcome = emulator.run(script, emulator.board_modules(), watch=[2, 3])
    data, highs = outcome.pulses[2], outcome.pulses[3]
    assert outcome.output == "claimed\n"
    assert [to_bytes(frame).hex() for frame in split_frames(data)] == ["00ff00", "000000"]
    assert [rise < data[0][0] and data[-1][1] < fall for rise, fall in highs] == [True] * on


ON_A_BOARD = """
import sys
class Sys:
    platform, modules = {platform!r}, sys.modules
    class implementation:
        name = "circuitpython"
if sys.implementation.name == "cpython":
    sys.platform, sys.implementation.name = Sys.platform, Sys.implementation.name
else:
    sys.modules["sys"] = Sys
import board
from sk68xx_chain import Chain
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput
for make in (
    lambda: SK68xx(board.GP2, 1024, {rgby!r}),
    lambda: SK68xx(board.GP2, 1024, {rgby!r}, bpp=3),
    lambda: SK68xx(board.GP2, 1366, {rgb!r}),
    lambda: Chain(board.GP2, [({rgb!r}, 1364), ({rgby!r}, 1)]),
    lambda: SK68xx(SplitOutput([(board.GP3, 1), (board.GP2, 1024)]), 1025, {rgby!r}),
    lambda: SK68xx(board.GP2, 1023, {rgby!r}),
    lambda: SK68xx(board.GP2, 1365, {rgb!r}),
    lambda: SK68xx(SplitOutput([(board.GP3, 512), (board.GP2, 512)]), 1024, {rgby!r}),
):
    try:
        make().deinit()
        print("fits")
    except ValueError as error:
        print(error)
"""


@pytest.mark.parametrize("runtime", ["cpython", pytest.param("pico", marks=pytest.mark.firmware)])
@pytest.mark.parametrize("platform", ["nRF52840", "nRF52833", "Espressif"])
def test_an_nrf52s_pin_refuses_more_bits_than_its_15_bit_counter_holds(tmp_path, runtime, platform):
    script = ON_A_BOARD.format(platform=platform, rgb=RGB, rgby=RGBY)
    if runtime == "pico":
        printed = emulator.run(script, emulator.board_modules()).output.splitlines()
    else:
        printed = run_on_computer(runtime, script, tmp_path)
    *too_long, fourth_die, three_dies, split = printed
    assert (fourth_die, three_dies, split) == ("fits",) * 3
    for line, most in zip(too_long, (1023, 1023, 1365, 1023, 1023)):
        assert (f"at most {most} pixels" if platform.startswith("nRF") else "fits") in line
