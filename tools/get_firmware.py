# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Downloads an official Pico image for the tests, once. ``make firmware`` runs it."""

from __future__ import annotations

import argparse
import struct
import sys
from http.client import HTTPException
from pathlib import Path
from urllib.request import Request, urlopen

VERSION = "10.2.1"
OFFICIAL = (
    "https://downloads.circuitpython.org/bin/raspberry_pi_pico/en_US/"
    "adafruit-circuitpython-raspberry_pi_pico-en_US-{version}.uf2"
)
_BLOCK_BYTES = 512
_MAX_BYTES = 8_000_000
_RP2040_FAMILY = 0xE48BFF56


def fetched_image(version: str = VERSION) -> Path:
    """Where the image of a version is kept."""
    return Path(__file__).resolve().parent.parent / ".firmware" / f"pico-{version}.uf2"


def is_whole_pico_image(image: bytes) -> bool:
    if len(image) < _BLOCK_BYTES or not image.startswith(b"UF2\n"):
        return False
    blocks, family = struct.unpack_from("<II", image, 24)
    return bool(family == _RP2040_FAMILY and len(image) == blocks * _BLOCK_BYTES)


def download(url: str) -> bytes:
    cure = 'try again, or give another with make firmware ARGS="--url URL"'
    try:
        with urlopen(Request(url, headers={"User-Agent": "sk68xx"}), timeout=60) as reply:
            image: bytes = reply.read(_MAX_BYTES)
    except (OSError, ValueError, HTTPException) as error:
        sys.exit(f"Cannot download {url} ({error}): {cure}")
    if not is_whole_pico_image(image):
        sys.exit(f"{url} is not a whole UF2 image for the RP2040: {cure}")
    return image


def main() -> None:
    parser = argparse.ArgumentParser(description="Download CircuitPython for the Pico.")
    parser.add_argument("--version", default=VERSION, help="default: %(default)s")
    parser.add_argument("--url", help="in place of the official download")
    arguments = parser.parse_args()
    kept = fetched_image(arguments.version)
    if not kept.exists():
        image = download(arguments.url or OFFICIAL.format(version=arguments.version))
        kept.parent.mkdir(exist_ok=True)
        partial = kept.with_suffix(".part")  # an interrupted write must not pass for an image
        partial.write_bytes(image)
        partial.replace(kept)
    if arguments.version == VERSION:
        print(f"make test will use {kept}")
    else:
        print(f"To test on it: SK68XX_FIRMWARE={kept} make test")


if __name__ == "__main__":
    main()
