"""Texts for people: written once in English, and translated where they are shown."""

from kb.language.messages import Message, bilingual, joined, msg, msg_in, msg_n, say
from kb.language.numbers import with_decimal_sign
from kb.language.terms import term
from kb.language.translations import LANGUAGES, current_language, speaking

__all__ = [
    "LANGUAGES",
    "Message",
    "bilingual",
    "current_language",
    "joined",
    "msg",
    "msg_in",
    "msg_n",
    "say",
    "speaking",
    "term",
    "with_decimal_sign",
]
