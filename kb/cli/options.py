"""Options that commands share."""

from collections.abc import Callable
from typing import TypeVar

import click

from kb.cli.layout import warning_line
from kb.language import LANGUAGES, msg
from kb.store.connection import use_data
from kb.units.known import SYSTEMS

Command = TypeVar("Command", bound=Callable[..., object])
FORMATS = ("table", "json", "csv", "md")


def warn(text: str) -> None:
    click.echo(warning_line(text), err=True)


def _lay_over(_context: click.Context, _option: click.Parameter, folder: str | None) -> None:
    if folder is not None:
        use_data(folder)


data_option = click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False),
    metavar="DIR",
    expose_value=False,
    callback=_lay_over,
    help=msg("Use your own datasets on top of ours (or set KB_DATA)."),
)
format_option = click.option(
    "--format",
    "form",
    type=click.Choice(FORMATS, case_sensitive=False),
    default="table",
    help=msg("Output format."),
)
units_option = click.option(
    "--units", type=click.Choice(SYSTEMS, case_sensitive=False), default="source", help=msg("Units of output.")
)
# Only checked here: the choice is read before the command line is parsed, so that usage errors follow it too.
language_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    expose_value=False,
    is_eager=True,
    help=msg("Language of output (or set KB_LANG)."),
)


def output_options(command: Command) -> Command:
    """--format, --units, --data and --lang. The command takes `form` and `units`."""
    return format_option(units_option(data_option(language_option(command))))
