"""The codes that a key of a case may take, each under a name for forms and sheets."""

from collections.abc import Mapping

from kb.calc.declare.keys import Key
from kb.calc.declare.results import Figure
from kb.files.names import plain_choice
from kb.language import Message, joined, say, term


def choices_of(key: Key) -> Mapping[str, str]:
    """The names by their codes; none for a key that is typed."""
    if key.names:
        return key.names() if callable(key.names) else key.names
    return {code: term(code) for code in (("yes", "no") if key.is_flag else key.choices)}


def name_of_choice(key: Key, text: str) -> str:
    """The name of what was typed for a key. Text that is no choice stays as it is."""
    names = {plain_choice(code): name for code, name in choices_of(key).items()}
    if key.name_of and plain_choice(text) not in names:
        return key.name_of(text) or text
    return names.get(plain_choice(text), text)


def with_choice_named(figure: Figure) -> Figure:
    """A result that programs get as a code, under its name."""
    if figure.result.names and isinstance(figure.value, str):
        return figure._replace(value=figure.result.names.get(figure.value, figure.value))
    return figure


def help_with_codes(key: Key) -> Message:
    """For a case file, where a choice is typed as its code. A form lists the names instead."""
    if not key.choices:
        return key.help
    names = choices_of(key)
    codes = (
        code if plain_choice(say(names[code])) == code else joined("", (code, " (", names[code], ")"))
        for code in key.choices
    )
    return joined("; ", (joined(", ", codes), key.help))
