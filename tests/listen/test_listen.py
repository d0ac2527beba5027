# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx listen``, on 127.0.0.1."""

import io
import os
import re
import signal
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from helpers import fake_pi
from helpers.datasheets import RGB, RGBY
from helpers.loopback import HOST, free_port, udp_socket
from helpers.network import ddp, sacn

from sk68xx_pixels import SK68xx
from sk68xx_profiles import find
from sk68xx_sim._drawing.text import in_words
from sk68xx_sim._lineup import Lineup
from sk68xx_sim._listen.preview import Preview
from sk68xx_sim._listen.view import View


@pytest.fixture
def listen():
    """Start the command, wait until it listens, and send it packets."""
    started = []

    def start(packets, *options):
        port = free_port()
        command = [Path(sys.executable).with_name("sk68xx"), "listen", *options, "--port", port]
        process = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, text=True)
        started.append(process)
        assert f" on {HOST}:{port}, " in process.stdout.readline()
        with udp_socket() as wire:
            for packet in packets:
                wire.sendto(packet, (HOST, port))
        return process

    yield start
    for process in started:
        process.kill()
        process.communicate()


def test_a_stream_is_drawn_within_the_supply(listen):
    # 2 x 0.45 mA idle leaves 14.6 mA for 2 dies of 14.5 mA: a level of 128.
    process = listen([b"junk", ddp(b"\xff\0\0" * 2)], RGB, 2, "--supply", "15.5mA", "--frames", 1)
    assert process.wait(60) == 0
    output = process.stdout.read()
    assert "Only this computer" in output and "--bind" in output
    assert "2 x red (127, 0, 0)" in output
    last = output.splitlines()[-1]
    assert last.startswith("1 frame, ") and " fps, 1 packet dropped" in last


def test_a_burst_counts_towards_frames_and_ends_on_its_newest(listen):
    process = listen([ddp(bytes([0, 0, blue])) for blue in range(1, 51)], RGB, 1, "--frames", 50)
    assert process.wait(60) == 0
    *_, pixels, figures = process.stdout.read().splitlines()
    assert pixels.endswith("1 x blue (0, 0, 50)")
    assert sum(map(int, re.findall(r"(\d+) frames?\b", figures))) == 50


def test_a_closed_pipe_ends_it(listen):
    process = listen([], RGB, 1)
    assert "Only this computer" in process.stdout.readline()
    process.stdout.close()
    process.stdout = None
    with udp_socket() as wire:
        wire.sendto(ddp(b"\1\2\3"), (HOST, int(process.args[-1])))
    assert process.wait(60) == 0


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="it needs a pseudo-terminal")
def test_a_layout_is_drawn_in_a_terminal():
    port, (screen, line) = free_port(), os.openpty()
    options = [RGB, "6", "--layout", "3x2,columns,zigzag", "--frames", "1", "--port", str(port)]
    variables = {"PATH": os.environ["PATH"], "TERM": "xterm", "PYTHONUTF8": "1"}
    command = [Path(sys.executable).with_name("sk68xx"), "listen", *options]
    with subprocess.Popen(command, stdout=line, env=variables) as process, udp_socket() as wire:
        os.close(line)
        shown = os.read(screen, 65536)  # it is listening now
        wire.sendto(ddp(bytes(6) + b"\xff\0\0" + bytes(9)), (HOST, port))
        while b"1 frame, " not in shown:
            shown += os.read(screen, 65536)
        assert process.wait(60) == 0
    os.close(screen)
    rows = [re.findall(r"38;2;(\d+)", row) for row in shown.decode().split("\n") if "●" in row]
    assert [[red == "255" for red in row] for row in rows[-2:]] == [[0, 0, 0], [0, 1, 0]]


@pytest.mark.parametrize(
    ("width", "words"),
    [
        (11, "90 x red (9, 0, 0, 0), 5030 more"),
        (60, "90 x red (9, 0, 0, 0), 1 x blue (0, 0, 9, 0), 5029 more"),
        (80, "90 x red (9, 0, 0, 0), 1 x blue (0, 0, 9, 0), 5029 x off (0, 0, 0, 0)"),
    ],
)
def test_words_tell_the_runs_that_fit_and_count_the_rest(width, words):
    state = b"\0\t\0\0" * 90 + b"\0\0\t\0" + bytes(4 * 5029)
    assert in_words(Lineup([(RGBY, 5120)]), state, width) == words


