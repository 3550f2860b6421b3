"""Groups and sums of anything."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TypeVar

Thing = TypeVar("Thing")
Key = TypeVar("Key")


def grouped(things: Iterable[Thing], key: Callable[[Thing], Key]) -> dict[Key, list[Thing]]:
    groups = defaultdict(list)
    for thing in things:
        groups[key(thing)].append(thing)
    return groups


def sum_of(values: Iterable[float | None]) -> float | None:
    """None unless every value is known."""
    listed = list(values)
    return None if None in listed else sum(filter(None, listed), 0.0)
