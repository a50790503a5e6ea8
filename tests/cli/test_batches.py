"""Many walls through the command: workers, sweeps, baselines, output files and interruptions."""

import json
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from functools import partial

import psutil
import pytest
from distributed import LocalCluster

from support import ROOT, changed, cli, write

posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


def schedule(folder, rows):
    write(folder / "site.yaml", changed(code="annex.yaml"))
    write(folder / "annex.yaml", {"extends": "ec7-da1", "factors": {"M2": {"friction": 1.2}}})
    lines = [f"w{i},site.yaml,{'tall' if i == 7 else 3 + i % 50 / 10}" for i in range(rows)]
    return write(folder / "walls.csv", "\n".join(["name,extends,wall.height", *lines]))


def start(*arguments, **options):
    command = [sys.executable, "-m", "wallcheck", *map(str, arguments)]
    return subprocess.Popen(command, **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options})


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


def test_output_is_identical_in_one_process_in_several_and_on_dask(tmp_path):
    run = (schedule(tmp_path, 60), "-f", "json", "--skip", "global_stability")
    alone = cli(*run, "--jobs", 1)
    assert alone.returncode == 2 and len(json.loads(alone.stdout)["walls"]) == 60
    assert cli(*run, "--jobs", 3).stdout == alone.stdout
    options = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        assert cli(*run, "--scheduler", cluster.scheduler_address).stdout == alone.stdout


def test_a_killed_worker_leaves_its_walls_as_errors_and_the_rest_are_checked(tmp_path):
    with start(
        schedule(tmp_path, 3000), "-f", "csv", "--jobs", 2, "--only", "sliding", stderr=subprocess.DEVNULL
    ) as run:
        first = run.stdout.readline() + run.stdout.readline()
        max(psutil.Process(run.pid).children(recursive=True), key=lambda child: child.pid).kill()
        rows = (first + run.stdout.read()).decode().splitlines()[1:]
    assert run.returncode == 3 and len(rows) == 3000
    assert any("worker was lost" in row for row in rows) and "worker was lost" not in rows[-1]


@posix
@pytest.mark.parametrize("jobs", [1, 2])
def test_ctrl_c_ends_cleanly_and_keeps_the_old_output(tmp_path, jobs):
    output = write(tmp_path / "out.jsonl", "old")
    hears = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # a shell's background job ignores Ctrl-C
    run = start(schedule(tmp_path, 30000), "-o", output, "--jobs", jobs, start_new_session=True, preexec_fn=hears)
    wait_for(lambda: any(path.stat().st_size for path in tmp_path.glob(".out*")))
    os.killpg(run.pid, signal.SIGINT)
    _, errors = run.communicate(timeout=60)
    assert run.returncode == 130 and b"Traceback" not in errors
    assert output.read_text() == "old" and not list(tmp_path.glob(".out*"))


HALF_A_RESULT = """
import os, time
from wallcheck import _pools

def send_half(pipe):
    os.write(pipe, (1000).to_bytes(4, "big") + b"only the start")
    time.sleep(60)

def interrupted(work, items, pool, ahead):
    pool.submit(send_half, pool._pool._result_queue._writer.fileno())
    time.sleep(0.5)
    raise KeyboardInterrupt

_pools.on_executor = interrupted
try:
    list(_pools.on_processes(None, iter(()), 2))
except KeyboardInterrupt:
    print("ended")
"""


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="the worker inherits the pipe")
def test_ctrl_c_ends_while_a_worker_is_sending_its_results():
    run = subprocess.run([sys.executable, "-c", HALF_A_RESULT], capture_output=True, text=True, timeout=30)
    assert (run.stdout, run.stderr) == ("ended\n", "")


@posix
def test_a_closed_pipe_ends_cleanly_and_is_no_pass(tmp_path):
    with start(write(tmp_path / "w.yaml"), "-f", "jsonl", "--sweep", "wall.height=3:4:0.001") as run:
        run.stdout.readline()
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 141)


