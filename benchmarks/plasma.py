# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The frame rate of the plasma recipe on the emulated Pico, as it is and without its pause.

Usage: ``python -m benchmarks.plasma``
"""

from tools import emulator

PAUSE = "time.sleep(0.02)"
LONGEST_LOW_NS = 20_000  # inside a frame


def frames_a_second(source: str) -> float:
    """Play one round of the loop, and time the frames on the data pin."""
    once = source.replace("while True:", "if True:")
    pulses = emulator.run(once, emulator.board_modules(), watch=[18]).pulses[18]
    starts = [
        rise for (_, fall), (rise, _) in zip(pulses, pulses[1:]) if rise - fall > LONGEST_LOW_NS
    ]
    return 1e9 * (len(starts) - 1) / (starts[-1] - starts[0])


def main() -> None:
    source = (emulator.ROOT / "examples/sk68xx_plasma.py").read_text("utf-8")
    print(f"As it is: {frames_a_second(source):.1f} frames a second")
    print(f"Without {PAUSE}: {frames_a_second(source.replace(PAUSE, 'pass')):.1f}")


if __name__ == "__main__":
    main()
