"""The pages of lookups, tractors and the sources' tables. Each module lists its addresses in `ROUTES`."""
