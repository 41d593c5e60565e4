"""The calculators: the form of each kind of case, and the links from one to the next."""
