"""Units: a closed list, a strict reader of text, and the checks at the boundary.

Importing one of these loads neither pint nor numpy, but for `quantities` and `columns`.
"""
