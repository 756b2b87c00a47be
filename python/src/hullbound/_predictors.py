"""Hands each library's predictor over in a format that the solver reads, and asks it for its own predictions."""

import base64
import contextlib
import importlib
import io
import json
import os
import threading
import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from . import _java, _sklearn
from ._errors import InputError
from ._java import Json
from ._tables import Matrix, is_from

# The exporters and a module's training mode are shared by all threads.
_exporting = threading.RLock()


@dataclass(frozen=True)
class Predictor:
    """The user's object. It is exported at each solve, so it may be trained further in between."""

    name: str
    export: Callable[[int], Json]
    """From the number of inputs to what the solver reads."""
    predict: Callable[[Matrix], Any] | None = None
    """The object's own answer. There is none for a file, which the solver checks itself."""
    input_names: Sequence[str] = ()

    def describe(self, width: int) -> Json:
        return evaluate(self.export(width), [])


def evaluate(source: Json, points: list[list[float]]) -> Json:
    return _java.shared.call({"command": "eval", "flags": [], "predictor": source, "points": points})


def content(name: str, data: bytes) -> Json:
    return {"name": name, "content": base64.b64encode(data).decode()}


def adapt(thing: Any, input_shape: Sequence[int] | None = None) -> Predictor:
    name = type(thing).__name__
    if isinstance(thing, Predictor):
        return thing
    if isinstance(thing, str | os.PathLike):
        source = {"file": str(Path(thing).absolute())}
        return Predictor(Path(thing).stem, lambda _: source)
    if is_from(thing, "hullbound", "Network"):
        return Predictor(thing.target, lambda _: content(name, thing.to_json().encode()))
    if is_from(thing, "torch", "Module"):
        return _torch(thing, name, input_shape)
    if is_from(thing, "sklearn"):
        thing = getattr(thing, "best_estimator_", thing)
        _sklearn.require_fitted(thing)
    if is_from(thing, "xgboost"):
        return _xgboost(thing, name)
    if is_from(thing, "lightgbm"):
        return _lightgbm(thing, name)
    if is_from(thing, "sklearn"):
        return _scikit_learn(thing, name)
    raise InputError(
        f"A {name} is not a predictor.\nGive a fitted scikit-learn estimator, a torch.nn.Module, an XGBoost or"
        " LightGBM model, a network from hullbound.train, or the path of a file such as ONNX."
    )


def _require(package: str, purpose: str) -> None:
    try:
        importlib.import_module(package)
    except ImportError as missing:
        message = f"{purpose} needs the package {package}.\nInstall it, as with 'pip install {package}'."
        raise ImportError(message, name=package) from missing


def _estimate(estimator: Any, points: Any) -> Any:
    return estimator.predict_proba(points) if hasattr(estimator, "predict_proba") else estimator.predict(points)


def _scikit_learn(estimator: Any, name: str) -> Predictor:
    _require("skl2onnx", "A scikit-learn estimator")
    names = list(getattr(estimator, "feature_names_in_", ()))

    def export(width: int) -> Json:
        with _exporting:
            return content(name, _sklearn.to_onnx(estimator, width))

    def predict(points: Matrix) -> Any:
        table = importlib.import_module("pandas").DataFrame(points, columns=names) if names else points
        return _estimate(estimator, table)

    return Predictor(name, export, predict, names)


def _xgboost(model: Any, name: str) -> Predictor:
    import xgboost

    wrapped = not isinstance(model, xgboost.Booster)

    def booster() -> Any:
        if not wrapped:
            return model
        if model.missing is not None and not np.isnan(model.missing):
            raise InputError(f"The {name} takes {model.missing} for a missing value.\nTrain it with missing=nan.")
        # After early stopping the wrapper predicts with fewer trees than its booster has.
        best = model.get_booster().attr("best_iteration")
        return model.get_booster() if best is None else model.get_booster()[: int(best) + 1]

    def predict(points: Matrix) -> Any:
        if wrapped:
            return _estimate(model, points)
        if json.loads(model.save_config())["learner"]["objective"]["name"] != "multi:softmax":
            return model.inplace_predict(points)
        scores = model.inplace_predict(points, predict_type="margin")
        weights = np.exp(scores - scores.max(axis=1, keepdims=True))
        return weights / weights.sum(axis=1, keepdims=True)

    return Predictor(name, lambda _: content(name, booster().save_raw("ubj")), predict, booster().feature_names or ())


def _lightgbm(model: Any, name: str) -> Predictor:
    def booster() -> Any:
        return getattr(model, "booster_", model)

    names = booster().feature_name()
    return Predictor(
        name,
        lambda _: content(name, booster().model_to_string().encode()),
        lambda points: booster().predict(points),
        () if names[0] == "Column_0" else names,
    )


def _torch(module: Any, name: str, input_shape: Sequence[int] | None) -> Predictor:
    import torch

    _require("onnx", "A PyTorch module")

    def tensor(points: Matrix) -> Any:
        like = next((weights for weights in module.parameters() if weights.is_floating_point()), torch.zeros(0))
        return torch.tensor(points, dtype=like.dtype, device=like.device).reshape(len(points), *input_shape or [-1])

    @contextlib.contextmanager
    def inference() -> Iterator[None]:
        with _exporting, torch.no_grad():
            modes = [(part, part.training) for part in module.modules()]
            module.eval()
            try:
                yield
            finally:
                for part, training in modes:
                    part.training = training

    def predict(points: Matrix) -> Any:
        # A row at a time, as it was exported, since a forward method need not keep a batch's rows apart.
        with inference():
            answers = [module(tensor(point[None])) for point in points]
        parts = [answer if isinstance(answer, tuple | list) else [answer] for answer in answers]
        return [[value for part in row for value in part.flatten().tolist()] for row in parts]

    def export(width: int) -> Json:
        try:
            predict(np.zeros((1, width)))
        except (RuntimeError, ValueError, IndexError) as failure:
            raise InputError(
                f"The {name} fails on {width} inputs: {failure}\n"
                "List each input. If they are not flat, give input_shape."
            ) from failure
        with inference():
            return content(name, _torch_to_onnx(module, name, tensor(np.zeros((1, width)))))

    return Predictor(name, export, predict)


def _torch_to_onnx(module: Any, name: str, example: Any) -> bytes:
    """Tracing is quick, but follows one side of an `if`. Where it warns of that, the slow exporter decides."""
    import torch

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        warnings.filterwarnings("ignore", module=r"torch\.(?!jit)")
        with contextlib.suppress(Exception):
            file = io.BytesIO()
            torch.onnx.export(module, (example,), file, dynamo=False)
            if not any(issubclass(warning.category, torch.jit.TracerWarning) for warning in caught):
                return file.getvalue()
        _require("onnxscript", f"This {name}")
        try:
            program = torch.onnx.export(module, (example,), dynamo=True, verbose=False)
        except Exception as failure:
            raise InputError(
                f"PyTorch cannot export the {name} to ONNX, for the reason above.\n"
                "Write its forward method with tensor operations alone, such as torch.where in place of an if."
            ) from failure
    return bytes(program.model_proto.SerializeToString())
