"""Reads the user's model as it stands at one solve, and writes the answer back."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ._errors import InputError
from ._java import Json
from ._tables import is_from, is_number


class Reading:
    """The variables and rows to send. By itself it is a model with no library, whose variables are their names."""

    def __init__(self, name: str) -> None:
        self.message: Json = {"name": name, "variables": [], "rows": []}
        self._taken: set[str] = set()

    def add_variable(self, name: str, lower: Any, upper: Any, *, integer: bool = False) -> str:
        """Returns the name, with a number after it where it is taken."""
        unused, repeat = name or "unnamed", 1
        while unused in self._taken:
            repeat += 1
            unused = f"{name}#{repeat}"
        self._taken.add(unused)
        self.message["variables"].append({"name": unused, "integer": integer, **_between(lower, upper)})
        return unused

    def add_row(self, name: str, total: Json, lower: Any, upper: Any) -> None:
        self.message["rows"].append({"name": name, **total, **_between(lower, upper)})

    def reference(self, item: Any, place: str) -> str | float:
        """What stands for a predictor's input or output in the message: a variable's name, or a number."""
        if isinstance(item, str):
            return item
        raise InputError(f"{place} is {item!r}.\nIn a model from a file, give a variable's name or a number.")

    def store(self, status: str, values: dict[str, float]) -> dict[str, float]:
        """Puts the values into the user's model, and returns those of the user's variables."""
        return values


class _LibraryReading(Reading):
    """A model whose variables are objects. They go by identity, since `==` on one makes a constraint."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._variables: dict[int, tuple[str, Any]] = {}

    def store(self, status: str, values: dict[str, float]) -> dict[str, float]:
        own = {name: variable for name, variable in self._variables.values() if name in values}
        for name, variable in own.items():
            self._set(variable, values[name])
        return {name: values[name] for name in own}

    def _name(self, variable: Any) -> str:
        if id(variable) not in self._variables:
            self._variables[id(variable)] = (self._declare(variable), variable)
        return self._variables[id(variable)][0]

    def _sum(self, variables: Iterable[Any], coefficients: Iterable[Any], constant: Any) -> Json:
        names = [self._name(variable) for variable in variables]
        return {"variables": names, "coefficients": [float(c) for c in coefficients], "constant": float(constant)}

    def _stand_in(self, total: Json, place: str) -> str | float:
        """A number, or a new variable that equals the sum."""
        if not total["variables"]:
            return float(total["constant"])
        name = self.add_variable(place, None, None)
        total["variables"].append(name)
        total["coefficients"].append(-1)
        self.add_row(place, total, 0, 0)
        return name

    def _declare(self, variable: Any) -> str:
        raise NotImplementedError

    def _set(self, variable: Any, value: float) -> None:
        raise NotImplementedError


class _Pyomo(_LibraryReading):
    def __init__(self, model: Any) -> None:
        import pyomo.environ as pyo
        from pyomo.core.base.component import ActiveComponent

        super().__init__("model" if model.name == "unknown" else model.name)
        self._root = model.model()
        if not model.parent_component().is_constructed():
            raise InputError(f"The model '{model.name}' is abstract.\nPass what its create_instance returns.")
        known = (pyo.Block, pyo.Constraint, pyo.Objective, pyo.Suffix, pyo.Var)
        for part in model.component_objects(active=True):
            if isinstance(part, ActiveComponent | pyo.Var) and part.ctype not in known:
                raise InputError(
                    f"'{part.name}' is a {part.ctype.__name__}, and only linear rows can be solved.\n"
                    "Deactivate it, or turn it into such rows with one of Pyomo's transformations."
                )
        for variable in model.component_data_objects(pyo.Var, active=True):
            self._name(variable)
        for row in model.component_data_objects(pyo.Constraint, active=True):
            try:
                lower, body, upper = row.lb, row.body, row.ub
            except ValueError as failure:
                raise InputError(f"Constraint '{row.name}' cannot be read.\n{failure}") from failure
            self.add_row(row.name, self._linear(body, f"Constraint '{row.name}'"), lower, upper)
        objectives = list(model.component_data_objects(pyo.Objective, active=True))
        if len(objectives) > 1:
            raise InputError(f"The objectives {[each.name for each in objectives]} are all active.\nKeep one.")
        for objective in objectives:
            total = self._linear(objective.expr, f"Objective '{objective.name}'")
            self.message["objective"] = {**total, "maximize": not objective.is_minimizing()}

    def reference(self, item: Any, place: str) -> str | float:
        if not is_from(item, "pyomo"):
            raise InputError(f"{place} is {item!r}.\nGive a variable of the Pyomo model, or a number.")
        return self._name(item) if item.is_variable_type() else self._stand_in(self._linear(item, place), place)

    def _linear(self, expression: Any, subject: str) -> Json:
        from pyomo.repn import generate_standard_repn

        try:
            terms = generate_standard_repn(expression, quadratic=False)
        except (ValueError, ArithmeticError) as failure:
            raise InputError(f"{subject} cannot be read.\n{failure}") from failure
        if not terms.is_linear():
            raise InputError(
                f"{subject} is not linear: it has {str(terms.nonlinear_expr)[:200]}.\n"
                "Write it with linear terms, or train a predictor for the rest."
            )
        return self._sum(terms.linear_vars, terms.linear_coefs, terms.constant)

    def _declare(self, variable: Any) -> str:
        name = variable.name
        if variable.model() is not self._root:
            raise InputError(f"Variable '{name}' belongs to another model.\nUse the one that is being solved.")
        if variable.fixed:
            if variable.value is None:
                raise InputError(f"Variable '{name}' is fixed, but has no value.\nGive it one, or unfix it.")
            return self.add_variable(name, variable.value, variable.value)
        if not (variable.is_continuous() or variable.is_integer()):
            raise InputError(f"Variable '{name}' has the domain {variable.domain}.\nUse a range of reals or integers.")
        return self.add_variable(name, *variable.bounds, integer=variable.is_integer())

    def _set(self, variable: Any, value: float) -> None:
        if not variable.fixed:
            variable.set_value(value, skip_validation=True)


