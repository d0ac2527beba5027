# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check``: each rule of the datasheet, and the doubt that sampling leaves."""

import re
import shutil
import subprocess

import pytest
from helpers.captures import edges_of, frame, saleae, session, vcd
from helpers.datasheets import RGB, RGBY
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

DATA = bytes([0x55, 0xAA, 0x0F, 1, 2, 3])
PIXELS = [[0xAA, 0x55, 0x0F], [2, 1, 3]]
GOOD = frame(DATA)


def with_pulse(place, high, low):
    return GOOD + GOOD[:place] + [(high, low)] + GOOD[place + 1 :] + GOOD


def pixels_of(result):
    return [frame["pixels"] for frame in result["frames"]]


def test_a_good_waveform_passes_with_its_ranges(check):
    result = check(vcd(edges_of(GOOD * 2)))
    assert (result["verdict"], result["violations"], pixels_of(result)) == (
        "pass",
        [],
        [PIXELS] * 2,
    )
    ranges = [rule["measured"] for rule in result["rules"]]
    assert ranges[:5] == [[300, 300], [950, 950], [750, 750], [500, 500], [1250, 1250]]


@pytest.mark.parametrize(
    ("rule", "place", "high", "low"),
    [
        ("T0H", 26, 190, 1060),
        ("T0H", 26, 410, 840),
        ("T0L", 26, 398, 790),
        ("T1H", 31, 610, 640),
        ("T1H", 31, 1010, 240),
        ("T1L", 31, 998, 190),
        ("period", 26, 300, 890),
        ("low in frame", 26, 300, 21_000),
        ("reset", 47, 750, 190_000),
    ],
)
def test_each_rule_is_broken_in_turn(check, rule, place, high, low):
    result = check(vcd(edges_of(with_pulse(place, high, low))))
    # A low that is too short cannot help shortening the period too.
    also = {"period"} if rule in ("T0L", "T1L") else set()
    assert result["verdict"] == "fail"
    assert {found["rule"] for found in result["violations"]} == {rule} | also
    where = {(found["frame"], found["pixel"] * 24 + found["bit"]) for found in result["violations"]}
    assert where == {(1, place)}


def test_a_frame_must_be_whole_pixels_of_the_part(check):
    capture = vcd(edges_of(frame(bytes([1, 2, 3, 4]))))
    assert pixels_of(check(capture, part=RGBY)) == [[[2, 1, 3, 4]]]
    assert [found["rule"] for found in check(capture)["violations"]] == ["whole pixels"]


def test_the_window_is_the_parts_own(check):
    capture = vcd(edges_of(frame(bytes([0xF0] * 12), one=(640, 610))))
    assert (check(capture)["verdict"], check(capture, part=RGBY)["verdict"]) == ("pass", "fail")


def test_the_text_has_ranges_windows_and_places(cli, tmp_path):
    (tmp_path / "a.vcd").write_text(
        vcd(edges_of(with_pulse(26, 450, 900))).replace("DIN", "D\x1b[2J")
    )
    output = cli("check", tmp_path / "a.vcd", "--part", RGB)[1]
    assert re.search(r"T0H +200 to 400 ns +300 to 450 ns +FAIL: 1 of 96", output)
    assert "frame 1, pixel 1, bit 2" in output and "\x1b" not in output


@pytest.mark.parametrize("first_level", [0, 1])
def test_frames_cut_by_the_capture_are_no_violation(check, first_level):
    times = edges_of((GOOD * 3)[10:-10], lead_ns=501)
    result = check(vcd([40] * first_level + times, first_level))
    assert result["verdict"] == "pass" and [frame["cut"] for frame in result["frames"]] == [1, 0, 1]
    assert pixels_of(result) == [PIXELS[1:], PIXELS, PIXELS[:1]]


def test_a_capture_triggered_by_the_first_rise_keeps_the_first_pixel(check):
    assert pixels_of(check(vcd(edges_of(GOOD, lead_ns=0)[1:], 1))) == [PIXELS]


def test_an_spi_line_may_rest_high_between_resets(check):
    result = check(vcd(edges_of(GOOD + [(5_000_000, 250_000)] + GOOD)))
    assert (result["verdict"], pixels_of(result)) == ("pass", [PIXELS] * 2)


@pytest.mark.parametrize("save", [session, lambda times, rate_hz: saleae(times)])
@pytest.mark.parametrize(("zero_ns", "truth"), [(330, "pass"), (430, "fail")])
def test_a_slow_capture_is_unsure_and_the_rate_it_names_settles_it(check, save, zero_ns, truth):
    pulses = frame(DATA * 10, zero=(zero_ns, 1283 - zero_ns), one=(770, 513)) * 2
    slow = check(save(edges_of(pulses, 8e6), 8e6))
    assert (slow["verdict"], slow["sample_rate_hz"], slow["violations"]) == ("unsure", 8e6, [])
    rate_hz = slow["settling_rate_hz"]
    assert check(save(edges_of(pulses, rate_hz), rate_hz))["verdict"] == truth


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=80)
@given(
    st.integers(120, 480),
    st.integers(560, 1080),
    st.integers(1200, 1500),
    st.sampled_from([2, 3, 4, 8, 24, 50]),
)
def test_sampling_never_gives_a_false_verdict(check, zero_ns, one_ns, period_ns, megahertz):
    pulses = frame(DATA, (zero_ns, period_ns - zero_ns), (one_ns, period_ns - one_ns)) * 2
    inside = 200 <= zero_ns <= 400 and 620 <= one_ns <= 1000
    verdict = check(session(edges_of(pulses, megahertz * 1e6), megahertz * 1e6))["verdict"]
    assert verdict in ("unsure", "pass" if inside else "fail")


@pytest.mark.skipif(not shutil.which("sigrok-cli"), reason="sigrok-cli is not installed")
@pytest.mark.parametrize("output", ["board.D18", "SPIOutput(board.SPI())", "PIOOutput(board.GP2)"])
def test_sigrok_reads_our_waveforms_as_we_do(play, check, tmp_path, output):
    script = f"""
        import board
        from sk68xx_pio import PIOOutput
        from sk68xx_pixels import SK68xx
        from sk68xx_spi import SPIOutput
        pixels = SK68xx({output}, 2, "SK5812-007")
        pixels[:] = [0x123456, 0xFF0080]
        pixels[:] = [0x000001, 0xABCDEF]
    """
    play(script, "--vcd", "ours.vcd")
    sigrok = ["sigrok-cli", "-I", "vcd", "-i", tmp_path / "ours.vcd"]
    decoded = subprocess.check_output(
        [*sigrok, "-P", "rgb_led_ws281x", "-A", "rgb_led_ws281x=rgb"], text=True
    )
    assert re.findall(r"#(\w{6})", decoded) == ["123456", "ff0080", "000001", "abcdef"]
    subprocess.run([*sigrok, "-o", tmp_path / "theirs.sr"], check=True)
    captures = [(tmp_path / name).read_bytes() for name in ("ours.vcd", "theirs.sr")]
    for form in ("vcd", "csv", "csv:time=true"):
        captures.append(
            subprocess.check_output(["sigrok-cli", "-i", tmp_path / "theirs.sr", "-O", form])
        )
    for result in map(check, captures):
        assert result["verdict"] == "pass"
        assert pixels_of(result) == [[[18, 52, 86], [255, 0, 128]], [[0, 0, 1], [171, 205, 239]]]
