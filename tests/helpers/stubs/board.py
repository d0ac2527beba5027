# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A board for the runtimes that have none."""

GP2 = "GP2"
GP3 = "GP3"
GP18 = "GP18"
NEOPIXEL = "NEOPIXEL"
NEOPIXEL_POWER = "NEOPIXEL_POWER"
