"""The files of the repository that are generated: schemas, the descriptor, the types of rows, and parts of the docs."""

import json
import re
from hashlib import sha256
from pathlib import Path

from kb.cases.registry import KINDS
from kb.errors import InputError
from kb.language import msg
from kb.publish import markdown
from kb.publish.frames import BEARING_NAMES, COMPUTED
from kb.publish.kinds_page import kinds_page
from kb.store import schemas
from kb.store.generated_code import generated_code
from kb.store.models import MODELS
from kb.store.package import DESCRIPTOR

LEDGER = "versions.json"


def _digest(folder: Path) -> str:
    files = ((path.name, path.read_bytes()) for path in sorted(folder.glob("*.csv")))
    return sha256(b"".join(f"{name}:{len(content)}:".encode() + content for name, content in files)).hexdigest()[:20]


def _ledger(folder: Path, version: str) -> dict[str, str]:
    """The digest of each version of the data. A version is entered once, and its data never changes."""
    ledger: dict[str, str] = json.loads((folder / LEDGER).read_text(encoding="utf-8"))
    digest = _digest(folder)
    if not re.fullmatch(r"\d+\.\d+\.\d+", version):
        raise InputError(msg("{version} is not MAJOR.MINOR.PATCH", version=version), "version")
    if version in ledger and ledger[version] != digest:
        raise InputError(
            msg("the data is not that of version {version}; run scripts/regenerate NEW_VERSION", version=version),
            "version",
        )
    if max([version, *ledger], key=lambda text: [int(part) for part in text.split(".")]) != version:
        raise InputError(msg("{version} is lower than one already given", version=version), "version")
    return ledger | {version: digest}


def _with_block(path: Path, content: str) -> str:
    """The page, with new content between its markers."""
    pattern = r"(?s)(<!-- generated -->\n).*?(<!-- end generated -->)"
    return re.sub(pattern, lambda match: f"{match[1]}{content}\n{match[2]}", path.read_text(encoding="utf-8"))


def _names() -> str:
    text = '"""The names that a type checker knows, and the module of each kind. Written by scripts/regenerate."""\n'
    text += "\nfrom typing import Literal\n"
    for alias, names in {"KindName": KINDS, "DatasetName": [*MODELS, *COMPUTED, BEARING_NAMES]}.items():
        listed = "".join(f'    "{name}",\n' for name in sorted(names))
        text += f"\n{alias} = Literal[\n{listed}]\n"
    modules = "".join(f'    "{name}": "{kind.module}",\n' for name, kind in KINDS.items())
    return f"{text}\nKIND_MODULES = {{\n{modules}}}\n"


def generated_files(root: Path, version: str) -> dict[Path, str]:
    """What each generated file of the checkout at `root` should hold."""
    data, docs = root / "data", root / "docs"
    files = {model: (data / f"{name}.csv").read_bytes() for name, model in MODELS.items()}
    return {
        **generated_code(root),
        root / "kb" / "names.py": _names(),
        data / LEDGER: schemas.as_json(_ledger(data, version)),
        data / DESCRIPTOR: schemas.as_json(schemas.package(version, files)),
        **{root / "schemas" / f"{name}.json": schemas.as_json(schemas.table_schema(m)) for name, m in MODELS.items()},
        docs / "data-dictionary.md": markdown.dictionary_page(),
        docs / "kinds.md": kinds_page(),
        docs / "errata.md": markdown.errata_page(),
        docs / "formulas.md": markdown.formulas_page(),
        docs / "reproduction.md": _with_block(docs / "reproduction.md", markdown.counts_by_source()),
    }
