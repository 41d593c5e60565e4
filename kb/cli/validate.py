"""kb validate."""

from pathlib import Path

import click

from kb.cli.options import data_option, language_option
from kb.cli.output import print_line
from kb.errors import DataError
from kb.language import msg
from kb.store.connection import own_folder
from kb.store.package import master_folder


@click.command()
@click.argument("folder", required=False, type=click.Path(exists=True, file_okay=False, path_type=Path))
@data_option
@language_option
def validate(folder: Path | None) -> None:
    """Check the datasets: types, keys, units, physics and provenance.

    FOLDER is your own data, or a whole copy of the project's data/.
    """
    from kb.store.build import checked
    from kb.store.dataset import entries
    from kb.store.rules import audit

    if folder and not (folder / "figures.csv").exists() and not (folder / "datapackage.json").exists():
        data = checked(master_folder(), folder)
    else:
        data = checked(folder or master_folder(), own_folder())
    if problems := audit(data):
        raise DataError(problems)
    print_line(
        msg("{datasets} datasets, {rows} rows: valid.", datasets=len(data), rows=sum(map(len, entries(data).values())))
    )
