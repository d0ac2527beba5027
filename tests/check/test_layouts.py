# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check``: the tables and dumps that instruments and simulators write."""

import io
import random
import re
import zipfile

import numpy
import pytest
from helpers.captures import changes, edges_of, frame, samples, table, vcd, volts
from helpers.saving import ANY_CSV, ANY_TEXT, mutated

RATE_HZ = 25e6
PIXELS = [[18, 52, 86], [255, 0, 128]]
PULSES = frame(bytes([52, 18, 86, 0, 255, 128]), (320, 960), (800, 480), reset_ns=24_000)
TIMES = edges_of(PULSES, RATE_HZ, lead_ns=24_000)
LEVELS = samples(TIMES, RATE_HZ)
VOLTS = volts(TIMES, RATE_HZ)
QUIET = volts(TIMES, RATE_HZ, high=0, seed=1)


def scope(head, row, *channels):
    return table(head, row, RATE_HZ, *(channels or [VOLTS]), start=-24e-6)


def beside(settings, text):
    """Settings in the first columns, to the left of the first rows."""
    rows = text.splitlines()
    return "".join(f"{left},{row},\n" for left, row in zip(settings + [",,"] * len(rows), rows))


# The name of the data line, and the file.
SCOPES = {
    "names over units": ("1", scope("x-axis,1\nsecond,Volt\n", "{s:+.6E},{v[0]:+.6E}")),
    "units in brackets": (
        "Channel B",
        scope(
            "Time,Channel A,Channel B\n(us),(V),(mV)\n\n",
            "{us:.8f},{v[0]:.3f},{mv[1]:.0f}",
            QUIET,
            VOLTS,
        ),
    ),
    "start and increment": (
        "CH2",
        scope(
            "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-2.400000e-05,4.000000e-08\n",
            "{n},{v[0]:.2e},{v[1]:.2e},",
            QUIET,
            VOLTS,
        ),
    ),
    "settings in the heading": (
        "CH1",
        scope("CH1V,t0 =-2.400000e-05, tInc = 4.000000e-08,\n", "{v[0]:+.6e},,"),
    ),
    "settings above": (
        "CH1",
        scope(
            "Model,MSO\n\nHorizontal Units,S,\nSample Interval,4e-08,\nRecord Length,2700,\n"
            "Probe Attenuation,10,\nVertical Units,mV,\nLabel,,\nTIME,CH1\n",
            "{s:.5e},{mv[0]:.0f}",
        ),
    ),
    "settings beside": (
        "CH1",
        beside(
            ["Record Length,2.7e+03,", "Sample Interval,4e-08,", ",,", "Source,CH1,"],
            scope("", "{s:.12f},{v[0]:9.5f}"),
        ),
    ),
    "source row": (
        "CH3",
        scope(
            "Record Length,Analog:2700\nSample Interval,CH3:0.000000040\nVertical Units,CH3:V\n"
            "Source,CH3\nSecond,Value\n",
            "{s:.11f},{v[0]:.5f}",
        ),
    ),
    "only units": (
        "Volt",
        scope("Sample Rate,25000000.0\nScale,0.00001\nSecond,Volt\n", "{s:.11f},{v[0]:.5f}"),
    ),
    "segments": (
        "Ampl",
        scope(
            "SCOPE,1,Waveform\nSegments,1,SegmentSize,2700\nSegment,TrigTime,TimeSinceSegment1\n"
            "#1,01-Jan-2026 10:00:00,0\nTime,Ampl\n",
            "{s:.7g},{v[0]:.6g}",
        ),
    ),
    "index and time": ("ch1", scope("nr,time,ch1\n", "{n},{s:g},{v[0]:g}")),
    "index and rate": (
        "CH1",
        scope("Sampling Rate:,25MSa/s\nindex,CH1 (mV)\n", "{n},{mv[0]:.0f}"),
    ),
    "one column": ("0", scope("; Sample rate: 25 MHz\n 0 (Unit: V)\n", "{v[0]:.5f}")),
    "another language": ("Kanal A", scope("Tid,Kanal A\n(ms),(V)\n\n", "{ms:.8f},{v[0]:.4f}")),
    "heading in a comment": ("din", scope("# time,din\n", "{s:.18e},{v[0]:.18e}")),
    "no heading": ("column2", scope("", "{s:.6e},{v[0]:.2f}")),
    "rounded times": ("CH1", scope("Time(s),CH1(V)\n", "{s:.7f},{v[0]:.2f}")),
    "over range": (
        "CH1",
        scope("Time,CH1\n", "{s:.6e},{v[0]:.2f}").replace(",-0.06", ",9.9E+37", 1),
    ),
}
LOGIC = {
    "X at the end": (
        "Channel 0",
        changes("Time [s],Channel 0\n", "{s:.9f},{level}", TIMES)[:-2] + "X\n",
    ),
    "X at the start": (
        "D1",
        changes("Time [s],D0,D1\n-0.000001,X,X\n", "{s:.9f},X,{level}", TIMES),
    ),
    "empty for no change": (
        "D1",
        changes("Time [s],D0,D1\n", "{s:.9f},,{level}\n{s:.9f}1,1,", TIMES),
    ),
    "decimals": ("DIN", changes("Time [s],DIN\n", "{s:.9f},{level:.1f}", TIMES)),
    "hexadecimal": (
        "Data[1]",
        changes("Time[s], Data[Hex]\n", "{s:.15f}, A{level}", TIMES)
        .replace("A1", "AE")
        .replace("A0", "AC"),
    ),
    "two values": ("DIN", changes("Time,DIN\n", "{s:.9f},{level}{level}", TIMES)),
    "prefixed": ("Port[4]", changes("Time[s],Port\n", "{s:.9f},0x{level}3", TIMES)),
    "binary": ("Data[2]", changes("Time[s],Data\n", "{s:.9f},01{level}01", TIMES)),
    "decimal bus": ("Bus[3]", table("Time (s),Bus\n", "{s:g},{v[0]}", RATE_HZ, LEVELS * 8 + 1)),
    "rate in a comment": (
        "DIO 1",
        table(
            "#Sample rate: 2.5e+07Hz\n#Samples: 2736\n\nDIO 0,DIO 1\n", "1,{v[0]}", RATE_HZ, LEVELS
        ),
    ),
    "sample numbers": (
        "D0",
        changes("Sample Rate,25 MS/s\nSample,D0\n", "{ns:.0f},{level}", [t / 40 for t in TIMES]),
    ),
    "names in a comment": (
        "BLUE",
        changes("; Channels (2/2): RED, BLUE\n", "{ns:.0f},0,{level}", TIMES),
    ),
}
TABLES = SCOPES | LOGIC


