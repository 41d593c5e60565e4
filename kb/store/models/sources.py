"""The publications."""

from kb.language import msg, msg_in
from kb.language.topics import Topic
from kb.store.causes import CAUSES, GRADES
from kb.store.models.base import Record, Sourced, column, describe, measure


class Source(Record, table=True):
    __tablename__ = "sources"
    holds_figures = False
    about = describe(
        msg_in("dataset", "Sources"), msg("The publications that the figures come from."), "short_title", ("kind",)
    )

    id: str = column(msg_in("field", "Id"), key=True)
    short_title: str = column(msg_in("field", "Short title"), prose=True)
    kind: str = column(
        msg_in("field", "Kind"),
        choices=("book", "paper", "standard", "catalogue", "textbook", "maker", "user", "website"),
    )
    citation: str = column(msg_in("field", "Citation"), prose=True)
    edition: str | None = column(
        msg_in("field", "Edition"), help=msg("The printing and amendments that we read."), prose=True
    )
    year: int | None = column(
        msg_in("field", "Year"), help=msg("Blank where our copy does not show it."), positive=True
    )
    url: str | None = column(msg_in("field", "Address"))
    licence: str | None = column(
        msg_in("field", "Licence"), help=msg("Of the publication, where it states one."), prose=True
    )
    reading: str | None = column(msg_in("field", "How it was read"), prose=True)
    earliest_year: int | None = column(
        msg_in("field", "Earliest year"),
        help=msg("For an undated source: the latest year that it cites."),
        positive=True,
    )
    reference: str | None = column(
        msg_in("field", "Bibliographic description"),
        help=msg(
            "To GOST R 7.0.5, in the source's own language. Citations of cells in its tables begin with this text."
        ),
    )


class SourceTable(Sourced, table=True):
    __tablename__ = "source_tables"
    holds_figures = False
    about = describe(
        msg_in("dataset", "Source tables"), msg("Every table of the sources."), "id", facets=("source", "lost")
    )

    number: str = column(msg_in("field", "Number"), help=msg("What the source calls it."), prose=True)
    title: str = column(msg_in("field", "Title"))
    title_ru: str = column(msg_in("field", "Russian title"))
    line: int | None = measure(msg_in("field", "Line"), help=msg("Where it starts in the OCR text of the source."))
    lost: bool = column(msg_in("field", "Lost"), help=msg("The table's contents are missing from our copy."))
    note: str | None = column(msg_in("field", "Note"), prose=True)


class Heading(Record, table=True):
    __tablename__ = "headings"
    holds_figures = False
    about = describe(
        msg_in("dataset", "Table headings"),
        msg("The rows and columns of each source table, in order."),
        facets=("table_id", "axis"),
    )

    table_id: str = column(msg_in("field", "Table"), key=True, references="source_tables.id")
    axis: str = column(msg_in("field", "Axis"), key=True, choices=("row", "column"))
    name: str = column(msg_in("field of headings", "Name"), help=msg("The name to give to `kb explain`."), key=True)
    label: str = column(msg_in("field", "Label"))
    label_ru: str = column(msg_in("field", "Russian label"))
    part: int = measure(
        msg_in("field", "Part"), help=msg("A table that is printed in parts has its columns numbered by part.")
    )


class Figure(Record, table=True):
    __tablename__ = "figures"
    holds_figures = False
    about = describe(
        msg_in("dataset", "Figures"),
        msg("Where each value of the datasets came from: its table, line and printed text."),
        facets=("table_id", "origin", "dataset"),
    )

    id: str = column(
        msg_in("field", "Id"), help=msg("table/row/column for a cell; table/name for a value with no cell."), key=True
    )
    table_id: str | None = column(
        msg_in("field", "Table"), references="source_tables.id", derived=True, always_filled=True
    )
    row_id: str | None = column(msg_in("field", "Row"), derived=True)
    column_id: str | None = column(msg_in("field", "Column"), derived=True)
    line: int | None = measure(msg_in("field", "Line"), help=msg("In the OCR text of the source."))
    printed: str | None = column(msg_in("field", "Printed"), help=msg("Blank where our copy is unreadable."))
    printed_value: float | None = column(
        msg_in("field", "Printed value"), help=msg("In the figure's own unit."), derived=True
    )
    unit: str | None = column(msg_in("field", "Unit"))
    origin: str = column(
        msg_in("field", "Origin"),
        help=msg("Read as printed; repaired from garbled OCR; inferred; corrected by the errata slip; or lost."),
        choices=("printed", "repaired", "inferred", "corrected", "lost"),
    )
    ocr: str | None = column(
        msg_in("field", "OCR reading"), help=msg("Where it is not the printed text; spaces removed.")
    )
    dataset: str = column(msg_in("field", "Dataset"), help=msg("The dataset that holds the value."))
    record: str = column(msg_in("field", "Record"), index=True)
    field: str = column(msg_in("field", "Field"))
    calibrates: str | None = column(
        msg_in("field", "Inferred from"),
        help=msg("The cells that the value was chosen to fit; their agreement is therefore not evidence."),
    )
    note: str | None = column(msg_in("field", "Note"), help=msg("For an inferred value, the reasoning."), prose=True)


