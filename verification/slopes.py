"""Runs the slopes of `slopes.yaml`, and sets each factor of safety beside the published one."""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from comparisons import Comparison, table

import wallcheck

FOLDER = Path(__file__).parent / "slopes"
CASES: dict[str, Any] = yaml.safe_load(FOLDER.with_suffix(".yaml").read_text(encoding="utf-8"))

HEADING = "Published slopes"
OPENING = f"""### {HEADING}

These are problems of the verification manual of Rocscience's Slide2, with its factors unless a note says otherwise.
Geometry and figures came second-hand, through the xslope project, which traced some of them from drawings. As in the
sources, soil takes tension unless a crack is given. A factor above the published one is on the unsafe side.
Where one figure is set beside both a given circle and our search, the search is the one that counts."""

_METHODS = {"bishop": "Bishop", "spencer": "Spencer", "morgenstern_price": "Morgenstern and Price"}


class Figure(NamedTuple):
    design: str
    method: str
    surface: str | dict[str, Any]
    published: float
    why: str = ""

    @property
    def ours(self) -> float:
        return _factor(self.design, self.method, json.dumps(self.surface))

    @property
    def difference(self) -> float:
        return self.ours / self.published - 1

    @property
    def label(self) -> str:
        if isinstance(self.surface, str):
            return f"{_METHODS[self.method]}, {self.surface} search"
        return f"{_METHODS[self.method]}, given {'circle' if 'radius' in self.surface else 'surface'}"


FIGURES = [Figure(design, *figure) for design, case in CASES.items() for figure in case["figures"]]


@cache
def _factor(design: str, method: str, surface: str) -> float:
    """Where there is an earthquake, the published factor is the one under it."""
    overrides = {"methods.slope": method, "methods.slip_surface": json.loads(surface)}
    check = wallcheck.check(wallcheck.load(FOLDER / f"{design}.yaml", overrides=overrides)).get("global_stability")
    return min(row.factor_of_safety or 0.0 for row in check.combinations)


def comparisons() -> list[Comparison]:
    return [
        Comparison(
            heading=HEADING,
            cells=(f"[{case['source']}](../verification/slopes/{design}.yaml)", str(case["problem"]), figure.label),
            wall="slope",
            origin=case["origin"],
            theirs=figure.published,
            ours=figure.ours,
            why=figure.why,
            repeat=number in case.get("repeats", ()),
        )
        for design, case in CASES.items()
        for number, figure in enumerate((Figure(design, *each) for each in case["figures"]), 1)
    ]


def section() -> str:
    """A section of the verification manual."""
    return "\n\n".join([OPENING, table(["Slope", "Problem", "Method"], comparisons(), remarks_when_close=True)])