def assert_decodes(result, channel):
    assert not isinstance(result, str), result
    found = (result["verdict"], result["channel"], [frame["pixels"] for frame in result["frames"]])
    assert found == ("pass", channel, [PIXELS])


@pytest.mark.parametrize("how", ["clean", "utf-16", "crlf", "blank lines", *ANY_CSV])
@pytest.mark.parametrize("name", TABLES)
def test_every_table_decodes_however_it_is_saved(check, name, how):
    channel, text = TABLES[name]
    result = check((ANY_TEXT | ANY_CSV)[how](text))
    assert_decodes(result, channel)
    assert result["sample_rate_hz"] == RATE_HZ or name in LOGIC
    levels = [rule["measured"] for rule in result["rules"] if rule["unit"] == "V"]
    expected = [[3.3, 3.3], [0, 0]] if name in SCOPES else []
    assert numpy.array(levels) == pytest.approx(numpy.array(expected), abs=0.1)


@pytest.mark.parametrize("name", TABLES)
def test_the_reported_name_chooses_the_channel_in_any_size_of_block(check, monkeypatch, name):
    monkeypatch.setattr("sk68xx_sim._check.read.BLOCK_BYTES", 1500)
    channel, text = TABLES[name]
    assert_decodes(check(text, "--channel", channel), channel)


@pytest.mark.parametrize("name", ["start and increment", "settings in the heading", "segments"])
def test_times_are_those_that_the_instrument_shows(check, name):
    assert check(SCOPES[name][1])["frames"][0]["time_s"] == pytest.approx(0, abs=50e-9)


