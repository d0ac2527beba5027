# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx listen``: shows a DDP or sACN stream on a strip, or in the terminal."""

from __future__ import annotations

import math
import signal
import socket
import sys
import time
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from threading import Event
from typing import Any

from sk68xx_color import Correction
from sk68xx_ddp import DDPReceiver
from sk68xx_pixels import SK68xx
from sk68xx_sacn import SACNReceiver
from sk68xx_spi import SPIOutput

from .._arguments import add_layout, add_supply, count
from .._lineup import Lineup
from .._messages import UnusableInput, say
from .._part_names import part
from .._units import brightness, gamma, kelvin
from .preview import Preview
from .view import View

_LOOPBACK = "127.0.0.1"
_DDP_PORT, _SACN_PORT = 4048, 5568
_IDLE_S = 0.001
_SWITCH_S = 0.00005  # each packet that is read waits this long for the drawing to give way
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP")
_NO_PINS = (
    "This computer has no pins that Blinka knows: leave out --pin and --spi to see a preview, "
    "or run this on a Raspberry Pi"
)


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("part", metavar="PART", type=part)
    add("n", metavar="N", type=count, help="the number of pixels")
    add("--sacn", action="store_true", help="take sACN, not DDP")
    add("--bind", metavar="ADDRESS", help="0.0.0.0 for every network (default: 127.0.0.1)")
    add("--port", type=count, help="default: 4048, or 5568 for sACN")
    wire = parser.add_mutually_exclusive_group().add_argument
    wire("--pin", help="drive a strip on this pin, such as D18")
    wire("--spi", action="store_true", help="drive a strip on MOSI")
    add_supply(parser)
    add("--frames", metavar="N", type=count, help="stop after N frames, shown or skipped")
    add_layout(parser)
    add("--brightness", metavar="B", type=brightness, default=1.0, help="from 0 to 1")
    add("--gamma", metavar="G", type=gamma, help="2.2 makes fades look even")
    add("--white", metavar="KELVIN", type=kelvin, help="the colour of white, such as 2700")
    add("--dither", action="store_true", help="keep dim light smooth and true")
    add("--sender", metavar="ADDRESS", action="append", help="accept only these; may be repeated")
    add("--start", metavar="BYTE", type=int, help="the first byte of the stream that is ours")
    add("--width", type=int, choices=(3, 4), help="bytes a pixel in the stream")
    add("--universe", metavar="N", type=count, help="with --sacn: the first universe (default: 1)")
    add("--channels", metavar="N", type=count, help="with --sacn: how many a universe uses")


def main(arguments: Namespace) -> int:
    if not arguments.sacn and (arguments.universe or arguments.channels):
        raise UnusableInput("--universe and --channels are for sACN: add --sacn")
    is_wired = arguments.pin or arguments.spi
    if is_wired and arguments.layout:
        raise UnusableInput("--layout shapes the preview, which --pin and --spi replace: drop it")
    host = arguments.bind or _LOOPBACK
    port = arguments.port or (_SACN_PORT if arguments.sacn else _DDP_PORT)
    last_frame = arguments.frames or math.inf
    try:
        with ExitStack() as stack:
            requests = stack.enter_context(_stop_requests())
            lineup = Lineup([(arguments.part, arguments.n)])
            preview = None if is_wired else Preview(arguments.part, arguments.n, arguments.layout)
            output = preview or _hardware(arguments.pin)
            pixels = stack.enter_context(_strip(arguments, output))
            receiver = stack.enter_context(_receiver(arguments, pixels, host, port))
            pixels.show()  # a wire that does not work is found now, not at the first packet
            for line in _greeting(arguments, lineup, receiver, f"{host}:{port}"):
                say(line, sys.stdout)
            view = View(sys.stdout, pixels, receiver, preview)
            drawing = stack.enter_context(_in_background(view))
            while view.arrived < last_frame and not (requests or drawing.done()):
                has_frame = receiver.poll()
                view.count(has_frame)
                if not has_frame:
                    time.sleep(_IDLE_S)
    except BrokenPipeError:
        raise
    except (OSError, RuntimeError, ValueError) as error:
        raise UnusableInput(getattr(error, "strerror", None) or str(error)) from None
    return 0


