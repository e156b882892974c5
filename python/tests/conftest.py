import json
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def command():
    def run(*words):
        out = subprocess.run([ROOT / "coilmill", *map(str, words)], capture_output=True, text=True, check=True).stdout
        return json.loads(out) if "--json" in words else out
    return run
