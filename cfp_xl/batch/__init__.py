"""Many workbooks at once: finding them, ordering them by supplier, and working on all cores."""
