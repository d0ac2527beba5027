# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import json

import pytest


@pytest.fixture
def check(cli, tmp_path):
    """Save a capture and check it; gives the JSON, or the line that refuses it."""

    def call(content, *options, part="SK5812-007"):
        path = tmp_path / "capture"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        status, output, error = cli("check", path, "--part", part, "--json", *options)
        if status == 2:
            assert output == "" and error.count("\n") == 1
            return error
        result = json.loads(output)
        assert (status, error) == (0 if result["verdict"] == "pass" else 1, "")
        return result

    return call
