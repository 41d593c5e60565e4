"""The datasets: their models, their validation, and the SQLite file built from them."""

# What the id of a source of ours ends with, once a user has given that id to a source of their own.
OURS_SUFFIX = "-kb"
