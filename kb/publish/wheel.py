"""Hatch's build hook. It puts the database into the wheel, so that a first lookup builds nothing."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_BUILD = """
import sys
from pathlib import Path
from kb.store.build import built_database
from kb.store.fingerprints import data_digest, file_name
Path(sys.argv[1], file_name("data", data_digest("data"))).write_bytes(built_database(Path("data")))
"""


class DatabaseHook(BuildHookInterface):  # type: ignore[type-arg]  # its parameters differ between Hatch's releases
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.folder = TemporaryDirectory()
        if version != "editable":  # a checkout's data is there to be edited
            # A process of its own imports the kb that is being packed, and not one that is installed.
            script = f"import sys; sys.path.insert(0, {self.root!r}){_BUILD}"
            subprocess.run([sys.executable, "-B", "-c", script, self.folder.name], cwd=self.root, check=True)
            [database] = Path(self.folder.name).iterdir()
            build_data["force_include"][str(database)] = f"kb/store/built/{database.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.folder.cleanup()
