"""A thin Click group, whose commands load only when they are run."""

import errno
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import click

import kb
from kb.cli.language import check_variable, chosen_language, click_speaking, translated, write_unicode
from kb.cli.options import data_option, language_option, warn
from kb.errors import InputError, not_found
from kb.language import LANGUAGES, msg, say

# The command `name` is the function of that name in the module kb.cli.<value>.
_COMMANDS = {
    "reproduce": "reproduction",
    "explain": "explain",
    "errata": "provenance",
    "sources": "provenance",
    "tractors": "tractors",
    "tractor": "tractors",
    "tractor-tests": "tractor_tests",
    "bearing": "bearings",
    "bearings": "bearing_selection",
    "match": "match",
    "fit": "fits",
    "shaft-parts": "shaft_parts",
    "spline": "shaft_parts",
    "seal": "shaft_parts",
    "search": "search",
    "convert": "convert",
    "calc": "calc",
    "serve": "serve",
    "validate": "validate",
    "templates": "templates",
    "export": "releases",
    "diff": "releases",
    "completion": "completion",
}


class BadInput(click.ClickException):
    exit_code = 2


def _text_of(warning: Warning | str) -> str:
    """The text that a warning was given, which `str` would strip of its translation."""
    given = warning.args[0] if isinstance(warning, Warning) and len(warning.args) == 1 else None
    return given if isinstance(given, str) else str(warning)


def _summary(command: click.Command) -> str:
    """The first paragraph of a command's help."""
    return " ".join((command.help or "").strip().partition("\n\n")[0].split())


class Commands(click.Group):
    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> Any:
        write_unicode()
        with click_speaking(chosen_language(sys.argv[1:] if args is None else args)):
            return click.Command.main(translated(self), args, *more, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Click would cut each description to one line. Here it wraps."""
        commands = {name: self.get_command(ctx, name) for name in self.list_commands(ctx)}
        rows = [(name, _summary(command)) for name, command in commands.items() if command]
        with formatter.section(say(msg("Commands"))):
            formatter.write_dl(rows)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            if ctx.resilient_parsing:
                return None
            raise not_found(msg("command"), cmd_name, _COMMANDS)
        with click_speaking(LANGUAGES[0]):  # a module is loaded once, so nothing in it may take on a language
            command: click.Command = getattr(import_module(f"kb.cli.{_COMMANDS[cmd_name]}"), cmd_name.replace("-", "_"))
        return translated(command)

    def invoke(self, ctx: click.Context) -> object:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: warn(_text_of(message))
            try:
                check_variable()
                return super().invoke(ctx)
            except InputError as error:
                raise BadInput(say(error.message)) from None
            except OSError as error:
                if error.errno != errno.ENOSPC:
                    raise
                raise click.ClickException(say(msg("the output cannot be written: the disk is full"))) from None


def _print_version(context: click.Context, _option: click.Parameter, wanted: bool) -> None:
    if wanted and not context.resilient_parsing:
        click.echo(say(msg("tractor-kb {code}, data {data}", code=kb.__version__, data=kb.DATA_VERSION)))
        context.exit()


@click.group("kb", cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--version",
    is_flag=True,
    expose_value=False,
    is_eager=True,
    callback=_print_version,
    help=msg("Show the versions of the code and the data."),
)
@data_option
@language_option
def main() -> None:
    """Tractor transmission data, with every figure sourced and every printed result recomputed."""
