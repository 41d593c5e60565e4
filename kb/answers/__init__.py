"""What programs get of each lookup and calculation, the same from the command line and from the site.

A module to a subject, so that a quick lookup imports only its own.
"""
