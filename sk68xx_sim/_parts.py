# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx parts``: the figures of each part."""

from argparse import ArgumentParser, Namespace

from sk68xx_profiles import PROFILES, Profile

from . import _part_names
from ._messages import table

ASSUMED_NOTE = "* assumed, because the datasheet does not give it"


def _figure(part: Profile, name: str, joint: str = " / ") -> str:
    value = getattr(part, name)
    if value is None:
        return "unknown"
    values = list(value) if isinstance(value, tuple) else [value]
    if name.endswith("_ma") and len(set(values[:3])) == 1:  # red, green and blue alike
        values[:3] = values[:1]
        joint = ", Y "
    text = joint.join(item if isinstance(item, str) else f"{round(item, 2):g}" for item in values)
    return text + ("*" if name in part.assumed else "")


def figures(part: Profile) -> dict[str, str]:
    """Every figure of a part, by a label that has its unit."""

    def joined(*names: str) -> str:
        return " / ".join(_figure(part, name) for name in names)

    rows = {
        "Wire order": part.order,
        "Least mA per die": joined("min_ma"),
        "Typical mA per die": joined("typical_ma"),
        "Most mA per die": joined("max_ma"),
        "Idle mA": joined("idle_ma"),
        "Supply, V": _figure(part, "vdd_v", "-"),
        "Logic high at 5 V, at least V": joined("logic_high_v"),
        "Logic low at 5 V, at most V": joined("logic_low_v"),
        "T0H ns, least / typical / most": joined("t0h_min_ns", "t0h_ns", "t0h_max_ns"),
        "T1H ns, least / typical / most": joined("t1h_min_ns", "t1h_ns", "t1h_max_ns"),
        "T0L / T1L, at least ns": joined("t0l_min_ns", "t1l_min_ns"),
        "Bit period ns, least / rated": joined("period_min_ns", "period_ns"),
        "Low inside a frame, under us": joined("low_max_us"),
        "Reset, over us": joined("reset_us"),
        "PWM kHz": joined("pwm_khz"),
    }
    for die in ("red", "green", "blue", "yellow"):
        for unit in ("nm", "mcd"):
            absent = die == "yellow" and "Y" not in part.order
            rows[f"{die.title()} {unit}"] = (
                "none" if absent else _figure(part, f"{die}_{unit}", "-")
            )
    rows["Viewing angle, degrees"] = joined("view_deg")
    rows["Pins 1 to 4"] = _figure(part, "pinout", " ")
    return rows


def describe(part: Profile) -> str:
    rows = [row for row in figures(part).items() if row[1] != "none"]
    return f"{part.name}\n\n{table(rows)}" + (f"\n\n{ASSUMED_NOTE}" if part.assumed else "")


def overview() -> str:
    columns = {
        "Order": "order",
        "Typ. mA/die": "typical_ma",
        "Max. mA/die": "max_ma",
        "Idle mA": "idle_ma",
        "High, V": "logic_high_v",
    }
    rows = [["Part", *columns]]
    rows += [[part.name, *(_figure(part, name) for name in columns.values())] for part in PROFILES]
    return f"{table(rows)}\n\n{ASSUMED_NOTE}\nFor every figure of one part: sk68xx parts PART"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("part", metavar="PART", nargs="?", type=_part_names.part)


def main(arguments: Namespace) -> int:
    print(describe(arguments.part) if arguments.part else overview())
    return 0
