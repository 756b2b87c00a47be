"""Trains a network on a table."""

import contextlib
import csv
import json
import os
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import numpy as np

from . import _java, _predictors, _tables
from ._errors import InputError, warn
from ._progress import Progress
from ._tables import Matrix


@dataclass(frozen=True)
class Network:
    """A trained ReLU network, in the units of its table. It knows the range of each input."""

    target: str
    shape: str
    r_squared: float | None
    """On the rows that were held out, if any were."""
    details: dict[str, Any] = field(repr=False)
    """Every field of `hullbound train --json`."""
    _json: str = field(repr=False)

    def predict(self, data: Any) -> Matrix:
        """One prediction for each row. A data frame's columns are found by name."""
        points = _tables.matrix(data, json.loads(self._json)["inputs"])
        answer = _predictors.evaluate(_predictors.content(self.target, self._json.encode()), points.tolist())
        return np.array(answer["outputs"], dtype=float).ravel()

    def to_json(self) -> str:
        return self._json

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it as JSON, whole or not at all. That path then serves as a predictor."""
        with tempfile.TemporaryDirectory(dir=Path(path).parent) as folder:
            draft = Path(folder, "network.json")
            draft.write_text(self._json, encoding="utf-8")
            draft.replace(path)


def train(
    data: Any,
    target: str,
    *,
    shape: Literal["convex", "concave", "general", "auto"] = "auto",
    hidden: Sequence[int] | None = None,
    progress: bool | None = None,
    **options: Any,
) -> Network:
    """Fits a network that predicts one column from the others.

    Args:
        data: A data frame, a dictionary of columns, or the path of a CSV or xlsx file. Text makes categories.
        target: The column to predict.
        shape: A convex or concave network solves far faster. "auto" tries all three, and takes one of those if it fits.
        hidden: The widths of the hidden layers.
        progress: Whether to show it. By default it shows once training has taken a second.
        options: Any other flag of `hullbound train`, such as `inputs=["heat", "time"]` or `seed=2`.
    """
    widths = None if hidden is None else ",".join(str(width) for width in hidden)
    shown = Progress(progress)
    # Training cannot be asked to stop, so it gets a process of its own, which Ctrl-C ends.
    with tempfile.TemporaryDirectory(prefix="hullbound-") as folder, contextlib.closing(_java.Process()) as java:
        saved, table = Path(folder, "network.json"), Path(folder, "data")
        if isinstance(data, str | os.PathLike):
            table = Path(data).absolute()
        else:
            options = {"decimal": "point", "categorical": _write_table(data, table), **options}
        flags = _java.flags({"target": target, "shape": shape, "hidden": widths, **options, "json": True})
        try:
            details = java.call({"command": "train", "flags": [*flags, f"--output={saved}", str(table)]}, shown)
        except InputError as refusal:
            raise InputError(str(refusal).replace(folder + os.sep, "")) from None
        text = saved.read_text(encoding="utf-8")
    del details["output"]
    for warning in shown.warnings:
        warn(warning)
    return Network(details["target"], details["shape"], details["rSquared"], details, text)


def _write_table(data: Any, file: Path) -> list[str]:
    """Returns the columns whose type says that they are categories, whatever their cells look like."""
    if not _tables.is_labelled(data):
        raise InputError(f"A {type(data).__name__} has no named columns.\nGive a data frame or a dictionary.")
    columns = {str(label): data[label] for label in _tables.labels_of(data)}
    if len({len(column) for column in columns.values()}) != 1:
        raise InputError("The columns differ in length.\nGive each a cell for every row.")
    with file.open("w", encoding="utf-8", newline="") as out:
        csv.writer(out, quoting=csv.QUOTE_ALL).writerows([list(columns), *zip(*columns.values(), strict=True)])
    return [label for label, column in columns.items() if str(getattr(column, "dtype", "")) == "category"]
