"""Records the elasto-plastic solver beside closed forms and published runs, which takes about ten minutes.

`manual.py` writes the record into the manual. The tests run a few of its cases again, to show when it is stale.
"""

import json
import math
import sys
from collections.abc import Iterator
from functools import reduce
from operator import getitem
from pathlib import Path

from comparisons import Comparison, table

RECORD = Path(__file__).with_name("elastoplastic.json")

MOHR_COULOMB = {
    "Baseline": ({}, 0.361),
    "φ 30°": ({"phi": 30}, 0.374),
    "φ 44°": ({"phi": 44}, 0.349),
    "ν 0.28": ({"poisson": 0.28}, 0.320),
    "ν 0.34": ({"poisson": 0.34}, 0.405),
    "ψ 0°": ({"psi": 0}, 0.361),
    "ψ 14°": ({"psi": 14}, 0.361),
    "R 1.0": ({"roughness": 1.0}, 0.326),
    "R 0.2": ({"roughness": 0.2}, 0.349),
}
HARDENING = {
    "Baseline": ({}, 0.334),
    "φ 30°": ({"phi": 30}, 0.423),
    "φ 44°": ({"phi": 44}, 0.266),
    "νur 0.1": ({"poisson": 0.1}, 0.337),
    "νur 0.3": ({"poisson": 0.3}, 0.335),
    "Rf 0.5": ({"failure_ratio": 0.5}, 0.333),
    "Rf 0.9": ({"failure_ratio": 0.9}, 0.341),
    "m 0.3": ({"stress_exponent": 0.3}, 0.334),
    "m 0.7": ({"stress_exponent": 0.7}, 0.341),
    "ψ 0°": ({"psi": 0}, 0.339),
    "ψ 14°": ({"psi": 14}, 0.337),
    "R 1.0": ({"roughness": 1.0}, 0.328),
    "R 0.2": ({"roughness": 0.2}, 0.346),
}
VERTICAL_STRESS = {1.0: (0.85, 0.62), 0.7: (0.77, 0.70), 0.5: (0.77, 0.65), 0.3: (0.75, 0.55), 0.1: (0.65, 0.25)}
"""By W/H, σv/γz at the top and at the bottom of Kniss's fitted line."""
COLUMN = (0.723, 1.157, 1.302, 1.157, 0.723)
ENGIN = {
    "Cantilever, cu 50 kPa, H 6 m": ({"height": 6, "cu": 50}, (18.16, 0.87, 2.78)),
    "Cantilever, cu 50 kPa, H 8 m": ({"height": 8, "cu": 50}, (27.56, 0.70, 1.56)),
    "Cantilever, cu 50 kPa, H 10 m": ({"height": 10, "cu": 50}, (39.00, 0.59, 1.19)),
    "Cantilever, cu 100 kPa, H 6 m": ({"height": 6, "cu": 100}, (16.73, 1.46, 5.20)),
    "Cantilever, cu 100 kPa, H 12 m": ({"height": 12, "cu": 100}, (37.99, 0.82, 2.24)),
    "Cantilever, cu 150 kPa, H 6 m": ({"height": 6, "cu": 150}, (16.72, 2.25, 9.02)),
    "Cantilever, cu 75 kPa, H 6 m": ({"height": 6, "cu": 75}, (16.78, 1.18, 4.30)),
    "The same, Hardening Soil": ({"height": 6, "cu": 75, "hardens": True}, (9.25, 1.21, 3.85)),
    "Cantilever, 30°, H 6 m": ({"height": 6, "phi": 30}, (40.19, None, None)),
    "Propped, 30°, H 8 m": ({"height": 8, "phi": 30, "propped": True}, (0.56, 1.19, 1.57)),
    "Propped, 30°, H 12 m": ({"height": 12, "phi": 30, "propped": True}, (1.00, 0.85, 1.30)),
    "Propped, 40°, H 8 m": ({"height": 8, "phi": 40, "propped": True}, (0.27, 2.89, 1.85)),
    "Propped, 40°, H 12 m": ({"height": 12, "phi": 40, "propped": True}, (0.64, 1.58, 1.70)),
    "Propped, cu 100 kPa, H 8 m": ({"height": 8, "cu": 100, "propped": True}, (3.09, 1.23, 5.41)),
    "Propped, cu 50 kPa, H 12 m": ({"height": 12, "cu": 50, "propped": True}, (3.69, 0.49, 1.14)),
}
IN_FRONT = {
    "30°, H 6 m": ({"height": 6, "phi": 30}, 1.78),
    **{f"cu 50 kPa, H {h} m": ({"height": h, "cu": 50}, p4) for h, p4 in enumerate((12.50, 5.56, 2.63, 1.85, 1.39), 6)},
}

