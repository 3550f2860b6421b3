"""Everything that the program writes."""
