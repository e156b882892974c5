"""The manual's examples, run as they stand, and the wheel in an environment of its own."""
import os
import re
import subprocess
import sys
from importlib.util import find_spec
from types import SimpleNamespace

import numpy as np
import pytest
from test_coils import summed


def stand_in():
    """Debian has no magpylib. This takes the same calls, in metres and tesla, so the example's units are tested."""
    def collection(lines):
        return SimpleNamespace(getB=lambda point: 1e-9 * summed(lines, np.array(point)))
    return SimpleNamespace(Collection=collection, current=SimpleNamespace(Polyline=lambda current, vertices: vertices))


def test_the_pages_examples_run_and_give_the_coils_field(root, tmp_path, monkeypatch):
    if find_spec("magpylib") is None:
        monkeypatch.setitem(sys.modules, "magpylib", stand_in())
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "Agg")
    names = {}
    for code in re.findall(r"(?s)```python\n(.*?)```", (root / "docs/python.md").read_text()):
        exec(code, names)
    assert (tmp_path / "sweep.png").stat().st_size > 1000
    assert 1e6 * names["tesla"] == pytest.approx(names["coil"].field([0, 0, 5]), abs=1e-4)
    assert np.loadtxt(tmp_path / "panel-1.txt") == pytest.approx(names["coil"].wires[0] / 1000)


def test_the_wheel_works_outside_the_clone(root, tmp_path):
    subprocess.run([root / "scripts/wheel", tmp_path], check=True)
    subprocess.run([sys.executable, "-m", "venv", "--system-site-packages", tmp_path / "venv"], check=True)
    own = tmp_path / "venv/bin/python"
    subprocess.run([own, "-m", "pip", "install", "-q", "--no-index", *tmp_path.glob("*.whl")], check=True)
    code = "import coilmill; print(coilmill.__file__); coilmill.design('small').build('out')"
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    assert str(tmp_path) in subprocess.check_output([own, "-c", code], cwd=tmp_path, env=environment, text=True)
    assert (tmp_path / "out/panel-a/sheet-1.nc").is_file()
