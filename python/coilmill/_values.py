"""The plain values and the errors that the package gives."""
from __future__ import annotations

import json
import math
from dataclasses import dataclass
from typing import Any, Mapping, Sequence


class Quantity(float):
    """A number that knows its `unit`. In arithmetic it is a plain float."""

    unit: str

    def __new__(cls, value: float, unit: str) -> Quantity:
        quantity = super().__new__(cls, value)
        quantity.unit = unit
        return quantity

    def __reduce__(self) -> tuple[Any, ...]:
        return Quantity, (float(self), self.unit)

    def __repr__(self) -> str:
        return f"{self:.4g} {self.unit}"

    def __str__(self) -> str:
        return repr(float(self))


@dataclass(frozen=True)
class Finding:
    """An error or a warning about a design. Each of its `remedies` can be given to `design` as settings."""

    kind: str
    severity: str
    x_mm: float
    y_mm: float
    message: str
    remedies: list[dict[str, Any]]


class Error(Exception):
    """The base of coilmill's errors."""


class BadInput(Error, ValueError):
    """Something is wrong with what was given. The message says where, and what to do."""

    def __init__(self, message: str, remedies: Sequence[dict[str, Any]] = ()) -> None:
        super().__init__(message)
        self.remedies = list(remedies)


class Refused(Error):
    """The coil cannot be made. `findings` say why, and each of `remedies` has been tried and gives a coil."""

    def __init__(self, message: str, findings: Sequence[Finding] = ()) -> None:
        super().__init__(message)
        self.findings = list(findings)
        self.remedies = [remedy for each in findings if each.severity == "error" for remedy in each.remedies]


class EngineError(Error, RuntimeError):
    """The engine could not be started, or has a fault."""


def remedies_from(answer: Sequence[Mapping[str, str]]) -> list[dict[str, Any]]:
    return [{key: _setting(text) for key, text in remedy.items()} for remedy in answer]


def _setting(text: str) -> Any:
    try:
        return json.loads(text)
    except ValueError:
        return text


def findings_from(answer: Sequence[Mapping[str, Any]]) -> list[Finding]:
    return [
        Finding(each["kind"], each["severity"], each["x_mm"], each["y_mm"], each["message"],
                remedies_from(each.get("remedies", [])))
        for each in answer
    ]


def figures_from(answer: Mapping[str, Mapping[str, Any]]) -> dict[str, Quantity]:
    return {
        name: Quantity(math.inf if figure["value"] is None else figure["value"], figure["unit"])
        for name, figure in answer.items()
    }
