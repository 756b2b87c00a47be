import sys

import numpy as np
import pandas as pd
import pytest
import torch
from conftest import approx, relu_net
from sklearn.compose import TransformedTargetRegressor, make_column_transformer
from sklearn.linear_model import LinearRegression, LogisticRegression
from sklearn.model_selection import GridSearchCV
from sklearn.neural_network import MLPClassifier, MLPRegressor
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import MinMaxScaler, OneHotEncoder, StandardScaler

from hullbound import (
    ConversionError,
    HullboundWarning,
    InputError,
    Network,
    Problem,
    _predictors,
    maximize,
    minimize,
    train,
)

BOX = [(0, 4), (0, 4)]
GRID = np.mgrid[0:4:41j, 0:4:41j].reshape(2, -1).T


def assert_best(result, predict):
    assert result.status == "OPTIMAL"
    assert result.objective == approx(predict(result.x[None])[0], abs=1e-4)
    assert result.objective >= predict(GRID).max() - 1e-3


@pytest.mark.parametrize(
    "estimator",
    [
        LinearRegression(),
        MLPRegressor(hidden_layer_sizes=[8, 4], random_state=1),
        make_pipeline(StandardScaler(), MLPRegressor(hidden_layer_sizes=[8], random_state=1)),
        make_pipeline(MinMaxScaler(), MLPRegressor(hidden_layer_sizes=[4], activation="tanh", random_state=1)),
        TransformedTargetRegressor(MLPRegressor(hidden_layer_sizes=[4], random_state=1), transformer=StandardScaler()),
        GridSearchCV(MLPRegressor(max_iter=20, random_state=1), {"hidden_layer_sizes": [2, 4]}, cv=2),
    ],
)
def test_scikit_learn_regressors(estimator, samples):
    assert_best(maximize(estimator.fit(*samples), BOX), estimator.predict)


@pytest.mark.parametrize("estimator", [LogisticRegression(), MLPClassifier(hidden_layer_sizes=[4], random_state=1)])
def test_a_classifier_has_an_output_for_each_class(estimator, samples):
    estimator.fit(samples[0], np.where(samples[1] > 0, "good", "bad"))
    assert_best(maximize(estimator, BOX, output=1), lambda points: estimator.predict_proba(points)[:, 1])
    with pytest.raises(InputError, match="has 2 outputs"):
        maximize(estimator, BOX)


def test_labelled_inputs_are_matched_by_name(model):
    table = pd.DataFrame({"feed rate": [0, 1, 2, 4, 1], "note": 0, "site": [0, 1, 2, 0, 2]})
    columns = make_column_transformer((OneHotEncoder(), ["site"]), (StandardScaler(), ["feed rate"]))
    pipeline = make_pipeline(columns, LinearRegression()).fit(table, 2 * table["feed rate"] + 5 * (table.site == 1))
    problem = Problem(model)
    problem.add_predictor(pipeline, {"site": 1, "note": 0, "feed rate": model.x[1]}, model.y, data=table.iloc[:, ::-1])
    assert problem.solve().objective == approx(13)
    with pytest.raises(InputError, match=r"There is no \['feed rate'\]"):
        problem.add_predictor(pipeline, {"site": 1, "note": 0, "feed": model.x[1]}, model.y)
    with pytest.warns(HullboundWarning, match="in this order"):
        problem.add_predictor(pipeline, {"Site": 1, "Note": 0, "Feed": model.x[1]}, model.y)


def test_a_dictionary_of_named_columns_is_a_frame(model):
    line = LinearRegression().fit(pd.DataFrame({"a": [0, 1, 0], "b": [0, 0, 1]}), [0, 1, 10])
    problem = Problem(model)
    problem.add_predictor(line, {"b": [3, 4], "a": [1, 2]}, pd.Series([model.y, model.y + 11], index=[0, 0]))
    assert problem.solve().objective == approx(31)


def test_a_target_may_be_scaled_but_not_bent(samples):
    targets = samples[0] * [100, -3] + 500
    scaled = TransformedTargetRegressor(make_pipeline(StandardScaler(), LinearRegression()), transformer=MinMaxScaler())
    assert minimize(scaled.fit(samples[0], targets), BOX, output=1, time_limit=np.inf).objective == approx(488)
    bent = TransformedTargetRegressor(func=np.log, inverse_func=np.exp)
    with pytest.raises(InputError, match="through a FunctionTransformer"):
        minimize(bent.fit(samples[0], targets), BOX, output=1)


def test_a_new_fit_is_converted_anew(samples):
    line = LinearRegression()
    with pytest.raises(InputError, match="not fitted"):
        maximize(line, BOX)
    assert maximize(line.fit(samples[0], samples[0].sum(axis=1)), BOX).objective == approx(8)
    assert maximize(line.fit(samples[0], samples[0][:, 0]), BOX).objective == approx(4)


