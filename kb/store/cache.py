"""Writes databases into the cache. A file is named by all that went into it, so none is stale."""

import atexit
import shutil
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from kb.errors import InputError
from kb.files.atomic import write_whole, writing_to
from kb.files.failures import reason_of
from kb.files.folders import tables_in
from kb.language import msg
from kb.store.fingerprints import cache_folder, digest, file_name, fingerprint, is_whole, master_path

_MOST_DATABASES = 60
_DRAFT_LIFE_SECONDS = 3600


def _sweep(folder: Path) -> None:
    """Remove the drafts of writers that were killed, and all but the databases last used."""
    with suppress(OSError):  # another process may be sweeping too
        drafts = [path for path in folder.glob(".*.part") if time.time() - path.stat().st_mtime > _DRAFT_LIFE_SECONDS]
        databases = sorted(folder.glob("kb-*.db"), key=lambda path: path.stat().st_atime)
        for path in (*drafts, *databases[:-_MOST_DATABASES]):
            path.unlink()


def _temporary_folder() -> Path:
    """One that lasts as long as this process."""
    with writing_to(Path(cache_folder())):
        folder = tempfile.mkdtemp(prefix="tractor-kb-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def store_database(name: str, content: bytes) -> Path:
    """Write a database into the cache; or, if that is read-only or full, into a temporary folder."""
    path = Path(cache_folder(), name)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        _sweep(path.parent)
        write_whole(path, content)
    except (OSError, InputError):
        path = _temporary_folder() / name
        write_whole(path, content)
    return path


def cached_database(name: str, fingerprint_now: Callable[[], str], build: Callable[[], bytes]) -> Path:
    """The database for the present inputs, built if nobody has yet.

    Builders need no lock: each builds in memory and renames its own draft, and all drafts of one name are alike.
    """
    before = fingerprint_now()
    path = Path(cache_folder(), file_name(name, before))
    if is_whole(path):
        return path
    content = build()
    if fingerprint_now() != before:
        raise InputError(msg("the data changed while its database was being built; run the command again"))
    return store_database(path.name, content)


def data_database(own: Path | None) -> Path:
    """The database of the project's datasets, with those in the folder `own` laid over them."""
    master = master_path()

    def fingerprint_now() -> str:
        try:
            ours = fingerprint(master)
            return ours if own is None else digest((path for path in tables_in(own) if path.is_file()), salt=ours)
        except OSError as error:
            cause = msg("cannot be read: {reason}", reason=reason_of(error))
            raise InputError(cause, str(error.filename or master)) from None

    def build() -> bytes:
        from kb.store.build import built_database  # it imports SQLModel, which a cached database does without

        return built_database(Path(master), own)

    return cached_database("data", fingerprint_now, build)
