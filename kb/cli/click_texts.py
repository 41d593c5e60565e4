"""The texts that Click writes, entered here so that the catalogue holds them."""

from kb.language import Message, msg, msg_in, msg_n
from kb.language.messages import by_english

PLACEHOLDERS = by_english(
    msg_in("usage", "OPTIONS"),
    msg_in("usage", "COMMAND"),
    msg_in("usage", "ARGS"),
    msg_in("usage", "TEXT"),
    msg_in("usage", "INTEGER RANGE"),
    msg_in("usage", "DIR"),
    msg_in("usage", "FOLDER"),
    msg_in("usage", "FILE"),
    msg_in("usage", "LENGTH"),
    msg_in("usage", "ADDRESS"),
    msg_in("usage", "PATH"),
    msg_in("usage", "SIZE"),
    msg_in("usage", "FORCE"),
    msg_in("usage", "SOURCE"),
    msg_in("usage", "ERRATUM"),
    msg_in("usage", "DESIGNATION"),
    msg_in("usage", "NAME"),
    msg_in("usage", "TABLE"),
    msg_in("usage", "ROW"),
    msg_in("usage", "COLUMN"),
    msg_in("usage", "QUANTITY"),
    msg_in("usage", "UNIT"),
    msg_in("usage", "KIND"),
    msg_in("usage", "CASE"),
    msg_in("usage", "OLD"),
    msg_in("usage", "NEW"),
)
TYPE_NAMES = by_english(msg_in("usage", "integer range"), msg_in("usage", "file"), msg_in("usage", "directory"))


def _looked_up_by_click() -> list[Message]:
    """Never called: Click asks gettext for these, and fills them in. Some have two wordings, by Click's version."""
    return [
        msg("Usage:"),
        msg("Usage: "),
        msg("Options"),
        msg("Commands"),
        msg("Aborted!"),
        msg("Show this message and exit."),
        msg("default: {default}"),
        msg("Error: {message}"),
        msg("Try '{command} {option}' for help."),
        msg("Missing command."),
        msg("Missing argument"),
        msg("Missing option"),
        msg("Invalid value for {param_hint}: {message}"),
        msg("No such option {name!r}."),
        msg("No such option: {name}"),
        msg("Option {name!r} does not take a value."),
        msg("Choose from:\n\t{choices}"),
        msg("{value!r} is not a valid {number_type}."),
        msg("{value} is not in the range {range}."),
        msg("{name} {filename!r} does not exist."),
        msg("{name} {filename!r} is a file."),
        msg("{name} {filename!r} is a directory."),
        msg("{name} {filename!r} is not readable."),
        msg_n("Got unexpected extra argument ({args})", "Got unexpected extra arguments ({args})", 1),
        msg_n("Did you mean {possibility}?", "(Did you mean one of: {possibilities}?)", 1),
        msg_n("Option {name!r} requires an argument.", "Option {name!r} requires {nargs} arguments.", 1),
        msg_n("{value!r} is not {choice}.", "{value!r} is not one of {choices}.", 1),
    ]
