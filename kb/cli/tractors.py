"""kb tractors and kb tractor."""

from collections.abc import Sequence

import click

from kb.answers.figures import heading_of, with_translations
from kb.answers.tractors import figure_of, tractor_json, tractors_table
from kb.catalog.dictionary import Field, dataset, fields
from kb.catalog.outside_checks import check_text
from kb.catalog.part import Part
from kb.catalog.tractors import lookup, particulars
from kb.catalog.tractors.coverage import coverage
from kb.catalog.tractors.provenance import checks_beside, places, shown_fields
from kb.catalog.tractors.record import Tractor
from kb.cli.layout import unit_label
from kb.cli.options import output_options, warn
from kb.cli.output import print_columns, print_grid, print_json, print_rows, print_text
from kb.cli.tractor_tests import print_tests
from kb.language import bilingual, joined, msg, msg_in, say
from kb.units.formatting import as_text

_SUMMARY = ("name", "name_ru", "country", "first_year", "running_gear", "forward_gears")


@click.command()
@output_options
def tractors(form: str, units: str) -> None:
    """List the tractors."""
    if form in ("json", "csv"):
        return print_rows(*tractors_table(lookup.tractors()), form, units)
    rows = [one.row for one in lookup.tractors() if not one.name_only]
    print_rows([heading_of(fields("tractors")[name]) for name in _SUMMARY], rows, form, units)
    click.echo()
    for sentence in coverage():
        print_text(sentence)
    return None


def _marked(part: Part, field: Field, system: str) -> str:
    text = as_text(heading_of(field).for_people(figure_of(part, field.name, system)[0]))
    if field.name == "aliases":
        text = text.replace("|", ", ")
    marks = {"*": part.is_inferred(field.name), "✗": part.disputes(field.name), "†": text and part.checks(field.name)}
    marks[particulars.SECONDARY_MARK] = part.is_secondary(field.name)
    text = particulars.COMPUTED_MARK * part.is_computed(field.name) + text
    return text + "".join(mark for mark, applies in marks.items() if applies)


def _label(part: Part, field: Field, system: str) -> str:
    return say(
        joined(", ", filter(None, (heading_of(field).label, unit_label(figure_of(part, field.name, system)[1]))))
    )


def _name(part: Part) -> str:
    return bilingual(str(part.value_of("name")), str(part.value_of("name_ru") or ""))


def _print_section(parts: Sequence[Part], form: str, system: str) -> None:
    """One dataset's rows: across the page if they are few or wide, else down it."""
    name, first = parts[0].dataset, parts[0]
    click.echo()
    title = dataset(name)["title"]
    print_text(f"{'## ' if form == 'md' else ''}{say(title)} ({say(places(parts))})\n")
    shown = shown_fields(parts)
    if name == "prose_figures":
        body = [
            [_name(p), _marked(p, fields(name)["value"], system), unit_label(figure_of(p, "value", system)[1])]
            for p in parts
        ]
        return print_grid([msg_in("number", "Figure"), msg("Value"), msg("Unit")], body, form)
    labels = [_label(first, field, system) for field in shown]
    cells = [[_marked(part, field, system) for field in shown] for part in parts]
    if len({part.source for part in parts}) > 1:
        labels.append(say(msg("Source")))
        cells = [[*row, say(places([part]))] for row, part in zip(cells, parts, strict=True)]
    if len(parts) > 1 and len(shown) <= 9:
        return print_grid([label.replace(" ", "\n") if form == "table" else label for label in labels], cells, form)
    headings = [part.id.rpartition(".")[2] if len(parts) > 1 or form != "table" else "" for part in parts]
    columns = [[heading, *column] for heading, column in zip(headings, cells, strict=True)]
    return print_columns(columns, ["", *labels], form)


def _print_particulars(found: Tractor, form: str, system: str) -> None:
    click.echo()
    print_text(f"{'## ' if form == 'md' else ''}{say(dataset('tractor_facts')['title'])}\n")
    body = [
        [
            "" if place else label,
            joined("", ("• " * each.is_used, each.figure)),
            particulars.source_titles(each),
            each.note,
        ]
        for label, statements in particulars.particulars(found, system).items()
        for place, each in enumerate(statements)
    ]
    about = fields("tractor_facts")
    print_grid([about[name].label for name in ("quantity", "value", "source", "note")], body, form)
    click.echo()
    print_text(joined(" ", (msg("• is the figure in use."), particulars.rule_of_choice())))


@click.command()
@click.argument("name", nargs=-1, required=True)
@output_options
def tractor(name: tuple[str, ...], form: str, units: str) -> None:
    """Show all that is known of a tractor, from the clutch to the final drive."""
    found = lookup.tractor(" ".join(name))
    sections = {"tractors": (found,), **found.parts}
    for warning in found.warnings:
        warn(warning)
    if form == "json":
        print_json(tractor_json(found, units))
    elif form == "csv":
        body = [
            [
                with_translations(cell, translate=False)
                for cell in (key, part.id, field.name, *figure_of(part, field.name, units), part.cite(field.name))
            ]
            for key, rows in sections.items()
            for part in rows
            for field in shown_fields([part])
        ]
        print_grid(["dataset", "record", "field", "value", "unit", "source"], body, form)
    else:
        for rows in sections.values():
            if rows[0].dataset == "tractor_facts":
                _print_particulars(found, form, units)
            elif rows[0].dataset != "outside_checks":
                _print_section(rows, form, units)
                if rows[0].dataset == "gear_trains" and (note := particulars.gear_list_note(found)):
                    print_text(joined("", ("\n", note)))
                for check in checks_beside(rows):
                    print_text(joined(" ", ("\n†" if form == "md" else "†", check_text(check, units))))
        click.echo()
        print_text(msg("* inferred, not printed; ✗ as printed, but disputed by an erratum (see `kb errata`)"))
        print_text(particulars.MARKS)
        if found.outside_checks:
            print_text(msg("† checked against another source"))
        if found.tests:
            click.echo()
            print_tests(found.tests, form, units)