def test_a_flash_between_two_pictures_is_drawn_once():
    preview, red = Preview(find(RGB), 5120, None), "255;0;0m●"
    for last_pixel in (b"\0\xff\0", bytes(3)):
        preview.write(bytes(3 * 5119) + last_pixel)
    assert "".join(preview.picture(80, 20)).count(red) == 1 and preview.shutter.is_behind
    assert red not in "".join(preview.picture(80, 20)) and not preview.shutter.is_behind


def watch(monkeypatch, n, polls, is_real=True):
    """What is printed over seconds that each hold some frames shown, skipped, and idle polls."""
    clock, stream = SimpleNamespace(now=0), io.StringIO()
    monkeypatch.setattr(
        "sk68xx_sim._listen.view.time", SimpleNamespace(monotonic=lambda: clock.now)
    )
    preview, receiver = Preview(find(RGB), n, None), SimpleNamespace(dropped=0, skipped=0)
    view = View(stream, SK68xx(preview, n, RGB), receiver, None if is_real else preview)

    def wait(seconds):
        if not polls:
            return True
        shown, skipped, idle = polls.pop(0)
        receiver.skipped += skipped
        for has_frame in [True] * shown + [False] * idle:
            view.count(has_frame)
        clock.now += 1

    view.run(SimpleNamespace(wait=wait))
    return stream.getvalue()


def test_a_slow_strip_is_named_once_with_the_cure(monkeypatch):
    output = watch(monkeypatch, 100, [(7, 33, 0)] * 5)
    assert output.count("too slow") == 1 and "at 7.0 of its 40 frames a second: lower" in output
    assert "35 frames, 7.0 fps, 0 packets dropped, 165 frames skipped" in output


def test_a_hiccup_is_not_a_slow_strip(monkeypatch):
    seconds = [(30, 10, 500), (30, 10, 500), (7, 33, 0), (40, 0, 0), (39, 1, 0), (39, 1, 0)]
    assert "too slow" not in watch(monkeypatch, 100, seconds)


@pytest.mark.parametrize(("n", "count"), [(800, 0), (5000, 1)])  # 24 bits of 1.25 µs a pixel
def test_a_preview_says_if_the_wire_would_be_too_slow(monkeypatch, n, count):
    output = watch(monkeypatch, n, [(40, 0, 500)] * 4, is_real=False)
    assert output.count("A real strip would be too slow") == count


def test_sacn_takes_its_settings(listen):
    options = ("--sacn", "--universe", 5, "--width", 4, "--start", 4, "--sender", HOST)
    process = listen([sacn(bytes(7) + b"\xff", 5)], RGBY, 1, *options, "--frames", 1)
    assert process.wait(60) == 0 and "1 x yellow (0, 0, 0, 255)" in process.stdout.read()


