"""The limits and the fit of ISO 286 classes."""

from kb.answers.figures import for_json
from kb.answers.zones import zone_json
from kb.catalog.standards.fit_record import Fit


def fit_json(found: Fit, units: str) -> dict[str, object]:
    least, greatest = found.clearances_um or (None, None)
    zones = {
        name: zone_json(zone, units) | {"near_ost": found.ost_names.get(name)} for name, zone in found.zones.items()
    }
    measured = {
        name: {
            "size": for_json(one.size_mm, "mm", units),
            "classes": one.classes,
            "excess": for_json(one.excess_um, "um", units),
        }
        for name, one in found.measured.items()
    }
    return {
        "size": for_json(found.size_mm, "mm", units),
        "hole": zones.get("hole"),
        "shaft": zones.get("shaft"),
        "least_clearance": for_json(least, "um", units),
        "greatest_clearance": for_json(greatest, "um", units),
        "character": found.character,
        "measured_hole": measured.get("hole"),
        "measured_shaft": measured.get("shaft"),
        "measured_clearance": for_json(found.measured_clearance_um, "um", units),
        "sources": found.sources,
        "notes": found.notes,
        "warnings": found.warnings,
    }
