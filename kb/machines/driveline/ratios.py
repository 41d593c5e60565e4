"""The gears of a catalogue tractor of which only the overall ratio is known, and what is doubtful about them."""

from collections.abc import Iterator

from kb.calc.checks import Caution
from kb.catalog.records import select
from kb.catalog.tractors.record import Tractor
from kb.language import msg

DRIVING = ("forward", "reverse")


def overall_ratios(tractor: Tractor) -> dict[str, float]:
    """A printed ratio that is known to be wrong is blank in the dataset, so it is not among these."""
    trains = select("gear_trains", tractor=tractor.id, stages=None)
    return {train["gear"]: train["ratio"] for train in trains if train["ratio"] and train["role"] in DRIVING}


def ratio_cautions(tractor: Tractor, replaced: set[str]) -> Iterator[Caution]:
    """Of the tractor's gears, but for those that the user has replaced."""
    trains = [
        train for train in select("gear_trains", tractor=tractor.id, stages=None) if train["gear"] not in replaced
    ]
    if left_out := [train["gear"] for train in trains if train["ratio"] is None]:
        yield from map(Caution, tractor.warnings)
        yield Caution(
            msg("these gears are left out, since no reliable ratio is known: {gears}", gears=", ".join(left_out))
        )
    for train in trains:
        for erratum in tractor.gears[train["gear"]].errata("speed") if train["ratio"] else ():
            yield Caution(
                msg(
                    "the printed ratio of gear {gear} does not give its printed speed; see erratum {erratum}",
                    gear=train["gear"],
                    erratum=erratum["id"],
                )
            )
