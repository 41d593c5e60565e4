"""The later tractors, whose textbook gives overall ratios and speeds but no tooth counts."""

from kb.calc import printed_checks as eq
from kb.catalog.records import records, unusable
from kb.reproduce.recipes.registry import Computed, Working, recipe

SOURCE = "emo"


def ratio(work: Working) -> Computed:
    """A ratio is the input of its speed. One that is known to be wrong is instead held to that speed."""
    if (work.dataset, work.record, work.field) not in unusable():
        return None
    tractor = records("tractors")[records("gear_trains")[work.record]["tractor"]]
    radius = work.quantity("tractors", tractor["id"], "rolling_radius" if tractor["rolling_radius"] else "wheel_radius")
    engine, [speed] = work.quantity("tractors", tractor["id"], "engine_speed"), work.own("speed")
    work.cite_formulas("emo-ratio")
    work.dependence = "consistency"
    return eq.ratio_of_speed(engine.m_as("rad/s"), radius.m_as("m"), speed.m_as("m/s"))


@recipe("tractors", "engine_power_ps")
def power_restated(work: Working) -> Computed:
    work.cite_formulas("emo-power")
    work.dependence = "repeat"
    return work.own("engine_power")[0]
