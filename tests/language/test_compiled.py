"""Our reader of compiled catalogues gives what gettext's does."""

import gettext

import pytest

from kb.language.translations import LOCALE_FOLDER, catalogue


@pytest.mark.parametrize("domain", ["kb", "data"])
def test_every_text_is_found(domain):
    theirs, ours = gettext.translation(domain, LOCALE_FOLDER, ["ru"]), catalogue("ru", domain)
    entries = vars(theirs)["_catalog"]
    assert len(entries) > 100
    for key, russian in entries.items():
        if isinstance(key, tuple):
            for count in (0, 1, 2, 5, 11, 21, 24):
                assert ours.ngettext(key[0], "", count) == theirs.ngettext(key[0], "", count)
        else:
            assert (ours.pgettext(*key.split("\x04")) if "\x04" in key else ours.gettext(key)) == russian
    for lacking in ("\x01", "no such text", "\U0010ffff", "\udc80"):
        assert ours.gettext(lacking) is lacking and ours.pgettext("field", lacking) is lacking
    assert [ours.ngettext("no such", "nor such", count) for count in (1, 2)] == ["no such", "nor such"]
