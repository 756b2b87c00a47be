import io
from pathlib import Path

import numpy as np
import pandas as pd
import pulp
import pyomo.environ as pyo
import pytest
from conftest import approx, relu_net
from pyomo.gdp import Disjunction

from hullbound import HullboundWarning, InputError, Problem

TINY = Path(__file__).parents[2] / "examples/tiny"

pytestmark = pytest.mark.filterwarnings("ignore:.*PuLP 4:DeprecationWarning")


def solve(model, predictor, inputs, outputs, **options):
    problem = Problem(model)
    problem.add_predictor(predictor, inputs, outputs, **options)
    return problem.solve()


def test_the_values_reach_the_model_and_nothing_else_changes(model, distance):
    def printed():
        for variable in model.component_data_objects(pyo.Var):
            variable.value = None
        model.pprint(text := io.StringIO())
        return text.getvalue()

    model.cap = pyo.Constraint(expr=pyo.inequality(1, model.x[1] + model.x[2], 3))
    before = printed()
    result = solve(model, distance, model.x, model.y)
    assert (result.status, result.objective, result.bound) == ("OPTIMAL", approx(6), approx(6, rel=1e-4))
    assert result.values == approx({"x[1]": 3, "x[2]": 0, "y": 6})
    assert [model.x[1].value, model.x[2].value, model.y.value] == approx([3, 0, 6])
    assert printed() == before


def test_each_solve_sees_the_model_and_the_predictor_as_they_are(model, distance):
    model.b = pyo.Param(initialize=2, mutable=True)
    problem = Problem(model)
    problem.add_predictor(distance, [model.x[1], model.b], [model.y])
    assert problem.solve().objective == approx(3)
    model.b = 3
    assert problem.solve().objective == approx(5)
    model.x[1].fix(1.5)
    assert problem.solve().objective == approx(2.5)
    distance[2].weight.data *= 2
    assert problem.solve().objective == approx(5)
    assert model.x[1].fixed


def test_names_stay_as_they_are(distance):
    names = ["a b", "a_b", "e1", "süß: <=", "\n"]
    m = pyo.ConcreteModel()
    m.part = pyo.Block()
    m.part.v = pyo.Var(names, bounds=(0, 3.5), domain=pyo.Integers)
    m.free = pyo.Var()
    m.goal = pyo.Objective(expr=10 - m.free)
    result = solve(m, distance, [m.part.v["a b"], m.part.v["süß: <="]], [m.free])
    assert result.objective == approx(4)
    assert list(result.values) == [variable.name for variable in m.component_data_objects(pyo.Var)]


def test_inputs_may_be_expressions_and_outputs_numbers(model, distance):
    model.goal.set_value(model.x[1])
    assert solve(model, distance, [2 * model.x[1] - 1, np.int64(2)], [3]).objective == approx(2.5)


@pytest.mark.parametrize("form", ["indexed", "lists", "array", "frame"])
def test_each_row_makes_a_copy(distance, form):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(3), ["a", "b"], bounds=(0, 4))
    m.y = pyo.Var(range(3))
    m.budget = pyo.Constraint(expr=sum(m.x[i, "a"] for i in range(3)) <= 2)
    m.goal = pyo.Objective(expr=sum(m.y.values()))
    rows = [[m.x[i, "a"], i] for i in range(3)]
    for i in range(3):
        m.x[i, "b"].fix(i)
    inputs = {"indexed": m.x, "lists": rows, "array": np.array(rows, dtype=object), "frame": pd.DataFrame(rows)}
    result = solve(m, distance, inputs[form], m.y)
    assert result.objective == approx(7)
    assert [copy["inputs"][1] for copy in result.details["surrogates"]] == [0, 1, 2]


def test_none_drops_an_output(model):
    net = relu_net([[1, 0], [0, 1]], [0, 0], [[1, 0], [2, 3]])
    assert solve(model, net, model.x, [None, model.y]).objective == approx(20)


@pytest.mark.parametrize(
    ("part", "message"),
    [
        (lambda m: pyo.Constraint(expr=m.x[1] * m.x[2] <= 1), "Constraint 'odd' is not linear"),
        (lambda m: pyo.Constraint([7], rule=lambda m, _: pyo.exp(m.y) <= 1), r"Constraint 'odd\[7\]' is not linear"),
        (lambda m: pyo.SOSConstraint(var=m.x, sos=1), "'odd' is a SOSConstraint"),
        (lambda m: Disjunction(expr=[[m.y <= 1], [m.y >= 9]]), "'odd.*' is a Disjunct"),
        (lambda m: pyo.Objective(expr=m.x[1]), "'odd'.* all active"),
        (lambda m: pyo.Var(domain=pyo.RangeSet(0, 10, 5)), "'odd' has the domain"),
    ],
)
def test_what_is_not_linear_is_refused_by_name(model, distance, part, message):
    model.odd = part(model)
    with pytest.raises(InputError, match=message):
        solve(model, distance, model.x, model.y)


