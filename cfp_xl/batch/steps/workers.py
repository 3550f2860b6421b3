"""Worker processes, of which any may die or hang and take only its own task with it.

They are loky's, which never import the caller's script, so that it needs no `__main__` guard. An executor fails all
its tasks when one process dies, so each has one process and one task at a time.
"""

import atexit
import contextlib
import gc
import importlib
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from multiprocessing import Pipe
from pathlib import Path
from threading import Thread
from time import monotonic
from typing import Any, Generic, NamedTuple, Self, TypeVar

from loky import ProcessPoolExecutor, cpu_count

from cfp_xl.batch.steps.fault_log import headline, log_fault
from cfp_xl.locale.findings import batch as problems
from cfp_xl.model.findings import Finding, Refusal

# A worker is given up after this long: some ten times what a file of that size takes on an office PC.
BASE_SECONDS, SECONDS_PER_MB = 60.0, 240.0
# The cores are shared out by file, and a user's file in the current folder must never be imported.
_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "PYTHONSAFEPATH": "1"}

T = TypeVar("T")


class _Function(NamedTuple):
    module: str
    name: str

    def __call__(self, *arguments: object, **named: object) -> object:
        return getattr(importlib.import_module(self.module), self.name)(*arguments, **named)


class Deferred:
    """Stands for a module, which is imported only where one of its functions is called: in the worker.

    Import the module itself under `TYPE_CHECKING`, so that mypy checks the calls.
    """

    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> _Function:
        return _Function(self._module, name)


class Task(NamedTuple, Generic[T]):
    call: Callable[[], T]
    seconds: float


class Failure(NamedTuple):
    finding: Finding


def _failure_of(fault: BaseException) -> Failure:
    if isinstance(fault, Refusal):
        return Failure(fault.finding)
    if isinstance(fault, MemoryError | BrokenExecutor):
        return Failure(problems.WORKER_DIED.at())
    return Failure(problems.INTERNAL.at(detail=headline(fault), log=log_fault(fault)))


def seconds_for(path: Path) -> float:
    with contextlib.suppress(OSError):
        return BASE_SECONDS + SECONDS_PER_MB * path.stat().st_size / 1e6
    return BASE_SECONDS


def _perform(call: Callable[[], T]) -> T | Failure:
    """A task builds millions of objects that live until it ends, so collecting garbage meanwhile only costs time."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return call()
    except Exception as fault:
        return _failure_of(fault)
    finally:
        if was_collecting:
            gc.enable()


def _end_with(parent: Any) -> None:
    """The pipe ends when the batch is killed, and its workers would otherwise wait for ever."""
    with contextlib.suppress(EOFError, OSError):
        parent.recv()
    os._exit(1)


def _start_worker(parent: Any) -> None:
    Thread(target=_end_with, args=(parent,), daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The batch stops its workers itself.
    for stream in (1, 2):  # A library's print must not reach the terminal, or the JSON.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    atexit.register(os._exit, 0)  # The batch would wait while it unloads its libraries.
    gc.disable()


def _perform_in_worker(call: Callable[[], T]) -> T | Failure:
    gc.collect()  # before a task and not after it, so that the batch never waits for the last one's garbage
    gc.freeze()  # What is left is libraries and caches, which need never be searched again.
    return _perform(call)


class _Running(NamedTuple):
    position: int
    worker: Any
    deadline: float


class Pool:
    """Worker processes, by default one for each core, each started when there is a task for it.

    Unless `isolated`, tasks that need only one worker are done in this process.
    """

    def __init__(self, workers: int | None, *, isolated: bool) -> None:
        self._size, self._isolated = workers or cpu_count(), isolated
        self._lifeline = Pipe(duplex=False)
        self._idle: list[Any] = []
        self._running: dict[Future[Any], _Running] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        for running in self._running.values():
            running.worker.shutdown(kill_workers=True)
        for worker in self._idle:
            worker.shutdown()

    def run(self, tasks: Sequence[Task[T]]) -> Iterator[tuple[int, T | Failure]]:
        """Each task's index and its value, as they finish."""
        if not (self._isolated or self._idle or min(self._size, len(tasks)) > 1):
            yield from enumerate(_perform(task.call) for task in tasks)
            return
        for position, task in enumerate(tasks):
            finished = self._finished() if len(self._running) == self._size else []
            worker = self._idle.pop() if self._idle else self._new_worker()
            future = worker.submit(_perform_in_worker, task.call)
            self._running[future] = _Running(position, worker, monotonic() + task.seconds)
            yield from finished
        while self._running:
            yield from self._finished()

    def _new_worker(self) -> Any:
        return ProcessPoolExecutor(1, initializer=_start_worker, initargs=(self._lifeline[0],), env=_ENVIRONMENT)

    def _finished(self) -> list[tuple[int, Any]]:
        """Waits until a task is done or overdue."""
        while not (ended := [one for one, its in self._running.items() if one.done() or its.deadline < monotonic()]):
            wait(self._running, 0.2, FIRST_COMPLETED)  # With no timeout it would not see Ctrl-C on Windows.
        return [self._collect(future) for future in ended]

    def _collect(self, future: Future[T]) -> tuple[int, T | Failure]:
        position, worker, _ = self._running.pop(future)
        fault = future.exception() if future.done() else None
        if future.done() and fault is None:
            self._idle.append(worker)
            return position, future.result()
        worker.shutdown(kill_workers=True)
        return position, _failure_of(fault) if fault else Failure(problems.WORKER_HUNG.at())
