"""The index of the Nebraska tractor tests."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, measure

# The index has no legend, so the meaning of each code is inferred from its letters and the models that bear it.
CODES_OF_KIND = {
    "manual": ("MAN",),
    "partial-powershift": ("PRPS", "PRPS 2", "PRPS 3", "PRPS 4", "PRPS 6", "PRPS 8"),
    "full-powershift": ("PSH",),
    "torque-converter": ("MAN, TC", "PSH-TC", "Auto PSH, TC"),
    "hydrostatic": ("HYD", "Hyd"),
    "continuously-variable": ("CVT",),
    "belt-drive": ("V-belt", "PLAN+V Belt", "MAN, V belt"),
}
_CUT = msg("Values over 1 hp are truncated to whole horsepower, not rounded: 21.95 is listed as 21.")


class TractorTest(Sourced, table=True):
    __tablename__ = "tractor_tests"
    holds_figures = False  # its id is its row of the index
    is_part_of_tractor = False
    about = describe(
        msg_in("dataset", "Nebraska tractor tests"),
        msg(
            "Test reports from 1920 to 2022; they contain no transmission design data. Each row is one model in "
            "one report, and rebadged models repeat a report. Power is truncated to whole horsepower."
        ),
        facets=("transmission_kind", "decade", "chassis", "fuel", "make"),
    )

    year: int = measure(msg_in("field of tractor_tests", "Year of test"))
    make: str = column(msg_in("field of tractor_tests", "Make"), help=msg("As the index spells it."))
    model: str = column(msg_in("field of tractor_tests", "Model"))
    transmission_kind: str | None = column(
        msg_in("field of tractor_tests", "Kind of transmission"),
        help=msg("Inferred from the transmission's code, for which our copy has no legend."),
        choices=tuple(CODES_OF_KIND),
        derived=True,
        always_filled=True,
    )
    transmission: str = column(
        msg_in("field of tractor_tests", "Transmission code"),
        help=msg("As printed. We take the number after PRPS to be the number of powershift steps."),
        choices=tuple(code for codes in CODES_OF_KIND.values() for code in codes),
        terms=False,
    )
    chassis: str = column(
        msg_in("field of tractor_tests", "Chassis"),
        help=msg("As printed. Inferred: 2WD and 4WD, driven wheels; FWA, front-wheel assist; 4TD and FTA, tracks."),
    )
    fuel: str = column(
        msg_in("field of tractor_tests", "Fuel"),
        help=msg("As printed. Inferred: D, diesel; G, petrol; K, kerosene; DIST, distillate; TF, tractor fuel."),
    )
    pto_power: float | None = measure(msg_in("field of tractor_tests", "PTO power"), "hp", _CUT)
    belt_power: float | None = measure(msg_in("field of tractor_tests", "Belt power"), "hp", _CUT)
    drawbar_power: float | None = measure(msg_in("field of tractor_tests", "Drawbar power"), "hp", _CUT)
    speeds: int | None = measure(
        msg_in("field of tractor_tests", "Speeds"), help=msg("Only where the remark gives their number.")
    )
    test: str | None = column(msg_in("field of tractor_tests", "Test number"))
    summary: str | None = column(msg_in("field of tractor_tests", "Summary number"))
    report_url: str = column(msg_in("field of tractor_tests", "Report"))
    manufacturer: str = column(msg_in("field of tractor_tests", "Manufacturer"))
    tested_as: str | None = column(
        msg_in("field of tractor_tests", "Tested as"), help=msg("The model actually tested, where the remark names it.")
    )
    remark: str | None = column(
        msg_in("field of tractor_tests", "Remark"), help=msg("As printed. Remarks of over 60 characters are left out.")
    )
    tractor: str | None = column(
        msg_in("field", "Tractor"),
        help=msg("The tractor of this name in our tables. The one tested may be a different variant."),
        references="tractors.id",
    )
    note: str | None = column(msg_in("field", "Note"), prose=True)
    decade: int | None = column(
        msg_in("field of tractor_tests", "Decade"), derived=True, always_filled=True, repeats=True
    )
