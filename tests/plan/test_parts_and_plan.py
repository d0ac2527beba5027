# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx parts`` and ``sk68xx plan``."""

import json
import re

import numpy
import pytest
from helpers.datasheets import CURRENTS_MA, PARTS, RGB, RGBY


def test_the_table_has_every_part_and_marks_what_is_assumed(cli):
    status, output, _ = cli("parts")
    rows = {row.split()[0]: row for row in output.splitlines() if row}
    assert status == 0 and set(PARTS) < set(rows)
    assert "*" in rows[RGBY] and "*" not in rows[RGB]


def test_one_part_in_full(cli):
    output = cli("parts", "skc6812rgby")[1]
    assert "585-595" in output and "DIN VDD DOUT GND" in output and "650 / 750 / 1000" in output


@pytest.mark.parametrize("supply", ["2A", "2 a", "2000", "2000mA", "2.0A", "2,0 A", "2,000", "10W"])
def test_the_plan_follows_the_datasheet(cli, supply):
    plan = json.loads(cli("plan", RGB, 100, "--supply", supply, "--json")[1])
    assert (plan["typical_ma"], plan["max_ma"]) == (3645, 4395)
    assert plan["brightness_limit"] == pytest.approx((2000 - 45) / 4350)
    assert plan["max_fps"] == pytest.approx(1e6 / (100 * 24 * 1.25 + 200))


@pytest.mark.parametrize(
    ("part", "logic", "needed"),
    [(RGBY, "3.3V", True), (RGBY, "5", False), (RGB, "3V3", False), (RGB, "1.8 v", True)],
)
def test_level_shifter(cli, part, logic, needed):
    assert (
        json.loads(cli("plan", part, 1, "--logic", logic, "--json")[1])["needs_level_shifter"]
        is needed
    )


@pytest.mark.parametrize(
    ("part", "n", "pins"), [(RGBY, 30, "GP18"), (RGB, 30, "GP18"), (RGBY, 1657, "GP2+GP3+GP4")]
)
def test_the_program_runs_as_printed(cli, play, part, n, pins):
    advice, start, rest = cli("plan", part, n, "--supply", "1.5A")[1].partition("import board")
    done = play(f"{start}{rest}print(pixels.auto_write, pixels.max_current, pixels.bpp)")
    assert (done.returncode, done.stderr) == (0, "") and "False 1500 3\n" in done.stdout
    assert "1 x white" in done.stdout and f"{pins}: {n} x {part}, 1 frame" in done.stdout
    assert "500 ohms" in advice and "capacitor" in advice
    assert f"board.{pins.split('+')[0]}" in rest and not re.search(r"\bdies?\b", advice + rest)


@pytest.mark.parametrize(
    "line",
    [
        f"{RGB} 300 --supply 2 A",
        f"--supply 2 A {RGB} 300",
        f"--supply 2000 {RGB} 300",
        f"{RGB} --supply=10 W 5 m --per-metre 60 --logic 3.3 V",
        f"{RGB} 16.4ft --per-meter 60 --supply 2A",
    ],
)
def test_a_unit_may_be_a_word_of_its_own(cli, line):
    plan = json.loads(cli("plan", *line.split(), "--json")[1])
    assert (plan["n"], plan["supply_ma"]) == (300, 2000)


def drops_v(loads_ma, ohms_per_pixel, feeds):
    """Kirchhoff's laws at every pixel. A feed at ``k`` lies between pixels ``k - 1`` and ``k``."""
    n = len(loads_ma)
    siemens = numpy.zeros((n, n))
    for k in range(n + 1):
        beside = [pixel for pixel in (k - 1, k) if 0 <= pixel < n]
        if k in feeds:
            siemens[beside, beside] += 2 / ohms_per_pixel
        elif len(beside) == 2:
            siemens[k - 1 : k + 1, k - 1 : k + 1] += (
                numpy.array([[1, -1], [-1, 1]]) / ohms_per_pixel
            )
    return numpy.linalg.solve(siemens, numpy.array(loads_ma) / 1000)


@pytest.mark.parametrize(("supply_ma", "drawn_ma"), [(2000, 2000), (50_000, 300 * 43.95)])
def test_the_drop_agrees_with_a_solved_circuit(cli, supply_ma, drawn_ma):
    options = ["--per-metre", 60, "--ohms-per-metre", 0.12, "--supply", supply_ma, "--json"]
    plan = json.loads(cli("plan", RGB, "5m", *options)[1])
    assert plan["drop_v"] == pytest.approx(drops_v([drawn_ma / 300] * 300, 0.12 / 60, {0})[-1])


