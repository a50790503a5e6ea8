"""Sizes seeded walls until they just pass the default checks, and holds each against finite elements.

It exits with 1 if a wall passes although an upper bound on its factor is below 0.95 of the required one.
"""

import argparse
import json
import statistics
import sys
from collections.abc import Iterator, Sequence
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import yaml
from sized_walls_draws import CODES, EVERYDAY, KINDS, NEWER_CODES, drawn
from sized_walls_sizing import sized

import wallcheck
from wallcheck.analysis.ground.element_collapse import Collapse, situations
from wallcheck.model.design import Design

RECORD = Path(__file__).parent / "sized-walls.json"
SEEDS = "0-199"
LEAST_RATIO = 0.95
SKIN_WARNING = "by itself"

_FALLS = (0.15, 0.08, 0.04, 0.02)
"""How far the factor could well fall after the second mesh, the third, and so on."""
_MOST_ELEMENTS = 2000
_HOLDS = (1.0, 3.0)


class Row(NamedTuple):
    """`ratio` is the upper bound over the required factor; 0 where there is none, and `note` then says why."""

    seed: int
    wall: str
    code: str
    governing: str
    utilisation: float
    ratio: float
    skin: float | None = None
    """The ratio of a skin slide that the result warns of. `ratio` is then that of the mechanism beneath."""
    note: str = ""
    by_hand: float | None = None
    """Where `ratio` is too low: the same ratio from `mobilisation`, which reduces the strengths in the hand methods."""

    @property
    def is_left_to_resistance_factors(self) -> bool:
        """Design Approach 2 asks its factor on strength only of a slip, and not of sliding or bearing.

        That explains a low ratio only if the hand methods for those find as low a factor on strength.
        """
        return self.code.startswith("ec7-da2") and self.by_hand is not None and self.by_hand <= self.ratio / LEAST_RATIO

    @property
    def broken(self) -> bool:
        return not (self.ratio >= LEAST_RATIO or self.is_left_to_resistance_factors)


def held(seed: int) -> Row:
    """One seed's wall, sized and held against finite elements."""
    draw = drawn(seed)
    try:
        _, tree, result = sized(seed)
    except Exception as error:  # one wall must not stop the others
        return Row(seed, draw.kind, draw.code, "", 0.0, 0.0, note=f"not sized: {error!r}")
    row = Row(seed, draw.kind, draw.code, result.governing or "", round(result.utilisation or 0.0, 3), 0.0)
    try:
        ratio, skin, note = against_elements(wallcheck.load(tree), result.warnings)
    except Exception as error:
        return row._replace(note=f"no upper bound: {error!r}")
    by_hand = _by_hand(wallcheck.load(tree)) if ratio < LEAST_RATIO else None
    return row._replace(ratio=ratio, skin=skin, note=note, by_hand=by_hand)


def _by_hand(design: Design) -> float | None:
    factor = wallcheck.check(design, only=["mobilisation"]).get("mobilisation").factor_of_safety
    required = max(
        situation.combination.materials.friction * (situation.combination.resistances.global_stability or 1.0)
        for situation in situations(design)
    )
    return round(factor / required, 3) if factor else None


def against_elements(design: Design, warnings: Sequence[str]) -> tuple[float, float | None, str]:
    """The ratio; that of a skin slide which is set aside; and which case governs.

    A slide that leaves the wall at rest is set aside only if the wall's result warns of it. The skin is then held, no
    more firmly than it needs, and the next mechanism gives the ratio. That is still an upper bound.
    """
    first = case = _worst(design, 0.0)
    for hold in _HOLDS:
        if _ratio(case) >= LEAST_RATIO or not case.reduction.leaves_wall:
            break
        case = _worst(design, hold)
    if case is first:
        return _ratio(case), None, _label(case)
    if any(SKIN_WARNING in warning for warning in warnings):
        return _ratio(case), _ratio(first), _label(case)
    return _ratio(first), None, f"{_label(first)}, with no warning; the next mechanism gives {_ratio(case):.3f}"


def _label(case: Collapse) -> str:
    at_rest = "the wall stays at rest" if case.reduction.leaves_wall else ""
    return ", ".join(filter(None, (case.situation.combination.name, case.arrangement, at_rest)))


def _worst(design: Design, hold: float) -> Collapse:
    """Each situation is refined for as long as that could well take it below the least ratio. Raises NoSolution."""
    cases = [Collapse(situation, hold) for situation in situations(design)]
    for case in sorted(cases, key=_ratio):
        while _in_doubt(case) and min(map(_ratio, cases)) >= LEAST_RATIO:
            case.advance()
    return min(cases, key=_ratio)


def _in_doubt(case: Collapse) -> bool:
    """The loads are arranged on the second mesh, so there are always two."""
    history = case.reduction.history
    if len(history) < 2:
        return True
    fall = _FALLS[len(history) - 2] if len(history) - 2 < len(_FALLS) else 0.0
    return history[-1].elements < _MOST_ELEMENTS and (1 - fall) * _ratio(case) < LEAST_RATIO


