"""The names by which a Jinja template says its texts: `environment.globals.update(TEMPLATE_NAMES)`."""

from kb.language.messages import msg, msg_in, msg_n, say
from kb.language.numbers import with_decimal_sign
from kb.language.terms import term
from kb.language.translations import current_language


def _translated(template: str, /, **values: object) -> str:
    return say(msg(template, **values))


TEMPLATE_NAMES = {
    "t": _translated,
    "say": say,
    "msg_in": msg_in,
    "msg_n": msg_n,
    "term": term,
    "with_decimal_sign": with_decimal_sign,
    "language": current_language,
}
