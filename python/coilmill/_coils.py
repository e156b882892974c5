"""Coils and rigs, designed or loaded."""
from __future__ import annotations

import base64
import html
import os
import shutil
import tempfile
import weakref
from functools import cached_property
from pathlib import Path
from typing import Any, Mapping, Optional, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _engine, _inputs
from ._inputs import Floats
from ._values import BadInput, Finding, Quantity, Refused, figures_from, findings_from

PathLike = Union[str, "os.PathLike[str]"]


class _Held:
    """A design that the engine holds. It holds only the latest, so this remembers how to ask for it again."""

    def __init__(self) -> None:
        self.request: dict[str, Any] = {}
        self.answer: dict[str, Any] = {}
        self.built: Optional[Path] = None

    def open(self, name: str, **arguments: Any) -> Union[Coil, Rig]:
        self.request = {"name": name, **arguments}
        self.answer = _engine.call(**self.request)
        if not self.answer["is_sound"]:
            findings = findings_from(self.answer["findings"])
            raise Refused("\n".join([each.message for each in findings if each.severity == "error"][:8]), findings)
        return Rig(self) if self.answer["is_rig"] else Coil(self, 0)

    @cached_property
    def scratch(self) -> Path:
        """A folder that lasts as long as this does."""
        folder, owner = tempfile.mkdtemp(prefix="coilmill-"), os.getpid()
        weakref.finalize(self, lambda: shutil.rmtree(folder, ignore_errors=True) if os.getpid() == owner else None)
        return Path(folder)

    def ask(self, name: str, **arguments: Any) -> Any:
        try:
            return _engine.call(name, handle=self.answer["handle"], **arguments)
        except _engine.Forgotten:
            again = _engine.call(**self.request)
            if again["coils"] != self.answer["coils"]:
                raise BadInput(f"The files of {self.answer['name']} have changed. Design or load it again.") from None
            self.answer = again
            return _engine.call(name, handle=again["handle"], **arguments)

    def build(self, folder: PathLike) -> Path:
        if self.request["name"] == "design":
            self.ask("build", folder=os.path.abspath(folder))
        elif self.answer["is_rig"]:
            raise BadInput("A rig's folder does not hold its design. Build its design file, or each of its coils.")
        else:
            design(Path(self.request["folder"]) / "inputs" / "design.toml").build(folder)
        return Path(folder)

    def folder(self) -> Path:
        """Where it is built. Fits read folders, so a design is built once into a scratch one."""
        if self.request["name"] == "load":
            return Path(self.request["folder"])
        self.built = self.built or self.build(self.scratch / "built")
        return self.built


class Coil:
    """A pair of panels, or a single one. All its fields are for one ampere.

    strength: what it makes of its target, in `strength.unit`; None for contours with no target.
    deviation_percent: the greatest error over the target's region; None likewise.
    findings: its warnings. notes: what was assumed in reading its design.
    """

    def __init__(self, held: _Held, number: int) -> None:
        self._held, self._number = held, number
        outline = held.answer["coils"][number]
        self.name: str = outline["name"]
        self.strength: Optional[Quantity] = None
        if outline.get("strength") is not None:
            self.strength = Quantity(outline["strength"], outline["strength_unit"])
        self.deviation_percent: Optional[float] = outline.get("deviation_percent")
        self.findings: list[Finding] = findings_from(outline["findings"] or [])
        self.notes: list[str] = outline["notes"] or []

    def _ask(self, name: str, **arguments: Any) -> Any:
        return self._held.ask(name, coil=self._number, **arguments)

    @cached_property
    def figures(self) -> dict[str, Quantity]:
        """Strength, deviation, the working current with its voltage, power and temperature rise, and more."""
        return figures_from(self._ask("figures"))

    @cached_property
    def report(self) -> dict[str, Any]:
        """What `coilmill check --json` prints. For a loaded coil it is the folder's report.json."""
        return dict(self._ask("report"))

    @cached_property
    def wires(self) -> list[Floats]:
        """One (n, 3) array a panel, in mm in the rig's frame. It runs with the current, and ends on its first point."""
        return [np.array(wire, dtype=np.float64).reshape(-1, 3) for wire in self._ask("wires")]

    def field(self, points_mm: ArrayLike) -> Floats:
        """The field in uT for one ampere, with any shield. Points of shape (..., 3) give the same shape.

        A point on the wire gives NaN.
        """
        points = _inputs.points(points_mm, "points_mm")
        flat = self._ask("field", points_mm=points.ravel().tolist())
        return np.array(flat, dtype=np.float64).reshape(points.shape)

    def build(self, folder: PathLike) -> Path:
        """Writes what `coilmill build` would, and gives the folder."""
        if not self._held.answer["is_rig"]:
            return self._held.build(folder)
        return design(self._folder() / "inputs" / "design.toml").build(folder)

    def _folder(self) -> Path:
        return self._held.folder() / self.name if self._held.answer["is_rig"] else self._held.folder()

    def __repr__(self) -> str:
        field = "" if self.strength is None else f": {self.strength!r} within {self.deviation_percent:.3g} %"
        return f"<Coil {self.name}{field}{'; read its findings' if self.findings else ''}>"

    def _repr_html_(self) -> str:
        """An image keeps the picture's styles apart from the notebook's."""
        svg = base64.b64encode((self._ask("picture")["svg"] or "").encode()).decode()
        rows = "".join(
            f"<tr><th>{name.replace('_', ' ')}</th><td>{html.escape(repr(figure))}</td></tr>"
            for name, figure in self.figures.items())
        warnings = "".join(f"<p>Warning: {html.escape(each.message)}</p>" for each in self.findings[:8])
        return (f'<h4>{html.escape(self.name)}</h4><div style="display:flex;flex-wrap:wrap;gap:1em;align-items:start">'
                f'<img alt="The layout" style="max-width:24em;max-height:24em" src="data:image/svg+xml;base64,{svg}">'
                f"<table>{rows}</table></div>{warnings}")


