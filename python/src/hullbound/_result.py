"""The outcome of a solve."""

import html
import itertools
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

_MOST_VALUES_SHOWN = 10


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """What is unknown is None, and `values` is empty where no point was found."""

    status: str
    """Why the solve ended, such as "OPTIMAL", "INFEASIBLE", "TIME_LIMIT" or "INTERRUPTED"."""
    objective: float | None
    bound: float | None
    gap: float | None
    seconds: float
    values: dict[str, float]
    """The point, by the variables' names."""
    cause: dict[str, Any] | None
    """With "INFEASIBLE": a "message", and the names of the "constraints", "bounds" and "surrogates" in conflict."""
    warnings: list[str]
    details: dict[str, Any]
    """Every field of the result file, such as "boundVerified", "nodes" and "surrogates"."""
    x: NDArray[np.float64] | None = None
    """From `maximize` and `minimize`: the predictor's input."""

    def __repr__(self) -> str:
        rows = self._rows()
        width = max(len(label) for label, _ in rows)
        return "\n".join(f"{label:{width}}  {text}" for label, text in rows)

    def _repr_html_(self) -> str:
        cells = (f"<tr><th>{html.escape(label)}</th><td>{html.escape(text)}</td></tr>" for label, text in self._rows())
        # The class keeps MathJax from reading names with dollar signs.
        return f'<table class="tex2jax_ignore mathjax_ignore">{"".join(cells)}</table>'

    def _rows(self) -> list[tuple[str, str]]:
        figures = [("Objective", self.objective, ".8g"), ("Bound", self.bound, ".8g"), ("Gap", self.gap, ".2%")]
        rows = [("Status", self.status)]
        rows += [(label, format(value, style)) for label, value, style in figures if value is not None]
        rows.append(("Seconds", f"{self.seconds:.3g}"))
        if self.cause:
            rows.append(("Cause", self.cause["message"]))
        rows += [(name, f"{value:.8g}") for name, value in itertools.islice(self.values.items(), _MOST_VALUES_SHOWN)]
        if len(self.values) > _MOST_VALUES_SHOWN:
            rows.append(("...", f"{len(self.values) - _MOST_VALUES_SHOWN} more in values"))
        return rows + [("Warning", warning) for warning in self.warnings]
