"""Designs and runners that the tests share."""

import copy
import math
import os
import random
import subprocess
import sys
from pathlib import Path

import yaml

import wallcheck
from wallcheck import schemas
from wallcheck.inputs.schema.conversion import branch_of
from wallcheck.inputs.schema.quantities import KINDS as QUANTITIES

ROOT = Path(__file__).parent.parent
STABILITY = ("sliding", "bearing", "overturning", "eccentricity")

CANTILEVER = {
    "name": "Test wall",
    "code": "asd",
    "wall": {
        "type": "cantilever",
        "height": 5,
        "embedment": 1,
        "base_width": 3.8,
        "base_thickness": 0.5,
        "toe": 0.8,
        "stem_top": 0.4,
        "stem_bottom": 0.4,
    },
    "soils": {
        "fill": {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 32},
        "sand": {"unit_weight": 19, "saturated_unit_weight": 21, "friction_angle": 35},
    },
    "ground": {"retained": "fill", "foundation": "sand"},
}


def sampled(cases, share, seed=0):
    """The same share of some slow cases on every run, or all of them where ALL_CASES is set."""
    cases = list(cases)
    if os.environ.get("ALL_CASES"):
        return cases
    return [cases[index] for index in sorted(random.Random(seed).sample(range(len(cases)), round(share * len(cases))))]


def changed(base=CANTILEVER, /, **changes):
    """A copy of a design. `wall__height=6` sets wall.height, and None removes a key."""
    design = copy.deepcopy(base)
    for dotted, value in changes.items():
        *parents, key = dotted.split("__")
        table = design
        for parent in parents:
            table = table.setdefault(parent, {})
        if value is None:
            table.pop(key, None)
        else:
            table[key] = value
    return design


def write(path, design=CANTILEVER):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(design if isinstance(design, str) else yaml.safe_dump(design, sort_keys=False), encoding="utf-8")
    return path


def entry(check, combination, *phrases):
    """The one entry of `check.combinations` with this name whose arrangement has all these phrases."""
    (found,) = [
        row
        for row in check.combinations
        if row.combination == combination and all(phrase in row.arrangement.split(", ") for phrase in phrases)
    ]
    return found


def used(check):
    """A utilisation that can be compared, even where it is unbounded."""
    return math.inf if check.utilisation is None else check.utilisation


def problems(source, **options):
    """What `wallcheck.load` finds wrong. Fails if it finds nothing."""
    try:
        wallcheck.load(source, **options)
    except wallcheck.DesignError as error:
        return error.problems
    raise AssertionError("the design was accepted")


def cli(*arguments, cwd=None, env=None):
    """Run the command as a user would."""
    inherited = {key: value for key, value in os.environ.items() if key not in ("FORCE_COLOR", "NO_COLOR")}
    return subprocess.run(
        [sys.executable, "-m", "wallcheck", *map(str, arguments)],
        cwd=cwd,
        env={**inherited, "PYTHONIOENCODING": "utf-8", **(env or {})},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=120,
    )


SLOPE = {
    "code": "asd",
    "wall": {"type": "none"},
    "soils": {"clay": {"unit_weight": 20, "saturated_unit_weight": 20, "friction_angle": 25, "cohesion": 10}},
    "ground": {"surface": [[0, 0], [10, 0], [30, 10], [50, 10]], "strata": [{"soil": "clay"}]},
}

GEOGRID = {
    "type": "geogrid",
    "ultimate_strength": 120,
    "reductions": {"creep": 2, "installation": 1.2, "durability": 1.25},
    "depths": [0.3, 0.9, 1.5, 2.1, 2.7, 3.3, 3.9, 4.5, 5.1, 5.7],
}
MSE = changed(
    wall={"type": "mse", "height": 6, "embedment": 0.6, "length": 5, "fill": "sand", "reinforcement": [GEOGRID]}
)


def one(design, check, **options):
    return wallcheck.check(design, only=[check], **options).get(check)


EMBEDDED = {
    "code": "asd",
    "wall": {"type": "embedded", "retained_height": 6, "embedment": 4, "props": [{"depth": 1}]},
    "soils": {"sand": {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 30}},
    "ground": {"retained": "sand"},
}


def sample(name):
    """One of the small designs in tests/designs."""
    return yaml.safe_load((ROOT / "tests" / "designs" / f"{name}.yaml").read_text(encoding="utf-8"))


def tan(degrees):
    return math.tan(math.radians(degrees))


def in_us_units(design):
    """The schema says which kind of quantity each bare number is."""
    rules = schemas.resolved("design")

    def spelt(value, rule):
        rule = branch_of(value, rule)
        if isinstance(value, dict):
            return {
                k: spelt(v, rule.get("properties", {}).get(k) or rule["additionalProperties"]) for k, v in value.items()
            }
        if isinstance(value, list):
            return [spelt(item, rule["items"]) for item in value]
        return value * TO_US.get(QUANTITIES[rule["x-quantity"]].si, 1) if "x-quantity" in rule else value

    return {**spelt(design, rules), "units": "US"}


FOOT, POUND = 0.3048, 0.0044482216152605
TO_US = {
    "m": 1 / FOOT,
    "kN/m": FOOT / POUND,
    "kN": 1 / POUND,
    "kNm2/m": 1 / (POUND * FOOT),
    "kNm/m": 1 / POUND,
    "kPa": FOOT**2 / POUND,
    "kN/m3": FOOT**3 / POUND,
}
