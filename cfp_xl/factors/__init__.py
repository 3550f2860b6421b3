"""Published figures that ship with the program, and their look-up."""
