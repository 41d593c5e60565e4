"""A parts list with the bearings that its lines name."""

import json
from collections.abc import Iterator
from functools import cache

from kb.answers.bearing import bearing_json
from kb.answers.figures import with_translations
from kb.answers.shaft_parts import facts_json
from kb.catalog.bearings.record import Bearing
from kb.catalog.lists.parts_lists import PartsList
from kb.language import say


def matched_json_lines(matched: PartsList, units: str) -> Iterator[str]:
    """An array with an item to a line. A long list names few bearings many times, so each is encoded once."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode

    @cache
    def candidate(bearing: Bearing) -> str:
        return encode(bearing_json(bearing, bearing.decoded, units) | {"warnings": with_translations(bearing.warnings)})

    separator = "[\n"
    for sheet, line, found in matched.matches():
        about = {
            **({"sheet": sheet.name} if len(matched.sheets) > 1 else {}),
            "row": line.number,
            "text": found.text,
            "status": found.status,
            "warnings": [say(warning) for warning in found.warnings],
            "suggestions": found.suggestions,
            **({"seal": with_translations(facts_json(found.seal.facts(), units), False)} if found.seal else {}),
        }
        yield f'{separator}{encode(about)[:-1]}, "candidates": [{", ".join(map(candidate, found.candidates))}]}}'
        separator = ",\n"
    yield "[]\n" if separator == "[\n" else "\n]\n"
