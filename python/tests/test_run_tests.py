"""Tries the test command itself, on a copy with stand-ins for the programs that it calls."""

import shutil
import subprocess
from pathlib import Path

import pytest

CLONE = Path(__file__).parents[2]


@pytest.fixture
def run(tmp_path):
    (tmp_path / "python").mkdir()
    (tmp_path / "bin").mkdir()
    for name in ["run-tests", "python/environment.yml"]:
        shutil.copy(CLONE / name, tmp_path / name)
    for name in ["cmp", "cp", "dirname", "mkdir", "rm", "sed", "tail"]:
        (tmp_path / "bin" / name).symlink_to(shutil.which(name))

    def run_with(programs, **settings):
        for name, script in {"mvn": "true", **programs}.items():
            (tmp_path / "bin" / name).write_text(f"#!/bin/sh\n{script}\n")
            (tmp_path / "bin" / name).chmod(0o755)
        settings["PATH"] = str(tmp_path / "bin")
        return subprocess.run([tmp_path / "run-tests"], env=settings, capture_output=True, text=True)

    return run_with


def test_with_no_python_it_says_so_and_fails_only_in_ci(run):
    outcome = run({})
    assert (outcome.returncode, outcome.stderr[:16]) == (0, "Left out: pytest")
    assert run({}, HULLBOUND_CI="true").returncode == 1
    assert run({"mvn": "exit 3"}).returncode == 3


def test_an_environment_that_cannot_be_made_is_a_failure(run):
    outcome = run({"conda": '[ "$1" = --version ] || { echo no network; exit 1; }'})
    assert outcome.returncode == 1
    assert "no network\nerror: conda could not make the environment" in outcome.stderr


def test_pip_gets_its_own_names(run):
    venv = '[ "$1" = --version ] || { mkdir -p "$3/bin"; cp bin/installer "$3/bin/python"; }'
    words = run({"python3": venv, "installer": 'echo "$@"; exit 1'}).stderr.splitlines()[0].split()
    assert words[:3] == ["-m", "pip", "install"]
    assert {"torch", "xgboost", "pyomo"} <= set(words)
    assert not {"python=3.12", "pytorch-cpu", "#"} & set(words)
