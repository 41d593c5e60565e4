"""What `kb bearing --full` adds for programs: limits, seats and replacements."""

from kb.answers.figures import for_json
from kb.answers.zones import zone_json
from kb.catalog.bearings.fits_record import Fits, Groove, Limits
from kb.catalog.bearings.relatives import Replacement, replacements
from kb.catalog.bearings.seats_record import Seat, Seats
from kb.catalog.lookup import Lookup


def _limits(limits: Limits, units: str) -> dict[str, object]:
    return {"least": for_json(limits.least_mm, "mm", units), "most": for_json(limits.most_mm, "mm", units)}


def _groove(groove: Groove, units: str) -> dict[str, object]:
    return {
        name.removesuffix("_mm"): _limits(value, units)
        if isinstance(value, Limits)
        else for_json(value, "mm" if name.endswith("_mm") else "", units)
        for name, value in groove._asdict().items()
    }


def fits_json(fits: Fits, units: str) -> dict[str, object]:
    play = fits.clearance
    return {
        "accuracy": fits.accuracy,
        "tolerances": {
            size: _limits(one.limits, units) | {"source": one.source} for size, one in fits.tolerances.items()
        },
        "clearance": play
        and _limits(play.limits, units) | {"group": play.group, "axial": play.axial, "source": play.source},
        "groove": fits.groove and _groove(fits.groove, units),
        "notes": fits.notes,
    }


def _seat_json(seat: Seat, units: str) -> dict[str, object]:
    least, greatest = seat.clearances_um or (None, None)
    return zone_json(seat.zone, units) | {
        "least_clearance": for_json(least, "um", units),
        "greatest_clearance": for_json(greatest, "um", units),
        "roughness": for_json(seat.finish.roughness, "um", "source") if seat.finish else None,
        "source": seat.source,
    }


def _seats_json(seats: Seats, units: str) -> dict[str, object]:
    held = {seat.part: _seat_json(seat, units) for seat in seats.held}
    return {"shaft": held.get("shaft"), "housing": held.get("housing"), "notes": seats.remarks}


def more_json(lookup: Lookup, units: str, accuracy: str | None, clearance: str | None) -> dict[str, object]:
    fits, alike = (
        (lookup.bearing.fits(accuracy, clearance), replacements(lookup.bearing)) if lookup.bearing else (None, [])
    )
    return {
        "fits": fits_json(fits, units) if fits else None,
        "seats": _seats_json(lookup.bearing.seats(accuracy), units) if lookup.bearing else None,
        "replacements": [_replacement_json(each, units) for each in alike],
    }


def _replacement_json(other: Replacement, units: str) -> dict[str, object]:
    return {
        "designation": other.designation,
        "iso": other.iso,
        "family": other.family,
        "dynamic_rating": for_json(other.dynamic_newtons, "N", units),
        "differences": other.differences,
        "fits_seats": other.fits_seats,
    }
