"""Markdown tables in which text stays text."""

import re
from collections.abc import Iterator, Sequence

from kb.units.formatting import as_text

# An underscore inside a word is not markup, and is left readable.
_MARKUP = re.compile(r"[\\|<*`\[&]|(?<!\w)_|_(?!\w)")


def markdown_lines(header: Sequence[str], body: Sequence[Sequence[object]]) -> Iterator[str]:
    for row in (header, ["---"] * len(header), *body):
        cells = (_MARKUP.sub(r"\\\g<0>", as_text(cell)).replace("\n", " ") for cell in row)
        yield f"| {' | '.join(cells)} |"
