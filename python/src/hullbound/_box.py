"""The best input of one predictor, with no model around it."""

import dataclasses
from collections.abc import Mapping, Sequence
from typing import Any, Literal

import numpy as np

from . import _predictors, _tables
from ._errors import InputError
from ._models import Reading
from ._problem import Problem
from ._result import Result


def maximize(predictor: Any, bounds: Any = None, **options: Any) -> Result:
    """Finds the input with the largest prediction, and returns it as the result's `x`.

    Args:
        predictor: As for `Problem.add_predictor`.
        bounds: For each input a pair `(lower, upper)`, or a number that fixes it, in a list or by name. With none,
            the inputs stay within the range that the predictor was trained on.
        options: `output`, the position of the output where there are several; `integers`, the positions or names of
            inputs that take whole numbers; and those of `Problem.add_predictor` and `Problem.solve`.
    """
    return _optimize(predictor, bounds, True, **options)


def minimize(predictor: Any, bounds: Any = None, **options: Any) -> Result:
    """The same as `maximize`, for the smallest prediction."""
    return _optimize(predictor, bounds, False, **options)


def _optimize(
    thing: Any,
    bounds: Any,
    upwards: bool,
    /,
    *,
    output: int | None = None,
    integers: Sequence[int | str] = (),
    data: Any = None,
    within: Literal["range", "hull"] | None = None,
    categories: Mapping[str, str | Sequence[str]] | None = None,
    input_shape: Sequence[int] | None = None,
    **options: Any,
) -> Result:
    predictor = _predictors.adapt(thing, input_shape)
    width = 0
    if bounds is not None:
        width = len(_tables.in_order(bounds, predictor.input_names))
    elif data is not None and predictor.predict:
        width = _tables.matrix(data, predictor.input_names).shape[1]
    elif predictor.predict:
        raise InputError(f"The inputs of the {predictor.name} have no range.\nGive bounds, or its training data.")
    source = predictor.export(width)
    predictor = dataclasses.replace(predictor, export=lambda _: source)
    facts = predictor.describe(width)

    all_names = predictor.input_names or facts["inputNames"] or [f"x[{i}]" for i in range(facts["inputCount"])]
    names = {i: name for i, name in enumerate(all_names) if i not in facts["oneHotInputs"]}
    labels = list(names.values()) if predictor.input_names or facts["inputNames"] else []
    ranges = [(None, None)] * len(names) if bounds is None else _tables.in_order(bounds, labels)
    if len(ranges) != len(names):
        raise InputError(f"There are {len(ranges)} bounds.\nGive one for each of {list(names.values())}.")
    if unknown := [each for each in integers if each not in names and each not in names.values()]:
        raise InputError(f"integers has {unknown}.\nUse the positions or names in {names}.")
    whole = {*integers, *facts["integerInputs"]}
    model = Reading(predictor.name)
    inputs = [
        model.add_variable(name, *_pair(name, given), integer=i in whole or name in whole)
        for (i, name), given in zip(names.items(), ranges, strict=True)
    ]
    count = facts["outputCount"]
    if output not in range(count) and (output is not None or count > 1):
        raise InputError(f"The {predictor.name} has {count} outputs.\nChoose one, with output=0 to {count - 1}.")
    y = model.add_variable("prediction", None, None)
    model.message["objective"] = {"variables": [y], "coefficients": [1], "constant": 0, "maximize": upwards}

    problem = Problem(model)
    outputs = [y if j == (output or 0) else None for j in range(count)]
    within = within or ("range" if bounds is None else None)
    problem.add_predictor(predictor, inputs, outputs, data=data, within=within, categories=categories)
    result = problem.solve(**options)
    if not result.values:
        return result
    return dataclasses.replace(result, x=np.array(result.details["surrogates"][0]["inputs"], dtype=float))


def _pair(name: str, given: Any) -> tuple[Any, Any]:
    if _tables.is_number(given):
        return given, given
    ends = _tables.rows(given)[0]
    if len(ends) != 2 or not all(end is None or _tables.is_number(end) for end in ends):
        raise InputError(f"The bounds of '{name}' are {given!r}.\nGive a pair (lower, upper), or one number.")
    return ends[0], ends[1]
