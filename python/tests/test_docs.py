"""Runs the Python of each page, block after block. A line of a `text` block must turn up in what that prints."""

import re
import runpy
from pathlib import Path

import pytest

CLONE = Path(__file__).parents[2]
PAGES = [CLONE / "README.md", *sorted(CLONE.glob("docs/*.md")), *sorted(CLONE.glob("examples/*/README.md"))]


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"))


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name)
def test_the_pages_python_runs(page, tmp_path, monkeypatch, capsys):
    (tmp_path / "examples").symlink_to(CLONE / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    exec(compile("\n".join(blocks(page, "python")), page.name, "exec"), {"__name__": "page"})
    printed = capsys.readouterr().out
    for shown in [] if blocks(page, "java") else blocks(page, "text"):
        assert shown in printed


@pytest.mark.filterwarnings("ignore:.*PuLP 4:DeprecationWarning")
def test_the_example_finds_the_profit_that_its_page_gives():
    result = runpy.run_path(str(CLONE / "examples/python/blend.py"))["result"]
    assert (result.status, result.objective) == ("OPTIMAL", pytest.approx(10.5, abs=0.3))
