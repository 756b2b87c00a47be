import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

CLONE = Path(__file__).parents[2]

SCRIPT = """
import sys, hullbound
print(hullbound.__file__)
print(round(hullbound.maximize(sys.argv[1], [(0, 8)]).objective, 5))
print(sorted({"lightgbm", "onnx", "pandas", "pulp", "pyomo", "sklearn", "torch", "xgboost"} & set(sys.modules)))
"""


def test_the_wheel_works_outside_the_clone_and_imports_numpy_alone(tmp_path):
    def python(*arguments, **settings):
        command = [sys.executable, *arguments]
        return subprocess.run(command, cwd=tmp_path, env=os.environ | settings, check=True, stdout=subprocess.PIPE)

    pip, offline = ["-m", "pip", "--quiet"], ["--no-index", "--no-deps", "--no-build-isolation"]
    python(*pip, "wheel", *offline, CLONE / "python", HULLBOUND_JARS=str(CLONE / "cli/target/hullbound/lib"))
    version = ElementTree.parse(CLONE / "pom.xml").findtext("{*}version")
    site = tmp_path / "site päckages"
    python(*pip, "install", *offline, "--target", site, f"hullbound-{version}-py3-none-any.whl")

    run = python("-c", SCRIPT, CLONE / "examples/tiny/fuel.json", PYTHONPATH=str(site))
    assert run.stdout.decode().splitlines() == [str(site / "hullbound/__init__.py"), "8.0", "[]"]
    for name in ["py.typed", "licenses/LICENSE", "licenses/NOTICE", "licenses/README.md"]:
        assert (site / "hullbound" / name).is_file()
