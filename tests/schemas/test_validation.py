"""jsonschema sees only the converted shape of a design. That must refuse whatever it would refuse as written."""

import copy
import json
import random
import tomllib

import pytest
import yaml
from jsonschema import Draft202012Validator

import wallcheck
from wallcheck import schemas

from support import ROOT, changed

ANNOTATIONS = {"$schema", "$comment", "title", "description", "examples"}
# The conversion holds a quantity to x-range, which test_x_range_is_within_the_standard_bounds shows to be stricter.
QUANTITY = {"type", "pattern", "minimum", "exclusiveMinimum", "x-quantity", "x-range", "x-zero"}
BY_TYPE = {
    "object": {"properties", "additionalProperties", "required"},
    "array": {"items", "minItems", "maxItems"},
    "integer": {"minimum", "maximum"},
    "string": set(),
    "boolean": set(),
}
VALUES = [None, True, -1, 0, 0.5, 2, 1e9, "", "word", "2 m", [], [1], [[1, 2]], ["sliding"], [{}], {}, {"a": 1}]
REMOVED = object()

OPTIONS = changed(
    format=1,
    code={"name": "asd", "safety_factors": {"sliding": 2}, "factors": {"soil": {"friction": 1.1}}},
    wall={"type": "gravity", "embedment": 0.5, "outline": [[0, 0], [3, 0], [1, 3], [0, 3]]},
    ground__surface=[[4, 3.5]],
    loads=[{"type": "lateral", "action": "permanent", "pressure": 2, "from_depth": 0, "to_depth": 1, "factor": 1.2}],
    compaction={"mass_per_metre": 900, "dynamic_factor": 2, "method": "ingold"},
    methods={"passive": 0.5, "toe_soil": False, "bearing": {"factors": "vesic", "inclination": "hansen"}},
    limits={"rotation": "1/300", "utilisation": 0.9},
    checks={"skip": {"compaction": "by hand"}, "require": ["sliding"]},
)


def rules(rule):
    yield rule
    single = [rule[key] for key in ("items", "additionalProperties") if rule.get(key)]
    for child in (*rule.get("properties", {}).values(), *rule.get("anyOf", ()), *rule.get("oneOf", ()), *single):
        yield from rules(child)


DESIGN = schemas.resolved("design")
# A list of walls is split into designs before validation.
RULES = list(rules({**DESIGN, "properties": {k: v for k, v in DESIGN["properties"].items() if k != "walls"}}))


def keywords_read(rule):
    if "x-quantity" in rule:
        return QUANTITY
    if rule.get("type") == ["number", "string"]:  # a quantity whose kind depends on another key
        return {"type"}
    for group in ({"anyOf"}, {"oneOf", "x-select"}):
        if group <= rule.keys():
            return group
    if "type" in rule:
        return {"type"} | BY_TYPE[rule["type"]]
    return {"enum"} if "enum" in rule else {"const"}


def test_the_schema_uses_no_keyword_whose_error_has_no_wording():
    assert [rule for rule in RULES if rule.keys() - ANNOTATIONS - keywords_read(rule)] == []


def test_every_rule_has_the_keywords_that_the_conversion_counts_on():
    optional = {"properties", "required", "x-zero", "minimum", "exclusiveMinimum"}
    assert [rule for rule in RULES if keywords_read(rule) - optional - rule.keys()] == []


def test_x_range_is_within_the_standard_bounds():
    for rule in RULES:
        if "x-quantity" in rule:
            low, high = rule["x-range"]
            assert low < high, rule
            assert Draft202012Validator(rule).is_valid(0 if "x-zero" in rule else low), rule


def test_the_branches_of_a_choice_differ_in_shape():
    for rule in RULES:
        shapes = [
            b.get("type") if b.get("type") in ("object", "array", "boolean") else "" for b in rule.get("anyOf", ())
        ]
        assert len(set(shapes)) == len(shapes), rule


def places(data, path=()):
    if isinstance(data, dict | list):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield (*path, key)
            yield from places(data[key], (*path, key))


def mutant(design, path, value):
    design = parent = copy.deepcopy(design)
    for step in path[:-1]:
        parent = parent[step]
    if value is REMOVED:
        del parent[path[-1]]
    else:
        parent[path[-1]] = value
    return design


def lenient(error):
    """Text need not be quoted: a wall or a soil may be called 12 or `no`."""
    text = error.validator == "type" and error.validator_value == "string"
    return (text and isinstance(error.instance, int | float)) or any(map(lenient, error.context))


def example(name):
    text = (ROOT / "examples" / name).read_text(encoding="utf-8")
    return tomllib.loads(text) if name.endswith(".toml") else yaml.safe_load(text)


@pytest.mark.parametrize("name", ["cantilever.yaml", "keyed-on-clay.yaml", "stepped.yaml", "gravity.toml", "options"])
def test_whatever_jsonschema_rejects_as_written_is_rejected(name):
    design = OPTIONS if name == "options" else example(name)
    validator = Draft202012Validator(json.loads(schemas.text("design")))
    assert validator.is_valid(design)
    assert wallcheck.load(design).name

    rng, refused, missed = random.Random(name), 0, []
    for path in places(design):
        edits = [(path, value) for value in (REMOVED, *rng.sample(VALUES, 8))]
        if isinstance(path[-1], str):
            edits.append(((*path[:-1], "stray"), 1))
        for edit in edits:
            damaged = mutant(design, *edit)
            try:
                wallcheck.load(damaged)
            except wallcheck.DesignError:
                refused += 1
            else:
                missed += [(edit, error.message) for error in validator.iter_errors(damaged) if not lenient(error)]
    assert missed == []
    assert refused > 100


def test_the_rows_of_a_schedule_that_share_a_shape_are_validated_once(monkeypatch):
    seen, validate = [], Draft202012Validator.iter_errors

    def counting(validator, instance, *rest):
        if validator.schema is DESIGN:
            seen.append(instance)
        return validate(validator, instance, *rest)

    monkeypatch.setattr(Draft202012Validator, "iter_errors", counting)
    soil = {"unit_weight": 18, "friction_angle": 30}
    for height in (4, 4.5, "5 m"):
        wallcheck.load(changed(name=f"wall of {height}", wall__height=height, soils__only_in_this_test=soil))
    assert len(seen) == 1
