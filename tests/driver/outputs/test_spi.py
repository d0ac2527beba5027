# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The waveform that `SPIOutput` makes, at the clocks that real buses give."""

import errno
import re
import sys
from types import SimpleNamespace

import pytest
from helpers import fake_pi
from helpers.datasheets import PARTS, RGB, RGBY
from helpers.fake_spi import BUSES, Bus, decode, divided
from helpers.recorder import Recorder

from sk68xx_chain import Chain
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile
from sk68xx_spi import SPIOutput
from sk68xx_split import SplitOutput


@pytest.mark.parametrize("part", PARTS)
@pytest.mark.parametrize("name", BUSES)
def test_the_waveform_meets_the_datasheet(name, part):
    bus = Bus(name)
    SK68xx(SPIOutput(bus), 2, part).fill((0xA5, 0x0F, 0xFF))
    assert decode(part, *bus.writes[0]) == ("0fa5ff00" if part == RGBY else "0fa5ff") * 2
    assert len(bus.writes) == 1 and not bus.locked


def test_a_chain_gets_timing_that_suits_all_its_parts():
    bus = Bus("samd")
    Chain(SPIOutput(bus), [("YS-SK6812-P4", 1), (RGBY, 1)]).fill(0xF0F0F0)
    assert decode(RGBY, *bus.writes[0]) == "f0f0f0f0f0f000"


def test_a_bus_can_be_one_line_of_a_split_strip():
    bus = Bus()
    SK68xx(SplitOutput([(Recorder(), 1), (SPIOutput(bus), 1)]), 2, RGB)[1] = 0x123456
    assert decode(RGB, *bus.writes[0]) == "341256"


def test_a_shared_bus_is_configured_for_each_frame():
    bus = Bus()
    pixels = SK68xx(SPIOutput(bus), 1, RGB)
    bus.hertz = 100_000  # another device's setting
    pixels.fill(0x123456)
    assert decode(RGB, *bus.writes[0]) == "341256"


@pytest.mark.parametrize("baudrate", [1_000_000, 2_000_000, 8_000_000, 24_000_000])
def test_a_clock_that_cannot_meet_the_window_is_refused(baudrate):
    bus = Bus("nrf")
    with pytest.raises(ValueError, match="cannot meet the timing"):
        SK68xx(SPIOutput(bus, baudrate=baudrate), 1, RGB)
    assert not bus.locked


def with_timing(**timing):
    return Profile("Own", "RGB", typical_ma=(1, 1, 1), max_ma=(1, 1, 1), idle_ma=0, **timing)


@pytest.mark.parametrize(
    "timing",  # at 6.25 MHz a pulse is a multiple of 160 ns, and a bit is 1280
    [
        {"t0h_min_ns": 320.5},
        {"t0l_min_ns": 961},
        {"t1h_min_ns": 801, "t1h_max_ns": 959},
        {"period_min_ns": 1281},
        {"low_max_us": 1},
    ],
)
def test_each_figure_of_a_part_can_rule_a_clock_out(timing):
    with pytest.raises(ValueError, match="cannot meet the timing"):
        SK68xx(SPIOutput(Bus(), baudrate=6_250_000), 1, with_timing(**timing))


def test_a_pulse_may_lie_on_the_edge_of_its_window():
    bus = Bus()
    SK68xx(SPIOutput(bus, baudrate=6_250_000), 1, with_timing(t0h_min_ns=320)).show()
    assert bus.writes[0][0].strip(b"\0") == b"\xc0" * 24


@pytest.mark.parametrize("baudrate", [None, 6_250_000])
@pytest.mark.parametrize("part", PARTS)
@pytest.mark.parametrize(
    ("machine", "name", "hertz"),
    [
        ("Feather nRF52840 Express with nrf52840", "nrf", 4_000_000),
        ("nRF7002 DK with nrf5340", "nrf", 4_000_000),
        ("Raspberry Pi Pico with rp2040", "pi3", 6_250_000),
    ],
)
def test_zephyr_which_only_echoes_the_request_is_asked_for_a_clock_that_the_chip_has(
    monkeypatch, machine, name, hertz, part, baudrate
):
    monkeypatch.setattr("sk68xx_spi.sys", SimpleNamespace(platform="Zephyr"))
    monkeypatch.setattr("os.uname", lambda: SimpleNamespace(machine=machine), raising=False)
    bus = Bus(name)
    bus._tells = False
    SK68xx(SPIOutput(bus, baudrate=baudrate), 1, part).fill((0xA5, 0x0F, 0xFF))
    assert bus.frequency == hertz and decode(part, *bus.writes[0]).startswith("0fa5ff")


