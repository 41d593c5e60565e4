"""The terminal's lines break where textwrap breaks them."""

import textwrap

from hypothesis import given, settings
from hypothesis import strategies as st

from kb.cli.layout import wrapped

WORDS = st.lists(st.sampled_from(["a", "мм", "nati-8", "tapered-roller", "1\xa0500", ""]), min_size=1, max_size=12)


@settings(derandomize=True, deadline=None)
@given(WORDS.map(" ".join), st.integers(4, 20))
def test_lines_are_those_of_textwrap(text, width):
    has_long_word = any(len(word) > width for word in text.split())
    expected = textwrap.wrap(text, width, break_on_hyphens=has_long_word) if len(text) > width else [text]
    assert wrapped(text, width) == expected