@pytest.mark.parametrize(
    "name",
    [
        "Time out",
        "T",
        "x",
        "sample_clk",
        "seconds",
        "1",
        "a;b",
        "DIN, 5 V",
        "DIN_5V",
        "#2",
        "données",
    ],
)
@pytest.mark.parametrize("row", ["{s:.9f},1,{level}", "{s:.9f},1,{level}e0"])
def test_a_channel_may_have_any_name(check, name, row):
    text = changes(f'Time [s],Start,"{name}"\n', row, TIMES)
    assert_decodes(check(text), name)
    assert_decodes(check(text, "--channel", name), name)


@pytest.mark.parametrize(
    ("name", "spelling"),
    [
        ("start and increment", "2"),
        ("units in brackets", "b"),
        ("index and rate", "CH1 (mV)"),
        ("hexadecimal", "Channel 1"),
        ("hexadecimal", "Data"),
    ],
)
def test_a_channel_may_be_named_as_people_say_it(check, name, spelling):
    channel, text = TABLES[name]
    assert_decodes(check(text, "--channel", spelling), channel)


@pytest.mark.parametrize(
    "title",
    [
        "; Samplerate: 25\N{NO-BREAK SPACE}MHz",
        "# samplerate=25000 kHz",
        "Sample Rate (MHz),25",
        "Sampling frequency: 25,000,000 Hz",
        "Time interval        :,0.04000uS",
        "Sample Rate,1GSa/s\nXInc:,4e-08",
    ],
)
def test_the_rate_may_be_stated_in_many_ways(check, title):
    result = check(table(f"{title}\nDIN\n", "{v[0]}", RATE_HZ, LEVELS))
    assert_decodes(result, "DIN")
    assert result["sample_rate_hz"] == RATE_HZ


@pytest.mark.parametrize("row", ["{s:.8f},X,{v[0]}", "{s:.7f},X,{v[0]}", "0,X,{v[0]}"])
@pytest.mark.parametrize("extra", ["", "\n", ",,\n", "# a,b,1\n"])
def test_what_is_no_row_takes_no_time_among_repeats(check, monkeypatch, row, extra):
    monkeypatch.setattr("sk68xx_sim._check.read.BLOCK_BYTES", 4000)
    head = "Sample rate: 25 MHz\n" + ("Time [s]" if "{s" in row else "D0") + ",D1,DIN\n"
    lines = table(head, row, RATE_HZ, LEVELS).splitlines(keepends=True)
    lines.insert(1000, extra * 3)
    result = check("".join(lines))
    assert_decodes(result, "DIN")
    assert result["rules"][4]["measured"] == [1280, 1280]


def test_a_word_among_the_levels_is_quoted(check):
    lines = table("Time [s],DIN\n", "{s:.8f},{v[0]}", RATE_HZ, LEVELS).splitlines()
    lines[501] = "0.00002000,q"
    assert "'0.00002000,q' has neither a level nor volts" in check("\n".join(lines) + "\n")


def test_spaces_may_separate_the_columns(check):
    assert_decodes(check(scope("time v(out)\n", " {s:.6e}  {v[0]:.3f} ")), "v(out)")


def test_a_damaged_first_row_is_no_heading(check):
    text = LOGIC["decimals"][1].replace("0.000000000,0.0", "about 0,0")
    assert "'about 0,0' has a time that is no number" in check(text)


def test_listed_names_skip_the_time_column(check):
    text = LOGIC["names in a comment"][1]
    assert "no pulses on RED" in check(text, "--channel", "RED")


def test_two_channels_of_one_name_can_be_told_apart(check):
    text = scope("Time,DIN,DIN\n", "{s:.6e},{v[0]},{v[1]:.2f}", LEVELS, VOLTS)
    assert "from DIN column2, DIN column3" in check(text)
    assert_decodes(check(text, "--channel", "DIN column3"), "DIN column3")


def test_a_column_is_not_judged_by_its_first_rows(check):
    times = edges_of(PULSES, RATE_HZ, lead_ns=100_000)
    text = table("Time,DIN\n", "{s:g},{v[0]:g}", RATE_HZ, samples(times, RATE_HZ) * 3.3)
    assert check(text)["rules"][-2]["measured"] == [3.3, 3.3]