MOVEMENTS, FILLS, TRENDS = "Movements by finite elements", "Narrow fills, beside PLAXIS", "Engin's walls, as trends"
TABLES = {
    "Case": (MOVEMENTS, "ground", "closed_form", ("closed_forms",)),
    "Mohr-Coulomb": (FILLS, "ground", "first_hand", ("kniss", "mohr_coulomb")),
    "Hardening Soil": (FILLS, "ground", "first_hand", ("kniss", "hardening")),
    "Width": (FILLS, "ground", "first_hand", ("kniss", "vertical_stress")),
    "P4 of a cantilever": (TRENDS, "embedded", "first_hand", ("engin", "in_front")),
}
"""The counted tables: the section, the type of wall, the origin of the figures, and the keys to them in the record."""
OTHER_ORIGINS = {"The same on 4 m, by PLAXIS, mm": "second_hand"}
REASONS = {
    "Mohr-Coulomb": "The report gives neither its mesh nor its number of lifts. No more exact reason was found",
    "Hardening Soil": "The report gives neither its mesh, its number of lifts nor K0. No more exact reason was found",
    "Width": "The figure is the middle of a line that the report fits to a profile. No more exact reason was found",
    "P4 of a cantilever": "P4 magnifies any difference in the usual factor, and ours is from limit analysis",
}


def closed_forms() -> list:
    import elastoplastic_blocks as blocks
    import numpy as np

    strains, deviators = blocks.triaxial()
    return [
        ["Salençon's hole, ψ 0°, mm", 12.17, 1000 * blocks.salencon(0.0)],
        ["The same, ψ 30°, mm", 28.10, 1000 * blocks.salencon(math.radians(30))],
        *(
            [f"Staged column, top of layer {n}, ft", *pair]
            for n, pair in enumerate(zip(COLUMN, blocks.column(), strict=True), 1)
        ),
        ["Gibson's strip on a half-space, mm", 50.0, 1000 * blocks.gibson(0.49999, 200, 4)],
        ["The same on 4 m, by PLAXIS, mm", 47.0, 1000 * blocks.gibson()],
        ["Giroud's rigid strip, kN/m", 15.15, blocks.giroud()],
        ["Triaxial test on Berlin sand: strength, kPa", 645.0, deviators[-1]],
        ["The same: strain at half of that, %", 0.210, 100 * np.interp(645 / 2, deviators[:30], strains[:30])],
    ]


def kniss() -> dict:
    from elastoplastic_blocks import narrow_fill, thrust_coefficient, vertical_stress_share

    return {
        "mohr_coulomb": [
            [name, theirs, thrust_coefficient(narrow_fill(**own))] for name, (own, theirs) in MOHR_COULOMB.items()
        ],
        "hardening": [
            [name, theirs, thrust_coefficient(narrow_fill(hardens=True, **own))]
            for name, (own, theirs) in HARDENING.items()
        ],
        "vertical_stress": [
            [f"W/H {ratio}", sum(ends) / 2, vertical_stress_share(narrow_fill(10 * ratio, True, roughness=0.667))]
            for ratio, ends in VERTICAL_STRESS.items()
        ],
    }


def engin() -> dict:
    import elastoplastic_walls as walls

    return {
        "movements": {name: walls.engin(**own) for name, (own, _) in ENGIN.items()},
        "in_front": [[name, theirs, walls.engin_in_front(**own)] for name, (own, theirs) in IN_FRONT.items()],
    }


def collapse() -> list:
    import elastoplastic_walls as walls

    rows = []
    for name in walls.WEAKENED:
        lower, upper = walls.bounds(name)
        found = [walls.gives_way_at(name, 0.98 * lower, 1.08 * upper, mesh) for mesh in ("normal", "fine")]
        rows.append([name, lower, upper, *found])
    return rows


