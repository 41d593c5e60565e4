"""A tolerance zone of a fit or of a bearing's seat."""

from kb.answers.figures import for_json
from kb.catalog.standards.iso286 import Zone


def zone_json(zone: Zone, units: str) -> dict[str, object]:
    return {
        "class": zone.name or None,
        "upper": for_json(zone.upper_um, "um", units),
        "lower": for_json(zone.lower_um, "um", units),
        "least": for_json(zone.least_mm, "mm", units),
        "most": for_json(zone.most_mm, "mm", units),
    }
