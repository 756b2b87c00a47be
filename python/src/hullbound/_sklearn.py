"""Converts scikit-learn's estimators by skl2onnx, so that each step rounds as scikit-learn does.

An optimum nearly always sits on a tree's threshold. skl2onnx's usual graph scales in single precision, and would often
put that point on the other side.
"""

import functools
import pickle
from typing import Any

import numpy as np

from ._errors import InputError
from ._tables import is_from


def require_fitted(estimator: Any) -> None:
    from sklearn.exceptions import NotFittedError
    from sklearn.utils.validation import check_is_fitted

    try:
        check_is_fitted(estimator)
    except NotFittedError as failure:
        raise InputError(f"The {type(estimator).__name__} is not fitted.\nCall its fit method first.") from failure


def to_onnx(estimator: Any, width: int) -> bytes:
    expected = getattr(estimator, "n_features_in_", width)
    if width != expected:
        raise InputError(f"The {type(estimator).__name__} takes {expected} inputs, not {width}.\nList each, in order.")
    try:
        state = pickle.dumps(estimator)
    except (pickle.PicklingError, AttributeError, TypeError):
        return _convert(estimator, width)
    return _convert_once(state, width)


@functools.lru_cache(maxsize=4)
def _convert_once(state: bytes, width: int) -> bytes:
    """A forest takes seconds. The key is its whole state, so a new fit is converted anew."""
    return _convert(pickle.loads(state), width)


def _convert(estimator: Any, width: int) -> bytes:
    from skl2onnx import convert_sklearn
    from skl2onnx.common.data_types import DoubleTensorType
    from skl2onnx.sklapi import CastTransformer
    from sklearn.pipeline import make_pipeline

    *steps, last = _steps(estimator)
    target_scaler = None
    if is_from(last, "sklearn", "TransformedTargetRegressor"):
        target_scaler = last.transformer_
        *steps, last = *steps, *_steps(last.regressor_)
    binned = is_from(last, "sklearn", "BaseHistGradientBoosting")
    if binned and last.is_categorical_ is not None:
        raise InputError("skl2onnx misreads categorical_features.\nUse a OneHotEncoder, or LightGBM.")
    if not (binned or is_from(last, "sklearn.neural_network") or is_from(last, "sklearn.linear_model")):
        steps.append(CastTransformer(dtype=np.float32))
    by_name = steps and is_from(steps[0], "sklearn", "ColumnTransformer") and hasattr(estimator, "feature_names_in_")
    columns = [(str(name), 1) for name in estimator.feature_names_in_] if by_name else [("input", width)]
    try:
        model = convert_sklearn(
            make_pipeline(*steps, last),
            initial_types=[(name, DoubleTensorType([None, size])) for name, size in columns],
        )
    except Exception as failure:
        raise InputError(
            f"skl2onnx cannot convert the {type(estimator).__name__}: {str(failure)[:500]}\n"
            "Use steps that it knows. Pass an XGBoost or LightGBM model by itself, and not in a pipeline."
        ) from failure
    if binned:
        _restore_thresholds(model, last)
    if target_scaler is not None:
        _unscale_output(model, target_scaler)
    return bytes(model.SerializeToString())


def _steps(estimator: Any) -> list[Any]:
    if is_from(estimator, "sklearn", "Pipeline"):
        return [step for _, part in estimator.steps if part not in (None, "passthrough") for step in _steps(part)]
    return _steps(estimator.best_estimator_) if hasattr(estimator, "best_estimator_") else [estimator]


def _restore_thresholds(model: Any, boosting: Any) -> None:
    """Histogram boosting alone compares in double precision, and skl2onnx rounds its thresholds."""
    from onnx import helper, numpy_helper

    exact = np.concatenate([tree.nodes["num_threshold"] for trees in boosting._predictors for tree in trees])
    for node in model.graph.node:
        for attribute in node.attribute:
            if attribute.name == "nodes_values" and len(attribute.floats) == len(exact):
                attribute.CopyFrom(helper.make_attribute("nodes_values_as_tensor", numpy_helper.from_array(exact)))


def _unscale_output(model: Any, scaler: Any) -> None:
    """skl2onnx knows no transformed target, though most networks are trained on a scaled one."""
    from onnx import TensorProto, helper, numpy_helper

    if type(scaler).__name__ not in ("MaxAbsScaler", "MinMaxScaler", "RobustScaler", "StandardScaler"):
        raise InputError(f"The target goes through a {type(scaler).__name__}.\nUse a scaler, such as StandardScaler.")
    count = scaler.n_features_in_
    offset, at_one = np.asarray(scaler.inverse_transform(np.outer([0.0, 1.0], np.ones(count))))
    graph = model.graph
    constants = {"target.shape": np.array([-1, count]), "target.scale": at_one - offset, "target.offset": offset}
    graph.initializer.extend(numpy_helper.from_array(value, name) for name, value in constants.items())
    graph.node.extend(
        [
            helper.make_node("Cast", [graph.output[0].name], ["target.cast"], to=TensorProto.DOUBLE),
            helper.make_node("Reshape", ["target.cast", "target.shape"], ["target.rows"]),
            helper.make_node("Mul", ["target.rows", "target.scale"], ["target.scaled"]),
            helper.make_node("Add", ["target.scaled", "target.offset"], ["target"]),
        ]
    )
    graph.output[0].CopyFrom(helper.make_tensor_value_info("target", TensorProto.DOUBLE, [None, count]))
