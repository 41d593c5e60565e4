"""Users' files as text, whatever they were saved as."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from kb.errors import InputError, quoted
from kb.files.failures import reason_of
from kb.language import Message, msg

MAX_BYTES = 64 * 2**20
CODE_PAGES = ("cp1251", "cp1252")
STORED_CODE_PAGES = ("cp1251",)
"""That of case files and own data, which must always open as they first did."""
_UNICODE = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
# English headings and rows of figures tell nothing of the code page, and would drown the few letters that do.
_FAR_FROM_OTHER_BYTES = re.compile(rb"(?:\A|(?<=[\t-~]{12}))[\t-~]+(?:\Z|(?=[\t-~]{12}))")


class Decoded(NamedTuple):
    """`text` has plain line ends. `notices` name the code page, unless it is Unicode or the user's own choice."""

    text: str
    notices: list[Message]


def check_size(content: bytes, limit: int, name: str) -> None:
    if len(content) > limit:
        raise InputError(msg("is larger than the limit of {limit} MiB", limit=limit // 2**20), name)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            # Asking for the whole limit at once would reserve that much memory.
            content = file.read(min(os.fstat(file.fileno()).st_size or limit, limit) + 1)
    except OSError as error:
        raise InputError(msg("cannot be read: {reason}", reason=reason_of(error)), str(path)) from None
    check_size(content, limit, path.name)
    return content


def _detected(content: bytes, code_pages: Sequence[str]) -> str | None:
    import chardet

    sample = _FAR_FROM_OTHER_BYTES.sub(b"", content)
    return chardet.detect(sample, include_encodings=(*_UNICODE, *code_pages), no_match_encoding="utf-8")["encoding"]


def decode(content: bytes, name: str, encoding: str | None = None, code_pages: Sequence[str] = CODE_PAGES) -> Decoded:
    """Without `encoding`, chardet chooses among Unicode and `code_pages`."""
    used = encoding or _detected(content, code_pages)
    try:
        text = content.decode(used) if used else "\0"
    except LookupError:
        cause = msg("{name} is not a known encoding; try utf-8, cp1251 or cp1252", name=quoted(used))
        raise InputError(cause, "--encoding") from None
    except UnicodeError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        cause = msg("line {line} is not valid {encoding}; save the file as UTF-8", line=line, encoding=used)
        raise InputError(cause, name) from None
    if "\0" in text:
        raise InputError(msg("is not a text file; save a table as CSV or XLSX, or a case as TOML or JSON"), name)
    advice = msg("give --encoding") if len(code_pages) > 1 else msg("save it as UTF-8")
    notice = msg("was read as {encoding}; if its letters are wrong, {advice}", encoding=used, advice=advice)
    is_guessed = not (encoding or content.isascii() or str(used).lower().startswith("utf"))
    return Decoded(plain_line_ends(text).lstrip("\ufeff").rstrip("\x1a"), [notice] * is_guessed)


def plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
