"""Design magnetic coils that can be milled and wound, or made as circuit boards.

    >>> import coilmill
    >>> coil = coilmill.design("small", {"panels.separation_mm": 100})
    >>> coil.field([0, 0, 0]).shape
    (3,)

Lengths are in millimetres and fields in microtesla. All the work is done by one Java engine, which starts on first use.
"""
from ._coils import Coil, Rig, design, load
from ._fits import Fit, measure, null
from ._values import BadInput, EngineError, Error, Finding, Quantity, Refused
from ._version import VERSION as __version__

__all__ = [
    "BadInput", "Coil", "EngineError", "Error", "Finding", "Fit", "Quantity", "Refused", "Rig",
    "__version__", "design", "load", "measure", "null",
]
