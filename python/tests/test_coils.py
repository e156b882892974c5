"""The package against the commands, and against sums and closed forms of its own."""
import zipfile

import numpy as np
import pytest

import coilmill

RIG = {
    "panels": {"width_mm": 200, "height_mm": 200, "separation_mm": 120},
    "target": {"region_mm": [10, 10, 10], "max_deviation_percent": 2},
    "design.max_wire_m": 6,
    "coils": [{"name": "gx", "target": {"field": "dBz/dx"}}, {"name": "bz", "target.field": "Bz"}],
}
GRID = np.stack(np.meshgrid(*[np.linspace(-4, 4, 4)] * 3), axis=-1)


def summed(wires, point):
    total = np.zeros(3)
    for wire in wires:
        a, b = wire[:-1] - point, wire[1:] - point
        la, lb = np.linalg.norm(a, axis=1), np.linalg.norm(b, axis=1)
        total += 100 * ((la + lb) / (la * lb * (la * lb + (a * b).sum(1)))) @ np.cross(a, b)
    return total


def contents(folder):
    return {str(file.relative_to(folder)): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.mark.parametrize("template, key, value", [("small", "panels.separation_mm", 100),
                                                  ("quadrupole", "design.max_wire_m", 12)])
def test_results_equal_the_commands_after_a_like_design(command, tmp_path, template, key, value):
    coilmill.design(template)
    coil = coilmill.design(template, {key: np.int64(value)})
    checked = command("check", template, "--set", f"{key}={value}", "--json")
    assert coil.report == checked
    assert (coil.strength, coil.deviation_percent) == (checked["strength"], checked["deviation_percent"])
    assert coil.figures["resistance"] == checked["electrical"]["resistance_ohm"]
    command("build", template, "--set", f"{key}={value}", "-o", tmp_path / "theirs")
    assert contents(coil.build(tmp_path / "ours")) == contents(tmp_path / "theirs")


def test_the_wires_are_closed_and_make_the_field(tmp_path):
    coil = coilmill.design("small", {"target": {"field": "Bx", "max_deviation_percent": 20, "min_uT": 10}})
    for each in coil, coilmill.load(coil.build(tmp_path)):
        assert all((wire[0] == wire[-1]).all() for wire in each.wires)
        assert each.field(GRID).shape == GRID.shape
        assert each.field([3, -2, 5]) == pytest.approx(summed(each.wires, [3, -2, 5]), abs=1e-6)
        assert each.field([0, 0, 0])[0] == pytest.approx(coil.strength, rel=1e-3)
        assert each.figures.keys() == coil.figures.keys()
        assert "data:image/svg+xml" in each._repr_html_()


def test_the_field_has_the_shield():
    free, shielded = coilmill.design("small"), coilmill.design("small", {"shield": {"shape": "poles", "gap_mm": 130}})
    assert shielded.field([0, 0, 0])[2] == pytest.approx(shielded.strength, rel=1e-3)
    assert shielded.strength > 1.2 * free.strength


def test_loops_in_metres_on_two_planes_make_a_helmholtz_pair():
    angles = np.linspace(0, 2 * np.pi, 360, endpoint=False)
    loops = [np.column_stack([0.06 * np.cos(angles), 0.06 * np.sin(angles), np.full(360, z)]) for z in (-0.03, 0.03)]
    coil = coilmill.design(loops, {"contours.units": "m"})
    assert coil.strength is None
    assert coil.field([0, 0, 0])[2] == pytest.approx(0.8 ** 1.5 * 0.4 * np.pi / 0.06, rel=0.01)


@pytest.mark.parametrize("archive", ["0.1.0/output.zip", "0.2.0/output.zip", "0.2.0/board.zip", "0.2.0/rig.zip"])
def test_every_releases_folder_loads(root, tmp_path, archive):
    zipfile.ZipFile(root / "cam/src/test/resources/released" / archive).extractall(tmp_path)
    loaded = coilmill.load(tmp_path)
    for coil in loaded.coils.values() if isinstance(loaded, coilmill.Rig) else [loaded]:
        assert coil.field([0, 0, 0]) == pytest.approx(coil.report["field"]["centre_uT_per_A"], abs=1e-3)
        assert coil.figures["resistance"].unit == "ohm"


def test_a_rig_nulls_the_field_that_it_makes():
    rig = coilmill.design(RIG)
    background = rig.field(GRID, {"gx": 0.7, "bz": -0.2})
    assert coilmill.null(GRID, background, rig).figures == pytest.approx({"gx": -0.7, "bz": 0.2}, abs=2e-3)
    shim = coilmill.null(GRID, 1e5 + background[..., 2], [rig.coils["gx"]], keep_mean=True)
    assert shim.figures == pytest.approx({"gx": -0.7}, abs=5e-3)
    fit = coilmill.measure(GRID, 40 + 0.2 * GRID[..., 1], current_A=2)
    assert (fit.figures["Bz"], fit.figures["dBz/dy"]) == pytest.approx((20, 100))


def test_a_refusals_remedies_are_settings_that_work():
    settings = {"target.min_uT": 400, "drive.max_current_A": 2}
    with pytest.raises(coilmill.Refused, match="No coil was found") as refused:
        coilmill.design("small", settings)
    assert refused.value.remedies
    for remedy in refused.value.remedies:
        assert coilmill.design("small", {**settings, **remedy}).strength > 0


@pytest.mark.parametrize("source, settings, words", [
    ("no-such-template", None, "no such file or template"),
    ("small", {"panels.separation": 100}, "Did you mean panels.separation_mm"),
    ("small", {"panels.separation_mm": float("nan")}, "must be a number"),
    ("small", {"panels.separation_mm": None}, "cannot be None"),
    ("small", ["panels.separation_mm=100"], "must be a dict"),
    ([np.zeros((5, 4))], None, "of shape"),
    (7, None, "not 7"),
])
def test_bad_input_says_what_is_wrong(source, settings, words):
    with pytest.raises(coilmill.BadInput, match=words):
        coilmill.design(source, settings)


def test_files_are_found_from_the_current_folder_and_names_stay_text(tmp_path, monkeypatch):
    coilmill.design("small")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ring.csv").write_text("x_mm,y_mm\n0,0\n70,0\n70,50\n0,50\n0,0\n")
    coil = coilmill.design({"contours.file": "ring.csv", "board": {}}, {"output.name": '<b>"ü\\'})
    assert coil.name == '<b>"ü\\' and "<b>" not in coil._repr_html_()
    assert coilmill.design("ring.csv", {"board": {}}).report["process"] == "board"
