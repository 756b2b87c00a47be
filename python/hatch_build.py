"""Puts the solver's jars and their licences into the package. Maven builds them, unless HULLBOUND_JARS names them."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarsHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if Path(self.root, "src/hullbound/jars").is_dir():  # A source archive has them already.
            return
        clone = Path(self.root).parent
        jars = Path(os.environ.get("HULLBOUND_JARS") or _build(clone)).absolute()
        if not (jars / "hullbound-cli.jar").is_file():
            raise RuntimeError(f"{jars} has no hullbound-cli.jar. Set HULLBOUND_JARS to cli/target/hullbound/lib.")
        if version == "editable":  # It runs the clone's jars.
            return
        package = "src/hullbound" if self.target_name == "sdist" else "hullbound"
        files = {jar: f"jars/{jar.name}" for jar in jars.glob("*.jar")}
        files |= {clone / name: f"licenses/{name}" for name in ("LICENSE", "NOTICE")}
        files[clone / "cli/src/main/dist/licenses"] = "licenses"
        build_data["force_include"] |= {str(file): f"{package}/{place}" for file, place in files.items()}


def _build(clone: Path) -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError("Building hullbound needs JDK 17 and Maven 3.8 on the PATH. Install them, or use a wheel.")
    goal = ["--projects", "cli", "--also-make", "package"]
    subprocess.run([maven, "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", *goal], cwd=clone, check=True)
    return clone / "cli/target/hullbound/lib"
