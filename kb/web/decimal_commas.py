"""A comma before three digits may part thousands, and so is refused; but a Russian page prints decimals that way.

The address alone says which it is, never the reader's language, so that it means one thing to everyone.
"""

import re
from contextvars import ContextVar

from kb.errors import InputError
from kb.language import with_decimal_sign
from kb.units.text import read
from kb.web.protocols import Arguments

MARK = "_decimal"
"""A Russian form sends `_decimal=comma`."""
address_has_decimal_commas: ContextVar[bool] = ContextVar("decimal commas", default=False)
_BEFORE_THREE_DIGITS = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])")


def is_marked(arguments: Arguments) -> bool:
    return arguments.get(MARK) == "comma" or arguments.get("_lang") == "ru"


def writes_decimal_commas() -> bool:
    return with_decimal_sign("0.5") == "0,5"


def has_decimal_commas(text: str) -> bool:
    """Whether the text comes from a Russian form, or has a Russian unit."""
    return address_has_decimal_commas.get() or bool(re.search("[а-яё]", text, re.IGNORECASE))


def _settled(text: str) -> str:
    settled = _BEFORE_THREE_DIGITS.sub(r"\1.\2", text)
    if settled == text or not has_decimal_commas(text):
        return text
    try:
        read(settled.strip())
    except InputError:
        return text
    return settled


def with_settled_commas(text: str) -> str:
    """A quantity, or a list of them, with 3,175 as 3.175 where the comma is decimal.

    >>> with_settled_commas("43,745 мм; 43,745 mm; 14,500 Н")
    '43.745 мм; 43,745 mm; 14,500 Н'
    """
    return "".join(map(_settled, re.split(r"(;|,\s)", text)))


def for_box(text: str) -> str:
    """A quantity of the address, spelt so that this page's form sends it back with the same meaning."""
    return text if writes_decimal_commas() else with_settled_commas(text)
