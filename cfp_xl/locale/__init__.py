"""What the program says, in Chinese and English. Table labels stand with their tables in `standards`."""