@pytest.mark.parametrize(
    ("part", "n", "supply_ma", "feeds"),
    [(RGB, 60, 9000, 1), (RGB, 300, 1000, 2), (RGB, 300, 20_000, 3), (RGBY, 600, 40_000, 5)],
)
def test_the_feeds_keep_every_pixel_in_range_in_any_frame(cli, part, n, supply_ma, feeds):
    plan = json.loads(cli("plan", part, n, "--per-metre", 60, "--supply", supply_ma, "--json")[1])
    idle_ma, dies_ma = CURRENTS_MA[part]
    lit = min(int((supply_ma - n * idle_ma) / sum(dies_ma)), n)

    def lowest_v(places):
        frames = (
            [idle_ma + sum(dies_ma) * (start <= pixel < start + lit) for pixel in range(n)]
            for start in range(n - lit, -1, -10)
        )
        return 5 - max(drops_v(loads, 0.33 / 60, places).max() for loads in frames)

    places = {0, *range(0, n, round(plan["feed_every_m"] * 60)), n} if feeds > 1 else {0}
    assert plan["feeds"] == len(places) == feeds and lowest_v(places) >= 3.7
    if feeds > 1:
        assert lowest_v(set(numpy.linspace(0, n, feeds - 1).round())) < 3.7


def test_the_copper_is_marked_only_when_it_is_assumed(cli):
    strip = ["plan", RGB, "5m", "--per-metre", 60]
    assert "0.33 ohms a metre (assumed)" in cli(*strip)[1]
    output = cli(*strip, "--ohms-per-metre", 0.05)[1]
    assert "assumed" not in output and "3.35 V, too low" in output and "both ends" in output
    assert max(map(len, output.splitlines())) < 80


@pytest.mark.parametrize(
    ("part", "n", "shares"),
    [
        (RGB, 1104, []),
        (RGB, 1105, [553, 552]),
        (RGBY, 828, []),
        (RGBY, 1657, [553, 552, 552]),
        (RGB, 16_000, [2000] * 8),
    ],
)
def test_a_strip_too_long_for_30_fps_is_split(cli, part, n, shares):
    output = cli("plan", part, n)[1]
    found = re.findall(r"\(PIOOutput\(board\.(GP\d)\), (\d+)\)", output)
    assert [int(share) for share in dict(found).values()] == shares
    assert ("lines = SplitOutput([" in output) == ("    lines, " in output) == bool(shares)
    assert ("several boards" in output) == (n > 8 * 1104)


@pytest.mark.parametrize(
    ("typed", "suggested", "mentions_profile"),
    [
        ("rgby", [RGBY], False),
        ("p4", ["YS-SK6812-P4"], False),
        ("sk6812 mini", ["SKC6812MINI-RV-000"], False),
        ("mini", ["SKC6812MINI-RV-000", "SKC6805MINI-RVA-005"], True),
        ("SK5821-007", [RGB], True),
        ("sk6812rgbw", [RGBY], True),
        ("ws2812b", [], True),
        ("APA102", [], True),
    ],
)
def test_the_nearest_parts_are_suggested(cli, typed, suggested, mentions_profile):
    status, _, error = cli("parts", typed)
    assert status == 2 and [name for name in PARTS if name in error] == suggested
    assert ("Profile" in error) == mentions_profile


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["parts", "SK6812"], RGBY),
        (["plan", RGB, "0"], "whole number"),
        (["plan", RGB, "70000"], "65535"),
        (["plan", RGB, "100", "--supply", "2"], "idle 45 mA"),
        (["plan", RGB, "1", "--supply", "5V"], "500mA or 2A"),
        (["plan", RGB, "1", "--supply", "nan"], "500mA or 2A"),
        (["plan", RGB, "1", "--supply", "1e999"], "500mA or 2A"),
        (["plan", RGB, "1", "--supply", "1,500A"], "500mA or 2A"),
        (["plan", RGB, "1", "--logic", "12V"], "damage"),
        (["plan", RGB, "5m"], "add --per-metre"),
        (["plan", RGB, "2.5", "--per-metre", "60"], "like 5m"),
        (["plan", RGB, "1mm", "--per-metre", "60"], "holds 0 pixels"),
        (["plan", RGB, "5m", "--per-metre", "0"], "like 60"),
        (["plan", RGB, "9", "--ohms-per-metre", "1"], "needs --per-metre"),
        (["plan", RGB, "9", "--per-metre", "1", "--ohms-per-metre", "99"], "even one"),
        (["parts", "\x1b[2J"], r"\x1b[2J"),
        ([], "COMMAND"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, words):
    status, output, error = cli(*arguments)
    assert (status, output, error.count("\n")) == (2, "", 1) and words in error
