"""Writes docs/verification.md. With --finite-elements it first records those factors again, which takes minutes."""

import json
import sys
from collections.abc import Iterator
from typing import Any

import elastoplastic
import published
import sized_walls
import slopes
import summary
from comparisons import ORIGINS, PUBLISHED, WALLS, Comparison, bound, counted, table

from wallcheck.checks import CHECKS

PAGE = published.FOLDER.parent / "docs" / "verification.md"
NOT_COMPUTED = {check.id for check in CHECKS.values() if check.not_computed}

SCOPES = {
    "cantilever": "These include counterfort and basement walls, and the detailing of their bars.",
    "gravity": "These are walls of gabions and of dry-laid blocks. The one mass wall is from memory.",
    "masonry": "Most of these sections come from building walls, which are bent out of plane as a stem is.",
    "mse": "These are mechanically stabilised earth (MSE) walls, with geogrids, steel strips or bar mats.",
    "embedded": "These are cantilevered, propped and anchored, by limit equilibrium, springs and finite elements.",
    "nailed": "Both cases are vertical cuts in clay, and only their overall stability is compared.",
    "slope": "These test the slip surfaces that every type of wall uses for its overall stability.",
    "ground": "Several types of wall share these. The rest are [by finite elements](#movements-by-finite-elements).",
}

WITHOUT_A_CASE = """These methods have no published case either:

- Hansen's bearing and inclination factors; every author's factors for depth, shape and sloping ground; bearing on a
  deeper layer; Bolton's bearing formula; the inertia of soil in bearing, and EN 1998-5, Annex F.
- Trial wedges and arching pressure; elastic thrust from strip, line and point loads; buried footings; the shear key.
- The combinations for wind and accidents; the codes `ibc` and `ntc2018`; tiers; unreinforced masonry to EN 1996.
- The seismic factors of every code, water in an earthquake, and earthquakes on embedded walls and within MSE walls.
- Fixed earth support; safety on net pressure, net available passive resistance and embedment; mobilised strength
  design.
- Steel sections, walings, the envelopes for clay, the deep slip of grouted anchors, and stages under partial factors.
- Artesian water, rapid drawdown, and strength that grows with depth. The tests hold these, seepage and the rules of a
  single spring to closed forms.
- Slips beneath a wall, and the depth of a tension crack that is not given.
- Finite elements with reinforcement, water, plastic hinges or an earthquake; the movement of a solid wall, and its
  factor by strength reduction.
- Consolidation, the elastic movement under an embankment, and the thrust of fill on a sloping stable face."""


def schedule(case: dict[str, Any]) -> str:
    rows, name = list(published.scheduled(case)), case["schedule"]["file"]
    quantity = f"`{case['schedule']['check']}` {case['schedule']['quantity'].replace('_', ' ')}"
    sentences = [f"[{name}](../verification/designs/{name}) holds {len(rows)} such walls, each with its {quantity}."]
    for origin, kind in ORIGINS.items():
        if group := counted(rows, origin):
            verb = "is" if len(group) == 1 else "are"
            sentences.append(f"Of those figures, {len(group)} {verb} {kind.lower()}, and we are within {bound(group)}.")
    if repeats := sum(row.repeat for row in rows):
        sentences.append(f"The other {repeats} walls repeat earlier ones, and are not counted.")
    return "\n".join(sentences)


def section(case: dict[str, Any]) -> Iterator[str]:
    yield f"### {case['title']}"
    link = f"[{case['design']}](../verification/designs/{case['design']})"
    yield f"{case['source']}. {case['provenance']}. Design: {link}." + (f"\n{case['note']}" if "note" in case else "")
    yield table(["Quantity", "Case"], published.comparisons(case))
    if "schedule" in case:
        yield schedule(case)


def chapter(wall: str) -> Iterator[str]:
    yield f"## {WALLS[wall]}"
    yield SCOPES[wall]
    for case in published.CASES:
        if case["wall"] == wall:
            yield from section(case)
    if wall == "slope":
        yield slopes.section()


def comparisons() -> list[Comparison]:
    listed = [row for case in published.CASES for row in (*published.comparisons(case), *published.scheduled(case))]
    return listed + slopes.comparisons() + elastoplastic.comparisons()


def is_published(case: dict[str, Any], figure: published.Figure) -> bool:
    return (case | figure.options)["origin"] in PUBLISHED


def text() -> str:
    covered = {
        figure.check for case in published.CASES for figure in published.figures(case) if is_published(case, figure)
    }
    others = ", ".join(f"`{check}`" for check in CHECKS if check not in covered | NOT_COMPUTED | {"movement"})
    closing = f"The tests hold these checks only against closed forms and separate calculations: {others}."
    parts = [summary.section(comparisons(), elastoplastic.trends())]
    parts += [part for wall in WALLS for part in chapter(wall)]
    parts += [elastoplastic.section(), sized_walls.section()]
    return "\n\n".join([*parts, "## Methods with no published case", closing, WITHOUT_A_CASE]) + "\n"


if __name__ == "__main__":
    if "--finite-elements" in sys.argv:
        slow = (figure for case in published.CASES for figure in published.figures(case) if figure.slow)
        record = {
            figure.key: {mesh: round(figure.on_mesh(mesh), 3) for mesh in ("coarse", "normal")} for figure in slow
        }
        published.RECORD.write_text(json.dumps(record, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
    PAGE.write_text(text(), encoding="utf-8")
