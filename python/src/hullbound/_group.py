"""The copies of a predictor that one call of `add_predictor` makes."""

import contextlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from . import _tables
from ._errors import ConversionError, InputError
from ._java import Json
from ._models import Reading, reference
from ._predictors import Predictor
from ._tables import Matrix

_TOLERANCE = 1e-4
"""Relative to 1 + |output|. Most libraries predict in single precision."""
_CANCELLATION = 1e-5
_MOST_PROBES = 100
_OUTSIDE_RANGE = 1e-6


class Group:
    def __init__(
        self,
        name: str,
        predictor: Predictor,
        inputs: Any,
        outputs: Any,
        data: Any,
        within: str | None,
        categories: Mapping[str, str | Sequence[str]],
    ) -> None:
        self.name, self.predictor = name, predictor
        self._within = within
        self._categories = {key: [each] if isinstance(each, str) else list(each) for key, each in categories.items()}
        self._names, one_hot = predictor.input_names, []
        if predictor.predict is None:
            facts = predictor.describe(0)
            self._names, one_hot = facts["inputNames"], facts["oneHotInputs"]
        self._inputs = _tables.rows(inputs, [each for i, each in enumerate(self._names) if i not in one_hot])
        self._outputs = _tables.rows(outputs)
        if len(self._inputs) > 1 and len(self._outputs) == 1:
            self._outputs = [[output] for output in self._outputs[0]]
        if len(self._inputs) != len(self._outputs) or len({len(row) for row in self._inputs}) != 1:
            raise InputError(
                f"'{name}' is given {len(self._inputs)} rows of inputs and {len(self._outputs)} of outputs.\n"
                "Give each copy of the predictor one row of each, and all rows of inputs one length."
            )
        self.width = len(self._inputs[0])
        self._copies = [name] if len(self._inputs) == 1 else [f"{name}[{row}]" for row in range(len(self._inputs))]
        if not self._names and _tables.is_frame(inputs):
            self._names = [str(label) for label in inputs.columns]
        self._data = None if data is None else self._read(data, len(self._names) if one_hot else self.width)
        if within not in (None, "range", "hull") or (within == "hull" and data is None):
            raise InputError(f"'{name}' cannot stay within {within!r}.\nUse 'range', or 'hull' together with data.")

    def message(self, reading: Reading, predictor: int) -> Json:
        copies = [
            {
                "name": name,
                "inputs": [reference(reading, item, f"{name}.inputs[{i}]") for i, item in enumerate(inputs)],
                "outputs": [_output(reading, item, f"{name}.outputs[{j}]") for j, item in enumerate(outputs)],
            }
            for name, inputs, outputs in zip(self._copies, self._inputs, self._outputs, strict=True)
        ]
        message = {"predictor": predictor, "copies": copies, "within": self._within, "categories": self._categories}
        if self._data is not None and self._within == "range":
            message["points"] = [np.nanmin(self._data, axis=0).tolist(), np.nanmax(self._data, axis=0).tolist()]
        elif self._data is not None and self._within == "hull":
            message["points"] = np.unique(self._data[~np.isnan(self._data).any(axis=1)], axis=0).tolist()
        return message

    def check(self, surrogates: Mapping[str, Json], *, approximate: bool) -> None:
        """Holds the solver's outputs against the user's own object."""
        if self.predictor.predict is None:
            return
        points = np.array([surrogates[name]["inputs"] for name in self._copies], dtype=float)
        for name, point, own, outputs in zip(self._copies, points, self._predict(points), self._outputs, strict=True):
            kept = [j for j, output in enumerate(outputs) if output is not None]
            solved = np.array(surrogates[name]["outputs"])
            if len(own) == len(outputs):
                admitted = surrogates[name]["error"] if approximate else 0
                excess = np.abs(own[kept] - solved) - admitted - _TOLERANCE * (1 + np.abs(solved))
                if np.all(excess <= 0) or np.all(excess <= _CANCELLATION * self._scale(point)[kept]):
                    continue
                own = own[kept]
            raise ConversionError(
                f"'{name}' gives {own.tolist()} at {point.tolist()}, but its conversion gives {solved.tolist()}.\n"
                "The answer is withheld. Look for a step that the export leaves out, or that is random."
            )

    def extrapolations(self, surrogates: Mapping[str, Json]) -> list[str]:
        """A warning for each input that leaves the range of the data, at the copy that goes furthest."""
        if self._data is None:
            return []
        points = np.array([surrogates[name]["inputs"] for name in self._copies], dtype=float)
        lower, upper = np.nanmin(self._data, axis=0), np.nanmax(self._data, axis=0)
        beyond = np.maximum(lower - points, points - upper) - _OUTSIDE_RANGE * (1 + np.abs(points))
        return [
            f"'{self._copies[row]}' extrapolates: input {repr(self._names[i]) if self._names else i} is"
            f" {points[row, i]:.6g}, and the data go from {lower[i]:.6g} to {upper[i]:.6g}."
            " Pass within='range' or within='hull' to stay inside."
            for i, row in enumerate(beyond.argmax(axis=0))
            if beyond[row, i] > 0
        ]

    def _read(self, data: Any, width: int) -> Matrix:
        points = _tables.matrix(data, self._names)
        if width == 1 and len(points) == 1:
            points = points.T
        if points.shape[1] != width or np.isinf(points).any() or np.isnan(points).all(axis=0).any():
            raise InputError(
                f"The data of '{self.name}', of shape {points.shape}, do not fit its {width} inputs.\n"
                "Give a column of finite numbers for each input, and none for the target."
            )
        return points

    def _predict(self, points: Matrix) -> Matrix:
        assert self.predictor.predict
        own = np.asarray(self.predictor.predict(points), dtype=float).reshape(len(points), -1)
        # A booster for two classes gives only the second one's probability.
        return np.hstack([1 - own, own]) if own.shape[1] == 1 and len(self._outputs[0]) == 2 else own

    def _scale(self, point: Matrix) -> Matrix:
        """The size of each output elsewhere. Where large terms cancel at the point, round-off follows this."""
        sizes = np.zeros(len(self._outputs[0]))
        one_zeroed = point * (1 - np.eye(min(len(point), _MOST_PROBES), len(point)))
        with contextlib.suppress(ValueError):  # An encoder may know no such category.
            sizes = np.abs(self._predict(np.vstack([0 * point, one_zeroed]))).max(axis=0)
        return np.where(np.isfinite(sizes), sizes, 0)


def _output(reading: Reading, item: Any, place: str) -> str | None:
    target = None if item is None else reference(reading, item, place)
    return reading.add_variable(place, target, target) if isinstance(target, float) else target
