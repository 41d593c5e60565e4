"""Texts that come back from the database as plain strings, made messages again."""

from kb.language import Message
from kb.language.translations import catalogue


class _StoredText(Message):
    def translated(self, language: str) -> str:
        return catalogue(language).gettext(str(self)) if self else ""


def as_message(english: str) -> Message:
    """A text of the catalogue that has no placeholders and no context. Never give it a user's text."""
    return _StoredText(english)
