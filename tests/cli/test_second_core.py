"""A wall whose work is shared with a second process has the result that it has alone."""

import json
import multiprocessing

import pytest

import wallcheck
from wallcheck import _runner, _second_core

from support import ROOT, cli


@pytest.mark.parametrize("name", ["cantilever.yaml", "fence.yaml", "excavation.yaml", "mse.yaml"])
def test_the_result_is_the_same(name):
    shared, alone = (cli(ROOT / "examples" / name, "--format", "json", "--jobs", jobs) for jobs in (2, 1))
    assert json.loads(shared.stdout) == json.loads(alone.stdout)
    assert (shared.stderr, shared.returncode) == (alone.stderr, alone.returncode)


def _die_after_starting(design, checks, detail, pipe):
    pipe.send((0, None))


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="the patch reaches only a forked process")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_helper_that_dies_loses_nothing(monkeypatch):
    design = wallcheck.load(ROOT / "examples" / "cantilever.yaml")
    monkeypatch.setattr(_second_core, "_help", _die_after_starting)
    assert _runner.run(design, workers=_runner.Workers(second_core=True)) == wallcheck.check(design)
