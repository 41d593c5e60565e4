"""Datasette's views of the database, in the reader's language and units: cells, filters and downloads."""
