"""The one Java engine of this process, and the lines of JSON that go to it and come back."""
from __future__ import annotations

import atexit
import contextlib
import itertools
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
from typing import Any, Optional

from . import _java
from ._values import BadInput, EngineError, remedies_from

PROTOCOL = 1
Message = dict[str, Any]


class Forgotten(Exception):
    """The engine no longer holds a design, because it has made many since or was started again."""


class _Died(Exception):
    pass


class _Engine:
    def __init__(self) -> None:
        self._said = tempfile.TemporaryFile()
        self._replies: queue.Queue[Optional[Message]] = queue.Queue()
        self._ids = itertools.count(1)
        self._has_greeted = False
        # It is in a group of its own, so that Ctrl-C reaches only Python. It ends when its input does.
        apart: dict[str, Any] = {"start_new_session": True}
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW}
        self.process = subprocess.Popen(
            _java.command(), stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._said, cwd=_java.PACKAGE,
            bufsize=0, **apart)
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        """In a thread of its own, so that an interrupt cannot split a line."""
        assert self.process.stdout is not None
        try:
            with open(self.process.stdout.fileno(), "rb", closefd=False) as lines:
                for line in lines:
                    # Java may print lines of its own, for an option such as -verbose.
                    if line.startswith(b"{") and line.endswith(b"\n"):
                        self._replies.put(json.loads(line))
        finally:
            self._replies.put(None)

    def _send(self, message: Message) -> None:
        assert self.process.stdin is not None
        # The first line break ends a request that an interrupt left half written.
        left = memoryview(b"\n" + json.dumps(message, allow_nan=False).encode() + b"\n")
        while left:
            left = left[self.process.stdin.write(left):]

    def _next(self) -> Message:
        while True:
            # On Windows, a wait with no end cannot be interrupted.
            with contextlib.suppress(queue.Empty):
                reply = self._replies.get(timeout=0.2)
                if reply is None:
                    raise _Died()
                return reply

    def ask(self, request: Message) -> Message:
        number = next(self._ids)
        try:
            if not self._has_greeted:
                self._greet()
            self._send({"id": number, **request})
            while True:
                reply = self._next()
                if reply.get("id") == number and ("result" in reply or "error" in reply):
                    return reply
        except KeyboardInterrupt:
            with contextlib.suppress(OSError):
                self._send({"cancel": number})
            raise
        except OSError as broken:
            raise _Died() from broken

    def _greet(self) -> None:
        try:
            greeting = self._next()
        except _Died:
            raise EngineError(_java.why_it_failed(self.said())) from None
        if greeting.get("protocol") != PROTOCOL:
            raise EngineError(f"The engine is of version {greeting.get('version')}, which this package cannot talk to.")
        self._has_greeted = True

    def said(self) -> str:
        self._said.seek(0)
        return self._said.read()[-4000:].decode(errors="replace")

    def close(self) -> None:
        assert self.process.stdin is not None
        self.process.stdin.close()
        try:
            self.process.wait(15)
        except subprocess.TimeoutExpired:
            self.process.kill()
        self._said.close()


_lock = threading.Lock()
_engine: Optional[_Engine] = None


def call(name: str, **arguments: Any) -> Any:
    """The result of one call. An engine that has died is started again, and gets one more try."""
    reply = _reply({"call": name, **arguments})
    if "error" not in reply:
        return reply["result"]
    error = reply["error"]
    if error["kind"] == "bad-input":
        raise BadInput(error["message"], remedies_from(error["remedies"]))
    raise Forgotten() if error["kind"] == "forgotten" else EngineError(error["message"])


def _reply(request: Message) -> Message:
    global _engine
    with _lock:
        for _ in range(2):
            _engine = _engine or _Engine()
            try:
                return _engine.ask(request)
            except _Died:
                said = _engine.said()
                stop()
            except EngineError:
                stop()
                raise
        raise EngineError(f"The engine stopped twice during this call. It said:\n{said.strip()}")


def stop() -> None:
    """Ends the engine. The next call starts another."""
    global _engine
    engine, _engine = _engine, None
    if engine is not None:
        engine.close()


def _leave_to_the_parent() -> None:
    global _engine, _lock
    if _engine is not None and _engine.process.stdin is not None:
        _engine.process.stdin.close()
    _engine, _lock = None, threading.Lock()


atexit.register(stop)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_leave_to_the_parent)
