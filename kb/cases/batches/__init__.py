"""Tables with a case to a row.

`headings` and `columns` say what each column is, `inputs` reads the cells, `batch` computes the rows, and `results`
holds what came of them until `output` lays it out. `frames` does all that for pandas.
"""
