"""The version of the code. The data has its own."""

__version__ = "2.0.0"
