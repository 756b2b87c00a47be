"""Proven optima of linear and mixed-integer models with trained predictors in them."""

from ._box import maximize, minimize
from ._errors import ConversionError, HullboundError, HullboundWarning, InputError
from ._network import Network, train
from ._problem import Problem
from ._result import Result

__all__ = [
    "ConversionError",
    "HullboundError",
    "HullboundWarning",
    "InputError",
    "Network",
    "Problem",
    "Result",
    "maximize",
    "minimize",
    "train",
]