def test_a_missing_converter_is_named(monkeypatch, samples):
    monkeypatch.setitem(sys.modules, "skl2onnx", None)
    with pytest.raises(ImportError, match="pip install skl2onnx"):
        maximize(LinearRegression().fit(*samples), BOX)


def test_bounds_may_fix_an_input_or_make_it_whole(distance):
    assert minimize(distance, [(1.25, 4), 3]).x == approx([1.25, 3])
    assert minimize(distance, np.array([(1.25, 4), (0, 4)]), integers=[0]).x == approx([2, 2])
    assert maximize(distance, data=[[0, 1], [3, 2]]).x == approx([3, 1])
    with pytest.raises(InputError, match="have no range"):
        maximize(distance)


def test_a_module_is_solved_as_in_inference_and_keeps_its_modes(distance):
    net = torch.nn.Sequential(torch.nn.BatchNorm1d(2, eps=1e-12), distance.eval(), torch.nn.Dropout()).double()
    assert maximize(net, BOX).objective == approx(7)
    assert [part.training for part in net] == [True, False, True]
    assert net[0].num_batches_tracked == 0


def test_a_convolution_takes_its_shape():
    net = torch.nn.Sequential(torch.nn.Conv2d(1, 1, 2, bias=False), torch.nn.ReLU())
    net[0].weight.data = torch.tensor([[[[1.0, -2], [3, -4]]]])
    assert maximize(net, [(0, 1)] * 4, input_shape=(1, 2, 2)).x == approx([1, 0, 1, 0])


def test_a_branch_in_python_is_not_traced_away():
    class Branching(torch.nn.Module):
        def forward(self, x):
            return -x if x.sum() < 1 else 9 * x

    with pytest.raises(InputError, match="cannot export the Branching"):
        maximize(Branching(), [(0, 4)])


def test_a_faulty_conversion_is_caught_and_leaves_the_model_alone(monkeypatch, model, distance):
    export = _predictors._torch_to_onnx
    other = relu_net([[1, 0], [-1, 0], [0, 1], [0, -1]], [-1, 1, -2, 2], [[1, 1, 2.01, 2.01]])
    monkeypatch.setattr(_predictors, "_torch_to_onnx", lambda _, name, example: export(other, name, example))
    problem = Problem(model)
    problem.add_predictor(distance, model.x, model.y)
    with pytest.raises(ConversionError, match=r"gives \[7.0\] at .* its conversion gives \[7.0[12]"):
        problem.solve()
    assert model.y.value is None


def test_single_precision_is_no_faulty_conversion(model):
    steep = relu_net([[1e5, 0], [0, 1e5]], [0.3, 0.7], [[1.1, -1.3]])
    model.goal.set_value(model.x[1])
    problem = Problem(model)
    problem.add_predictor(steep, [model.x[1], 3.1], [0])
    assert problem.solve().objective == approx(3.1 * 1.3 / 1.1, rel=1e-4)


def test_a_trained_network_knows_its_columns_range_and_categories(samples, tmp_path):
    table = pd.DataFrame(samples[0], columns=["heat, in °C", "time"]).assign(site=["north", "south"] * 100)
    table["cost"] = (table["heat, in °C"] - 3) ** 2 + table.time + 5 * (table.site == "north")
    net = train(table, "cost", shape="convex", hidden=[12], epochs=200)
    assert isinstance(net, Network)
    assert (net.shape, net.r_squared > 0.95) == ("convex", True)
    assert net.predict(table.iloc[:, ::-1]) == approx(table.cost.to_numpy(), abs=2)

    best = minimize(net)
    assert best.details["surrogates"][0]["categories"] == {"site": "south"}
    assert best.objective == approx(net.predict(best.x)[0], abs=1e-5)
    assert best.objective <= net.predict(table).min()
    net.save(tmp_path / "cost.json")
    bounds = {"time": 2, "heat, in °C": (1, 3.5)}
    north = minimize(tmp_path / "cost.json", bounds, categories={"site": "north"}, data=table, within="hull")
    assert north.objective == approx(7, abs=1)
    assert [file.name for file in tmp_path.iterdir()] == ["cost.json"]
    with pytest.raises(InputError, match="Text goes into categories"):
        minimize(net, {**bounds, "site": "north"})
    with pytest.raises(InputError, match="'site' has 'west'"):
        net.predict(table.assign(site="west"))


def test_training_leaves_no_file_even_where_it_fails(monkeypatch, tmp_path):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    with pytest.raises(InputError, match=r"^data.*'a'"):
        train({"a": [1, 2, None, 4], "b": [1, 2, 3, 4]}, "b")
    assert not list(tmp_path.iterdir())
