"""Each standard's cut-off rule and clauses, in a file named as the standard's own."""
