"""A tractor's page."""

from markupsafe import Markup

from kb.catalog.dictionary import dataset
from kb.catalog.records import select
from kb.catalog.tractors import lookup, particulars
from kb.catalog.tractors.provenance import checks_beside, shown_fields, source_tables
from kb.catalog.tractors.record import Tractor
from kb.drawing import charts
from kb.language import msg, say
from kb.machines.driveline.transmission import scheme_of
from kb.machines.tractor_cases import driveline_of, gears_of
from kb.web.calculation.next_steps import form_address, links
from kb.web.presentation import in_units, local, system, unit_label
from kb.web.protocols import Arguments
from kb.web.server.routing import Page, route

_DRIVING = ("forward", "reverse")
_LINKED = (("tractor_bearings", "bearing"), ("tractor_bearings", "maker_number"))  # the designation leads to them


def _speed_chart(tractor: Tractor) -> tuple[str, Markup] | None:
    """The title and the drawing: of the speeds, or failing those of the ratios."""
    trains = select("gear_trains", tractor=tractor.id)
    speeds = {
        row["gear"].replace("-reduced", "↓") + " ✗" * bool(tractor.gears[row["gear"]].disputes("speed")): in_units(
            row["speed"], "km/h"
        )
        for row in trains
        if row["speed"]
    }
    if speeds:
        title = say(msg("Travel speeds"))
        return title, charts.bars(title, speeds, unit_label("km/h"))
    if ratios := {row["gear"]: row["ratio"] for row in trains if row["ratio"] and row["role"] in _DRIVING}:
        whole, part = msg("Speeds as a share of the highest"), msg("Speeds as a share of the highest listed")
        title = say(whole if tractor.all_gears_listed else part)
        return title, charts.bars(title, {gear: 100 * min(ratios.values()) / i for gear, i in ratios.items()}, "%")
    return None


def _tractor(args: Arguments, name: str) -> Page:
    found = lookup.tractor(name)
    sections = [
        {
            "about": dataset(key),
            "parts": parts,
            "fields": [
                field for field in shown_fields(parts) if (key, field.name) not in _LINKED and field.name != "name_ru"
            ],
            "sources": list(dict.fromkeys(part.source for part in parts)),
            "tables": source_tables(parts),
            "checks": checks_beside(parts),
        }
        for key, parts in found.parts.items()
        if key not in ("outside_checks", "tractor_facts")
    ]
    trains = [train for train in found.gears.values() if train.teeth]
    chosen = next((train for train in trains if train.gear == args.get("gear")), trains[0] if trains else None)
    fields = [field for field in shown_fields([found]) if field.name not in ("name", "description")]
    return Page(
        "tractor.html",
        {
            "tractor": found,
            "fields": fields,
            "chart": _speed_chart(found),
            "trains": trains,
            "chosen": chosen,
            "scheme": chosen and scheme_of(found, chosen.gear),
            "sections": sections,
            "driveline": next(map(form_address, driveline_of(found)), None),
            "gear_links": links(gears_of(found), local(found, "name")),
            "gear_list_note": particulars.gear_list_note(found),
            "particulars": particulars.particulars(found, system()),
            "rule": particulars.rule_of_choice(),
            "checks": checks_beside([found]),
        },
    )


ROUTES = [route("/tractor/(?P<name>[^/]+)", _tractor)]