def test_mistaken_arguments_are_explained(model, distance):
    with pytest.raises(InputError, match="belongs to another model"):
        solve(model, distance, model.clone().x, model.y)
    with pytest.raises(InputError, match="fails on 3 inputs"):
        solve(model, distance, [1, 2, 3], model.y)
    with pytest.raises(InputError, match="given 2 outputs, but its predictor has 1"):
        solve(model, distance, model.x, [model.y, None])
    with pytest.raises(InputError, match="2 rows of inputs and 1 of outputs"):
        solve(model, distance, [[1, 2], [3, 4]], model.y)
    with pytest.raises(InputError, match="A dict is not a predictor"):
        solve(model, {}, model.x, model.y)
    with pytest.raises(InputError, match=r"Unknown option.*--time-limt"):
        Problem(model).solve(time_limt=3)
    with pytest.raises(InputError, match="A list is not a model"):
        Problem([])


def test_an_infeasible_model_names_the_cause_and_keeps_its_values(model, distance):
    model.wish = pyo.Constraint(["big one"], rule=lambda m, _: m.y >= 8)
    model.y = 1
    result = solve(model, distance, model.x, model.y)
    assert (result.status, result.objective, result.values, model.y.value) == ("INFEASIBLE", None, {}, 1)
    assert result.cause["constraints"] == [model.wish["big one"].name]


def test_pulp_keeps_its_constant_its_unused_variables_and_its_namesakes(distance):
    m = pulp.LpProblem("blend", pulp.LpMaximize)
    a, b = pulp.LpVariable("v", 0, 3.5, cat="Integer"), pulp.LpVariable("v", 1, 2)
    y = pulp.LpVariable("y")
    m += y - 0.5 * a + 10
    m += a >= 1
    m += a + y <= 100, "cap"
    before = str(m)
    result = solve(m, distance, {"first": a, "second": b}, y)
    assert (result.objective, pulp.value(m.objective)) == approx((12.5, 12.5))
    assert (a.value(), b.value(), m.status) == (approx(3), approx(1), pulp.LpStatusOptimal)
    assert str(m) == before
    assert solve(m, distance, [a, b - 1], y).objective == approx(14.5)
    m += y == 50, "wish"
    assert solve(m, distance, [a, b], y).cause["constraints"] == ["wish"]
    assert m.status == pulp.LpStatusInfeasible


def test_files_are_found_from_the_folder_of_the_call(monkeypatch):
    assert Problem(TINY / "problem.json").solve().objective == approx(13)
    monkeypatch.chdir(TINY)
    assert solve("model.lp", "fuel.json", ["load"], ["fuel"]).values == approx({"fuel": 5, "bought": 2, "load": 6})
    with pytest.raises(InputError, match="no variable 'lode'"):
        solve("model.lp", "fuel.json", ["lode"], ["fuel"])
    with pytest.raises(InputError, match=r"absent\.lp"):
        Problem("absent.lp").solve()


def test_the_training_data_warn_or_confine(model, distance):
    triangle = [[1, 2], [3, 2], [1, 0.5]]
    with pytest.warns(HullboundWarning) as caught:
        result = solve(model, distance, model.x, model.y, data=triangle)
    assert "input 0 is 4, and the data go from 1 to 3" in result.warnings[0]
    assert caught[0].filename == __file__
    assert solve(model, distance, model.x, model.y, data=triangle, within="range").objective == approx(5)
    assert solve(model, distance, model.x, model.y, data=triangle, within="hull").objective == approx(3)
    with pytest.raises(InputError, match="do not fit its 2 inputs"):
        solve(model, distance, model.x, model.y, data=[[1, 2, 3]])


def test_a_result_is_a_short_table_whose_names_stay_text():
    m = pyo.ConcreteModel()
    m.v = pyo.Var(["<b>", *range(30)], bounds=(1, 1))
    result = Problem(m).solve()
    assert "&lt;b&gt;" in result._repr_html_()
    assert "<b>" not in result._repr_html_()
    assert str(result).splitlines()[0].split() == ["Status", "OPTIMAL"]
    assert str(result).endswith("21 more in values")
