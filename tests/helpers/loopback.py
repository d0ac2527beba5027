# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Sockets for the tests, all on 127.0.0.1."""

import socket

HOST = "127.0.0.1"


def udp_socket():
    wire = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    wire.settimeout(10)
    wire.bind((HOST, 0))
    return wire


def free_port():
    with udp_socket() as wire:
        return wire.getsockname()[1]