def _ratio(case: Collapse) -> float:
    return round(case.reduction.factor / case.required, 3)


def read(path: Path) -> list[Row]:
    return [Row(**row) for row in json.loads(path.read_text(encoding="utf-8"))]


def write(path: Path, rows: Sequence[Row]) -> None:
    """A wall to a line. The file is replaced whole, so that a run which is cut short leaves it readable."""
    lines = ",\n".join(json.dumps(row._asdict()) for row in sorted(rows, key=lambda row: row.seed))
    draft = path.with_name(path.name + ".new")
    draft.write_text(f"[\n{lines}\n]\n", encoding="utf-8")
    draft.replace(path)


def section(path: Path = RECORD) -> str:
    """The spread of the recorded ratios, as a section of the verification manual."""
    rows = read(path)
    groups = [(kind, [row for row in rows if row.wall == kind]) for kind in (*KINDS, *EVERYDAY)]
    groups += [(f"`{code}`", [row for row in rows if row.code == code]) for code in (*CODES, *NEWER_CODES)]
    table = [f"| Walls | Number | Least | Median | Greatest | Below {LEAST_RATIO} |", "|---|--:|--:|--:|--:|--:|"]
    for name, group in (*groups, ("All", rows)):
        if ratios := [row.ratio for row in group]:
            spread = f"{min(ratios):.2f} | {statistics.median(ratios):.2f} | {max(ratios):.2f}"
            table.append(f"| {name} | {len(group)} | {spread} | {sum(row.ratio < LEAST_RATIO for row in group)} |")
    opening = (
        f"`python verification/sized_walls.py` sizes {len(rows)} seeded walls to just pass the default checks.\n"
        "The table gives the finite-element upper bound on each one's factor, over the factor that its code requires.\n"
        f"[{path.name}](../verification/{path.name}) lists them, and [Finite elements](finite-elements.md#sized-walls)"
        " gives the method.\nBoth factors are wallcheck's, so none of these is counted in the summary."
    )
    skins = sum(row.skin is not None for row in rows)
    closing = (
        f"- On {skins} walls the ground fails beside the wall and the result warns of it. The next mechanism counts."
    )
    if aside := [f"{row.seed} ({row.ratio:.2f})" for row in rows if row.is_left_to_resistance_factors]:
        closing += (
            f"\n- Seeds {', '.join(aside)} slide or fail in bearing, under Design Approach 2. That approach\n"
            "  factors the resistance to those, which asks less than its 1.485 on strength.\n"
            "  `mobilisation` finds as low a factor."
        )
    if broken := [f"{row.seed} ({row.ratio:.2f})" for row in rows if row.broken]:
        closing += f"\n- **Below {LEAST_RATIO} with no such reason:** seed {', '.join(broken)}."
    return "\n\n".join(["## Sized walls, beside finite elements", opening, "\n".join(table), closing])


def seeds(text: str) -> list[int]:
    """`7`, or `0-149` with both ends included."""
    first, _, last = text.partition("-")
    found = list(range(int(first), int(last or first) + 1))
    if not found:
        raise ValueError(text)
    return found


def _each(wanted: Sequence[int], processes: int) -> Iterator[Row]:
    if processes <= 1:
        yield from map(held, wanted)
        return
    with get_context("spawn").Pool(processes) as pool:
        yield from pool.imap_unordered(held, wanted)


def _line(row: Row) -> str:
    skin = "" if row.skin is None else f"; skin slide {row.skin:.3f}"
    wall = f"{row.seed:4} {row.wall:10} {row.code:11} {row.governing:20} {row.utilisation:.2f}"
    return f"{wall}  {row.ratio:.3f} {'BELOW' if row.broken else 'ok':5} {row.note}{skin}"


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seeds", nargs="*", type=seeds, help=f"seeds, or ranges of them; default {SEEDS}")
    parser.add_argument("--processes", type=int, default=1, metavar="N", help="walls at a time; default 1")
    parser.add_argument("--design", type=int, metavar="SEED", help="print this seed's sized wall as YAML, and stop")
    parser.add_argument("--output", type=Path, metavar="FILE", help=f"default {RECORD.name}, unless seeds are named")
    parser.add_argument("--resume", action="store_true", help="keep the walls that the output already holds")
    options = parser.parse_args(arguments)
    if options.design is not None:
        print(yaml.safe_dump(sized(options.design).design, sort_keys=False, default_flow_style=None), end="")
        return 0

    output = options.output or (None if options.seeds else RECORD)
    rows = read(output) if options.resume and output and output.exists() else []
    wanted = {seed for group in options.seeds or [seeds(SEEDS)] for seed in group} - {row.seed for row in rows}
    for row in _each(sorted(wanted), options.processes):
        print(_line(row), flush=True)
        rows.append(row)
        if output:
            write(output, rows)
    broken = sorted(row.seed for row in rows if row.broken)
    print(f"{len(broken)} of {len(rows)} walls are below {LEAST_RATIO}", *broken)
    return 1 if broken else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
