"""`kb.calculate`: one case, or a frame of them."""

import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, overload

from kb.calc.checks import Caution
from kb.cases.calculation import Calculation, run
from kb.cases.case_files import load
from kb.cases.named_kind import kind_named
from kb.errors import InputError
from kb.language import msg
from kb.names import KindName
from kb.units.known import UnitSystem
from kb.units.quantities import is_column

if TYPE_CHECKING:
    from pandas import DataFrame

Case: TypeAlias = Mapping[str, object] | str | os.PathLike[str]


def _has_columns(value: object) -> bool:
    if isinstance(value, Mapping | list | tuple):
        return any(map(_has_columns, value.values() if isinstance(value, Mapping) else value))
    return is_column(value) or ("pandas" in sys.modules and isinstance(value, sys.modules["pandas"].DataFrame))


@overload
def calculate(kind: KindName, case: Case) -> Calculation: ...
@overload
def calculate(kind: KindName, case: "DataFrame", *, units: UnitSystem = "si") -> "DataFrame": ...
def calculate(
    kind: KindName, case: "Case | DataFrame", *, units: UnitSystem | None = None
) -> "Calculation | DataFrame":
    """Run a case: a mapping of keys to text or quantities, or the path of a TOML or JSON file.

    A pandas frame, or a mapping with pandas columns in it, has a case to a row. It gives a frame in those `units`, with
    the same index, in which a row that is refused has its `error` and the others their results.

    >>> case = {"element": "ball", "dynamic_rating": "30 kN", "radial_load": "3 kN", "speed": "1000 rpm"}
    >>> round(calculate("bearing-life", case)["life_hours"].m_as("h"))
    16667
    """
    found = kind_named(kind)
    if isinstance(case, str | os.PathLike) or not _has_columns(case):
        if units:
            raise InputError(msg("applies only to a DataFrame; the results of one case are quantities"), "units")
        if not isinstance(case, str | os.PathLike):
            return run(found, case)
        parsed, notices = load(Path(case))
        calculation = run(found, parsed, Path(case).parent)
        calculation.outcome.warnings.extend(map(Caution, notices))
        return calculation
    from kb.cases.batches.frames import calculated_frame  # pandas is slow to import

    return calculated_frame(found, case, units or "si")
