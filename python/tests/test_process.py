import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pyomo.environ as pyo
import pytest
from conftest import approx

import hullbound
from hullbound import HullboundError, Problem, _java, _progress, minimize

TINY = Path(__file__).parents[2] / "examples/tiny/problem.json"


def java():
    return _java.shared._living()._process


def market_split():
    """Points are easy to find, and the bound does not move."""
    sizes = np.random.default_rng(1).integers(1, 100, (7, 60)).tolist()
    m = pyo.ConcreteModel()
    m.chosen = pyo.Var(range(60), domain=pyo.Binary)
    m.miss = pyo.Var(range(7), [1, -1], bounds=(0, None))
    m.share = pyo.ConstraintList()
    for i, row in enumerate(sizes):
        m.share.add(
            sum(size * m.chosen[j] for j, size in enumerate(row)) + m.miss[i, 1] - m.miss[i, -1] == sum(row) // 2
        )
    m.goal = pyo.Objective(expr=sum(m.miss.values()))
    return m


def at_the_first_point(monkeypatch, action):
    pending = [action]
    monkeypatch.setattr(_progress.Progress, "__call__", lambda _, text: text[:1] == "*" and pending and pending.pop()())


def test_threads_share_one_process_and_get_their_own_answers(distance):
    before = java()
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda k: minimize(distance, [(k, 99), (0, 4)]), range(1, 13)))
    assert [result.objective for result in results] == approx(range(12), abs=1e-6)
    assert java() is before


def test_ctrl_c_returns_the_best_point(monkeypatch):
    model, before = market_split(), java()
    at_the_first_point(monkeypatch, lambda: signal.raise_signal(signal.SIGINT))
    result = Problem(model).solve(time_limit=100, threads=1)
    assert (result.status, pyo.value(model.goal)) == ("INTERRUPTED", approx(result.objective))
    assert Problem(TINY).solve().status == "OPTIMAL"
    assert java() is before


def test_a_death_fails_only_the_solve_that_it_cuts_short(monkeypatch):
    at_the_first_point(monkeypatch, lambda: java().kill())
    with pytest.raises(HullboundError, match="The Java process ended"):
        Problem(market_split()).solve(time_limit=100, threads=1)
    java().kill()
    assert Problem(TINY).solve().objective == approx(13)


def test_progress_shows_when_asked_or_after_a_while(monkeypatch, capsys):
    Problem(TINY).solve(progress=True)
    assert "Solving problem.json" in capsys.readouterr().err
    monkeypatch.setattr(_progress, "_PATIENCE_SECONDS", 1e9)
    Problem(TINY).solve()
    assert capsys.readouterr() == ("", "")
    monkeypatch.setattr(_progress, "_PATIENCE_SECONDS", 0)
    Problem(TINY).solve(progress=False)
    assert capsys.readouterr() == ("", "")
    monkeypatch.setitem(sys.modules, "ipykernel", sys)
    Problem(TINY).solve()
    assert "Solving problem.json" in capsys.readouterr().out


def test_a_missing_or_old_java_is_explained(monkeypatch, tmp_path):
    monkeypatch.setattr(_java, "shared", _java._SharedProcess())
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(HullboundError, match=r"Java was not found.*\nInstall Java 17"):
        Problem(TINY).solve()
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").write_text("#!/bin/sh\necho java.lang.UnsupportedClassVersionError >&2; exit 1\n")
    (tmp_path / "bin/java").chmod(0o755)
    with pytest.raises(HullboundError, match=r"older than Java 17.*\nInstall Java 17"):
        Problem(TINY).solve()


def is_running(pid):
    """An orphan that has ended stays a zombie in a container whose first process reaps none."""
    try:
        os.kill(int(pid), 0)
        return sys.platform != "linux" or ") Z " not in Path("/proc", pid, "stat").read_text()
    except (ProcessLookupError, FileNotFoundError):
        return False


@pytest.mark.parametrize("end", ["", "os.kill(os.getpid(), 9)"])
def test_nothing_outlives_python(tmp_path, end):
    script = f"""
import os, sys, hullbound
hullbound.Problem(sys.argv[1]).solve(progress=False)
print(hullbound._java.shared._process._process.pid, flush=True)
{end}
"""
    settings = {"PYTHONPATH": str(Path(hullbound.__file__).parents[1]), "JAVA_OPTS": f"'-Djava.io.tmpdir={tmp_path}'"}
    settings["TMPDIR"] = str(tmp_path)
    run = subprocess.run(
        [sys.executable, "-c", script, TINY], env=os.environ | settings, capture_output=True, text=True
    )
    assert (run.stdout.strip().isdigit(), run.stderr) == (True, "")
    for _ in range(300):
        if not is_running(run.stdout.strip()):
            break
        time.sleep(0.1)
    assert not is_running(run.stdout.strip())
    assert not list(tmp_path.iterdir())
