# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx listen``, on 127.0.0.1."""

import signal
import subprocess
import sys
from pathlib import Path

import fake_pi
import pytest
from cases.network import ddp, sacn
from datasheets import RGB, RGBY
from loopback import HOST, free_port, udp_socket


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
    from cases.network import ddp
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


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["70000"], "1 to 65535"),
        (["100", "--supply", "2"], "idle 45 mA"),
        (["1", "--port", "70000"], "port must be"),
        (["1", "--bind", "127.0.0"], "four numbers"),
        (["1", "--universe", "2"], "add --sacn"),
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
