"""Table declarations that several standards share."""
