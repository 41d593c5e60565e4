"""Tables saved as text, with commas, semicolons, tabs or bars between the cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from kb.errors import InputError
from kb.files.cells import Line, without_invisible
from kb.files.headers import HEADER_WITHIN, IsKnown, count_known
from kb.language import msg

_QUOTED = re.compile(r'(?<![^\n\t;|, ])"((?:[^"]|"")*)"')
# In a size such as 50x90x21,75, d=25,4 or 31,75x62, and in a mass such as 0,37 kg.
_DECIMAL_COMMA = re.compile(
    r"((?:[x×х*=øØ⌀] ?\d+|[ (]\d\d?)),(?=\d)|(?<=\d),(?=\d\d?(?:[x×х*]\d| ?(?:mm|мм|kg|кг)\b))", re.IGNORECASE
)


def _have_the_commas_of(header: str, lines: list[str]) -> bool:
    return ", " not in header and all(line.count(",") == header.count(",") for line in lines)


def find_delimiter(text: str, is_known: IsKnown) -> str | None:
    """The mark that parts the most known headings, or else that splits the most lines. None is for one column."""
    if declared := re.match(r'"?sep=([^\w\n])', text):
        return declared[1]
    unquoted = _QUOTED.sub(lambda cell: re.sub(r"[\n\t;|]|(,.*)", " ", cell[1]), text[:200_000])
    lines = list(islice((line for line in unquoted.split("\n") if re.search(r"\w", line)), 200))

    def fit(delimiter: str) -> tuple[int, float, int]:
        parted = [line for line in lines if delimiter in line]
        known = max((count_known(line.split(delimiter), is_known) for line in parted[:HEADER_WITHIN]), default=0)
        has_header = bool(parted) and not re.search(r"\d", parted[0])
        # A comma is also the decimal sign, and with a space after it is prose.
        if delimiter == "," and not (has_header and _have_the_commas_of(parted[0], lines)):
            parted = [_DECIMAL_COMMA.sub(r"\1.", line if has_header else line.replace(", ", " ")) for line in parted]
        counts = Counter(line.count(delimiter) for line in parted if delimiter in line)
        [(usual, alike)] = counts.most_common(1) or [(0, 0)]
        is_firm = delimiter != "," or usual > 1
        share = (counts.total() if is_firm or has_header else alike) / max(len(lines), 1)
        margin = (0.2 if delimiter != "," else 0.1) if is_firm else 0 if has_header else -0.2
        return known if known > 1 else 0, share + margin, usual

    (known, share, _), best = max(((fit(delimiter), delimiter) for delimiter in "\t;|,"), key=lambda each: each[0])
    return best if known or share >= 0.5 else None


def _with_dittos_quoted(text: str, delimiter: str) -> str:
    """A lone quote is a ditto mark, and opens no cell, if its line and the next have the usual number of cells."""
    mark = re.escape(delimiter)
    ditto = re.compile(rf'(?<![^{mark}\n])"((?: [^"{mark}\r\n]*)?)(?={mark}|\r?$)', re.MULTILINE)
    if not ditto.search(text):
        return text
    lines = text.split("\n")
    counts = Counter(line.count(delimiter) for line in lines if delimiter in line and '"' not in line)
    [(usual, _)] = counts.most_common(1) or [(lines[0].count(delimiter), 0)]
    is_whole = [line.count(delimiter) == usual or not line.strip() for line in (*lines, "")]
    return "\n".join(
        ditto.sub(r'"""\1"', line) if is_whole[at] and is_whole[at + 1] else line for at, line in enumerate(lines)
    )


def delimited_lines(text: str, delimiter: str | None, name: str, as_typed: bool) -> Iterator[Line]:
    """With `as_typed` the cells keep their spaces. In a single column a stray quote, as for inches, is a character."""
    text = text if as_typed else without_invisible(text)
    text = _with_dittos_quoted(text, delimiter) if as_typed and delimiter else text
    lines = (line[0] for line in re.finditer(r".*\n|.+", text))
    if delimiter is None:
        for number, line in enumerate(lines, start=1):
            whole = _QUOTED.fullmatch(cell := line.rstrip("\n") if as_typed else line.strip())
            yield Line(number, [whole[1].replace('""', '"') if whole else cell])
        return
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=f'{delimiter} "' in text)
    number = last_line = 0
    try:
        for number, cells in enumerate(reader, start=1):
            # An unclosed quote would swallow the rows below it into one cell.
            if reader.line_num > last_line + 1 and any(
                re.search(rf"(?s)\n.*{re.escape(delimiter)}", c) and c.count(delimiter) >= min(2, len(cells))
                for c in cells
            ):
                raise InputError(
                    msg("row {row} has an unclosed quote that runs into the rows below it", row=number), name
                )
            last_line = reader.line_num
            yield Line(number, list(cells if as_typed else map(str.strip, cells)))
    except csv.Error as error:
        cause = msg("row {row} cannot be read as CSV: {reason}", row=number + 1, reason=str(error))
        raise InputError(cause, name) from None
