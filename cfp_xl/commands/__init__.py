"""What each command does and prints. `cli.py` only declares their arguments."""
