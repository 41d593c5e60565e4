"""Names a database by all that goes into it, and finds it if it is built. Lookups start here, so pathlib is spared."""

import os
from collections.abc import Iterable
from zlib import crc32

PACKAGE = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))
# Only a wheel has this folder.
SHIPPED = os.path.join(PACKAGE, "store", "built")
# All of the code that a build runs. A test holds this list to what a build imports.
SHAPING_CODE = ("store", "designations", "files", "units", "language", "errors.py")
_TO_READ = os.O_RDONLY | getattr(os, "O_BINARY", 0)
_PIECE = 2**16  # bytes; a larger one takes fresh pages of memory each time


def master_path() -> str:
    """The project's datasets: inside the package in a wheel, beside it in a checkout."""
    if chosen := os.environ.get("KB_MASTER"):
        return chosen
    inside = os.path.join(PACKAGE, "data")
    return inside if os.path.isdir(inside) else os.path.join(os.path.dirname(PACKAGE), "data")


def cache_folder() -> str:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    return os.path.abspath(os.environ.get("KB_CACHE") or os.path.join(home, "tractor-kb"))


def _files_under(folder: str) -> list[str]:
    with os.scandir(folder) as entries:
        found = sorted((entry.path, entry.is_dir()) for entry in entries if entry.name != "__pycache__")
    return [file for path, is_folder in found for file in (_files_under(path) if is_folder else [path])]


def source_files(*packages: str) -> list[str]:
    """The code and compiled messages of those subpackages or modules, which shape a database as the data does."""
    paths = (os.path.join(PACKAGE, package) for package in packages)
    files = (file for path in paths for file in (_files_under(path) if os.path.isdir(path) else [path]))
    return [file for file in files if file.endswith((".py", ".mo"))]


def digest(paths: Iterable[str | os.PathLike[str]], salt: str = "") -> str:
    """The length and CRC-32 of the files. An edit can keep a file's size and date, so those would not do.

    It need only notice an edit, and SHA-256 would add a tenth to every lookup.
    """
    length, total = 0, crc32(salt.encode())
    for path in paths:
        file = os.open(path, _TO_READ)  # a file object would double the time of a small file
        try:
            while piece := os.read(file, _PIECE):
                length, total = length + len(piece), crc32(piece, total)
        finally:
            os.close(file)
        total = crc32(os.fsencode(f"{os.fspath(path).rpartition(os.sep)[2]}:{length}:"), total)
    return f"{length:x}{total:08x}"


def data_digest(master: str) -> str:
    with os.scandir(master) as entries:
        return digest(sorted(entry.path for entry in entries if entry.name.endswith(".csv") and entry.is_file()))


def _with_code(data: str) -> str:
    """Code is told by its files' sizes and times, as Python tells whether to compile it again."""
    found = ((path, os.stat(path)) for path in source_files(*SHAPING_CODE))
    marks = [(path, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns) for path, stat in found]
    return f"{data}{crc32(ascii(marks).encode()):08x}"


def fingerprint(master: str) -> str:
    """It changes with the datasets in `master`, and with the code that builds their database."""
    return _with_code(data_digest(master))


def file_name(name: str, made_from: str) -> str:
    return f"kb-{name}-{made_from}.db"


def is_whole(path: str | os.PathLike[str]) -> bool:
    """Whether the file is as long as its SQLite header says, which a copy cut short is not."""
    try:
        with open(path, "rb", buffering=0) as file:
            header = file.read(100)
            size = int.from_bytes(header[16:18]) * int.from_bytes(header[28:32])
            return header.startswith(b"SQLite format 3\0") and size == file.seek(0, os.SEEK_END)
    except OSError:
        return False


def ready_database() -> str | None:
    """The database of the project's datasets as they are now, if the wheel or the cache has it."""
    try:
        data = data_digest(master_path())
        if is_whole(shipped := os.path.join(SHIPPED, file_name("data", data))):  # it was built by the code beside it
            return shipped
        cached = os.path.join(cache_folder(), file_name("data", _with_code(data)))
    except OSError:
        return None  # a build will name the fault
    return cached if is_whole(cached) else None
