# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Glows for five seconds, fades, and sleeps until a button joins its pin to ground."""

import time

import alarm
import board

from sk68xx_pixels import SK68xx
from sk68xx_switched import SwitchedOutput

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
POWER = board.GP16  # the load switch's enable pin

output = SwitchedOutput(PIN, POWER)

with SK68xx(output, 8, "SKC6805MINI-RVA-005", max_current=60) as pixels:
    pixels.fill((255, 110, 20))
    time.sleep(5)
    for percent in range(95, 0, -5):
        pixels.brightness = percent / 100
        time.sleep(0.05)

# Leaving "with" has cut the pixels' power. A press starts the program again.
button = alarm.pin.PinAlarm(board.GP17, value=False, pull=True)
alarm.exit_and_deep_sleep_until_alarms(button)
