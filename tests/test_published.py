import json
import re
from collections import Counter

import comparisons
import elastoplastic_walls
import manual
import published
import pytest
import slopes

FIGURES = [figure for case in published.CASES for figure in published.figures(case)]


@pytest.mark.xdist_group("manual")
@pytest.mark.parametrize("figure", FIGURES, ids=lambda f: f"{f.design}-{f.check}-{f.quantity}")
def test_published_figure(figure):
    assert figure.ours()[0] == pytest.approx(figure.published, rel=figure.within)


@pytest.mark.parametrize("figure", [figure for figure in FIGURES if figure.slow], ids=lambda figure: figure.key)
def test_the_recorded_finite_elements_are_not_stale(figure):
    recorded = json.loads(published.RECORD.read_text(encoding="utf-8"))[figure.key]["coarse"]
    assert figure.on_mesh("coarse") == pytest.approx(recorded, rel=0.01), "run verification/manual.py --finite-elements"


@pytest.mark.xdist_group("manual")
@pytest.mark.parametrize("figure", slopes.FIGURES, ids=lambda f: f"{f.design}-{f.method}-{f.published}")
def test_a_published_slope_is_within_two_percent_or_gives_its_reason(figure):
    assert abs(figure.difference) <= 0.02 or figure.why
    assert -0.05 < figure.difference < (0.14 if figure.design == "layered-foundation" else 0.05)


@pytest.mark.xdist_group("manual")
def test_the_manual_is_not_stale():
    """The last digit of a search may differ between machines."""
    number = r"[-+]?\d[\d,]*\.?\d*%?"
    written, fresh = manual.PAGE.read_text(encoding="utf-8"), manual.text()
    assert re.sub(number, "", written) == re.sub(number, "", fresh), "run verification/manual.py"
    for old, new in zip(re.findall(number, written), re.findall(number, fresh), strict=True):
        old, new, slack = *(float(each.replace(",", "").rstrip("%")) for each in (old, new)), 0.11 * ("%" in old)
        assert new == pytest.approx(old, rel=1.1e-3, abs=slack), "run verification/manual.py"


@pytest.mark.xdist_group("manual")
def test_the_count_of_each_kind_of_figure():
    counts = Counter(row.origin for row in manual.comparisons() if not row.repeat)
    assert counts == {"first_hand": 203, "second_hand": 311, "closed_form": 12, "own": 194}
    assert counts["first_hand"] + counts["second_hand"] + counts["closed_form"] >= 450


@pytest.mark.xdist_group("manual")
def test_the_summary_accounts_for_every_row_of_the_manual():
    page = manual.PAGE.read_text(encoding="utf-8")
    in_tables = Counter(re.findall(r"\| ([^|]+) \| [-\d,.]+ \| [-\d,.]+ \| [+-][\d.]+%", page))
    in_schedules = [row for case in published.CASES for row in published.scheduled(case)]
    found = {
        origin: in_tables[kind] + len(comparisons.counted(in_schedules, origin))
        for origin, kind in comparisons.ORIGINS.items()
    }
    everything = rf"\| All \| {found['first_hand'] + found['second_hand']} \| {found['second_hand']} \|.*"
    assert re.search(rf"{everything}\| {found['closed_form']}, within \S+ \| {found['own']}, within", page)


def test_no_figure_is_counted_twice():
    """A given surface and a search, set beside the same factor of the same method, are one figure."""
    listed = [
        (each.design, each.check, each.case, each.quantity, each.published, each.options.get("label", "").split(",")[0])
        for each in FIGURES
        if not each.options.get("repeat")
    ]
    listed += [
        (design, method, factor)
        for design, case in slopes.CASES.items()
        for number, (method, _, factor, *_) in enumerate(case["figures"], 1)
        if number not in case.get("repeats", ())
    ]
    assert [figure for figure, times in Counter(listed).items() if times > 1] == []


@pytest.mark.parametrize(
    ("label", "wall", "origin", "message"),
    [
        ("", "mse", "published", "origin is 'published', and must be one of first_hand, second_hand"),
        ("", "crib", "own", "wall is 'crib'"),
        ("Recomputed", "mse", "first_hand", "needs `origin: own`"),
        ("from memory", "mse", "closed_form", "needs `origin: own`"),
    ],
)
def test_a_figure_in_the_wrong_class_is_refused(label, wall, origin, message):
    with pytest.raises(ValueError, match=message):
        comparisons.Comparison("A case", (label,), wall, origin, 1.0, 1.0)


def test_a_misspelt_option_of_a_figure_is_refused():
    case = {"title": "A case", "design": "wall.yaml", "figures": [["sliding", "", "demand", 1, {"orign": "own"}]]}
    with pytest.raises(ValueError, match="unknown keys: orign"):
        list(published.figures(case))


def test_a_tolerance_wider_than_one_percent_gives_its_reason():
    assert [figure for figure in FIGURES if figure.within > 0.01 and "why" not in figure.options] == []


def test_every_design_belongs_to_a_case():
    files = {path.name for path in (published.FOLDER / "designs").iterdir()}
    listed = {case["design"] for case in published.CASES}
    listed |= {case["schedule"]["file"] for case in published.CASES if "schedule" in case}
    assert files == listed | {elastoplastic_walls.ENGIN.name, "springs-and-elements.yaml"}
