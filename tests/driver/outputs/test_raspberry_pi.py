# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The pin output through Blinka's real code."""

import ast
import os
import subprocess
import sys

import pytest
from helpers import fake_pi

from tools.emulator import ROOT


@pytest.mark.parametrize("model", [3, 4, 5])
@pytest.mark.parametrize("n", [2, 3])  # Blinka takes 12 bytes as RGB pixels, and 8 as RGBW
def test_white_stays_white(model, n):
    script = f"""
        pixels = SK68xx(board.D18, {n}, "SKC6812RGBY-000")
        pixels.fill(0xFFFFFF)
        pixels[0] = (1, 2, 3, 4)
        print(*[frame.hex() for frame in pi.frames])
    """
    white = "ffffff00"
    assert fake_pi.run(model, script).split() == [white * n, "02010304" + white * (n - 1)]


def test_the_driver_starts_once_whatever_the_limits_do():
    script = """
        pixels = SK68xx(board.D18, 4, "SK5812-007", max_current=50)
        for brightness in (1, 0.5, 0.1, 1):
            pixels.brightness = brightness
            pixels.fill(0xFFFFFF)
        print(*pi.events)
    """
    assert fake_pi.run(4, script).split() == ["init"]


@pytest.mark.parametrize("model", [4, 5])
def test_a_new_strip_works_on_a_released_pin(model):
    script = """
        SK68xx(board.D18, 1, "SK5812-007").deinit()
        assert not pi.held
        SK68xx(board.D18, 2, "SK5812-007").fill(0xFF0000)
        print(*[frame.hex() for frame in pi.frames])
    """
    assert fake_pi.run(model, script).split() == ["000000", "00ff0000ff00"]


def test_an_illegal_pin_never_reaches_blinka():
    script = """
        with raises(ValueError, match="GPIO 17.*D10, D12, D13, D18, D19, D21"):
            SK68xx(board.D17, 1, "SK5812-007")
        print(pi.events, len(pi.held))
    """
    assert fake_pi.run(4, script) == "[] 0\n"


@pytest.mark.parametrize(
    ("first", "second", "others"),
    [(12, 18, "D13, D19"), (18, 12, "D13, D19"), (13, 19, "D12, D18"), (19, 13, "D12, D18")],
)
def test_two_strips_cannot_share_a_pwm_channel(first, second, others):
    script = f"""
        with SK68xx(board.D{first}, 1, "SK5812-007"):
            with raises(ValueError, match="D{second} shares.*D{first},.*one of D10, {others}, D21"):
                SK68xx(board.D{second}, 1, "SK5812-007")
            assert pi.held == {{{first}}}
            SK68xx(board.{others[:3]}, 1, "SK5812-007").fill(1)
        SK68xx(board.D{second}, 1, "SK5812-007").fill(2)
        print(*[frame.hex() for frame in pi.frames])
    """
    assert fake_pi.run(4, script).split() == ["000001", "000000", "000002"]


@pytest.mark.parametrize("model", [4, 5])
def test_a_strip_can_be_split_over_two_pins(model):
    script = """
        from sk68xx_split import SplitOutput
        SK68xx(SplitOutput([(board.D18, 1), (board.D13, 1)]), 2, "SK5812-007")[:] = [1, 2]
        print(*[frame.hex() for frame in pi.frames])
    """
    assert fake_pi.run(model, script).split() == ["000001", "000002"]


def test_a_pi5_has_no_such_pairs():
    script = """
        for pin in (board.D12, board.D18):
            SK68xx(pin, 1, "SK5812-007").fill(1)
        print(*pi.events)
    """
    assert fake_pi.run(5, script).strip() == "gpio 12 gpio 18"


def test_a_mixed_chain_is_padded_to_a_length_that_blinka_takes():
    script = """
        from sk68xx_chain import Chain
        Chain(board.D21, [("SK5812-007", 1), ("SKC6812RGBY-000", 1)]).fill(0x010203)
        print(pi.frames[0].hex())
    """
    assert fake_pi.run(4, script).strip() == "020103" + "02010300" + "0000"


def test_missing_root_gives_the_cure_and_gpio_10_needs_none():
    script = """
        with raises(RuntimeError, match="sudo.*SPIOutput"):
            SK68xx(board.D18, 1, "SK5812-007")
        SK68xx(board.D10, 1, "SK5812-007").fill(1)
        print(pi.frames[0].hex())
    """
    assert fake_pi.run(4, script, root=False).strip() == "000001"


def test_a_driver_that_failed_to_start_is_not_used():
    script = """
        pixels = SK68xx(board.D18, 1, "SK5812-007")
        pi.Ws281x.init_result = -5
        for _ in range(2):
            with raises(RuntimeError, match="needs root"):
                pixels.fill(1)
        pi.Ws281x.init_result = 0
        pixels.fill(2)
        print(*[frame.hex() for frame in pi.frames])
    """
    assert fake_pi.run(4, script).split() == ["000002"]


@pytest.mark.parametrize(("model", "package"), [(4, "rpi_ws281x"), (5, "Raspberry-Pi5-Neopixel")])
def test_a_missing_back_end_names_its_package(model, package):
    script = """
        with raises(RuntimeError) as caught:
            SK68xx(board.D18, 1, "SK5812-007")
        print(caught.value, len(pi.held))
    """
    message = fake_pi.run(model, script, back_end=False)
    assert "pip install" in message and package in message and message.endswith(" 0\n")


def test_pi5_frames_keep_their_reset():
    script = """
        import time
        now = [0]
        time.monotonic_ns = lambda: now[0]
        time.sleep = lambda seconds: now.__setitem__(0, now[0] + round(seconds * 1e9))
        pixels = SK68xx(board.D4, 1000, "SK5812-007")
        for _ in range(3):
            pixels.show()
        print(pi.write_times_ns)
    """
    first, second, third = ast.literal_eval(fake_pi.run(5, script))
    assert min(second - first, third - second) > 1000 * 24 * 1250 + 200_000


def test_pi5_refuses_a_frame_that_it_cannot_send():
    script = """
        with raises(ValueError) as caught:
            SK68xx(board.D18, 21845, "SK5812-007")
        print(caught.value)
    """
    assert "at most 21844 pixels" in fake_pi.run(5, script)


@pytest.mark.parametrize("model", [4, 5])
def test_the_simple_test_runs_unchanged(model):
    script = f"""
        import runpy, time
        time.sleep = lambda seconds: None
        runpy.run_path({str(ROOT / "examples/sk68xx_simpletest.py")!r})
        print(pi.frames[0].hex(), pi.frames[-1].hex())
    """
    pin, frames = fake_pi.run(model, script).splitlines()
    assert pin.startswith("The data pin is") and "18" in pin
    assert frames.split() == ["00ff0000" * 16, "00" * 64]


def test_a_plain_computer_is_told_what_to_do_instead():
    script = "from sk68xx_pixels import SK68xx; SK68xx(object(), 1, 'SK5812-007')"
    plain = {"BLINKA_FORCEBOARD": "GENERIC_LINUX_PC", "BLINKA_FORCECHIP": "GENERIC_X86"}
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=ROOT,
        env=os.environ | plain,
        capture_output=True,
        text=True,
    )
    last_line = done.stderr.splitlines()[-1]
    assert last_line.startswith("RuntimeError") and "sk68xx run" in last_line
