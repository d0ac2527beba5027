# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Downloads an official Pico image for the tests: ``python -m tools.get_firmware FILE``."""

from __future__ import annotations

import argparse
import struct
import sys
from pathlib import Path
from urllib.request import Request, urlopen

OFFICIAL = (
    "https://downloads.circuitpython.org/bin/raspberry_pi_pico/en_US/"
    "adafruit-circuitpython-raspberry_pi_pico-en_US-10.2.1.uf2"
)
_BLOCK_BYTES = 512
_MAX_BYTES = 8_000_000
_RP2040_FAMILY = 0xE48BFF56


def is_whole_pico_image(image: bytes) -> bool:
    if len(image) < _BLOCK_BYTES or not image.startswith(b"UF2\n"):
        return False
    blocks, family = struct.unpack_from("<II", image, 24)
    return bool(family == _RP2040_FAMILY and len(image) == blocks * _BLOCK_BYTES)


def main() -> None:
    parser = argparse.ArgumentParser(description="Download CircuitPython for the Pico.")
    parser.add_argument("file", type=Path)
    parser.add_argument("--url", default=OFFICIAL)
    arguments = parser.parse_args()
    try:
        with urlopen(Request(arguments.url, headers={"User-Agent": "sk68xx"}), timeout=60) as reply:
            image = reply.read(_MAX_BYTES)
    except OSError as error:
        sys.exit(f"Cannot download {arguments.url} ({error}): try again, or give --url")
    if not is_whole_pico_image(image):
        sys.exit(
            f"{arguments.url} is not a whole UF2 image for the RP2040: try again, or give --url"
        )
    arguments.file.write_bytes(image)


if __name__ == "__main__":
    main()
