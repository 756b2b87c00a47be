"""The Java process. `PipeServer` is the other end of its pipes, and describes the messages."""

import atexit
import contextlib
import itertools
import json
import logging
import os
import queue
import re
import shlex
import shutil
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import IO, Any, cast

from ._errors import HullboundError, InputError

Json = dict[str, Any]

_GET_JAVA = (
    "Install Java 17 or later, as with 'conda install -c conda-forge openjdk', 'apt install default-jre' or from"
    " https://adoptium.net, and put it on the PATH or set JAVA_HOME."
)
_BAD_INPUT = 2
_PATH_OPTIONS = {"debug_solution", "checkpoint", "output", "plugins", "report", "start"}


class _NeverStartedError(HullboundError):
    """The process was dead before it took the request, which can therefore go to another."""


def flags(options: Mapping[str, Any]) -> list[str]:
    """Spells keyword arguments as the command line does, which alone knows and checks them."""
    words = []
    for key, given in options.items():
        flag = "--" + key.replace("_", "-")
        for value in given if isinstance(given, list | tuple) else [given]:
            if value is True:
                words.append(flag)
            elif value is not None and value is not False:
                words.append(f"{flag}={Path(value).absolute() if key in _PATH_OPTIONS else value}")
    return words


def _command_line() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    folders = [str(Path(home, "bin"))] if home else [*os.get_exec_path(), str(Path(sys.prefix, "bin"))]
    java = shutil.which("java", path=os.pathsep.join(folders))
    if java is None:
        raise HullboundError(f"Java was not found{f' in JAVA_HOME, {home}' if home else ''}.\n{_GET_JAVA}")
    package = Path(__file__).resolve().parent
    in_checkout = package.parent.parent.parent / "cli/target/hullbound/lib"
    jar = (package / "jars" if (package / "jars").is_dir() else in_checkout) / "hullbound-cli.jar"
    if not jar.is_file():
        raise HullboundError(f"There is no {jar}.\nInstall the wheel, or run 'mvn package -DskipTests' in the clone.")
    options = ["-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData"]
    options += ["--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"]
    variables = ["JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"]
    if not any(re.search(r"-XX:\+Use\w+GC\b", os.environ.get(name, "")) for name in variables):
        options.append("-XX:+UseParallelGC")
    options += shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix")
    return [java, *options, "-cp", str(jar), "org.hullbound.cli.internal.pipe.PipeServer"]


class Process:
    """One JVM, which serves any number of threads at once and ends when its input is closed."""

    def __init__(self) -> None:
        self._command = _command_line()
        # In the C locale, Java cannot open files with names outside ASCII.
        locale = {"LC_ALL": "C.UTF-8"} if sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8" else {}
        try:
            self._process = subprocess.Popen(
                self._command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                env={**os.environ, **locale},
                # Ctrl-C is for Python, which passes it on to one solve.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as failure:
            raise HullboundError(f"{self._command[0]} does not start: {failure}.\n{_GET_JAVA}") from failure
        self._requests = cast(IO[bytes], self._process.stdin)
        self._sending = threading.Lock()
        self._ids = itertools.count()
        self._inboxes: dict[int, queue.SimpleQueue[Json]] = {}
        self._last_words: deque[str] = deque(maxlen=20)
        self._readers = [threading.Thread(target=read, daemon=True) for read in (self._read_replies, self._read_log)]
        for reader in self._readers:
            reader.start()

    def is_alive(self) -> bool:
        return self._readers[0].is_alive() and self._process.poll() is None

    def call(self, request: Json, show: Callable[[str], None]) -> Json:
        """Runs a command and returns what it prints. The first Ctrl-C asks a solve for its best point."""
        number = next(self._ids)
        inbox = self._inboxes[number] = queue.SimpleQueue()
        stoppable, started, error = request["command"] == "solve", False, ""
        try:
            self._send({"id": number, **request})
            while True:
                try:
                    reply = self._next(inbox, started)
                    started = True
                    if "code" in reply:
                        break
                    if error or reply["err"].startswith("error: "):
                        error += reply["err"]
                    else:
                        show(reply["err"])
                except KeyboardInterrupt:
                    if not stoppable:
                        raise
                    stoppable = False
                    self._send({"id": number, "stop": True})
        except BaseException:
            self._send({"id": number, "stop": True})
            raise
        finally:
            del self._inboxes[number]
        if reply["code"] != 0:
            kind = InputError if reply["code"] == _BAD_INPUT else HullboundError
            raise kind(error.removeprefix("error: ").strip())
        return cast(Json, json.loads(reply["out"]))

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._requests.close()
        try:
            self._process.wait(timeout=5)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()

    def disown(self) -> None:
        """For a forked child, whose copy of the pipe would keep the parent's JVM alive."""
        if not self._requests.closed:
            with Path(os.devnull).open("wb") as nothing:
                os.dup2(nothing.fileno(), self._requests.fileno())

    def _send(self, message: Json) -> None:
        line = json.dumps(message).encode() + b"\n"
        # A closed pipe is reported by `_next`, with the reason.
        with self._sending, contextlib.suppress(OSError, ValueError):
            try:
                self._requests.write(line)
                self._requests.flush()
            except BaseException:
                self._process.kill()  # Half a line would garble the next.
                self._process.wait()
                raise

    def _next(self, inbox: "queue.SimpleQueue[Json]", started: bool) -> Json:
        # Short waits, since Ctrl-C cannot end one on every platform.
        while self._readers[0].is_alive() or not inbox.empty():
            with contextlib.suppress(queue.Empty):
                return inbox.get(timeout=0.1)
        self.close()
        self._readers[1].join(timeout=1)
        said = "".join(self._last_words)
        if re.search(r"UnsupportedClassVersionError|Unrecognized option: (-Xlog|--enable-native)", said):
            raise HullboundError(f"{self._command[0]} is older than Java 17.\n{_GET_JAVA}")
        raise (HullboundError if started else _NeverStartedError)(
            f"The Java process ended with code {self._process.returncode}.\n{said}"
            "The next call starts another. If memory ran out, set JAVA_OPTS, as to -Xmx8g."
        )

    def _read_replies(self) -> None:
        with cast(IO[bytes], self._process.stdout) as lines:
            for line in lines:
                if line.startswith(b'{"id":') and line.endswith(b"\n"):
                    reply = json.loads(line)
                    if inbox := self._inboxes.get(reply["id"]):
                        inbox.put(reply)

    def _read_log(self) -> None:
        with cast(IO[bytes], self._process.stderr) as lines:
            for line in lines:
                text = line.decode(errors="replace")
                self._last_words.append(text)
                level = logging.WARNING if text.startswith(("warning: ", "error: ")) else logging.DEBUG
                logging.getLogger("hullbound").log(level, "%s", text.rstrip())


class _SharedProcess:
    """Starts a process at the first call, and another after its death or a fork."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: Process | None = None
        atexit.register(self.close)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._forget)

    def call(self, request: Json, show: Callable[[str], None] = lambda _: None) -> Json:
        try:
            return self._living().call(request, show)
        except _NeverStartedError:
            return self._living().call(request, show)

    def close(self) -> None:
        if self._process:
            self._process.close()

    def _living(self) -> Process:
        with self._lock:
            if self._process is None or not self._process.is_alive():
                self.close()
                self._process = Process()
            return self._process

    def _forget(self) -> None:
        if self._process:
            self._process.disown()
        self._lock, self._process = threading.Lock(), None


shared = _SharedProcess()
