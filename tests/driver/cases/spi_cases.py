# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SPIOutput`'s encoder, which differs between boards and CPython. test_spi.py has the rest."""

from rig import RGB, equal

from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput


class Bus:
    frequency = 6_250_000

    def try_lock(self):
        return True

    def unlock(self):
        pass

    def configure(self, **settings):
        pass

    def write(self, buffer):
        self.written = bytes(buffer)


def case_each_bit_becomes_one_byte_between_two_lows():
    bus = Bus()
    SK68xx(SPIOutput(bus), 1, RGB)[0] = (0xA5, 0x0F, 0x81)
    bits = "00001111" + "10100101" + "10000001"
    equal(bus.written.strip(b"\0"), bytes([0xF8 if bit == "1" else 0xC0 for bit in bits]))
    equal(bus.written[:157] + bus.written[-157:], bytes(314))  # over 200 µs each
