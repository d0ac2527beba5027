# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""SPI on a Raspberry Pi whose core clock varies, with a script in place of ``vcgencmd``."""

import shutil

import pytest
from helpers import fake_pi

# The defaults in Raspberry Pi's documentation. Only a Pi 4 lists its minimum.
PI_4 = "core_freq=500 core_freq_min=200 gpu_freq=500 gpu_freq_min=250"
PI_3 = "core_freq=400 gpu_freq=300"
FIX_PI_4 = ["core_freq=500", "core_freq_min=500"]
FIX_PI_3 = ["core_freq=250"]
SPI = "SPIOutput(board.SPI())"
SCRIPT = """
    from pathlib import Path
    from sk68xx_core.host import pi_clock
    from sk68xx_spi import SPIOutput
    from sk68xx_split import SplitOutput
    pi_clock._GOVERNOR = Path({folder!r}, "governor")
    pi_clock._PRIMARY_UART = Path({folder!r}, "serial0")
    try:
        SK68xx({output}, 1, "SK5812-007").fill(1)
    except RuntimeError as error:
        assert not pi.frames and not pi.held
        print(error)
    else:
        assert len(pi.frames) == 1
"""


@pytest.fixture
def lines_to_add(tmp_path):
    """Makes a strip; gives the lines that the refusal asks for, or none if a frame was sent."""

    def attempt(model, settings="", output=SPI, program=None):
        listing = f"printf '%s\\n' arm_freq=1200 {settings} hdmi_pixel_freq_limit:0=0x11e1a300"
        tool = tmp_path / "vcgencmd"
        tool.write_text(f'#!/bin/sh\n[ "$*" = "get_config int" ] && {program or listing}\n')
        tool.chmod(0o755)
        script = SCRIPT.format(folder=str(tmp_path), output=output)
        message = fake_pi.run(model, script, tools=str(tmp_path))
        assert not message or "/boot/firmware/config.txt" in message
        return message.splitlines()[1:]

    return attempt


@pytest.mark.parametrize(
    ("model", "settings", "lines"),
    [
        (4, PI_4, FIX_PI_4),
        (4, "core_freq=500", FIX_PI_4),
        (4, "core_freq=250 core_freq_min=200", FIX_PI_4),  # the cure for a Pi 3
        (4, PI_4 + " force_turbo=0 enable_uart=0", FIX_PI_4),
        ("CM4", PI_4, FIX_PI_4),
        (3, PI_3, FIX_PI_3),
        (3, "core_freq=250 core_freq_min=100", ["core_freq=250", "core_freq_min=250"]),
        ("Zero W", PI_3, FIX_PI_3),
        ("Zero 2", PI_3, FIX_PI_3),
        ("Zero", PI_3 + " enable_uart=1", FIX_PI_3),  # its UART has a clock of its own
        (2, "core_freq=500 enable_uart=1", FIX_PI_3),  # overclocked
    ],
)
def test_a_clock_that_varies_is_refused_with_the_lines_that_fix_it(
    lines_to_add, model, settings, lines
):
    assert lines_to_add(model, settings) == lines
    assert lines_to_add(model, " ".join([settings, *lines])) == []


@pytest.mark.parametrize(
    ("model", "settings"),
    [
        (1, "core_freq=250"),
        (2, ""),
        (3, PI_3 + " core_freq_min=400"),
        (3, PI_3 + " gpu_freq_min=400"),
        (3, PI_3 + " enable_uart=1"),
        ("Zero W", PI_3 + " enable_uart=1"),
        (4, PI_4 + " enable_uart=1"),
        (4, PI_4 + " force_turbo=1"),
        (4, PI_4 + " core_freq_fixed=1"),
        (4, "core_freq=550 core_freq_min=500 hdmi_enable_4kp60=1"),
        (5, "core_freq=910 core_freq_min=500"),  # its SPI is on another chip
    ],
)
def test_a_steady_clock_goes_ahead(lines_to_add, model, settings):
    assert lines_to_add(model, settings) == []


@pytest.mark.parametrize(("uart", "lines"), [("ttyS0", []), ("ttyAMA0", FIX_PI_4)])
def test_enable_uart_holds_the_clock_only_for_the_mini_uart(lines_to_add, tmp_path, uart, lines):
    (tmp_path / "serial0").symlink_to(uart)
    assert lines_to_add(4, PI_4 + " enable_uart=1") == lines


@pytest.mark.parametrize(("governor", "lines"), [("performance", []), ("ondemand", FIX_PI_4)])
def test_the_performance_governor_holds_the_clock(lines_to_add, tmp_path, governor, lines):
    (tmp_path / "governor").write_text(f"{governor}\n")
    assert lines_to_add(4, PI_4) == lines


@pytest.mark.parametrize(
    "program",
    [
        "echo core_freq=500; exit 255",
        "echo VCHI initialization failed",
        "echo core_freq=0",
        r"printf 'core_freq=\377\n'",
        f"echo core_freq=500; exec {shutil.which('sleep')} 600",
    ],
    ids=["fails", "no access", "no value", "garbage", "hangs"],
)
def test_an_unclear_answer_goes_ahead(lines_to_add, program):
    assert lines_to_add(4, program=program) == []


@pytest.mark.parametrize(
    ("output", "lines"),
    [
        ("board.D10", FIX_PI_4),  # Blinka sends it through SPI
        (f"SplitOutput([({SPI}, 1)])", FIX_PI_4),
        ("board.D18", []),
        ("SPIOutput(board.SPI(), baudrate=6_250_000)", []),
    ],
)
def test_every_way_to_spi_is_checked_unless_it_names_its_baudrate(lines_to_add, output, lines):
    assert lines_to_add(4, PI_4, output) == lines
