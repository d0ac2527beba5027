# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""DDP on CPython, over 127.0.0.1 alone."""

from __future__ import annotations

import socket
import time
from contextlib import ExitStack
from multiprocessing import Process
from typing import Any

from benchmarks import table
from benchmarks.cpython import PART, Nowhere, microseconds
from sk68xx_ddp import DDPOutput, DDPReceiver
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput

HOST = "127.0.0.1"
CONTROLLERS, PIXELS, FPS, SECONDS = 64, 480, 40, 10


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


def send_show(ports: list[int]) -> None:
    lines = SplitOutput([(DDPOutput(socket, HOST, port=port), PIXELS) for port in ports])
    pixels = SK68xx(lines, len(ports) * PIXELS, PART, auto_write=False)
    start = time.monotonic()
    for frame in range(FPS * SECONDS):
        time.sleep(max(start + frame / FPS - time.monotonic(), 0))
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
    print(f"{shown} of {sent} frames shown at {FPS} fps: {100 - 100 * shown / sent:.2f} % lost")


def main() -> None:
    beside_ledfx(10240)
    many_controllers()
