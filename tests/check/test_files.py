# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check``: captures as people save them, and files that are no capture."""

import io
import random
import re
import zipfile

import pytest
from helpers.captures import edges_of, frame, pulseview, saleae, session, vcd
from helpers.saving import ANY_CSV, ANY_TEXT, mutated

RATE_HZ = 50e6
TIMES = edges_of(frame(b"\x55\xaa\x0f", zero=(310, 960), one=(790, 480)) * 2, RATE_HZ)
CLEAN = {"vcd": vcd(TIMES), "saleae": saleae(TIMES), "pulseview": pulseview(TIMES, RATE_HZ)}
SESSION = session(TIMES, RATE_HZ)
OTHERS = {
    "sr": SESSION,
    "ms": saleae(TIMES, "Time (ms)", 1e6),
    "us": saleae(TIMES, "Time [µs]", 1e3),
    "ns": saleae(TIMES, "nanoseconds", 1),
    "no unit": saleae(TIMES, "Time", 1e3),
    "time last": re.sub(r"(?m)^([^,\n]*),(.*)", r"\2,\1", CLEAN["saleae"]),
    "numbered channels": CLEAN["pulseview"].replace("D0, D1", "0, 1").replace("logic,logic", "0,1"),
    "no header": CLEAN["saleae"].partition("\n")[2],
    "ps": re.sub(r"#(\d+)", r"#\g<1>0", CLEAN["vcd"]).replace("1 ns", "\n100ps\n"),
    "vectors": re.sub(r"([01])!", r"b\1 ! b101 $", CLEAN["vcd"]).replace(
        "$var", "$var reg 3 $ bus $end $var"
    ),
}
SAVED = OTHERS | {
    f"{name} {how}": save(text) for name, text in CLEAN.items() for how, save in ANY_TEXT.items()
}
SAVED |= {
    f"{name} {how}": save(CLEAN[name])
    for name in ("saleae", "pulseview")
    for how, save in ANY_CSV.items()
}


@pytest.mark.parametrize("block_bytes", [256, 1 << 20])
@pytest.mark.parametrize("name", SAVED)
def test_every_way_of_saving_gives_the_same_result(check, monkeypatch, name, block_bytes):
    monkeypatch.setattr(
        "sk68xx_sim._check.read.BLOCK_BYTES",
        block_bytes * (32 if "pulse" in name or "numbered" in name else 1),
    )
    result = check(SAVED[name])
    assert (result["verdict"], result["sample_rate_hz"]) == ("pass", RATE_HZ)
    assert [frame["pixels"] for frame in result["frames"]] == [[[0xAA, 0x55, 0x0F]]] * 2
    assert result["rules"][0]["measured"] == [300, 320]


def test_a_channel_must_be_named_only_if_several_fit(check):
    assert check(SESSION)["channel"] == "D9"
    two = session(TIMES, RATE_HZ, bits=(0, 9))
    assert "--channel from D0, D9" in check(two)
    assert check(two, "--channel", "d0")["channel"] == "D0"
    assert "choose from D0, D1" in check(two, "--channel", "DIN")
    assert "no pulses on D1" in check(two, "--channel", "D1")


def test_a_slow_signal_beside_the_data_is_passed_over(check):
    rows = CLEAN["saleae"].splitlines()
    rows[1:] = [row.replace(",1,", f",{number // 30 % 2},") for number, row in enumerate(rows[1:])]
    assert check("\n".join(rows))["channel"] == "Channel 1"


def test_sigroks_rounded_times_are_put_right(check):
    samples = [round(time * 0.024) for time in edges_of(frame(b"abc"), 24e6)]
    rows = "".join(
        f"{41 * sample},{place % 2}\n" for place, sample in enumerate([0, *samples[:-1]])
    )
    result = check(f"; Samplerate: 24 MHz\nnanoseconds,logic\n{rows}")
    assert result["rules"][4]["measured"] == [1250, 1250]


def test_samples_without_a_rate_need_one(check):
    bare = re.sub(r";.*\n", "", CLEAN["pulseview"])
    assert "--rate" in check(bare)
    assert check(bare, "--rate", "50MHz")["verdict"] == "pass"


def other_zip():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("meta.json", "{}")
    return file.getvalue()


