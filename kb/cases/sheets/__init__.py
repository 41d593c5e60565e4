"""A calculation for people: the sheet to print, its copy for Word, and the parts that the site shows of it."""
