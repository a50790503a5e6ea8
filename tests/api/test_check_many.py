import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count, islice

import pytest

import wallcheck

from support import changed

QUICK = {"skip": {"global_stability": "slow"}}
DESIGNS = [changed(name=f"w{i}", wall__height=3 + i / 10, checks=QUICK) for i in range(40)] + [changed(code="none")]


@pytest.mark.parametrize("kind", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_any_executor_gives_the_same_results_in_order(kind):
    with kind(2) as executor:
        results = list(wallcheck.check_many(DESIGNS, executor=executor))
    assert results == list(wallcheck.check_many(DESIGNS))
    assert results[:-1] == [wallcheck.check(design) for design in DESIGNS[:-1]] and results[-1].status == "error"


def test_results_stream_from_an_endless_source():
    with ThreadPoolExecutor(2) as pool:
        for executor in (None, pool):
            endless = (changed(name=str(i)) for i in count())
            assert [r.name for r in islice(wallcheck.check_many(endless, executor=executor), 3)] == ["0", "1", "2"]


def test_the_walls_of_a_dead_worker_are_errors():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), os._exit, (1,)) as executor:
        results = list(wallcheck.check_many(DESIGNS, executor=executor))
    assert len(results) == len(DESIGNS)
    assert all(r.status == "error" and "worker was lost" in r.errors[0].message for r in results)