UNUSABLE = {
    "empty": (b"", "empty"),
    "prose": ("Dear reader,\nhello\n", "no rows of 0s and 1s"),
    "only a heading": ("Time [s],Channel 0\n", "only headings"),
    "only settings": ("Record Length,500\nSample Interval,2e-08\nTIME,CH1\n", "only headings"),
    "picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
    "other zip": (other_zip(), "no sigrok session"),
    "cut sr": (SESSION[:-50], "cut short"),
    "cut vcd header": (CLEAN["vcd"][:30], "cut short"),
    "cut vcd time": (CLEAN["vcd"][:-4], "cut short"),
    "cut vcd change": (CLEAN["vcd"].rpartition("!")[0], "cut short"),
    "cut csv": (CLEAN["saleae"][:-6], "cut short"),
    "cut utf-16": (CLEAN["saleae"].encode("utf-16")[:-1], "cut short"),
    "bad first time": (CLEAN["saleae"].replace("0.000000000", "#N/A"), "no number"),
    "no timescale": (CLEAN["vcd"].partition("\n")[2], "$timescale"),
    "no date": ("Time,D0\n2026-13-01T10:00:00.1+00:00,0\n", "2026-13-01T10:00:00 is no date"),
    "parts": ("Part,Quantity\nSK5812-007,120\nResistor,4\nC1,2\n", "holds no samples"),
    "numbered parts": ("Item,Part,Qty\n1,LED,60\n2,R1,1\n3,Fuse,2\n", "holds no samples"),
    "many parts": ("".join(f"R{n},{n % 7}\n" for n in range(900)), "holds no samples"),
    "rounded": (re.sub(r"(\.\d{6})\d+", r"\1", CLEAN["saleae"]), "too few digits"),
    "long line": (b"0" * 3_000_000, "line of over 1 MB"),
}


@pytest.mark.parametrize("name", UNUSABLE)
def test_an_unusable_file_gets_one_line_with_the_cause(check, name):
    content, words = UNUSABLE[name]
    assert words in check(content)


@pytest.mark.parametrize("options", [[], ["--channel", "wide"], ["--channel", "wide[0]"]])
@pytest.mark.parametrize("other", ["", "$var wire 1 % idle $end"])
def test_a_bus_that_is_too_wide_is_told_the_limit(check, options, other):
    def dump(bits):
        text = re.sub(r"([01])!", r"b\1 !", CLEAN["vcd"]).replace("1 ! DIN", f"{bits} ! wide")
        return text.replace("$var", f"{other} $var")

    assert "wide has 257 bits, and the limit is 256" in check(dump(257), *options)
    assert check(dump(256), *options)["verdict"] == "pass"


def test_a_huge_or_missing_file_is_refused_unread(cli, tmp_path):
    with open(tmp_path / "huge", "wb") as file:
        file.truncate(1_000_000_001)
    for name, words in (("huge", "limit of 1 GB"), ("missing", "cannot read"), ("", "not a file")):
        status, _, error = cli("check", tmp_path / name, "--part", "SK5812")
        assert status == 2 and words in error


def test_a_session_that_unpacks_too_far_is_refused_unread(check):
    claimed = bytearray(SESSION)
    size_field = claimed.rindex(b"PK\1\2") + 24
    claimed[size_field : size_field + 4] = (2_000_000_001).to_bytes(4, "little")
    assert "limit of 2 GB" in check(claimed)


@pytest.mark.parametrize("name", ["sr", "vcd clean", "saleae clean"])
def test_too_many_edges_are_refused(check, monkeypatch, name):
    monkeypatch.setattr("sk68xx_sim._check.read.streaming.MAX_EDGES", 20)
    monkeypatch.setattr("sk68xx_sim._check.read.BLOCK_BYTES", 256)
    assert "more edges than the limit" in check(SAVED[name])


def mutated_settings(chance):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(SESSION)) as source, zipfile.ZipFile(file, "w") as archive:
        for name in source.namelist():
            content = source.read(name)
            archive.writestr(name, mutated(content, chance) if name == "metadata" else content)
    return file.getvalue()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "name", ["sr", "settings", "vcd clean", "saleae clean", "saleae utf-16", "samples"]
)
def test_fuzzed_files_get_a_verdict_or_one_line(check, name):
    chance = random.Random(name)
    seeds = SAVED | {
        "samples": pulseview(edges_of(frame(b"abc", reset_ns=900), lead_ns=900), 8e6).encode()
    }
    outcomes = {
        type(
            check(mutated_settings(chance) if name == "settings" else mutated(seeds[name], chance))
        )
        for _ in range(250)
    }
    assert outcomes == {dict, str}
