"""Tasks that go wrong in a worker, for files whose names ask for it."""

import os
import time

from cfp_xl.batch import tasks


def start(job, *arguments):
    if "dies" in job.name:
        os._exit(9)
    if "hangs" in job.name:
        time.sleep(600)
    if "raises" in job.name:
        raise KeyError("a fault of the program's")
    return tasks.start(job, *arguments)
