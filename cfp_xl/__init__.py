"""Product carbon footprints under five Chinese standards."""
