"""Times the warm engine against whole commands, and its field against NumPy. scripts/bench runs this."""
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

import coilmill
from coilmill import _engine

LAUNCHER = Path(__file__).resolve().parent.parent / "coilmill"


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command(*words):
    return seconds(lambda: subprocess.run([LAUNCHER, *words], capture_output=True, check=True))


def compare(label, ours, theirs):
    print(f"{label:<44} {ours:6.2f} s against {theirs:6.2f} s, which is 1/{theirs / ours:.1f}", flush=True)


def summed(wires, points):
    field = np.zeros_like(points)
    for wire in wires:
        for start in range(0, len(points), 10):
            arms = wire - points[start:start + 10, None]
            lengths = np.sqrt(np.einsum("psk,psk->ps", arms, arms))
            a, b, la, lb = arms[:, :-1], arms[:, 1:], lengths[:, :-1], lengths[:, 1:]
            weights = (la + lb) / (la * lb * (la * lb + np.einsum("psk,psk->ps", a, b)))
            field[start:start + 10] += 100 * np.einsum("psk,ps->pk", np.cross(a, b), weights)
    return field


def megabytes():
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(_engine._engine.process.pid)])) // 1000


def sweep(separations):
    return seconds(lambda: [coilmill.design("uniform-bz", {"panels.separation_mm": each}) for each in separations])


def main(scratch):
    commands = sum(command("check", "uniform-bz", "--set", f"panels.separation_mm={1020 + k}") for k in range(20))
    compare("20 separations, from a cold start", sweep(range(1020, 1040)), commands)
    compare("20 more", sweep(range(1040, 1060)), commands)
    limits = [seconds(lambda: coilmill.design("quadrupole", {"design.max_wire_m": 14 + k / 10})) for k in range(11)]
    compare("another limit of quadrupole", np.median(limits[1:]), min(command("check", "quadrupole") for _ in range(3)))
    builds = [seconds(lambda: coilmill.design("uniform-bz").build(scratch)) for _ in range(10)]
    cold = min(command("build", "uniform-bz", "-o", scratch) for _ in range(3))
    compare("build uniform-bz", np.median(builds[1:]), cold)
    coil, points = coilmill.design("uniform-bz"), np.random.default_rng(1).uniform(-30, 30, (10_000, 3))
    wires = coil.wires
    compare("its field at 10,000 points, against NumPy", seconds(lambda: coil.field(points)),
            seconds(lambda: summed(wires, points)))
    for count in range(1, 501):
        coilmill.design("small", {"panels.separation_mm": 90 + count / 50})
        if count % 100 == 0:
            print(f"memory after {count} designs: {megabytes()} MB", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(folder)
