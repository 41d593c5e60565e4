"""Files in and out: the one reader of users' tables, and writers that never leave half a file.

Reading takes two steps. `reader` makes `sheets` of `cells` from text (`decoding`, `delimited`) or from `workbooks`.
`tables` then finds the header (`headers`), matches the lines to it (`rows`) and keeps them by column (`blocks`).
Writing is `spreadsheets`, `csv_columns` and `markdown`, through `atomic`.
"""
