# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The ways in which people and their programs save a text file again, or damage it."""

import re

ANY_TEXT = {
    "clean": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no last newline": str.rstrip,
    "blank lines": lambda text: text.replace("\n", "\n\n"),
    "title": lambda text: f"Bench 2, café\n\n# a comment\n{text}".encode("cp1252"),
}
ANY_CSV = {
    "semicolons": lambda text: re.sub(
        r"(?m)^[^;\n].*", lambda row: row[0].replace(",", ";").replace(".", ","), text
    ),
    "tabs": lambda text: text.replace(",", "\t"),
    "spaces": lambda text: text.replace(",", ", "),
    "quotes": lambda text: re.sub(
        r"(?m)^[^;\n].*", lambda row: '"' + row[0].replace(",", '","') + '"', text
    ),
    "empty rows": lambda text: re.sub(r"(?m)(^\d.*,1\n)", r"\1,\n", text),
    "a column of notes": lambda text: re.sub(r"(?m)^[^;\n].*", r"\g<0>,note", text),
    "last comment": lambda text: text + "# end, at last\n",
}


def mutated(content, chance):
    content = bytearray(content)
    for _ in range(chance.randint(1, 4)):
        place = chance.randrange(chance.choice([min(200, len(content)), len(content)]) + 1)
        junk = [
            b"",
            chance.randbytes(1),
            b"9" * 30,
            b"e999",
            b"nan",
            b"$end",
            b"\n",
            *map(str.encode, ',;"#-. 01'),
        ]
        content[place : place + chance.choice([0, 1, 1, 5, 60])] = chance.choice(junk)
    return content
