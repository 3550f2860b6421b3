"""The types that all other packages share. Imports none of them."""
