"""A folder in which factory staff need no terminal."""
