"""What the package raises and warns of."""

import inspect
import warnings


class HullboundError(Exception):
    """Any failure of hullbound. The message gives the fault, then the remedy."""


class InputError(HullboundError, ValueError):
    """The model, a predictor, the data or an option cannot be used."""


class ConversionError(HullboundError):
    """The user's own object disagrees with what the solver was given in its place."""


class HullboundWarning(UserWarning):
    """The answer holds, but may not mean what it seems to."""


def warn(message: str) -> None:
    """Warns at the user's line, however deep in the package the call is."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, HullboundWarning, stacklevel=level)
