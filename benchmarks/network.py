# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Streams on CPython, over 127.0.0.1 alone."""

from __future__ import annotations

import colorsys
import os
import random
import re
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress
from multiprocessing import Process
from typing import Any

from benchmarks import table
from benchmarks.cpython import PART, Nowhere, microseconds
from sk68xx_ddp import DDPOutput, DDPReceiver
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput

HOST = "127.0.0.1"
CONTROLLERS, PIXELS, FPS, SECONDS = 64, 480, 40, 10
HUES = bytes(int(drive) for hue in range(256) for drive in colorsys.hsv_to_rgb(hue / 256, 1, 255))
Drawing = Callable[[int, int], bytes]  # from the number of pixels, and the frame's


def bound_socket() -> socket.socket:
    wire = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    wire.bind((HOST, 0))
    return wire


def beside_ledfx(n: int) -> None:
    try:
        from ledfx_senders import DDPSender
    except ImportError:
        print("\nDDP beside LedFx: skipped. Its sender needs Python 3.11.")
        return
    frame = bytes(index & 255 for index in range(n * 3))
    with bound_socket() as sink:
        port = sink.getsockname()[1]
        pixels = SK68xx(DDPOutput(socket, HOST, port=port), n, PART, auto_write=False)
        pixels[:] = frame
        peer = DDPSender(len(frame), destination=HOST, port=port)
        peer_time = microseconds(lambda: peer.send(frame))

        def set_and_show() -> None:
            pixels[:] = frame
            pixels.show()

        table.heading("Sending DDP, beside LedFx's compiled sender; best of 7")
        table.row("show", n, microseconds(pixels.show), peer_time, None)
        table.row("frame from bytes, and show", n, microseconds(set_and_show), peer_time, None)
        pixels.deinit()
        peer.close()


def paced_frames() -> Iterator[int]:
    start = time.monotonic()
    for frame in range(FPS * SECONDS):
        time.sleep(max(start + frame / FPS - time.monotonic(), 0))
        yield frame


def send_show(ports: list[int]) -> None:
    lines = SplitOutput([(DDPOutput(socket, HOST, port=port), PIXELS) for port in ports])
    pixels = SK68xx(lines, len(ports) * PIXELS, PART, auto_write=False)
    start = time.monotonic()
    for frame in paced_frames():
        pixels.fill(frame)
        pixels.show()
    print(f"The sender took {time.monotonic() - start:.2f} s", flush=True)


def many_controllers() -> None:
    with ExitStack() as stack:
        ports = [stack.enter_context(bound_socket()).getsockname()[1] for _ in range(CONTROLLERS)]
    print(f"\nOne sender, and {CONTROLLERS} receivers of {PIXELS} pixels in a second process")
    with ExitStack() as stack:
        receivers: list[Any] = [
            stack.enter_context(
                DDPReceiver(SK68xx(Nowhere(), PIXELS, PART), socket, HOST, port=port)
            )
            for port in ports
        ]
        sender = Process(target=send_show, args=(ports,))
        sender.start()
        shown, deadline = 0, time.monotonic() + 3 * SECONDS
        while time.monotonic() < deadline:
            is_over = not sender.is_alive()
            fresh = sum(receiver.poll() for receiver in receivers)
            shown += fresh
            if not fresh:
                if is_over:
                    break
                time.sleep(0.001)
        sender.terminate()
    sent = CONTROLLERS * FPS * SECONDS
    skipped = sum(receiver.skipped for receiver in receivers)
    lost = sent - shown - skipped
    print(f"Of {sent} frames at {FPS} fps: {shown} shown, {skipped} skipped, {lost} lost")


def rainbow(n: int, frame: int) -> bytes:
    return (HUES * (n // 256 + 2))[frame % 256 * 3 :][: n * 3]


def noise(n: int, frame: int) -> bytes:
    """The slowest to draw, since no colour comes twice."""
    return random.Random(frame).randbytes(n * 3)


def listen(n: int, window: tuple[int, int] | None, draw: Drawing) -> tuple[int, int]:
    """The frames that ``sk68xx listen`` shows, and its drawings in a window or lines in a pipe."""
    with bound_socket() as free:
        port = free.getsockname()[1]
    ours, theirs = os.openpty() if window else os.pipe()
    columns, lines = window or (0, 0)
    command = [sys.executable, "-m", "sk68xx_sim", "listen", PART.name, str(n), f"--port={port}"]
    terminal = {"TERM": "xterm", "NO_COLOR": "", "COLUMNS": str(columns), "LINES": str(lines)}
    process = subprocess.Popen(command, stdout=theirs, env=os.environ | terminal)
    os.close(theirs)
    printed = [os.read(ours, 65536)]  # it is listening now

    def read_all() -> None:
        with suppress(OSError):  # how a terminal ends
            printed.extend(iter(lambda: os.read(ours, 65536), b""))

    reader = threading.Thread(target=read_all)
    reader.start()
    pixels = SK68xx(DDPOutput(socket, HOST, port=port), n, PART, auto_write=False)
    for frame in paced_frames():
        pixels[:] = draw(n, frame)
        pixels.show()
    time.sleep(1)
    process.terminate()
    process.wait()
    reader.join()
    pixels.deinit()
    os.close(ours)
    text = b"".join(printed).decode()
    counts = re.findall(r"(\d+) frames, [\d.]+ fps", text)
    return int(counts[-1]), len(set(counts) if window else re.findall(r"frame \d", text))


def listening(n: int) -> None:
    print(f"\nsk68xx listen, sent {n} pixels at {FPS} fps")
    for draw in (rainbow, noise):
        for window in (None, (80, 24), (200, 50)):
            where = "{} x {} window".format(*window) if window else "pipe"
            shown, drawn = listen(n, window, draw)
            share = shown / FPS / SECONDS
            print(f"{draw.__name__}, {where}: {share:.1%} shown, {drawn / SECONDS:.1f} drawn/s")


def main() -> None:
    beside_ledfx(10240)
    many_controllers()
    if hasattr(os, "openpty"):
        listening(10240)