@posix
def test_a_terminal_shows_progress(tmp_path):
    screen, terminal = os.openpty()
    with start(schedule(tmp_path, 30000), "--jobs", 1, stderr=terminal, env={**os.environ, "TERM": "xterm"}) as run:
        os.close(terminal)
        shown = b""
        while b"/30000" not in shown:
            shown += os.read(screen, 4096)
        run.kill()
    os.close(screen)
    assert b"/30000" in shown


def test_the_summary_has_one_line_a_wall_with_failures_first(tmp_path):
    run = cli(write(tmp_path / "w.yaml"), "--sweep", "wall.height=4,8,5,9")
    rows = [
        line.split()[0] + line.partition("=")[2][0] for line in run.stdout.splitlines() if "wall.height=" in line[:45]
    ]
    assert rows[:4] == ["FAIL9", "FAIL8", "PASS4", "PASS5"]
    assert run.returncode == 1 and max(map(len, run.stdout.splitlines())) <= 80


def test_sweeps_multiply_and_include_their_end(tmp_path):
    run = cli(
        write(tmp_path / "w.yaml"), "-f", "json", "--sweep", "wall.toe=0.1:0.3:0.1", "--sweep", "code=asd,ec7-da3"
    )
    swept = [(wall["sweep"]["wall.toe"], wall["code"]) for wall in json.loads(run.stdout)["walls"]]
    assert swept == [(toe, code) for toe in ("0.1", "0.2", "0.3") for code in ("asd", "ec7-da3")]


@pytest.mark.parametrize(("sweep", "cause"), [("3:8:0", "never lead"), ("3:8:0.00001", "limit"), ("3:8", "neither")])
def test_a_bad_sweep_is_refused(tmp_path, sweep, cause):
    run = cli(write(tmp_path / "w.yaml"), "--sweep", f"wall.height={sweep}")
    assert run.returncode == 2 and cause in run.stderr


@pytest.mark.parametrize("name", ["table", "markdown", "csv", "github", "sarif", "junit"])
def test_a_baseline_shows_what_changed(tmp_path, name):
    path = write(tmp_path / "w.yaml")
    cli(path, "-o", tmp_path / "old.json")
    before, after = (json.loads(cli(path, "-f", "json", "--set", f"wall.height={h}").stdout) for h in (5, 5.5))
    old, new = (result["walls"][0]["checks"][0]["utilisation"] for result in (before, after))
    run = cli(path, "--set", "wall.height=5.5", "--baseline", tmp_path / "old.json", "-f", name)
    assert f"sliding {old:.2f} -> {new:.2f}" in run.stdout.replace("&gt;", ">")


def test_output_never_overwrites_a_design(tmp_path):
    path = schedule(tmp_path, 2)
    before = path.read_text()
    assert cli(path, "-o", path).returncode == 2 and path.read_text() == before


def test_a_repository_goes_through_the_gate(tmp_path):
    def git(*arguments):
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
        subprocess.run(["git", *identity, *arguments], cwd=tmp_path, check=True, capture_output=True)

    def gate(wall):
        write(tmp_path / "walls" / "north.yaml", f"extends: ../site.yaml\nname: North\nwall:\n  {wall}\n")
        git("add", ".")
        git("commit", "-m", wall)
        run = cli(".", "--format", "github", cwd=tmp_path)
        return run.returncode, [line for line in run.stdout.splitlines() if line.startswith("::error")]

    git("init")
    write(tmp_path / "site.yaml", changed(wall__height=None))
    write(tmp_path / ".pre-commit-hooks.yaml", (ROOT / ".pre-commit-hooks.yaml").read_text())
    assert gate("height: 5") == (0, [])
    code, errors = gate("height: 8")
    assert code == 1 and errors[0].startswith("::error file=walls/north.yaml,line=3,title=wallcheck sliding::North:")
    code, errors = gate("height: tall")
    assert code == 2 and len(errors) == 1 and errors[0].startswith("::error file=walls/north.yaml,line=4,col=11,")
