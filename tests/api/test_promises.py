"""What programs and files may rely on. Add to these lists, but never take from them."""

import dataclasses
import inspect
import json
import re
import subprocess
import sys

import pytest

import wallcheck
from wallcheck.checks import CHECKS

from support import ROOT, cli

FUNCTIONS = {
    "load": "source, *, code=None, overrides=None",
    "check": "design, *, only=None, skip=(), verbose=False",
    "check_many": "sources, *, executor=None, only=None, skip=(), verbose=False",
    "size": "source, vary, *, step=None, only=None, skip=(), code=None, overrides=None",
}
RECORDS = {
    "WallResult": "name source status line code units description utilisation governing checks warnings assumptions "
    "errors sweep sized",
    "CheckResult": "id title status utilisation demand capacity unit factor_of_safety combination arrangement method "
    "reference message lacks_input values combinations diagrams formulas",
    "CombinationResult": "combination arrangement status utilisation demand capacity factor_of_safety message values",
    "Value": "value unit basis",
    "Diagram": "points x_unit y_unit",
    "Problem": "message file line column path internal",
}
FLAGS = {
    "": "format output only skip code set sweep values baseline strict verbose quiet jobs scheduler version",
    "report": "output only skip code set sweep strict jobs encoding watch sensitivity",
    "sensitivity": "vary change format output only skip code set jobs encoding",
    "size": "vary step write format output only skip code set",
    "init": "output units",
    "schema": "partial",
}
RIGID = "sliding bearing overturning eccentricity compaction sls_rotation settlement global_stability"
FORMAT_1 = {
    "cantilever.yaml": f"{RIGID} stem_bending heel_shear toe_cracking stem_minimum_steel",
    "gravity.toml": RIGID,
    "mse.yaml": "sliding bearing rupture pullout reinforcement_length reinforcement_spacing minimum_embedment "
    "compound_stability",
    "embedded.yaml": "embedment wall_bending wall_shear prop deflection piping global_stability",
    "slope.yaml": "global_stability",
}


CHECK_IDS = """
    sliding level_sliding bearing overturning eccentricity joint_sliding joint_overturning mesh compaction
    sls_rotation settlement translation masonry_bending masonry_shear masonry_compression masonry_detailing
    stem_bending stem_shear stem_cracking stem_minimum_steel heel_bending heel_shear heel_cracking
    heel_minimum_steel toe_bending toe_shear toe_cracking toe_minimum_steel maximum_steel bar_spacing cover
    counterfort_bending counterfort_shear counterfort_ties secondary_steel stem_joint shear_key anchorage laps
    rupture pullout connection block_shear internal_sliding crest_toppling reinforcement_length
    reinforcement_spacing minimum_embedment embedment wall_bending wall_shear prop anchor_bond free_length
    deadman deep_slip waling lagging base_slab vertical_equilibrium deflection piping heave uplift
    compound_stability global_stability mobilisation strength_reduction movement reliability crushing
    stem_buckling counterfort_laps facing upper_tiers apparent_pressure prop_fixings nail_facing nail_stages
    anchor_testing
    base_piping consolidation liquefaction
"""
FROZEN = ROOT / "tests" / "release-0.2"
"""Designs of each type of wall that came with 0.2.0. Like those of format 1, they are never edited."""


def test_no_check_loses_its_id():
    assert set(CHECK_IDS.split()) <= CHECKS.keys()


@pytest.mark.parametrize("path", sorted(FROZEN.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_file_of_0_2_still_opens_and_passes(path):
    """Its first line lists the checks that ran."""
    result, (ran, *_) = wallcheck.check(path), path.read_text(encoding="utf-8").splitlines()
    assert result.status == "pass" and not result.errors
    assert set(ran.split()[1:]) <= {check.id for check in result.checks if check.status == "pass"}


def test_sensitivity_and_reliability_keep_their_fields():
    done = cli("sensitivity", FROZEN / "uncertain.yaml", "--only", "sliding", "--vary", "wall.height", "-f", "json")
    found = json.loads(done.stdout)
    assert {"name", "source", "status", "governing", "utilisation", "change", "inputs"} <= found.keys()
    assert {"key", "unit", "value", "when_lower", "when_higher", "limit", "check"} <= found["inputs"][0].keys()
    values = wallcheck.check(FROZEN / "uncertain.yaml", only=["reliability"]).get("reliability").values
    names = "index probability_of_failure first_order_index sampled_index sampled_probability design_point share"
    assert set(names.split()) <= {name.partition("[")[0] for name in values}


def test_the_public_names():
    assert set(wallcheck.__all__) == {*FUNCTIONS, *RECORDS, "Design", "DesignError", "__version__"}
    assert {"name", "source", "line", "units"} <= {field.name for field in dataclasses.fields(wallcheck.Design)}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_keeps_its_arguments(name):
    parameters = inspect.signature(getattr(wallcheck, name)).parameters.values()
    assert str(inspect.Signature([p.replace(annotation=p.empty) for p in parameters])) == f"({FUNCTIONS[name]})"


@pytest.mark.parametrize("name", RECORDS)
def test_a_record_keeps_its_fields(name):
    assert list(inspect.signature(getattr(wallcheck, name)).parameters) == RECORDS[name].split()


def test_the_json_keeps_its_fields():
    result = json.loads(cli(ROOT / "tests" / "format-1" / "embedded.yaml", "--format", "json", "--verbose").stdout)
    wall = result["walls"][0]
    check = next(check for check in wall["checks"] if check["id"] == "wall_bending")
    assert {"format", "version", "walls", "status"} <= result.keys()
    assert set(RECORDS["WallResult"].split()) - {"description", "sized"} <= wall.keys()
    assert set(RECORDS["CheckResult"].split()) - {"title"} <= check.keys()
    assert set(RECORDS["CombinationResult"].split()) <= check["combinations"][0].keys()


@pytest.mark.parametrize("command", FLAGS)
def test_a_command_keeps_its_flags(command):
    text = cli(*command.split(), "--help", env={"COLUMNS": "200", "TERM": "dumb"}).stdout
    assert set(FLAGS[command].split()) <= set(re.findall(r"--(\w+)", text))


@pytest.mark.parametrize("name", FORMAT_1)
def test_a_file_of_format_1_still_opens_and_passes(name):
    result = wallcheck.check(ROOT / "tests" / "format-1" / name)
    assert result.status == "pass" and set(FORMAT_1[name].split()) <= {check.id for check in result.checks}


def test_the_six_basic_checks_import_nothing_heavy():
    only = "sliding,bearing,overturning,eccentricity,compaction,sls_rotation"
    command = [sys.executable, "-X", "importtime", "-m", "wallcheck", "examples/cantilever.yaml", "--only", only]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True)
    imported = set(re.findall(r"(?m)\| +(\w+)", done.stderr))
    assert "yaml" in imported and not imported & {"numpy", "scipy", "jinja2", "clarabel", "openpyxl"}
