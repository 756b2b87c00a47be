"""Trains the small models in this folder, and records what each one's own library predicts around its thresholds.

It needs XGBoost, LightGBM, scikit-learn, skl2onnx and ONNX Runtime. It writes only models that are not there yet.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import lightgbm
import numpy as np
import onnxruntime
import xgboost
from skl2onnx import to_onnx
from skl2onnx.common.data_types import FloatTensorType, Int64TensorType
from sklearn import ensemble, preprocessing
from sklearn.compose import ColumnTransformer
from sklearn.pipeline import make_pipeline
from sklearn.tree import DecisionTreeRegressor

HERE = Path(__file__).parent
Predict = Callable[[Any], Any]

random = np.random.default_rng(1)
ROWS = 400
# A plain column, a sparse one with both signs, and category codes.
X = np.column_stack(
    [
        random.uniform(-3, 9, ROWS).round(1),
        random.choice([0, 0, 0, -1.5, -0.5, 0.7, 2], ROWS),
        random.integers(0, 5, ROWS),
    ]
)
Y = 0.4 * X[:, 0] + 2.5 * (X[:, 1] == 0) + 2 * np.isin(X[:, 2], [0, 3]) + 2 + random.normal(0, 0.1, ROWS)
TWO = (np.median(Y) < Y).astype(int)
THREE = np.digitize(Y, np.quantile(Y, [0.33, 0.66]))


def with_both_classes(y: Any, binary: bool) -> Any:
    return np.hstack([1 - y, y]) if binary else y


def from_xgboost(path: Path, y: Any, **settings: Any) -> Predict:
    def table(x: Any, label: Any = None) -> Any:
        types = ["q", "q", "q" if "multi_strategy" in settings else "c"]
        return xgboost.DMatrix(x, label, feature_types=types, enable_categorical=True)

    parameters = {"max_depth": 3, "nthread": 1, "max_cat_to_onehot": 1, **settings}
    booster = xgboost.train(parameters, table(X, y), 2)
    if "gamma" in settings:
        pruning = {"process_type": "update", "updater": "prune", "gamma": 150, "nthread": 1}
        booster = xgboost.train(pruning, table(X, y), 2, xgb_model=booster)
    booster.save_model(path)
    binary = settings.get("objective") == "binary:logistic"
    return lambda x: with_both_classes(booster.predict(table(x)).reshape(len(x), -1), binary)


def from_lightgbm(path: Path, y: Any, **settings: Any) -> Predict:
    parameters = {"num_leaves": 6, "num_threads": 1, "verbose": -1, "min_data_per_group": 5, "learning_rate": 0.5}
    booster = lightgbm.train({**parameters, **settings}, lightgbm.Dataset(X, y, categorical_feature=[2]), 2)
    booster.save_model(path)
    binary = settings.get("objective") == "binary"
    return lambda x: with_both_classes(booster.predict(x, num_threads=1).reshape(len(x), -1), binary)


def from_scikit(path: Path, y: Any, model: Any, columns: bool = False) -> Predict:
    types = [("a", FloatTensorType([None, 2])), ("code", Int64TensorType([None, 1]))]
    graph = to_onnx(model.fit(X, y), initial_types=types if columns else [("x", FloatTensorType([None, 3]))])
    path.write_bytes(graph.SerializeToString())
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads, options.log_severity_level = 1, 3
    session = onnxruntime.InferenceSession(path, options)

    def predict(x: Any) -> Any:
        floats = x.astype(np.float32)
        feed = {"a": floats[:, :2], "code": np.rint(x[:, 2:]).astype(np.int64)} if columns else {"x": floats}
        y = session.run(None, feed)[-1]
        return np.array([list(row.values()) for row in y]) if isinstance(y, list) else y.reshape(len(x), -1)

    return predict


def record(path: Path, predict: Predict) -> None:
    """Bisects the doubles along lines, so that the points are the two neighbours at each jump."""
    points = []
    for row, column in itertools.product(X[:3], range(3)):

        def at(value: float, row: Any = row, column: int = column) -> Any:
            return np.where(np.arange(3) == column, value, row)[None]

        stops = [-2, -1, -0.6, 0, 0.6, 1, 2, 3, 4, 5, 6.5, 9]
        for low, high in itertools.pairwise(stops):
            if np.allclose(predict(at(low)), predict(at(high))):
                continue
            if "linear" not in path.name:
                low, high = neighbours_at_jump(lambda value, at=at: predict(at(value)), low, high)
            points += [at(low)[0], at(high)[0]]
    distinct = np.unique(np.array(points), axis=0)
    lines = [
        f"{' '.join(map(repr, x.tolist()))} : {' '.join(f'{value:.8g}' for value in y)}\n"
        for x, y in zip(distinct, predict(distinct), strict=True)
    ]
    path.with_name(path.name + ".points").write_text("".join(lines))


def neighbours_at_jump(predict: Predict, low: float, high: float) -> tuple[float, float]:
    def rank(value: float) -> int:
        return int(np.sign(value)) * int(np.float64(abs(value)).view(np.int64))

    def ranked(position: int) -> float:
        return float(np.sign(position) * np.int64(abs(position)).view(np.float64))

    first, below, above = predict(low), rank(low), rank(high)
    while below + 1 < above:
        middle = (below + above) // 2
        below, above = (middle, above) if np.allclose(predict(ranked(middle)), first) else (below, middle)
    return ranked(below), ranked(above)


def main() -> None:
    small = {"n_estimators": 2, "max_depth": 3, "random_state": 0}
    one_hot = preprocessing.OneHotEncoder(handle_unknown="ignore", sparse_output=False)
    by_column = [("scale", preprocessing.StandardScaler(), [0, 1]), ("code", one_hot, [2])]
    others = [
        ("range", preprocessing.MinMaxScaler(), [0]),
        ("sign", preprocessing.Binarizer(), [1]),
        ("keep", "passthrough", [2]),
    ]
    voters = [("a", ensemble.ExtraTreesRegressor(**small)), ("b", ensemble.GradientBoostingRegressor(**small))]
    pipeline = make_pipeline(ColumnTransformer(by_column), ensemble.GradientBoostingRegressor(**small))
    steps = make_pipeline(ColumnTransformer(others), DecisionTreeRegressor(max_depth=4))
    stump = DecisionTreeRegressor(max_depth=2)
    bagged = {"boosting": "rf", "bagging_freq": 1, "bagging_fraction": 0.7}
    both = np.column_stack([Y, X[:, 0] - Y])
    recipes: dict[str, Callable[[Path], Predict]] = {
        "xgb_categories.json": lambda p: from_xgboost(p, Y),
        "xgb_pruned.json": lambda p: from_xgboost(p, Y, gamma=0),
        "xgb_dart_poisson.ubj": lambda p: from_xgboost(p, Y, booster="dart", rate_drop=1, objective="count:poisson"),
        "xgb_binary.ubj": lambda p: from_xgboost(p, TWO * (X[:, 0] < 7), objective="binary:logistic"),
        "xgb_logitraw.ubj": lambda p: from_xgboost(p, TWO, objective="binary:logitraw", base_score=0.3),
        "xgb_classes.ubj": lambda p: from_xgboost(p, THREE, objective="multi:softprob", num_class=3),
        "xgb_vector_leaves.ubj": lambda p: from_xgboost(p, both, multi_strategy="multi_output_tree"),
        "lgbm_sparse.txt": lambda p: from_lightgbm(p, Y),
        "lgbm_zero_missing.txt": lambda p: from_lightgbm(p, Y, zero_as_missing=True, objective="tweedie"),
        "lgbm_linear.txt": lambda p: from_lightgbm(p, Y, linear_tree=True),
        "lgbm_forest_binary.txt": lambda p: from_lightgbm(p, TWO, objective="binary", sigmoid=0.7, **bagged),
        "lgbm_one_vs_all.txt": lambda p: from_lightgbm(p, THREE, objective="multiclassova", num_class=3),
        "skl_pipeline.onnx": lambda p: from_scikit(p, Y, pipeline, columns=True),
        "skl_steps.onnx": lambda p: from_scikit(p, Y, steps),
        "skl_voting.onnx": lambda p: from_scikit(p, Y, ensemble.VotingRegressor(voters)),
        "skl_bagging.onnx": lambda p: from_scikit(p, Y, ensemble.BaggingRegressor(stump, 3, random_state=0)),
        "skl_forest_binary.onnx": lambda p: from_scikit(p, TWO, ensemble.RandomForestClassifier(**small)),
        "skl_forest_classes.onnx": lambda p: from_scikit(p, THREE, ensemble.RandomForestClassifier(**small)),
        "skl_boosting_binary.onnx": lambda p: from_scikit(p, TWO, ensemble.GradientBoostingClassifier(**small)),
        "skl_boosting_classes.onnx": lambda p: from_scikit(p, THREE, ensemble.GradientBoostingClassifier(**small)),
    }
    for name, recipe in recipes.items():
        if not (HERE / f"{name}.points").exists():
            record(HERE / name, recipe(HERE / name))


if __name__ == "__main__":
    main()