class Rig:
    """Several coils about one centre. `coils` holds them by name, and `findings` has the warnings of all."""

    def __init__(self, held: _Held) -> None:
        self._held = held
        self.name: str = held.answer["name"]
        self.coils = {outline["name"]: Coil(held, k) for k, outline in enumerate(held.answer["coils"])}
        self.findings = findings_from(held.answer["findings"])

    def field(self, points_mm: ArrayLike, currents: Mapping[str, float]) -> Floats:
        """The field in uT at points of shape (..., 3), for some coils' currents in amperes. The others are off."""
        for name in currents.keys() - self.coils.keys():
            raise BadInput(f"There is no coil {name!r}. The coils are {', '.join(self.coils)}.")
        total = np.zeros(_inputs.points(points_mm, "points_mm").shape)
        for name, amperes in currents.items():
            total += amperes * self.coils[name].field(points_mm)
        return total

    def build(self, folder: PathLike) -> Path:
        """Writes what `coilmill build` would, and gives the folder."""
        return self._held.build(folder)

    def __repr__(self) -> str:
        return f"<Rig {self.name}: {', '.join(self.coils)}>"

    def _repr_html_(self) -> str:
        return "".join(coil._repr_html_() for coil in self.coils.values())


def design(source: Any, settings: Optional[Mapping[str, Any]] = None) -> Union[Coil, Rig]:
    """Designs, routes and checks a coil, or a rig of several.

    source: a template's name; the path of a design or of contours; a dict with the tables of a design file; or loops,
        as a list of (n, 2) or (n, 3) arrays that run with their current. Loops are in mm unless "contours.units" says.
    settings: keys to change, such as {"panels.separation_mm": 100}.

    Raises BadInput for a fault in those, and Refused for a coil that cannot be made.
    """
    if settings is not None and not isinstance(settings, Mapping):
        raise BadInput('settings must be a dict, such as {"panels.separation_mm": 100}.')
    held = _Held()
    changes = _inputs.assignments(settings or {})
    if isinstance(source, Mapping):
        return held.open("design", toml=_inputs.toml(source), folder=os.getcwd(), set=changes)
    if isinstance(source, (str, os.PathLike)):
        name = os.fspath(source)
        is_template = name in _engine.call("templates") and not os.path.isfile(name)
        return held.open("design", input=name if is_template else os.path.abspath(name), set=changes)
    _inputs.write_loops(held.scratch / "loops.csv", source)
    return held.open("design", input=str(held.scratch / "loops.csv"), set=changes)


def load(folder: PathLike) -> Union[Coil, Rig]:
    """Reads a folder that any release of coilmill has built."""
    return _Held().open("load", folder=os.path.abspath(folder))
