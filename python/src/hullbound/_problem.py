"""A model together with its predictors."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from . import _java, _models, _predictors
from ._errors import InputError, warn
from ._group import Group
from ._java import Json
from ._progress import Progress
from ._result import Result


class Problem:
    """A Pyomo model, a PuLP problem, or the path of an LP, MPS or problem file.

    The model and the predictors are read anew at each solve, so they may change in between.
    """

    def __init__(self, model: Any) -> None:
        self._model = _models.accept(model)
        self._groups: dict[str, Group] = {}
        # By the object's id. The object is kept too, or another could get its id.
        self._adapted: dict[tuple[int, tuple[int, ...]], tuple[Any, _predictors.Predictor]] = {}

    def add_predictor(
        self,
        predictor: Any,
        inputs: Any,
        outputs: Any,
        *,
        name: str | None = None,
        data: Any = None,
        within: Literal["range", "hull"] | None = None,
        categories: Mapping[str, str | Sequence[str]] | None = None,
        input_shape: Sequence[int] | None = None,
    ) -> None:
        """Requires `outputs = predictor(inputs)`.

        Args:
            predictor: A fitted scikit-learn estimator or pipeline, a `torch.nn.Module`, an XGBoost or LightGBM model
                or booster, a `Network`, or a file's path.
            inputs: Variables, linear expressions or numbers, in the predictor's order or labelled with its names. A
                2-D array or a data frame makes one copy of the predictor for each row.
            outputs: A variable for each output, or None to drop it. A classifier has one for each class.
            name: What results and messages call it.
            data: The inputs that it was trained on. A solution outside their range gets a warning.
            within: Keeps the inputs within the range of the data, or within their convex hull.
            categories: For a network that was trained on text: by column, the category or categories allowed.
            input_shape: For a PyTorch module whose input is not flat: its shape, without the batch axis.
        """
        key = (id(predictor), tuple(input_shape or ()))
        if key not in self._adapted:
            self._adapted[key] = (predictor, _predictors.adapt(predictor, input_shape))
        adapted = self._adapted[key][1]
        if name is None:
            numbered = (f"{adapted.name}_{number}" for number in itertools.count(max(2, len(self._groups) + 1)))
            name = next(each for each in itertools.chain([adapted.name], numbered) if each not in self._groups)
        elif name in self._groups:
            raise InputError(f"There are two predictors named '{name}'.\nGive each a name of its own.")
        self._groups[name] = Group(name, adapted, inputs, outputs, data, within, categories or {})

    def solve(
        self,
        *,
        time_limit: float | None = None,
        gap: float | None = None,
        threads: int | None = None,
        progress: bool | None = None,
        **options: Any,
    ) -> Result:
        """Solves, checks the point by each predictor's own code, and puts it into the model.

        Ctrl-C returns the best point so far, with the status "INTERRUPTED".

        Args:
            time_limit: In seconds.
            gap: The relative gap that counts as optimal, 1e-4 by default.
            threads: All cores by default. With 1, solves repeat exactly.
            progress: Whether to show it. By default it shows once a solve has taken a second.
            options: Any other flag of `hullbound solve`, such as `node_limit=100` or `report="page.html"`.
        """
        reading = _models.read(self._model)
        time_limit = None if time_limit == float("inf") else time_limit
        flags = _java.flags({"time_limit": time_limit, "gap": gap, "threads": threads, **options, "json": True})
        shown = Progress(progress)
        answer = _java.shared.call({"command": "solve", "flags": flags, "problem": self._message(reading)}, shown)
        warnings = list(dict.fromkeys(shown.warnings or answer["warnings"]))
        if surrogates := {each["name"]: each for each in answer["surrogates"]}:
            for group in self._groups.values():
                group.check(surrogates, approximate=answer["status"] == "APPROXIMATE")
                warnings += group.extrapolations(surrogates)
        values = reading.store(answer["status"], answer["values"])
        for warning in warnings:
            warn(warning)
        fields = {key: answer[key] for key in ("status", "objective", "bound", "gap", "seconds", "cause")}
        return Result(**fields, values=values, warnings=warnings, details=answer)

    def _message(self, reading: _models.Reading) -> Json:
        """Groups that share an object share its export."""
        positions: dict[tuple[int, int], int] = {}
        sources: list[Json] = []
        groups = []
        for group in self._groups.values():
            key = (id(group.predictor), group.width)
            if key not in positions:
                positions[key] = len(sources)
                sources.append(group.predictor.export(group.width))
            groups.append(group.message(reading, positions[key]))
        return {**reading.message, "predictors": sources, "groups": groups}
