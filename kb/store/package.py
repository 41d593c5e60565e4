"""The master folder, and its Data Package descriptor."""

import json
from pathlib import Path
from typing import Any

from kb.errors import InputError
from kb.files.decoding import read_bytes
from kb.language import msg
from kb.store.fingerprints import master_path

DESCRIPTOR = "datapackage.json"


def master_folder() -> Path:
    return Path(master_path())


def descriptor(folder: Path) -> dict[str, Any]:
    try:
        content = json.loads(read_bytes(folder / DESCRIPTOR))
        if not isinstance(content["version"], str) or not isinstance(content["resources"], list):
            raise TypeError("version or resources has the wrong type")
    except InputError:
        raise
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(
            msg("is not a tractor-kb data descriptor ({error})", error=str(error)), str(folder / DESCRIPTOR)
        ) from None
    return dict(content)


def data_version() -> str:
    return str(descriptor(master_folder())["version"])
