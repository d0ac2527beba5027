# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx parts`` and ``sk68xx plan``."""

import json
from types import SimpleNamespace

import pytest
from datasheets import PARTS, RGB, RGBY

from sk68xx_pixels import SK68xx
from sk68xx_sim import VirtualChain


def test_the_table_has_every_part_and_marks_what_is_assumed(cli):
    status, output, _ = cli("parts")
    rows = {row.split()[0]: row for row in output.splitlines() if row}
    assert status == 0 and set(PARTS) < set(rows)
    assert "*" in rows[RGBY] and "*" not in rows[RGB]


def test_one_part_in_full(cli):
    output = cli("parts", "skc6812rgby")[1]
    assert "585-595" in output and "DIN VDD DOUT GND" in output and "650 / 750 / 1000" in output


@pytest.mark.parametrize("supply", ["2A", "2 a", "2000", "2000mA", "2.0A", "2,0 A", "2,000"])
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


def test_the_line_to_paste_works(cli):
    output = cli("plan", RGBY, 30, "--supply", "0.5A")[1]
    names = {"SK68xx": SK68xx, "board": SimpleNamespace(D18=VirtualChain())}
    exec(output.splitlines()[-1], names)
    assert (len(names["pixels"]), names["pixels"].max_current) == (30, 500)
    assert "500 ohms" in output and "capacitor" in output


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["parts", "SK6812"], RGBY),
        (["plan", RGB, "0"], "whole number"),
        (["plan", RGB, "70000"], "65535"),
        (["plan", RGB, "100", "--supply", "2"], "idle 45 mA"),
        (["plan", RGB, "1", "--supply", "5V"], "500mA or 2A"),
        (["plan", RGB, "1", "--supply", "nan"], "500mA or 2A"),
        (["plan", RGB, "1", "--logic", "12V"], "damage"),
        (["parts", "\x1b[2J"], r"\x1b[2J"),
        ([], "COMMAND"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, words):
    status, output, error = cli(*arguments)
    assert (status, output, error.count("\n")) == (2, "", 1) and words in error
