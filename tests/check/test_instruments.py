# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check``: what a file states wins, and a verdict needs evidence, whoever the maker."""

import re

import numpy
import pytest
from helpers.captures import (
    changes,
    edges_of,
    frame,
    saleae,
    samples,
    serial_ns,
    session,
    table,
    vcd,
    volts,
)

RATE_HZ = 25e6
DATA = bytes([52, 18, 86, 0, 255, 128])
PIXELS = [[18, 52, 86], [255, 0, 128]]
ZERO, ONE = (310, 970), (780, 500)
PULSES = frame(DATA, ZERO, ONE, reset_ns=24_000)
TIMES = edges_of(PULSES, lead_ns=24_007)
VOLTS = volts(TIMES, RATE_HZ, high=5)

# The heading and a row, as each maker writes them.
MAKERS = {
    "GW Instek": (
        "Memory Length,4000,\nSource,CH1,\nVertical Units,V,\nHorizontal Units,S,\n"
        "Sampling Period,{step:.5e},\nMode,Detail,\nWaveform Data,\n",
        "{s:.6e},{v[0]:.2e},",
    ),
    "Hantek": (
        "#timebase=8000000(ps)\n,#voltbase=2000000(uV)\n#size=4064\n",
        "{s:.5E},{mv[0]:.3f}",
    ),
    "Keysight": ("x-axis,1\nsecond,Volt\n", "{s:+.6E},{v[0]:+.6E}"),
    "LeCroy": ("LECROYWR640Zi\t1\tWaveform\nSegments\t1\nTime\tAmpl\n", "{s:.7e}\t{v[0]:g}"),
    "Owon": (
        "Channel\t:,CH1\nTime interval\t:,{step_us:.2f}uS\n\nindex,CH1_Voltage(mV)\n",
        "{n},{mv[0]:.2f}",
    ),
    "PicoScope": ("Time,Channel A\n(ms),(V)\n\n", "{ms:.8f},{v[0]:.8f}"),
    "Rigol": ("X,CH1,Start,Increment,\nSequence,Volt,-2.4e-05,{step:e}\n", "{n},{v[0]:.2e},"),
    "Rigol with times": ("X,CH 1 (V)\n", "{s:.8f},{v[0]:.3f}"),
    "Rohde & Schwarz": ("in s,C1 in V\n", "{s:.5E},{v[0]:.5E}"),
    "Siglent": (
        "Sample Interval,CH1:{step:.13f}\nHorizontal Units,us,,,\nSource,CH1\nSecond,Volt\n",
        "{s: .11f},{v[0]:.5f}",
    ),
    "Tektronix": ("Model,MSO3012\nSample Interval,{step:g},\nTIME,CH1\n", "{s:.4e},{v[0]:g}"),
    "WaveForms": ("#Digilent WaveForms Oscilloscope Acquisition\n\nTime,C1\n", "{s},{v[0]}"),
}
every_maker = pytest.mark.parametrize("maker", MAKERS)


def saved(maker, readings, rate_hz=RATE_HZ, start=0.0):
    head, row = MAKERS[maker]
    head = head.format(step=1 / rate_hz, step_us=1e6 / rate_hz)
    return table(head, row, rate_hz, readings, start=start)


def outcome(result):
    assert not isinstance(result, str), result
    return result["verdict"], [frame["pixels"] for frame in result["frames"]]


@every_maker
@pytest.mark.parametrize("start", [-24e-6, 0.016667, -0.9])
def test_a_good_signal_passes_however_a_delay_rounds_the_times(check, maker, start):
    result = check(saved(maker, VOLTS, start=start))
    assert outcome(result) == ("pass", [PIXELS])
    assert (result["sample_rate_hz"], result["notes"]) == (RATE_HZ, [])
    assert result["rules"][8]["measured"] == pytest.approx([5, 5], abs=0.1)


