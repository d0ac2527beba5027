# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check``: times that are dates, and times that come twice."""

import re
from datetime import datetime, timedelta

import numpy
import pytest
from helpers.captures import changes, edges_of, frame, samples, table, volts
from helpers.saving import ANY_CSV, ANY_TEXT

PIXELS = [[18, 52, 86], [255, 0, 128]]
DATA = bytes([52, 18, 86, 0, 255, 128])
TIMES = edges_of(frame(DATA, (302, 948), (754, 496)) * 2, 500e6)
IN_SECONDS = changes("Time [s],Channel 0\n", "{s:.9f},{level}", TIMES)


def dated(text, zone="+00:00", joint="T", head="Time [s]"):
    """The capture starts just before a year ends, and runs into the next."""

    def date(time):
        seconds, ns = divmod(999_670_001 + int(time[0].replace(".", "")), 10**9)
        when = datetime(2025, 12, 31, 23, 59, 59) + timedelta(seconds=seconds)
        return f"{when.isoformat(joint)}.{ns:09}{zone}"

    return re.sub(r"(?m)^\d\.\d{9}", date, text).replace("Time [s]", head)


@pytest.mark.parametrize("how", [*ANY_TEXT, *ANY_CSV])
def test_dates_give_what_seconds_give_however_they_are_saved(check, monkeypatch, how):
    monkeypatch.setattr("sk68xx_sim._check.read.BLOCK_BYTES", 3000)
    result = check((ANY_TEXT | ANY_CSV)[how](dated(IN_SECONDS)))
    assert result == check(IN_SECONDS)
    assert [each["pixels"] for each in result["frames"]] == [PIXELS, PIXELS]
    assert result["rules"][0]["measured"] == [302, 302]


@pytest.mark.parametrize(
    "form", [{"zone": "Z"}, {"zone": "-0530"}, {"zone": "", "joint": " ", "head": "Timestamp"}]
)
def test_dates_may_be_written_in_other_ways(check, form):
    assert check(dated(IN_SECONDS, **form)) == check(IN_SECONDS)


def test_dates_may_be_in_any_column_and_under_a_dated_title(check):
    swapped = re.sub(r"(?m)^(.*),(.*)", r"\2,\1", dated(IN_SECONDS))
    assert check(f"Saved 2026-01-02 09:00:00\n{swapped}") == check(IN_SECONDS)


def test_the_clocks_may_change_during_a_capture(check):
    text = re.sub(r"2026\S{15}(\.\d+)\+00:00", r"2026-01-01T01:00:00\1+01:00", dated(IN_SECONDS))
    assert "T01:00:00" in text and check(text) == check(IN_SECONDS)


def test_dates_beside_a_column_of_seconds_are_passed_over(check):
    head, *rows = IN_SECONDS.splitlines()
    logged = "".join(f"2026-01-01 10:00:{n // 9:02},{row}\n" for n, row in enumerate(rows))
    assert check(f"Logged,{head}\n{logged}") == check(IN_SECONDS)


def envelope(times, head="TIME,CH1\n", order=1, **signal):
    """The extremes of each 40 ns, as peak detection keeps them from a faster converter."""
    fast = volts(times, 1e9, **signal)
    spans = fast[: len(fast) // 40 * 40].reshape(-1, 40)
    pairs = zip(spans.min(axis=1).tolist(), spans.max(axis=1).tolist())
    rows = (f"{n * 40e-9:.6e},{v:.2f}\n" for n, pair in enumerate(pairs) for v in pair[::order])
    return head + "".join(rows)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"noise": 0},
        {"noise": 0.06, "edge_ns": 12},
        {"ringing": 0.3},
        {"order": -1},
        {"head": "Sample Interval,4e-08\nTIME,CH1\n"},
        {"head": "Sample Interval,2e-08\nTIME,CH1\n"},
    ],
)
def test_an_envelope_is_read_as_a_sample_for_each_time(check, monkeypatch, options):
    monkeypatch.setattr("sk68xx_sim._check.read.BLOCK_BYTES", 9001)
    times = edges_of(frame(DATA, (310, 967), (770, 507), 24_000), lead_ns=24_007)
    result = check(envelope(times, **options))
    assert (result["verdict"], result["sample_rate_hz"]) == ("pass", 25e6)
    assert [each["pixels"] for each in result["frames"]] == [PIXELS]
    measured = {rule["rule"]: rule["measured"] for rule in result["rules"]}
    assert (measured["T0H"], measured["T1H"]) == ([280, 320], [760, 800])


def test_an_envelope_shows_a_fault(check):
    times = edges_of(frame(DATA, (450, 827), (770, 507), 24_000), lead_ns=24_007)
    assert {found["rule"] for found in check(envelope(times))["violations"]} == {"T0H"}


@pytest.mark.parametrize("read", [samples, volts])
def test_times_that_rounding_makes_pairs_of_are_no_envelope(check, read):
    times = edges_of(frame(DATA, (305, 945), (755, 495), 24_000), lead_ns=24_005)
    readings = numpy.round(read(times, 200e6), 2)
    result = check(table("Time [s],D0\n", "{s:.8f},{v[0]}", 200e6, readings, start=-2.5e-9))
    assert (result["verdict"], result["sample_rate_hz"]) == ("pass", 200e6)
