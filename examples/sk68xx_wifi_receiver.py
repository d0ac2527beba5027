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

PIN = board.GP18  # on a Pico W; other boards have names such as board.IO4

ssid, password = os.getenv("CIRCUITPY_WIFI_SSID"), os.getenv("CIRCUITPY_WIFI_PASSWORD")
wifi.radio.connect(ssid, password)
if hasattr(wifi, "PowerManagement"):  # a radio that sleeps loses frames
    wifi.radio.power_management = wifi.PowerManagement.NONE
pool = socketpool.SocketPool(wifi.radio)
print("Send DDP to", wifi.radio.ipv4_address)

with SK68xx(PIN, 300, "SK5812-007", auto_write=False, max_current=2000) as pixels:
    # Anyone on the network can set the pixels. To say who may: senders=["192.0.2.1"]
    with DDPReceiver(pixels, pool, "0.0.0.0", timeout=5) as receiver:
        while True:
            receiver.poll()
