"""The size of teeth as gear cutters write it: `m 5`, `6 DP`, and for stub teeth `m 5/3.75` or `6/8 DP`."""

import re
from typing import NamedTuple

from kb.errors import InputError, quoted
from kb.language import Message, msg
from kb.units.known import UNITS
from kb.units.numerals import plain_numerals
from kb.units.text import MAX_LENGTH

MM, INCH = UNITS["mm"].factor, UNITS["in"].factor
# The addendum of the American stub tooth, in modules.
_STUB = 0.8
_DECIMAL = r"\d+(?:[.,]\d+)?"
_FIGURES = rf"(?:(?P<whole>\d+)[ -](?P<top>[13])/(?P<bottom>[24])|(?P<size>{_DECIMAL})(?: ?/ ?(?P<height>{_DECIMAL}))?)"
_PITCH, _STUB_WORD = r"(?:d\.? ?p\.?|pitch|питч)", r"(?:,? ?(?P<stub>stub|укороч\w*\.?))?"
_MODULE = re.compile(rf"(?:mn?|м|mod\.?|module|модуль) ?=? ?{_FIGURES}(?: ?(?:mm|мм))?{_STUB_WORD}")
_PITCHES = re.compile(rf"{_FIGURES}[ -]?{_PITCH}{_STUB_WORD}"), re.compile(rf"{_PITCH} ?=? ?{_FIGURES}{_STUB_WORD}")


class ToothSize(NamedTuple):
    """In metres. `height` is the height module, where the text gives one."""

    module: float
    height: float | None


def read_tooth_size(text: str, field: str | None = None) -> ToothSize | None:
    """None for text of any other form, such as a length.

    >>> [round(1000 * size, 3) for size in read_tooth_size("6/8 DP")]
    [4.233, 3.175]
    """
    plain = " ".join(plain_numerals(text).lower().split()) if len(text) <= MAX_LENGTH else ""
    found = next(filter(None, (form.fullmatch(plain) for form in (_MODULE, *_PITCHES))), None)
    if found is None:
        return None

    def as_module(figure: float) -> float:
        if figure == 0:
            raise InputError(
                msg(
                    "{text} is not a valid tooth size: a module or a diametral pitch must be above 0", text=quoted(text)
                ),
                field,
            )
        return figure * MM if found.re is _MODULE else INCH / figure

    if found["whole"]:
        module = as_module(int(found["whole"]) + int(found["top"]) / int(found["bottom"]))
    else:
        module = as_module(float(found["size"].replace(",", ".")))
    if not found["height"]:
        return ToothSize(module, _STUB * module if found["stub"] else None)
    height = as_module(float(found["height"].replace(",", ".")))
    if not module / 2 < height <= module:
        cause = msg(
            "{text} is not a valid stub tooth size: the second figure must give a slightly shorter tooth, as in m "
            "5/3.75 or 6/8 DP; write a fraction as a decimal",
            text=quoted(text),
        )
        raise InputError(cause, field)
    return ToothSize(module, height)


def pitch_of(module: float) -> float:
    """The diametral pitch, as it was before it became a module."""
    return round(INCH / module, 6)


def size_name(module: float, height: float, is_inch: bool) -> Message:
    """What `read_tooth_size` reads back, in either language. The sizes are in metres."""
    if not is_inch:
        if height == module:
            return msg("m {module:g}", module=module / MM)
        return msg("m {module:g}/{height:g}", module=module / MM, height=height / MM)
    pitch, height_pitch = pitch_of(module), pitch_of(height)
    if height == module:
        return msg("{pitch:g} DP", pitch=pitch)
    if height_pitch % 1 and round(height / module, 6) == _STUB:
        return msg("{pitch:g} DP stub", pitch=pitch)
    return msg("{pitch:g}/{height:g} DP", pitch=pitch, height=height_pitch)


def is_diametral(module: float) -> bool:
    """Whether a module is that of a pitch in tenths or quarters. Not 12.7 DP and its like: that is m 2."""
    twentieths = round(20 * pitch_of(module), 4)
    return twentieths % 1 == 0 and twentieths % 127 != 0