class _Pulp(_LibraryReading):
    def __init__(self, model: Any) -> None:
        import pulp

        super().__init__(model.name)
        self._model = model
        if model.sos1 or model.sos2:
            raise InputError(f"The problem '{model.name}' has SOS constraints.\nWrite them with binary variables.")
        for variable in model.variables():
            self._name(variable)
        # A dictionary before PuLP 3.3, and a method since.
        rows = model.constraints() if callable(model.constraints) else model.constraints.values()
        unnamed = (f"_C{number}" for number in range(1, len(rows) + 1))
        for row in rows:
            lower, upper = (None if row.sense == side else 0 for side in (pulp.LpConstraintLE, pulp.LpConstraintGE))
            self.add_row(row.name or next(unnamed), self._linear(row), lower, upper)
        if model.objective is not None:
            total = self._linear(pulp.LpAffineExpression(model.objective))
            self.message["objective"] = {**total, "maximize": model.sense == pulp.LpMaximize}

    def reference(self, item: Any, place: str) -> str | float:
        import pulp

        if isinstance(item, pulp.LpVariable):
            return self._name(item)
        if isinstance(item, pulp.LpAffineExpression):
            return self._stand_in(self._linear(item), place)
        raise InputError(f"{place} is {item!r}.\nGive a variable of PuLP, or a number.")

    def store(self, status: str, values: dict[str, float]) -> dict[str, float]:
        import pulp

        proven = {
            "OPTIMAL": (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
            "INFEASIBLE": (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
            "UNBOUNDED": (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
        }
        found = pulp.LpSolutionIntegerFeasible if values else pulp.LpSolutionNoSolutionFound
        self._model.assignStatus(*proven.get(status, (pulp.LpStatusNotSolved, found)))
        return super().store(status, values)

    def _linear(self, expression: Any) -> Json:
        terms = list(expression.items())
        return self._sum([term[0] for term in terms], [term[1] for term in terms], expression.constant)

    def _declare(self, variable: Any) -> str:
        return self.add_variable(variable.name, variable.lowBound, variable.upBound, integer=variable.isInteger())

    def _set(self, variable: Any, value: float) -> None:
        variable.varValue = value


def accept(model: Any) -> Any:
    """The model, if it is of a kind that can be read. A path is made absolute, as Java has its own folder."""
    if isinstance(model, str | os.PathLike):
        return Path(model).absolute()
    if isinstance(model, Reading) or is_from(model, "pyomo.core.base.block") or is_from(model, "pulp", "LpProblem"):
        return model
    raise InputError(
        f"A {type(model).__name__} is not a model.\n"
        "Give a Pyomo model, a PuLP problem, or the path of an LP, MPS or problem file."
    )


def read(model: Any) -> Reading:
    if isinstance(model, Path):
        reading = Reading(model.name)
        reading.message["file"] = str(model)
        return reading
    if isinstance(model, Reading):
        return model
    return _Pulp(model) if is_from(model, "pulp") else _Pyomo(model)


def reference(reading: Reading, item: Any, place: str) -> str | float:
    return float(item) if is_number(item) else reading.reference(item, place)


def _between(lower: Any, upper: Any) -> Json:
    return {"lower": None if lower is None else float(lower), "upper": None if upper is None else float(upper)}
