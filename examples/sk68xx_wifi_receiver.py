# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Makes a Wi-Fi board a DDP controller for xLights, Falcon Player, LedFx or WLED.

Put CIRCUITPY_WIFI_SSID and CIRCUITPY_WIFI_PASSWORD in settings.toml.
"""

import os

import board
import socketpool
import wifi

from sk68xx_ddp import DDPReceiver
from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"

wifi.radio.connect(os.getenv("CIRCUITPY_WIFI_SSID"), os.getenv("CIRCUITPY_WIFI_PASSWORD"))
if hasattr(wifi, "PowerManagement"):
    wifi.radio.power_management = wifi.PowerManagement.NONE  # a radio that sleeps loses frames
pool = socketpool.SocketPool(wifi.radio)
print("Send DDP to", wifi.radio.ipv4_address)

with SK68xx(PINS[0], 300, "SK5812-007", auto_write=False, max_current=2000) as pixels:
    # Anyone on the network can set the pixels, unless senders=["192.0.2.1"] says who may.
    with DDPReceiver(pixels, pool, "0.0.0.0", timeout=5) as receiver:
        while True:
            receiver.poll()
