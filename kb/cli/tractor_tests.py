"""kb tractor-tests."""

from collections.abc import Sequence

import click

from kb.answers.figures import heading_of
from kb.answers.tractors import tests_table
from kb.catalog.dictionary import dataset, fields
from kb.catalog.records import source_title
from kb.catalog.tractors import lookup
from kb.catalog.tractors.nebraska import TractorTest
from kb.cli.options import output_options
from kb.cli.output import print_rows, print_text
from kb.language import msg, say

_LISTED = ("year", "make", "model", "transmission_kind", "chassis", "fuel")
_WHERE_GIVEN = ("pto_power", "belt_power", "drawbar_power", "remark", "note")


def print_tests(tests: Sequence[TractorTest], form: str, units: str) -> None:
    """A table for people, with the addresses of the reports under it."""
    about = fields("tractor_tests")
    rows = [{**test.row, "test": test.test or test.summary} for test in tests]
    names = ("test", *_LISTED, *(name for name in _WHERE_GIVEN if any(row[name] for row in rows)))
    title, source = dataset("tractor_tests")["title"], source_title(tests[0].source)
    print_text(f"{'## ' * (form == 'md')}{say(title)} ({say(source)})\n")
    print_rows([heading_of(about[name]) for name in names], rows, form, units)
    click.echo()
    for line in dict.fromkeys(f"{'- ' * (form == 'md')}{row['test']}: {row['report_url']}" for row in rows):
        click.echo(line)
    click.echo()
    print_text(
        msg("Power is truncated to whole horsepower. The kind of transmission is inferred from the index's code.")
    )


@click.command()
@click.argument("name", nargs=-1, required=True)
@output_options
def tractor_tests(name: tuple[str, ...], form: str, units: str) -> None:
    """List the Nebraska tests of a make or a model, such as John Deere 4020."""
    tests = lookup.tractor_tests(" ".join(name))
    if form in ("json", "csv"):
        print_rows(*tests_table(tests), form, units)
    else:
        print_tests(tests, form, units)
