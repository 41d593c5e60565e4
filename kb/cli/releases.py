"""kb export and kb diff."""

from collections import Counter
from pathlib import Path

import click

from kb.answers.figures import Heading
from kb.cli.options import data_option, language_option, output_options
from kb.cli.output import Rows, print_line, print_note, print_rows, print_text
from kb.language import joined, msg, msg_n, term, with_decimal_sign
from kb.store.package import master_folder

_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
_CHANGE = (
    Heading("change", msg("Change"), is_code=True),
    Heading("dataset", msg("Dataset")),
    Heading("key", msg("Key")),
    Heading("field", msg("Field")),
    Heading("old", msg("Old")),
    Heading("new", msg("New")),
    Heading("reason", msg("Reason")),
)


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@data_option
@language_option
def export(folder: Path) -> None:
    """Write the SQLite file and its metadata, the Data Package, a workbook and the reproduction report."""
    from kb.publish import export as exporting
    from kb.publish.metadata import published_version

    print_line(
        msg_n(
            "Wrote {count} file of data version {version} to {folder}",
            "Wrote {count} files of data version {version} to {folder}",
            len(exporting.export(folder)),
            version=published_version(),
            folder=folder,
        )
    )


def _print_by_reason(rows: Rows) -> None:
    """A reason stands once, above its changes."""
    for place, reason in enumerate(dict.fromkeys(row["reason"] for row in rows)):
        click.echo(nl=bool(place))
        print_text(reason if isinstance(reason, str) else "")
        print_rows(_CHANGE[:-1], [row for row in rows if row["reason"] == reason], "table")


@click.command()
@click.argument("old", type=_FOLDER)
@click.argument("new", type=_FOLDER, required=False)
@click.option("--no-added", is_flag=True, help=msg("List only what was changed or removed."))
@output_options
def diff(old: Path, new: Path | None, no_added: bool, form: str, units: str) -> None:
    """Show every value that differs between two exports. NEW defaults to the installed data."""
    from kb.publish.diff import changes, current, from_folder
    from kb.publish.metadata import published_version
    from kb.publish.reasons import reason_for
    from kb.store.package import data_version, descriptor

    # A reason is known only for a change of ours, and not for one that a user's own data makes.
    is_installed = new is None
    is_ours = is_installed and published_version() == data_version()
    since = str(descriptor(old).get("version")) if is_ours else ""
    if new is None and (old / "versions.json").exists():
        new = master_folder()  # a copy of data/ is compared with its like
    found = list(changes(from_folder(old), from_folder(new) if new else current()))
    listed = [change for change in found if not (no_added and change.change == "added")]
    rows = [change._asdict() | {"reason": reason_for(change, since)} for change in listed]
    if form in ("table", "md"):
        # In full, since a change may be in the last digit.
        rows = [
            row
            | {side: with_decimal_sign(f"{row[side]:.15g}") for side in ("old", "new") if isinstance(row[side], float)}
            for row in rows
        ]
    if form == "table" and any(row["reason"] for row in rows):
        _print_by_reason(rows)
    elif listed or form in ("json", "csv"):
        print_rows(_CHANGE, rows, form, units)
    if is_installed and not is_ours:
        print_note(msg("No reasons are given, since your own data is laid over ours."))
    counts = Counter(change.change for change in found)
    tallied = (msg("{count} {change}", count=number, change=term(change)) for change, number in counts.items())
    print_note(joined(", ", tallied) or msg("No differences."))