def test_zephyr_is_asked_for_a_clock_that_an_nrf_has_as_it_is(monkeypatch):
    monkeypatch.setattr("sk68xx_spi.sys", SimpleNamespace(platform="Zephyr"))
    monkeypatch.setattr("os.uname", lambda: SimpleNamespace(machine="DK with nrf52"), raising=False)
    bus = Bus("nrf")
    SK68xx(SPIOutput(bus, baudrate=4_000_000), 1, RGB)
    assert bus.hertz == 4_000_000


def test_no_frame_goes_out_under_another_devices_lock(monkeypatch):
    monkeypatch.setattr("sk68xx_spi._LOCK_WAIT_S", 0)
    bus = Bus()
    pixels = SK68xx(SPIOutput(bus), 1, RGB)
    pixels.show()
    bus.try_lock()
    for _ in range(2):
        with pytest.raises(RuntimeError, match="unlock"):
            pixels.show()
    assert len(bus.writes) == 1 and bus.locked


def test_an_error_of_the_bus_reaches_the_caller_and_unlocks_it():
    def fail(message):
        raise OSError(errno.EIO, "no wire")

    bus = Bus()
    bus.write = fail
    with pytest.raises(OSError, match="no wire"):
        SK68xx(SPIOutput(bus), 1, RGB).show()
    assert not bus.locked


def test_an_output_drives_one_strip_at_a_time():
    bus = Bus()
    output = SPIOutput(bus)
    with SK68xx(output, 1, RGB), pytest.raises(ValueError, match="already drives"):
        SK68xx(output, 1, RGB)
    SK68xx(output, 2, RGB).fill(0x123456)
    assert decode(RGB, *bus.writes[-1]) == "341256" * 2


@pytest.mark.parametrize(("n", "setting"), [(100, 4096), (2600, 62848)])
def test_the_setting_that_is_advised_holds_the_frame_and_little_more(
    monkeypatch, tmp_path, n, setting
):
    # 2600 pixels and two resets are 62,792 bytes. The next whole page is past a Pi's limit.
    (tmp_path / "bufsiz").write_text("unreadable\n")
    monkeypatch.setattr("sk68xx_spi._KERNEL_LIMIT", str(tmp_path / "bufsiz"))
    bus = Bus()
    bus._spi = SimpleNamespace(_spi=SimpleNamespace(chunk_size=1024))
    with pytest.raises(ValueError, match=f"SPI_BUFSIZE={setting};"):
        SK68xx(SPIOutput(bus), n, RGB)


def test_a_bus_that_stays_locked_is_an_error(monkeypatch):
    monkeypatch.setattr("sk68xx_spi._LOCK_WAIT_S", 0)
    bus = Bus()
    bus.try_lock()
    with pytest.raises(RuntimeError, match="unlock"):
        SK68xx(SPIOutput(bus), 1, RGB)


@pytest.mark.parametrize(
    ("platform", "name", "limit"),
    [
        ("Espressif", "esp32", 4092),
        ("nRF52840", "nrf", 8192),
        ("MicroChip SAMD51", "samd", 65535),
        ("MicroChip SAME54", "samd", 65535),
        (None, "stm32f405", 65535),
        ("Swan R5", "stm32l4", 65535),
        ("Cygnet", "stm32l4", 65535),
    ],
)
def test_the_error_gives_the_most_pixels_that_are_not_split(monkeypatch, platform, name, limit):
    names = {"platform": platform} if platform else {}  # most STM32 builds have none
    monkeypatch.setattr("sk68xx_spi.sys", SimpleNamespace(**names))
    bus = Bus(name)
    with pytest.raises(ValueError, match=f"splits a write at {limit}") as caught:
        SK68xx(SPIOutput(bus), 3000, RGB)
    most = int(re.search(r"at most (\d+)", str(caught.value))[1])
    SK68xx(SPIOutput(bus), most, RGB).show()
    assert limit - 24 < len(bus.writes[0][0]) <= limit