PARTS = {"closed_forms": closed_forms, "kniss": kniss, "engin": engin, "collapse": collapse}


def _compared(record: dict, name: str) -> list[Comparison]:
    heading, wall, origin, keys = TABLES[name]
    rows = reduce(getitem, keys, record)
    return [
        Comparison(heading, (case,), wall, OTHER_ORIGINS.get(case, origin), theirs, ours, REASONS.get(name, ""))
        for case, theirs, ours in rows
    ]


def comparisons() -> list[Comparison]:
    return [row for name in TABLES for row in _compared(read(), name)]


def trends() -> int:
    """How many of Engin's figures are shown but not counted."""
    return sum(figure is not None for _, figures in ENGIN.values() for figure in figures)


def _table(record: dict, name: str) -> str:
    return table([name], _compared(record, name))


def _parts(record: dict) -> Iterator[str]:
    yield f"## {MOVEMENTS}"
    yield (
        "`python verification/elastoplastic.py` records these. The closed forms came second-hand, from the manuals of "
        "other programs, but for the column, which is that of Kniss et al. (2007), chapter 3. The summary counts "
        "these and the narrow fills under thrust, footings and fills, and Engin's P4 under embedded walls."
    )
    yield _table(record, "Case")
    yield (
        "The strip on 4 m has no settled answer. Its Poisson's ratio is 0.495 and its surface has no stiffness, so it "
        "goes from 45 to 52 mm as the top element thins from 250 to 0.1 mm. Ours is 16 mm thick. The half-space is the "
        "true test. The triaxial sample is precompressed, since the formula leaves out the cap. Without that, the "
        "strain is 8% more."
    )
    yield f"### {FILLS}"
    yield (
        "Kniss et al. (2007), Tables 6.7, 6.10 and 7.1, from the report itself. The fill is 10 m high and 7 m wide, in "
        "ten lifts. The figure is the thrust over ½γH², 0.1 m from the face."
    )
    yield _table(record, "Mohr-Coulomb")
    yield _table(record, "Hardening Soil")
    yield "At 44° no cap gives both his oedometer modulus and K0. Next is the mean of σv/γz beside the face."
    yield _table(record, "Width")
    yield f"### {TRENDS}"
    yield (
        "Engin (2012), Tables 3.25, 4.3 and 4.5, from the thesis. He does not give the size of his model, and ours has "
        "its default size, which grows with the wall. So compare trends, and not values. The movement is the greatest "
        "of a cantilever, or that at a prop. Each cell has his published figure, then ours. This first "
        "table is not counted in the summary."
    )
    lines = ["| Wall | Movement, mm | P2 | P3 |", "|---|--:|--:|--:|"]
    for name, ours in record["engin"]["movements"].items():
        cells = (
            f"{'–' if his is None else f'{his:.2f}'} / {own:.2f}" for his, own in zip(ENGIN[name][1], ours, strict=True)
        )
        lines.append(f"| {name} | {' | '.join(cells)} |")
    yield "\n".join(lines)
    yield (
        "His P2 in clay is below 1 for walls that stand, and seems to leave the overburden out of the passive force. "
        "He drew the planes of P3 by eye. P4 is the factor on the strength of the soil in front alone, and is counted."
    )
    yield _table(record, "P4 of a cantilever")
    yield "### Weakened until it gives way"
    yield (
        "The soil's strength is divided by a factor until a stage of `movement` does not converge. Beside that are the "
        "bounds of `strength_reduction`. A mesh of fixed size is too strong, so use that check for collapse. "
        "All these figures are wallcheck's, so none is counted."
    )
    rows = (
        f"| {name} | " + " | ".join(f"{factor:.2f}" for factor in factors) + " |"
        for name, *factors in record["collapse"]
    )
    yield "\n".join(
        ["| Wall | Lower bound | Upper bound | `normal` mesh | `fine` mesh |", "|---|--:|--:|--:|--:|", *rows]
    )


def read() -> dict:
    return json.loads(RECORD.read_text(encoding="utf-8")) if RECORD.exists() else {}


def section() -> str:
    return "\n\n".join(_parts(read()))


if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        found = json.loads(json.dumps(PARTS[part]()), parse_float=lambda text: float(f"{float(text):.5g}"))
        lines = (
            f"{json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}"
            for key, value in sorted((read() | {part: found}).items())
        )
        RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
