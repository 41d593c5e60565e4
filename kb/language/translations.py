"""The reader's language, and its compiled catalogue."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from gettext import NullTranslations, translation

LANGUAGES = ("en", "ru")
DOMAIN = "kb"
LOCALE_FOLDER = os.path.join(os.path.dirname(__file__), "locale")

_language = ContextVar("language", default=LANGUAGES[0])


def current_language() -> str:
    return _language.get()


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Within the block, `say` gives this language."""
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


@cache
def catalogue(language: str, domain: str = DOMAIN) -> NullTranslations:
    return translation(domain, LOCALE_FOLDER, [language], fallback=True)
