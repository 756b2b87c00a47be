"""Shows what the solver writes while it works."""

import sys
import time

_PATIENCE_SECONDS = 1.0


class Progress:
    """Shows all or nothing, or by default holds the text back for a second, so that a loop of small solves is quiet."""

    def __init__(self, wanted: bool | None) -> None:
        self.warnings: list[str] = []
        self._delay = {True: 0.0, False: float("inf"), None: _PATIENCE_SECONDS}[wanted]
        self._start: float | None = None
        self._held = ""

    def __call__(self, text: str) -> None:
        if text.startswith("warning: "):
            self.warnings.append(text.removeprefix("warning: ").strip())
            return
        self._held += text
        self._start = self._start or time.monotonic()
        # A notebook paints standard error red.
        stream = sys.stdout if "ipykernel" in sys.modules else sys.stderr
        if time.monotonic() - self._start >= self._delay:
            print(self._held, end="", file=stream, flush=True)
            self._held = ""
