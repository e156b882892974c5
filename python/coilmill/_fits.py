"""Fits to measured fields."""
from __future__ import annotations

import json
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Iterable, Optional, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _engine, _inputs
from ._coils import Coil, Rig
from ._values import BadInput, Quantity, figures_from


@dataclass(frozen=True)
class Fit:
    """What `measure` or `null` found. `text` and `report` are what the command prints, without and with --json."""

    figures: dict[str, Quantity]
    warnings: list[str]
    text: str = field(repr=False)
    report: dict[str, Any] = field(repr=False)

    def __str__(self) -> str:
        return self.text


def measure(
    points_mm: ArrayLike, field_uT: ArrayLike, *,
    component: str = "z", current_A: Optional[ArrayLike] = None, against: Optional[Coil] = None,
) -> Fit:
    """Fits a constant and gradients to a map. The figures have names such as "Bz" and "dBz/dy".

    points_mm: of shape (..., 3). field_uT: of the same shape, or with one value a point, which is then `component`.
    current_A: the coil's current, for all points or for each. The figures are then for one ampere.
    against: a coil to compare the map with.
    """
    with tempfile.TemporaryDirectory() as scratch:
        file = _write_map(Path(scratch), points_mm, field_uT, component, current_A)
        return _fit(_engine.call("measure", file=file, against=against and str(against._folder())), {})


def null(
    points_mm: ArrayLike, field_uT: ArrayLike, coils: Union[Coil, Rig, Iterable[Coil]], *,
    component: str = "z", keep_mean: bool = False, max_current_A: Optional[float] = None,
) -> Fit:
    """Finds the currents that best cancel a background. The figures are those currents, by the coils' names.

    points_mm, field_uT and component: as for `measure`, with the coils off.
    keep_mean: evens a map of one component and leaves its mean alone, as in shimming a magnet.
    max_current_A: for every coil, in place of its design's own.
    """
    listed = [coils] if isinstance(coils, Coil) else list(coils.coils.values() if isinstance(coils, Rig) else coils)
    names = {str(coil._folder()): coil.name for coil in listed}
    if len(set(names.values())) < len(listed):
        raise BadInput('Two of these coils have the same name. Give each its own, with the setting "output.name".')
    with tempfile.TemporaryDirectory() as scratch:
        file = _write_map(Path(scratch), points_mm, field_uT, component, None)
        limit = None if max_current_A is None else float(_inputs.numbers(max_current_A, "max_current_A"))
        return _fit(_engine.call("null", file=file, coils=list(names), keep_mean=keep_mean, max_current_A=limit), names)


def _write_map(
    folder: Path, points_mm: ArrayLike, field_uT: ArrayLike, component: str, current_A: Optional[ArrayLike],
) -> str:
    points, values = _inputs.points(points_mm, "points_mm"), _inputs.numbers(field_uT, "field_uT")
    if values.shape not in (points.shape, points.shape[:-1]):
        raise BadInput(f"field_uT must have the shape {points.shape} or {points.shape[:-1]}, not {values.shape}.")
    if component not in ("x", "y", "z"):
        raise BadInput(f'component must be "x", "y" or "z", not {component!r}.')
    axes = "xyz" if values.shape == points.shape else component
    headings = ["x_mm", "y_mm", "z_mm", *(f"B{axis}_uT" for axis in axes)]
    columns = [points.reshape(-1, 3), values.reshape(-1, len(axes))]
    if current_A is not None:
        currents = _inputs.numbers(current_A, "current_A")
        if currents.shape not in ((), points.shape[:-1]):
            raise BadInput(f"current_A must be one number, or have the shape {points.shape[:-1]}.")
        headings.append("current_A")
        columns.append(np.broadcast_to(currents, points.shape[:-1]).reshape(-1, 1))
    _inputs.write_table(folder / "map.csv", headings, np.hstack(columns))
    return str(folder / "map.csv")


def _fit(answer: dict[str, Any], names: dict[str, str]) -> Fit:
    """The engine calls each coil by its folder, and the user by its name."""
    def named(text: str) -> str:
        for folder in sorted(names, key=len, reverse=True):
            text = text.replace(folder, names[folder])
        return text

    report = json.loads(answer["json"])
    for coil in report.get("coils", []):
        coil["name"] = named(coil["name"])
    figures = {named(name): figure for name, figure in figures_from(answer["figures"]).items()}
    return Fit(figures, [named(each) for each in answer["warnings"]], named(answer["text"]), report)