@pytest.mark.parametrize("head", ["Sample Interval,4e-08\nTIME,CH1\n", "in s,C1 in V\n"])
def test_rounded_times_may_have_lost_their_last_zeros(check, head):
    text = table(head, "{s:.5g},{v[0]:.2f}", RATE_HZ, VOLTS, start=0.1)
    assert outcome(check(text)) == ("pass", [PIXELS])


def test_times_that_show_no_rate_need_one(check):
    text = saved("Rohde & Schwarz", VOLTS, start=50)
    assert re.search("too few digits.*--rate", check(text))
    assert outcome(check(text, "--rate", "25MHz")) == ("pass", [PIXELS])


def test_a_converters_rate_does_not_overrule_the_times_of_the_rows(check):
    result = check("Sample Rate,1GSa/s\n" + saved("Keysight", VOLTS))
    assert (result["verdict"], result["sample_rate_hz"]) == ("pass", RATE_HZ)


def test_a_stated_unit_wins_over_the_makers(check):
    head = "#timebase=8000000(ps),#voltbase=1000000(uV)\nTime (us),CH1 (V)\n"
    assert outcome(check(table(head, "{us:.2f},{v[0]:.2f}", RATE_HZ, VOLTS))) == ("pass", [PIXELS])


def test_each_channel_has_its_own_stated_unit(check):
    head, row = "Vertical Units,mV,V\nTIME,CH1,CH2\n", "{s:.5e},{mv[0]:.0f},{v[0]:.2f}"
    for name in ("CH1", "CH2"):
        assert check(table(head, row, RATE_HZ, VOLTS), "--channel", name)["verdict"] == "pass"


def with_prefixes(text):
    """As a meter shows them: 40ns and 20mV, but 1.04us and 4.98V."""
    text = re.sub(r"(?m)^0\.(\d\d)us", r"\g<1>0ns", text)
    return re.sub(r"(?m),(-?)0\.(\d\d)V$", r",\1\g<2>0mV", text)


@pytest.mark.parametrize(
    "text",
    [
        table("Time,CH1\n", "{us:.2f}us,{v[0]:.2f}V", RATE_HZ, VOLTS),
        table("", "{us:.2f} µs,{mv[0]:.0f} mV", RATE_HZ, VOLTS),
        table("Zeit;A\n", "{ms:.5f} ms;{v[0]:.2f} V", RATE_HZ, VOLTS).replace(".", ","),
        table("Time (ms),CH1 (mV)\n", "{ms:.5f}ms,{mv[0]:.0f}mV", RATE_HZ, VOLTS),
        table("Sample rate: 25 MHz\nCH1\n", "{v[0]:.2f} V", RATE_HZ, VOLTS),
        with_prefixes(table("Time,CH1\n", "{us:.2f}us,{v[0]:.2f}V", RATE_HZ, VOLTS)),
    ],
    ids=["joined", "no heading", "decimal commas", "twice", "one column", "prefixes"],
)
def test_cells_may_have_units(check, text):
    result = check(text)
    assert outcome(result) == ("pass", [PIXELS])
    assert (result["sample_rate_hz"], result["notes"]) == (RATE_HZ, [])
    assert result["rules"][8]["measured"] == pytest.approx([5, 5], abs=0.1)


@pytest.mark.parametrize(("unit", "unit_ns"), [("s", 1e9), ("ms", 1e6), ("us", 1e3), ("ns", 1)])
def test_a_guessed_unit_is_named(check, unit, unit_ns):
    result = check(saleae(TIMES, "Time", unit_ns))
    assert outcome(result) == ("pass", [PIXELS]) and f"taken for {unit}," in result["notes"][0]


@pytest.mark.parametrize("data", [bytes(6), b"\xff" * 6])
def test_a_guess_needs_zeros_and_ones(check, data):
    times = edges_of(frame(data, ZERO, ONE))
    assert '"Time [s]"' in check(saleae(times, "Time"))
    assert check(saleae(times))["verdict"] == "pass"


