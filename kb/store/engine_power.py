"""The power to compute with, where a source prints it twice and its kW and its PS disagree."""

from __future__ import annotations

from collections.abc import Iterable
from math import isclose
from typing import TYPE_CHECKING

from kb.units.known import convert

if TYPE_CHECKING:
    from kb.store.rows import TractorFactRow, TractorRow

_AGREEMENT = 0.03


def settled_power(tractor: TractorRow, facts: Iterable[TractorFactRow]) -> float | None:
    """In kW: of two printed figures that disagree, the one that other sources bear out; None if they do not decide."""
    in_kw, in_ps = tractor["engine_power"], tractor["engine_power_ps"]
    if in_kw is None or in_ps is None:
        return in_kw
    printed = in_kw, convert(in_ps, "metric_horsepower", "kW")
    if isclose(*printed, rel_tol=_AGREEMENT):
        return in_kw
    others = [
        convert(fact["value"], fact["unit"] or "kW", "kW")
        for fact in facts
        if fact["tractor"] == tractor["id"]
        and fact["quantity"] == "engine_power"
        and fact["value"]
        and not fact["scope"]
    ]
    borne_out = [power for power in printed if any(isclose(power, other, rel_tol=_AGREEMENT) for other in others)]
    return borne_out[0] if len(borne_out) == 1 else None
