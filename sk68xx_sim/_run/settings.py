# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``os.getenv`` reads ``settings.toml``, as on a board."""

import os

from .._messages import UnusableInput
from .drive import Drive


def install(drive: Drive) -> None:
    path = drive.folder / "settings.toml"
    if not path.is_file():
        return
    import tomlkit  # unlike tomllib, it keeps a value as written: a board gives "0xFF", not "255"

    try:
        document = tomlkit.parse(path.read_text("utf-8-sig"))
    except (OSError, ValueError, tomlkit.exceptions.TOMLKitError) as error:
        cure = 'save it as UTF-8, with one line such as NAME = "text" for each name'
        raise UnusableInput(f"cannot read {path}: {error}; {cure}") from None
    settings = {
        key.key: str(item) if isinstance(item, str) else item.as_string()
        for key, item in document.body
        if key and not (item.is_table() or item.is_aot())
    }
    vars(os)["getenv"] = lambda key, default=None: settings.get(key, os.environ.get(key, default))
