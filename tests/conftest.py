from hypothesis import settings

# Seeded and quick: the same examples on every run, and no limit on time, which would make a timed test.
settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")
