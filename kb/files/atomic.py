"""Writes a file whole or not at all."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from kb.errors import InputError
from kb.files.failures import reason_of
from kb.language import msg


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    """Report a failure of the file system as bad input that names `path`."""
    try:
        yield
    except OSError as error:
        raise InputError(msg("cannot be written: {reason}", reason=reason_of(error)), str(path)) from None


def _draft_of(path: Path) -> Path:
    return path.with_name(f".{path.name[:100]}.{os.urandom(6).hex()}.part")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a path to write; it takes the place of `path` only if the block ends well.

    As in plain writing, a link to a file stays a link, and the file keeps its permissions.
    """
    with writing_to(path):
        file = path.resolve() if path.is_symlink() and path.is_file() else path
        draft = _draft_of(file)
        try:
            yield draft
            with draft.open("rb+") as written:
                os.fsync(written.fileno())
            with suppress(OSError):  # a new file, or a disk that has no permissions
                draft.chmod(file.stat().st_mode & 0o777)
            try:
                draft.replace(file)
            except PermissionError:  # Windows locks a file that a spreadsheet has open
                spare = draft.rename(file.with_stem(f"{file.stem[:100]}-{os.urandom(3).hex()}"))
                cause = msg("is open in another program, or protected; the new file is {name}", name=spare.name)
                raise InputError(cause, str(path)) from None
        finally:
            with suppress(OSError):
                draft.unlink()


def write_whole(path: Path, content: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)


def check_can_be_written(*outputs: Path | None) -> None:
    """Fail before a long run, and not after it."""
    for path in filter(None, outputs):
        with writing_to(path):
            (draft := _draft_of(path.resolve())).touch()
            draft.unlink()


def check_is_no_input(inputs: Sequence[Path], *outputs: Path | None) -> None:
    for path in filter(None, outputs):
        if path.exists() and any(given.exists() and path.samefile(given) for given in inputs):
            raise InputError(
                msg("is one of your input files, which are never overwritten; choose another name"), str(path)
            )