def bus(declaration, low, high):
    text = vcd(TIMES).replace("wire 1 ! DIN", declaration)
    return text.replace(" 0!", f" b{low} !").replace(" 1!", f" b{high} !")


def with_counter(text):
    """A bus that counts the pulses, and the same line again under another name."""
    count = (edge // 2 for edge in range(1, 1000))
    text = re.sub(r" b(\w*)(\w) !", lambda m: f"{m[0]} {m[2]}% b{next(count):b} &", text)
    return text.replace("$var", "$var reg 1 % dout $end $var reg 8 & count [7:0] $end $var")


DUMPS = {
    "weak levels": ("DIN", vcd(TIMES).replace("0!", "L!").replace("1!", "H!")),
    "bus": ("uo_out[0]", bus("wire 8 ! uo_out [7:0]", "0", "1")),
    "bus with unknown bits": ("io[5]", bus("wire 4 ! io[7:4]", "Uz0x", "Uz1x")),
    "rising bus": ("io[1]", bus("wire 4 ! io [0:3]", "1", "101")),
    "bus without a range": ("io[69]", bus("wire 70 ! io", "0", "1" + "0" * 69)),
    "counter": ("dout", with_counter(bus("wire 2 ! io [1:0]", "0", "1"))),
    **{
        f"starts as {level}": ("DIN", vcd(TIMES).replace("#0 0!", f"#0 {level}! #1000 0!"))
        for level in "UW-xz"
    },
}


@pytest.mark.parametrize("how", ANY_TEXT)
@pytest.mark.parametrize("name", DUMPS)
def test_every_dump_decodes_however_it_is_saved(check, name, how):
    channel, text = DUMPS[name]
    assert_decodes(check(ANY_TEXT[how](text)), channel)


def test_a_bus_is_chosen_whole_or_by_its_bit(check):
    text = DUMPS["bus"][1].replace("$var", "$scope module top $end $var")
    for name in ("uo_out", "uo_out[0]", "uo_out [0]", "top.uo_out[0]"):
        assert_decodes(check(text, "--channel", name), "uo_out[0]")
    assert "no pulses on uo_out[3]" in check(text, "--channel", "uo_out[3]")
    assert "no channel uo_out[8]" in check(text, "--channel", "uo_out[8]")


def archive(member):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as packed:
        packed.writestr(member, "")
    return file.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a", b"<SALEAE>" + bytes(40), "Saleae Logic.*export.*CSV"),
        ("a", archive("meta.json"), "Saleae Logic 2.*export.*CSV"),
        ("a", archive("header"), "DSView.*export CSV"),
        ("a", archive("xl/workbook.xml"), "Excel.*CSV"),
        ("a", archive("capture.csv"), "unpack it"),
        ("a", b"\x1f\x8b\x08\0", "unpack it"),
        ("a", b"GHDLwave\n\x10\0\1", "GHDL.*--vcd"),
        ("a", b":WFMPRE:BYT_NR 1;", "Tektronix.*CSV"),
        ("a", b"#9000001000WAVEDESC\0\0", "LeCroy.*CSV"),
        ("a", b"libsigrok 0.5.2\nAcquisition with 1/8 channels\nD0:0011\n", "sigrok-cli -O vcd"),
        ("a.PSDATA", bytes(range(99)), "PicoScope.*CSV"),
        ("a.bin", b"\1\0" * 99, "export CSV or VCD"),
    ],
)
def test_another_format_is_named_with_the_way_out(cli, tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    status, _, error = cli("check", tmp_path / name, "--part", "SK5812")
    assert status == 2 and re.search(words, error)
    assert not re.search("again|damaged", error)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", TABLES | DUMPS)
def test_fuzzed_layouts_get_a_verdict_or_one_line(check, name):
    chance = random.Random(name)
    content = (TABLES | DUMPS)[name][1].encode()
    results = [check(mutated(content, chance)) for _ in range(12)]
    assert all(result.startswith("sk68xx: ") for result in results if isinstance(result, str))
