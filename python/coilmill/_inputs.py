"""Writes what Python gives as the text and the tables that the engine reads."""
from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any, Iterable, Iterator, Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._values import BadInput

Floats = NDArray[np.float64]

# Their values may name files, which are meant from Python's current folder and not from the engine's.
_FILE_KEYS = (".file", ".outline", ".blank", ".profile", ".fab")


def numbers(values: ArrayLike, name: str) -> Floats:
    try:
        array = np.asarray(values)
        if np.iscomplexobj(array):
            raise TypeError("they are complex")
        array = array.astype(np.float64)
    except (TypeError, ValueError) as cause:
        raise BadInput(f"{name} must be an array of real numbers: {cause}") from None
    if not np.isfinite(array).all():
        raise BadInput(f"{name} has NaN or infinity at index {np.argwhere(~np.isfinite(array))[0].tolist()}.")
    return array


def points(values: ArrayLike, name: str) -> Floats:
    array = numbers(values, name)
    if array.shape[-1:] != (3,):
        raise BadInput(f"{name} must have x, y and z along its last axis, but its shape is {array.shape}.")
    return array


def _flat(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, Mapping) and value:
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _literal(key: str, value: Any) -> str:
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (str, os.PathLike)):
        is_file = key.endswith(_FILE_KEYS) and (os.path.exists(value) or os.path.splitext(value)[1] != "")
        return json.dumps(os.path.abspath(value) if is_file else os.fspath(value), ensure_ascii=False)
    if isinstance(value, bool):
        return json.dumps(value)
    if isinstance(value, (int, float)):
        return repr(float(value) if isinstance(value, float) else value)
    if isinstance(value, Mapping):
        return "{" + ", ".join(_lines(value)) + "}"
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(_literal(key, item) for item in value) + "]"
    raise BadInput(f"{key} cannot be {value!r}. Give a number, text, True or False, a list or a dict.")


def _lines(table: Mapping[str, Any]) -> Iterator[str]:
    for key, value in _flat(table):
        quoted = ".".join(json.dumps(part, ensure_ascii=False) for part in key.split("."))
        yield f"{quoted} = {_literal(key, value)}"


def toml(design: Mapping[str, Any]) -> str:
    return "\n".join(_lines(design))


def assignments(settings: Mapping[str, Any]) -> list[str]:
    """An empty table is enough to ask for a board, as in a design file."""
    return [
        "board.shared=false" if key == "board" and isinstance(value, Mapping) else f"{key}={_literal(key, value)}"
        for key, value in _flat(settings)
    ]


def write_table(file: Path, headings: Iterable[str], rows: Floats) -> None:
    np.savetxt(file, rows, fmt="%.17g", delimiter=",", header=",".join(headings), comments="")


def write_loops(file: Path, loops: Any) -> None:
    """From a list of arrays of points, or from one such array. The headings have no unit, so a setting can give it."""
    if hasattr(loops, "discrete"):
        loops = loops.discrete
    try:
        arrays = [numbers(loop, f"Loop {k}") for k, loop in enumerate(loops)]
    except TypeError:
        raise BadInput(f"A design is a template's name, a path, a dict or a list of loops, not {loops!r}.") from None
    if arrays and all(array.ndim == 1 for array in arrays):
        arrays = [numbers(loops, "The loop")]
    if {array.shape[1:] for array in arrays} not in ({(2,)}, {(3,)}):
        raise BadInput("Give one or more loops, all of shape (n, 2) or all of shape (n, 3).")
    rows = np.vstack([np.column_stack([np.full(len(array), k), array]) for k, array in enumerate(arrays)])
    write_table(file, ["loop", "x", "y", "z"][:rows.shape[1]], rows)