class Erratum(Sourced, table=True):
    __tablename__ = "errata"
    about = describe(
        msg_in("dataset", "Errata"),
        msg("Where a source is wrong, and the evidence."),
        facets=("cause", "evidence", "kind", "table_id"),
    )

    kind: str = column(
        msg_in("field", "Kind"),
        help=msg(
            "An error in table cells, in a formula or the text, or in a bearing's data; or an entry of the "
            "book's errata slip."
        ),
        choices=("cells", "text", "bearing", "slip"),
    )
    table_id: str | None = column(msg_in("field", "Table"), references="source_tables.id")
    cells: str | None = column(msg_in("field", "Cells"), help=msg("Each as row/column, with spaces between."))
    bearings: str | None = column(msg_in("field", "Bearings"), help=msg("Designations, with spaces between."))
    cause: str = column(msg_in("field", "Cause"), choices=CAUSES)
    note: str = column(msg_in("field", "Evidence"), prose=True)
    trial: str | None = column(
        msg_in("field", "Trial"),
        help=msg(
            "Trial inputs, as dataset/record/field=value, with which the cells come out as printed. They are never "
            "used as data."
        ),
    )
    withdrawn: bool | None = column(
        msg_in("field", "Withdrawn"),
        help=msg("The erratum is withdrawn, and kept only for those who cite it. Its note says why."),
    )
    breaks: str | None = column(
        msg_in("field", "Broken by the trial"),
        help=msg("Cells that agree now, but would disagree with the trial inputs."),
    )
    witnesses: str | None = column(
        msg_in("field", "Confirming cells"),
        help=msg("Other cells whose printed figures support our value against the disputed one."),
    )
    unusable: bool | None = column(
        msg_in("field", "Unusable"),
        help=msg("Its figures are so wrong that looking them up gives a warning, and no calculation uses them."),
    )
    evidence: str | None = column(
        msg_in("field", "Strength of evidence"),
        help=msg("Strong if the confirming cells, minus the broken ones, number more than twice the values fitted."),
        choices=GRADES,
        derived=True,
        always_filled=True,
    )


class Formula(Sourced, table=True):
    __tablename__ = "formulas"
    about = describe(
        msg_in("dataset", "Formulas"),
        msg("Each formula of the sources, and the function that implements it."),
        "name",
        ("topic", "source", "status"),
    )

    number: str | None = column(msg_in("field", "Number"), help=msg("In the source."), prose=True)
    name: str = column(msg_in("field", "Name"))
    name_ru: str = column(msg_in("field", "Russian name"))
    equation: str | None = column(
        msg_in("field", "Equation"),
        help=msg("Blank in data/ where the code declares the equation. The site and the exports show every equation."),
    )
    function: str | None = column(msg_in("field", "Function"), help=msg("In kb.calc."))
    status: str = column(
        msg_in("field", "Status"),
        help=msg("Legible in our copy; recovered from fragments and printed results; or derived by us."),
        choices=("legible", "recovered", "derived"),
    )
    confirmation: str = column(msg_in("field", "Confirmed by"), prose=True)
    topic: str | None = column(msg_in("field", "Topic"), choices=tuple(topic.code for topic in Topic))
    aliases: str | None = column(msg_in("field", "Other names"), help=msg("With | between them."))
