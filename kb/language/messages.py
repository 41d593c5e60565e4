"""A message is its English text, and remembers what it was made of, so that it can be said in another language.

Only messages are translated. Any other text, such as a user's own, is said as it is.
"""

from collections.abc import Iterable, Mapping
from typing import Self

from kb.language.translations import LANGUAGES, catalogue, current_language


class Message(str):
    """English text that `say` can translate. `msg` and its kin make one."""

    def translated(self, language: str) -> str:
        return str(self)


class _Filled(Message):
    """A text of the catalogue, with the values of its placeholders."""

    template: str
    values: Mapping[str, object]
    context: str | None = None
    plural: tuple[str, int] | None = None

    @classmethod
    def of(cls, template: str, values: Mapping[str, object], english: str | None = None) -> Self:
        english = english or template
        message = cls(english.format_map(values) if values else english)
        message.template, message.values = template, values
        return message

    def translated(self, language: str) -> str:
        if self.plural:
            text = catalogue(language).ngettext(self.template, *self.plural)
        elif self.context:
            text = catalogue(language).pgettext(self.context, self.template)
        else:
            text = catalogue(language).gettext(self.template)
        values = {name: _local(value, language) for name, value in self.values.items()}
        return text.format_map(values) if values else text


class _Joined(Message):
    separator: str
    parts: tuple[str, ...]

    def translated(self, language: str) -> str:
        return say(self.separator, language).join(say(part, language) for part in self.parts)


class _Bilingual(Message):
    russian: str

    def translated(self, language: str) -> str:
        return self.russian if language == "ru" else str(self)


class _WithDecimalComma(float):
    def __format__(self, spec: str) -> str:
        return format(float(self), spec).replace(".", ",")


def _local(value: object, language: str) -> object:
    if isinstance(value, float):
        return _WithDecimalComma(value)
    return say(value, language) if isinstance(value, str) else value


def msg(template: str, /, **values: object) -> Message:
    """A text of the catalogue. `template` is a literal, with `{name}` for each value; a value may be a message.

    >>> msg("must be under {limit:g}°", limit=90.0)
    'must be under 90°'
    """
    return _Filled.of(template, values)


def msg_in(context: str, template: str, /, **values: object) -> Message:
    """As `msg`, for an English text whose translation depends on where it stands."""
    message = _Filled.of(template, values)
    message.context = context
    return message


def msg_n(singular: str, plural: str, count: int, /, **values: object) -> Message:
    """As `msg`, for a text whose form depends on `{count}`."""
    message = _Filled.of(singular, {"count": count, **values}, singular if count == 1 else plural)
    message.plural = (plural, count)
    return message


def joined(separator: str, parts: Iterable[str]) -> Message:
    """Messages and plain texts, one after another."""
    listed = tuple(parts)
    message = _Joined(separator.join(listed))
    message.separator, message.parts = separator, listed
    return message


def bilingual(english: str, russian: str | None) -> Message:
    """A text of the data that has its own Russian beside it, such as a tractor's name."""
    message = _Bilingual(english)
    message.russian = russian or english
    return message


def by_english(*messages: Message) -> dict[str, Message]:
    """For finding the message of a word that arrives as plain text."""
    return {str(message): message for message in messages}


def say(text: str, language: str | None = None) -> str:
    """Plain text for the reader, in the current language unless another is named."""
    language = language or current_language()
    return text.translated(language) if isinstance(text, Message) and language != LANGUAGES[0] else text