def test_a_slow_pwm_beside_the_data_does_not_decide_the_unit(check):
    data = samples(edges_of(PULSES, lead_ns=3_000_000), RATE_HZ)
    pwm = numpy.arange(len(data)) % 31_250 < 7800  # 800 Hz
    result = check(table("Time,A,B\n", "{s:.8f},{v[0]:d},{v[1]}", RATE_HZ, pwm, data))
    assert (result["channel"], outcome(result)) == ("B", ("pass", [PIXELS]))


def test_a_stated_rate_tells_the_unit_of_samples(check):
    black = samples(edges_of(frame(bytes(3), ZERO, reset_ns=24_000), lead_ns=24_000), RATE_HZ)
    result = check(table("Sample rate: 25 MHz\nTime,D0\n", "{us:.2f},{v[0]}", RATE_HZ, black))
    assert (outcome(result), result["notes"]) == (("pass", [[[0, 0, 0]]]), [])


def sine(hertz, rate_hz, cycles):
    return 1.6 + 1.6 * numpy.sin(numpy.arange(cycles * rate_hz / hertz) * 6.283 * hertz / rate_hz)


def rs232(baud, rate_hz):
    levels = [serial_ns(b"$GPGGA,1", baud), [3e10 / baud]]
    return volts(edges_of(levels, lead_ns=3e10 / baud), rate_hz, high=5.8, low=-5.4)


# The readings, and their rate.
OTHER_SIGNALS = {
    "800 Hz PWM": (volts(edges_of([(312_500, 937_500)] * 30), 40e3), 40e3),
    "500 kHz PWM": (volts(edges_of([(500, 1500)] * 30, lead_ns=900), RATE_HZ), RATE_HZ),
    "RS-232": (rs232(9600, 312_500), 312_500),
    "fast RS-232": (rs232(115_200, 312_500), 312_500),
    "a few cycles": (sine(2e6, 100e6, 5), 100e6),
    "800 kHz about ground": (sine(800e3, RATE_HZ, 40) - 1.6, RATE_HZ),
    "hum": (sine(50, 2000, 20), 2000),
}


@every_maker
@pytest.mark.parametrize("name", OTHER_SIGNALS)
def test_another_signal_gets_no_report(check, maker, name):
    assert "does not look like LED data" in check(saved(maker, *OTHER_SIGNALS[name]))


def test_a_steady_pwm_at_the_bit_rate_is_not_taken_for_black(check):
    result = check(vcd(edges_of([ZERO] * 100, lead_ns=507)))
    assert outcome(result) == ("unsure", [[]]) and "PWM" in result["causes"][0]


def test_a_brief_quiet_tells_black_off_the_bit_rate_from_a_pwm(check):
    fast = [(240, 780)] * 45
    assert check(session(edges_of(fast, lead_ns=5007), RATE_HZ))["verdict"] == "fail"
    assert "does not look like LED" in check(session(edges_of(fast, lead_ns=507), RATE_HZ))


def test_black_with_every_second_pulse_missed_needs_its_rate(check):
    aliased = vcd(edges_of([(500, 2000)] * 16, lead_ns=500))  # and just as well a 400 kHz PWM
    assert re.search("does not look like LED.*sample at 100 MHz", check(aliased))
    assert check(aliased, "--rate", "2MHz")["verdict"] == "unsure"


@every_maker
def test_the_middle_of_a_frame_is_judged_but_lists_no_pixel(check, maker):
    readings = volts(edges_of(PULSES[5:40], lead_ns=507), RATE_HZ)
    result = check(saved(maker, readings))
    assert outcome(result) == ("pass", [[]]) and "neither the start nor" in result["notes"][0]


@pytest.mark.parametrize(
    ("pulses", "lead_ns", "pixels"),
    [(PULSES[:40], 5007, PIXELS[:1]), ([*PULSES[5:-1], (310, 5000)], 507, PIXELS[1:])],
)
def test_a_brief_quiet_shows_where_pixels_start(check, pulses, lead_ns, pixels):
    assert outcome(check(vcd(edges_of(pulses, lead_ns=lead_ns))))[1] == [pixels]


