"""A message's advice leads somewhere: every key that it names is accepted where it is given."""

import re

import pytest

import wallcheck
from wallcheck import schemas
from wallcheck.inputs.schema import keys, scope, vocabulary

from random_designs import FEATURES, KINDS, plain
from support import EMBEDDED, changed, cli, problems

DOTTED = re.compile(r"\b(?:wall|ground|methods|soils|limits|compaction|seismic|code)(?:\.\w+)+")
WALLS = {
    branch["properties"]["type"]["const"]: branch
    for branch in schemas.resolved("design")["properties"]["wall"]["oneOf"]
}


def accepted(key, kind):
    path = tuple(int(step) if step.isdigit() else step for step in key.split("."))
    try:
        keys.rules_at(path)
    except ValueError:
        return False
    in_scope = all(scope.applies(".".join(key.split(".")[:depth]), kind) for depth in range(1, len(path) + 1))
    return in_scope and (path[0] != "wall" or len(path) == 1 or path[1] in WALLS[kind]["properties"])


def message(design, **overrides):
    (problem,) = problems(design, overrides={key.replace("__", "."): value for key, value in overrides.items()})
    return problem.message


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_that_a_result_names_is_accepted_for_that_wall(kind):
    """On endless soft clay a slip goes ever deeper, and a bare design lacks all that a check can ask for."""
    design = plain(kind, "ec7-da1", 0)
    soft = {
        name: {"unit_weight": 18, "saturated_unit_weight": 19, "undrained_strength": 60} for name in design["soils"]
    }
    bare = changed(design, compaction=None, wall__bars=None, wall__concrete=None, wall__moment_capacity=None)
    if kind == "mse":
        soft["sand"] = design["soils"]["sand"]
    texts = []
    for each in (FEATURES["water"](bare), changed(bare, soils=soft)):
        result = wallcheck.check(each)
        texts += [*result.warnings, *result.assumptions, *(check.message for check in result.checks)]
    named = {key for text in texts for key in DOTTED.findall(text)}
    assert named and {key for key in named if not accepted(key, kind)} == set()


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("parent", ["", "wall.", "ground.", "methods.", "soils.fill."])
def test_the_advice_on_an_unknown_key_is_accepted_for_that_wall(kind, parent):
    design = plain(kind, "asd", 0)
    words = {
        *vocabulary.KEYS,
        *vocabulary.TOPICS,
        "bedrok",
        "toe",
        "foundaton",
        "passive",
        "cover",
        "spacing",
        "length",
    }
    unknown = [word for word in sorted(words) if not accepted(parent + word, kind)]
    refused = []
    for problem in problems(design, overrides={parent + word: 1 for word in unknown}):
        advice = problem.message.partition("; ")[2]
        if not problem.message.startswith("unknown key") or " as type: " in advice:
            continue
        named = [parent + key for key in re.findall(r"did you mean '(\w+)'", advice)]
        named += [parent + key for key in advice.partition("the keys here are ")[2].split(", ") if key]
        home = re.search(r"put it under ([\w.]+)", advice)
        named += [f"{home[1]}.{problem.path.rpartition('.')[2]}"] if home else DOTTED.findall(advice)
        refused += [(problem.path, key) for key in named if not accepted(key, kind)]
    assert refused == []


@pytest.mark.parametrize(
    ("key", "value", "advice", "not_this"),
    [
        ("wall.heel", 2, "wall.base_width", "bars"),
        ("soils.fill.phi", 30, "'friction_angle'", "keys here"),
        ("soils.fill.gamma", 18, "'unit_weight'", "keys here"),
        ("soils.fill.cu", 50, "'undrained_strength'", "keys here"),
        ("wall.type", "gabion", "wall.steps", "use one of"),
        ("wind", 1, "action: wind", "keys here"),
        ("methods.base_friction", 30, "base_friction_angle", "did you mean"),
        ("methods.base_friction_angle", 0.5, "use base_friction", "did you mean"),
        ("soils.fill.cohesion", "1500 psi", "0 psi to 145 psi", "ksf"),
        ("limits.crack_width", "24 in", " in to ", "cm"),
        ("wall.base_thickness", "450 m", "450 mm", "cm"),
    ],
)
def test_advice(key, value, advice, not_this):
    (problem,) = problems(changed(), overrides={key: value})
    assert advice in problem.message and not_this not in problem.message


def test_unknown_units_are_one_error_and_not_one_for_every_number():
    assert "did you mean 'US'" in message(
        changed(soils__fill__unit_weight=120, soils__sand__unit_weight=125), units="imperial"
    )


def test_a_slip_for_a_key_that_this_wall_refuses_is_not_offered():
    assert "bedrock" not in message(EMBEDDED, ground__bedrok=-3)


def test_vary_names_the_whole_key():
    run = cli("size", "examples/cantilever.yaml", "--vary", "base_width")
    assert "did you mean wall.base_width?" in run.stderr and "heading" not in run.stderr


@pytest.mark.parametrize(
    ("words", "shown"),
    [
        ("", "--format"),
        ("size", "--vary"),
        ("phi", "soils.friction_angle"),
        ("gamma", "soils.unit_weight"),
        ("cu", "soils.undrained_strength"),
        ("heel", "wall.base_width"),
        ("gabion", "wall.steps"),
        ("wind", "loads.action"),
        ("rankine", "methods.earth_pressure"),
        ("sheet pile", "piles or panels"),
    ],
)
def test_help_finds_a_command_or_an_engineers_word(words, shown):
    run = cli("help", *words.split(), env={"TERM": "dumb"})
    assert run.returncode == 0 and shown in run.stdout


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("rep", "report"),
        ("size --va", "--vary"),
        ("w.yaml --only bearing,sli", "bearing,sliding"),
        ("help wall.heig", "wall.height"),
    ],
)
def test_the_shell_completes_commands_options_checks_and_keys(tmp_path, typed, offered):
    asked = {
        "_WALLCHECK_COMPLETE": "complete_bash",
        "COMP_WORDS": f"wallcheck {typed}",
        "COMP_CWORD": str(len(typed.split())),
    }
    assert cli(cwd=tmp_path, env=asked).stdout.split() == [offered]


def test_the_script_for_a_shell_asks_wallcheck():
    assert "_WALLCHECK_COMPLETE=complete_bash" in cli("completion", "bash").stdout


def test_each_type_of_wall_has_its_own_description():
    assert len({wall["properties"]["type"]["description"] for wall in WALLS.values()}) == len(WALLS)


@pytest.mark.parametrize(
    ("changes", "phrase"),
    [
        ({"ground__water": {"behind": 102, "front": 101}}, "a depth and not a level"),
        ({"loads": [{"type": "lateral", "pressure": 1, "to_depth": 2, "action": "wind"}]}, "only below the retained"),
    ],
)
def test_a_level_that_is_given_as_a_depth_draws_a_warning(changes, phrase):
    assert any(phrase in warning for warning in wallcheck.check(changed(**changes), only=["sliding"]).warnings)
