# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What senders and receivers of pixel streams share: checks and sockets."""

if False:  # for type checkers only; a board's compiler drops the block
    from sk68xx_core.interfaces import Pool, Socket


def whole_number(name: str, value: int, least: int, most: int) -> int:
    if type(value) is not int or not least <= value <= most:
        raise ValueError(f"{name} must be a whole number, {least} to {most}, not {value!r}")
    return value


def resolve(pool: "Pool", host: str) -> str:
    """The IPv4 address of a host, in the dotted form that a socket reports."""
    if not isinstance(host, str) or not host:
        raise ValueError(f'An address is a string such as "192.0.2.7", not {host!r}')
    numbers = host.split(".")
    if all([number.isdigit() for number in numbers]):
        if len(numbers) != 4 or max(map(int, numbers)) > 255:
            raise ValueError(f"{host!r} is no address: it needs four numbers, 0 to 255")
        return ".".join([str(int(number)) for number in numbers])
    try:
        return str(pool.getaddrinfo(host, 0, pool.AF_INET, pool.SOCK_DGRAM)[0][4][0])
    except (OSError, ValueError):
        raise ValueError(f"The host {host!r} was not found: give its IPv4 address") from None


def open_socket(pool: "Pool") -> "Socket":
    """A UDP socket that never blocks."""
    socket = pool.socket(pool.AF_INET, pool.SOCK_DGRAM)
    socket.setblocking(False)
    return socket