@every_maker
@pytest.mark.parametrize("factor", [0.01, 0.1, 10])
def test_levels_that_no_logic_has_name_the_probe_alone(check, maker, factor):
    result = check(saved(maker, VOLTS * factor))
    assert outcome(result) == ("unsure", [PIXELS])
    (cause,) = result["causes"]
    assert "probe setting" in cause and not result["violations"]


def test_no_timing_is_failed_through_a_wrong_probe_setting(check):
    readings = volts(edges_of(frame(DATA, (480, 800), ONE, 24_000), lead_ns=24_007), RATE_HZ)
    assert check(saved("Keysight", readings))["verdict"] == "fail"
    result = check(saved("Keysight", readings / 10))
    assert (result["verdict"], result["violations"]) == ("unsure", [])
    (cause,) = result["causes"]
    assert "probe setting" in cause and result["rules"][0]["measured"] == [480, 480]


def test_a_low_level_below_ground_does_not_pass(check):
    result = check(saved("Keysight", VOLTS - 1.5))
    assert result["verdict"] == "unsure" and "DC coupling" in result["causes"][0]


@every_maker
@pytest.mark.parametrize("rate_hz", [1e6, 2.5e6, 5e6, 10e6])
def test_the_advised_rate_settles_the_verdict(check, maker, rate_hz):
    slow = check(saved(maker, volts(TIMES, rate_hz, high=5), rate_hz))
    assert outcome(slow) == ("unsure", [PIXELS if rate_hz > 2.5e6 else []])
    advised = slow["settling_rate_hz"]
    assert check(saved(maker, volts(TIMES, advised), advised))["verdict"] == "pass"


def test_no_rate_is_advised_if_none_would_settle_it(check):
    on_limit = session(edges_of(frame(DATA * 20, (400, 877), ONE), 24e6), 24e6)
    result = check(on_limit)
    assert (result["verdict"], result["settling_rate_hz"]) == ("unsure", None)
    assert "T0H is too near its limit" in result["causes"][0]
    result = check(saved("Keysight", volts(TIMES, 10e6, high=33), 10e6))
    assert (result["verdict"], result["settling_rate_hz"]) == ("unsure", None)


@pytest.mark.parametrize(
    "label", ["C1 in V", "C1 (V)", "C1[V]", "C1/V", "C1_V", "C1_Voltage(V)", "C1 (Unit: V)"]
)
def test_a_unit_is_no_part_of_a_name(check, label):
    text = table(f"in s,{label},C2 in V\n", "{s:.5E},{v[0]:.2f},{v[0]:.2f}", RATE_HZ, VOLTS)
    for name in ("C1", "1", label):
        assert check(text, "--channel", name)["channel"] == "C1"


@pytest.mark.parametrize("twin", ["CH1 Peak Detect", "CH1 Max (V)", "CH1_envelope"])
def test_a_channels_extremes_are_read_only_if_named(check, twin):
    text = table(f"TIME,{twin},CH1\n", "{s:.5e},{v[0]:.1f},{v[0]:.2f}", RATE_HZ, VOLTS)
    assert check(text)["channel"] == check(text, "--channel", "CH1")["channel"] == "CH1"
    assert twin.startswith(check(text, "--channel", twin)["channel"])


def test_sigroks_times_are_in_nanoseconds(check):
    head = "; CSV generated by libsigrok 0.5.2\n; Samplerate: 24 MHz\nTime,D0\n"
    numbers = [round(time * 0.024) for time in edges_of(frame(bytes(3)), 24e6)]
    result = check(changes(head, "{ns:.0f},{level}", [41 * number for number in numbers]))
    assert (result["rules"][4]["measured"], result["notes"]) == ([1250, 1250], [])