@pytest.mark.parametrize("request_", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_it_cleanly(listen, request_):
    process = listen([], RGB, 1)
    process.send_signal(request_)
    assert process.wait(60) == 0 and "0 frames" in process.stdout.read()


ON_A_PI = """
    import os, signal, threading, time
    from network import ddp
    from loopback import HOST, free_port, udp_socket
    from sk68xx_sim.cli import main

    def show_software():
        with udp_socket() as wire:
            for _ in range(6000):
                if len(pi.frames) == 1:  # the dark frame, once it listens
                    wire.sendto(ddp(b"\\xff" * 6), (HOST, port))
                    break
                time.sleep(0.01)
        for _ in range(6000):
            if len(pi.frames) > 1:
                break
            time.sleep(0.01)
        os.kill(os.getpid(), signal.{request})

    port = free_port()
    threading.Thread(target=show_software, daemon=True).start()
    assert main(["listen", "SK5812", "2", "--port", str(port), "--supply", "30", *{wire}]) == 0
    print(*[frame.hex() for frame in pi.frames])
"""


@pytest.mark.parametrize(("model", "request_"), [(4, "SIGINT"), (4, "SIGTERM"), (5, "SIGTERM")])
def test_a_pi_shows_the_stream_on_a_pin_and_ends_dark(model, request_):
    output = fake_pi.run(model, ON_A_PI.format(request=request_, wire=["--pin", "D18"]))
    assert output.splitlines()[-1].split() == ["00" * 6, "54" * 6, "00" * 6]


def test_a_pi_shows_the_stream_over_spi_and_ends_dark():
    output = fake_pi.run(4, ON_A_PI.format(request="SIGTERM", wire=["--spi"]), root=False)
    ones = [bytes.fromhex(frame).count(0xF8) for frame in output.splitlines()[-1].split()]
    assert ones == [0, 6 * bin(0x54).count("1"), 0]


@pytest.mark.parametrize(("pin", "words"), [("D99", "no pin D99"), ("17", "GPIO 17")])
def test_a_bad_pin_is_one_line(pin, words):
    script = f"""
        import sys
        from sk68xx_sim.cli import main
        sys.stderr = sys.stdout
        assert main(["listen", "SK5812", "2", "--pin", "{pin}"]) == 2
    """
    output = fake_pi.run(4, script)
    assert words in output and output.count("\n") == 1


@pytest.mark.parametrize("wire", [["--pin", "D18"], ["--spi"]])
def test_a_computer_without_pins_says_so(cli, monkeypatch, wire):
    # This is all that Blinka's board has on a PC.
    pc = SimpleNamespace(board_id="GENERIC_LINUX_PC", SCL=None, SDA=None, MOSI=None, MISO=None)
    monkeypatch.setitem(sys.modules, "board", pc)
    status, _, error = cli("listen", RGB, 1, *wire)
    assert status == 2 and "has no pins" in error and "leave out --pin" in error


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["70000"], "1 to 65535"),
        (["100", "--supply", "2"], "idle 45 mA"),
        (["1", "--port", "70000"], "port must be"),
        (["1", "--bind", "127.0.0"], "four numbers"),
        (["1", "--universe", "2"], "add --sacn"),
        (["1", "--spi", "--layout", "ring"], "--layout shapes the preview"),
        (["1", "--pin", "D18", "--spi"], "not allowed with"),
    ],
)
def test_unusable_input_is_one_line(cli, options, words):
    status, output, error = cli("listen", RGB, *options)
    assert (status, output) == (2, "") and words in error and error.count("\n") == 1


def test_a_port_in_use_is_one_line(cli):
    with udp_socket() as taken:
        status, _, error = cli("listen", RGB, 1, "--port", taken.getsockname()[1])
    assert status == 2 and "no other program" in error


def test_brightness_gamma_and_dither_shape_the_stream(listen):
    # 51 is a fifth, which squared and at half brightness is a drive of 5.1.
    options = ("--brightness", "50%", "--gamma", 2, "--frames", 1)
    for more, pixels in (((), "10 x red (5, 0, 0)"), (("--dither",), "1 x red (6, 0, 0)")):
        process = listen([ddp(b"\x33\0\0" * 10)], RGB, 10, *options, *more)
        assert process.wait(60) == 0 and pixels in process.stdout.read()


def test_white_warms_the_stream(listen):
    process = listen([ddp(b"\xff" * 3)], RGB, 1, "--white", "2700K", "--frames", 1)
    assert process.wait(60) == 0 and "1 x warm white (255, " in process.stdout.read()


@pytest.mark.parametrize(
    ("option", "words"),
    [
        ("--brightness=50", "0 to 1, or a percentage"),
        ("--brightness=nan", "0 to 1"),
        ("--gamma=high", "such as 2.2"),
        ("--gamma=0", "0.1 to 10"),
        ("--white=27", "1000 to 15000"),
    ],
)
def test_a_bad_setting_of_the_light_is_refused(cli, option, words):
    status, _, error = cli("listen", RGB, 1, "--port", free_port(), option)
    assert status == 2 and words in error