@contextmanager
def _in_background(view: View) -> Iterator[Future[None]]:
    """Draw in a thread, so that neither a large picture nor a slow terminal holds up a frame."""
    stop, interval = Event(), sys.getswitchinterval()
    with ThreadPoolExecutor() as thread:
        drawing = thread.submit(view.run, stop)
        try:
            sys.setswitchinterval(_SWITCH_S)
            yield drawing
        finally:
            stop.set()
            sys.setswitchinterval(interval)
    drawing.result()  # its error, such as a closed pipe


@contextmanager
def _stop_requests() -> Iterator[list[int]]:
    """Gather signals in a list, so that none can interrupt a frame or the blanking."""
    requests: list[int] = []
    numbers = [getattr(signal, name) for name in _STOP_SIGNALS if hasattr(signal, name)]
    before = {number: signal.getsignal(number) for number in numbers}
    for number in numbers:
        if not (number.name == "SIGHUP" and before[number] == signal.SIG_IGN):  # as under nohup
            signal.signal(number, lambda received, _: requests.append(received))
    try:
        yield requests
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def _hardware(pin_name: str | None) -> Any:
    """The named pin, or else the SPI bus."""
    try:
        import board
    except (ImportError, NotImplementedError):
        raise UnusableInput(_NO_PINS) from None
    pins = {name: pin for name, pin in vars(board).items() if hasattr(pin, "id")}
    if not pins:  # Blinka takes a PC for a board that has none
        raise UnusableInput(_NO_PINS)
    if pin_name is None:
        try:
            return SPIOutput(board.SPI())
        except (AttributeError, OSError):
            raise UnusableInput(
                "There is no SPI bus to open: turn it on (raspi-config on a Pi), or use --pin"
            ) from None
    name = pin_name.upper().removeprefix("BOARD.").removeprefix("GPIO")
    pin = pins.get(f"D{name}" if name.isdecimal() else name)
    if pin is None:
        example = "D18" if "D18" in pins else min(pins)
        raise UnusableInput(f"This board has no pin {pin_name}: name one such as {example}")
    return pin


def _given(arguments: Namespace, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(arguments, name)) is not None}


def _strip(arguments: Namespace, output: object) -> SK68xx:
    settings = _given(arguments, "gamma", "white")
    return SK68xx(
        output,
        arguments.n,
        arguments.part,
        brightness=arguments.brightness,
        auto_write=False,
        max_current=arguments.supply,
        correction=Correction(**settings) if settings else None,
        dither=arguments.dither,
    )


def _receiver(arguments: Namespace, pixels: SK68xx, host: str, port: int) -> Any:
    options = _given(arguments, "start", "width", "universe", "channels")
    kind = SACNReceiver if arguments.sacn else DDPReceiver
    return kind(pixels, socket, host, port=port, senders=arguments.sender, **options)


def _greeting(arguments: Namespace, lineup: Lineup, receiver: Any, address: str) -> Iterator[str]:
    protocol = "sACN" if arguments.sacn else "DDP"
    yield f"Listening for {protocol} on {address}, for {lineup}. Ctrl-C stops."
    if not arguments.bind:
        yield "Only this computer can send to it; --bind 0.0.0.0 opens it to the network."
    elif not (arguments.sender or address.startswith("127.")):
        yield f"{protocol} has no authentication; --sender names the only addresses to accept."
    if arguments.sacn and not (receiver.multicast and address.startswith("0.0.0.0:")):
        yield "Multicast may not reach it: set the sender to unicast."
    if (arguments.pin or arguments.spi) and arguments.supply is None:
        yield "No --supply was given, so nothing keeps a bright frame from overdrawing it."