ON_LINUX = """
    import sk68xx_spi
    sk68xx_spi._KERNEL_LIMIT = {setting!r}
    try:
        SK68xx(sk68xx_spi.SPIOutput(board.SPI()), {n}, "SK5812-007").fill(0x123456)
        print(pi.events[-1], *[frame.hex() for frame in pi.frames])
    except ValueError as error:
        print(len(pi.frames), error)
"""


@pytest.mark.parametrize("model", [3, 4, 5])
@pytest.mark.parametrize(("n", "limit"), [(150, 4096), (300, 8192)])
def test_blinkas_linux_spi_sends_one_transfer_without_root(tmp_path, model, n, limit):
    (tmp_path / "bufsiz").write_text(f"{limit}\n")
    script = ON_LINUX.format(setting=str(tmp_path / "bufsiz"), n=n)
    hertz, message = fake_pi.run(
        model, script, root=False, kernel_limit=limit, spi_bufsize=limit
    ).split()
    assert decode(RGB, bytes.fromhex(message), int(hertz)) == "341256" * n


@pytest.mark.parametrize(
    ("kernel", "pureio", "readable"),
    [(4096, None, True), (8192, None, True), (4096, 8192, True), (4096, 8192, False)],
)
def test_a_frame_that_linux_would_split_names_both_settings(tmp_path, kernel, pureio, readable):
    if readable:
        (tmp_path / "bufsiz").write_text(f"{kernel}\n")
    script = ON_LINUX.format(setting=str(tmp_path / "bufsiz"), n=300)
    output = fake_pi.run(4, script, kernel_limit=kernel, spi_bufsize=pureio)
    assert (
        output.startswith("0 ") and "spidev.bufsiz=8192" in output and "SPI_BUFSIZE=8192" in output
    )


@pytest.mark.parametrize("limit", [4096, 131072])
def test_a_pi_4_is_never_led_past_what_its_kernel_sends_whole(tmp_path, limit):
    (tmp_path / "bufsiz").write_text(f"{limit}\n")

    def attempt(model, n):
        script = ON_LINUX.format(setting=str(tmp_path / "bufsiz"), n=n)
        return fake_pi.run(model, script, kernel_limit=limit, spi_bufsize=limit)

    refusal = attempt(4, 2715)  # 65,160 bytes and two resets of 196
    assert "splits a write at 65532" in refusal and "at most 2714 pixels" in refusal
    assert "bufsiz" not in refusal
    assert "splits" not in attempt(4, 2714) + attempt(5, 2715)


def test_an_rp2040s_bus_is_set_up_again_after_a_change_of_the_cpus_clock(monkeypatch):
    class Rp2Bus(Bus):
        """It divides its source anew only for another baudrate."""

        source_hz, baudrate = 125e6, None

        def configure(self, *, baudrate, **mode):
            if baudrate != self.baudrate:
                self.baudrate = baudrate
                self.divider = self.source_hz / divided(self.source_hz, range(2, 2000, 2))(baudrate)
                self.frequency = int(self.hertz)

        hertz = property(lambda self: self.source_hz / self.divider)

    cpu = SimpleNamespace(frequency=125_000_000)
    monkeypatch.setitem(sys.modules, "microcontroller", SimpleNamespace(cpu=cpu))
    monkeypatch.setattr("sk68xx_spi.sys", SimpleNamespace(platform="RP2040"))
    bus = Rp2Bus()
    pixels = SK68xx(SPIOutput(bus), 2, RGB)
    cpu.frequency, bus.source_hz = 200_000_000, 48e6  # the firmware moves the bus to USB's clock
    pixels.fill(0xA50F00)
    assert decode(RGB, *bus.writes[-1]) == "0fa500" * 2
