"""The engine's life: how it starts, is interrupted, dies and ends."""
import json
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

import coilmill
from coilmill import _engine


def python(root, code, **environment):
    return subprocess.Popen(
        [sys.executable, "-c", "import coilmill, os, time\n" + code], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        text=True, env={**os.environ, "PYTHONPATH": str(root / "python"), **environment})


def has_ended(pid):
    for _ in range(200):
        if subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout.strip()[:1] in (b"", b"Z"):
            return True
        time.sleep(0.1)
    return False


def test_an_interrupt_cancels_a_design_and_the_same_engine_goes_on():
    strength = coilmill.design("small").strength
    pid = _engine._engine.process.pid
    # A shell that runs the tests in the background has them ignore this signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        coilmill.design("mri-scanner")
    reply = _engine._engine._next()
    while "step" in reply or "note" in reply:
        reply = _engine._engine._next()
    assert reply["error"]["kind"] == "cancelled"
    assert coilmill.design("small").strength == strength
    assert _engine._engine.process.pid == pid


def test_a_coil_outlives_its_engine_unless_its_file_has_changed(root, tmp_path):
    file = tmp_path / "mine.toml"
    file.write_text((root / "templates/small.toml").read_text())
    kept, changed = coilmill.design("small"), coilmill.design(file)
    file.write_text(file.read_text().replace("separation_mm = 90", "separation_mm = 95"))
    _engine._engine.process.kill()
    assert kept.field([0, 0, 0])[2] == pytest.approx(kept.strength, rel=1e-3)
    with pytest.raises(coilmill.BadInput, match="have changed"):
        changed.field([0, 0, 0])


@pytest.mark.parametrize("end", ["", "os.kill(os.getpid(), 9)"])
def test_the_engine_ends_with_python(root, end):
    child = python(root, f"coilmill.design('small'); print(coilmill._engine._engine.process.pid, flush=True); {end}")
    assert has_ended(int(child.communicate()[0]))


def test_missing_java_is_named(root, tmp_path):
    said = python(root, "coilmill.design('small')", JAVA_HOME=str(tmp_path)).communicate()[0]
    assert "EngineError" in said and "Install Java 17" in said


def test_the_protocol_answers_bad_lines_and_goes_on(root):
    lines = ["{", "[]", '{"id": 1, "call": "fly"}', '{"id": 2, "call": "field", "handle": "x"}',
             '{"id": 3, "call": "design", "input": "small", "set": [7]}',
             '{"id": "a", "call": "design", "input": "small", "set": "panels.separation_mm=100"}']
    pipe = subprocess.PIPE
    with subprocess.Popen([root / "coilmill", "serve"], stdin=pipe, stdout=pipe, text=True) as java:
        print("\n".join(lines), file=java.stdin, flush=True)
        assert json.loads(java.stdout.readline()) == {"protocol": 1, "version": coilmill.__version__}
        replies = (reply for reply in map(json.loads, java.stdout) if "result" in reply or "error" in reply)
        assert [next(replies)["error"]["kind"] for _ in range(5)] == ["bad-input"] * 3 + ["forgotten", "bad-input"]
        assert next(replies)["result"]["is_sound"]
    assert java.returncode == 0
