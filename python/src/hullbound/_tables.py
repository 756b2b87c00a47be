"""Brings the many ways to list variables and data into rows, in the order of a predictor's inputs."""

import numbers
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError, warn

Matrix = NDArray[np.float64]


def is_from(thing: object, package: str, name: str | None = None) -> bool:
    """Whether its class or a base is from that package, which is then imported already."""
    return any(
        f"{base.__module__}.".startswith(f"{package}.") and name in (None, base.__name__)
        for base in type(thing).__mro__
    )


def is_number(thing: object) -> bool:
    return isinstance(thing, numbers.Real | np.bool_)


def is_frame(thing: object) -> bool:
    return hasattr(type(thing), "columns")


def is_labelled(thing: object) -> bool:
    return is_frame(thing) or isinstance(thing, Mapping) or is_from(thing, "pandas", "Series")


def labels_of(labelled: Any) -> list[Any]:
    return list(labelled.columns if is_frame(labelled) else labelled.keys())


def rows(given: Any, names: Sequence[str] = ()) -> list[list[Any]]:
    """One row for a flat collection, and one for each of the first index of a nested one."""
    if is_frame(given):
        return _rows_of_columns([given[label] for label in _in_order(list(given.columns), names)])
    if _is_single(given):
        return [[given]]
    items = in_order(given, names)
    if isinstance(given, Mapping) and any(name in given for name in names) and not all(map(_is_single, items)):
        return _rows_of_columns(items)
    if items and not any(_is_single(item) for item in items):
        return [[leaf for row in rows(item, names) for leaf in row] for item in items]
    return [[leaf for item in items for row in rows(item) for leaf in row]]


def in_order(given: Any, names: Sequence[str] = ()) -> list[Any]:
    """The items of a collection. Those with labels are put in the order of the names."""
    if is_from(given, "pyomo", "IndexedComponent") and given.dim() != 1:
        groups: dict[Any, list[Any]] = {}
        for index, item in given.items():
            groups.setdefault(index[0] if isinstance(index, tuple) else index, []).append(item)
        return list(groups.values())
    if is_from(given, "pyomo", "IndexedComponent") or is_labelled(given):
        labels, items = zip(*given.items(), strict=True) if len(given) else ((), ())
        ordered = _in_order(list(labels), names)
        # By position, since the labels of a pandas index may repeat.
        return list(items) if ordered == list(labels) else [items[labels.index(label)] for label in ordered]
    if isinstance(given, set | frozenset):
        raise InputError("A set has no order.\nGive a list.")
    return list(given.tolist() if hasattr(type(given), "tolist") else given)


def matrix(data: Any, names: Sequence[str]) -> Matrix:
    """Rows of numbers. A frame's column of text stands for the inputs named `column=category`."""
    if is_labelled(data):
        columns = {label: data[label] for label in labels_of(data)}
        for label in list(columns):
            one_hot = {name: name.removeprefix(f"{label}=") for name in names if name.startswith(f"{label}=")}
            cells = np.array([str(cell) for cell in np.atleast_1d(columns[label])] if one_hot else [])
            if unknown := set(cells.tolist()) - set(one_hot.values()):
                raise InputError(f"Column '{label}' has {min(unknown)!r}.\nUse one of {list(one_hot.values())}.")
            columns.update({name: cells == category for name, category in one_hot.items()})
        data = np.column_stack([_codes(columns[label]) for label in _selected(list(columns), names)])
    try:
        points = np.array(data.tolist() if is_from(data, "torch") else data, dtype=float, ndmin=2)
    except (TypeError, ValueError) as failure:
        raise InputError(f"The data are not a table of numbers.\n{failure}") from failure
    return points.reshape(len(points), -1)


def _rows_of_columns(columns: list[Any]) -> list[list[Any]]:
    cells = [[column] if _is_single(column) else in_order(column) for column in columns]
    if len({len(column) for column in cells}) > 1:
        raise InputError("The columns differ in length.\nGive each a cell for every row.")
    return [list(row) for row in zip(*cells, strict=True)]


def _codes(column: Any) -> Any:
    """XGBoost and LightGBM see a categorical column as its codes."""
    return column.cat.codes.where(column.notna()) if str(getattr(column, "dtype", "")) == "category" else column


def _is_single(thing: Any) -> bool:
    if is_from(thing, "pyomo", "IndexedComponent"):
        return not thing.is_indexed()
    return isinstance(thing, str) or is_from(thing, "pulp") or not isinstance(thing, Iterable)


def _in_order(labels: list[Any], names: Sequence[str]) -> list[Any]:
    """Refuses a label that is left over, since what it was meant to fix or tie would be free."""
    selected = _selected(labels, names)
    if len(selected) < len(labels):
        raise InputError(
            f"{labels} are more than the inputs {list(names)}.\nGive those alone. Text goes into categories=."
        )
    return selected


def _selected(labels: list[Any], names: Sequence[str]) -> list[Any]:
    """Labels are matched by name, or by position where none is a name. LightGBM turns a name's spaces into `_`."""
    by_name = {str(label).replace(" ", "_"): label for label in labels} | {str(label): label for label in labels}
    missing = [name for name in names if name not in by_name]
    if len(missing) == len(names):
        if len(names) == len(labels) > 1 and all(isinstance(label, str) for label in labels):
            warn(f"{labels} are taken for the predictor's {list(names)}, in this order. Use its names, or a list.")
        return labels
    if missing:
        raise InputError(f"There is no {missing} among {labels}.\nThe predictor's inputs are {list(names)}.")
    return [by_name[name] for name in names]
