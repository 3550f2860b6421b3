"""Defaults for the gases fed to etching and chamber cleaning: DB11/T 1860-2021 table A.2."""

from collections.abc import Mapping
from typing import NamedTuple

from cfp_xl.factors.gases import find_gas


class FeedGasDefaults(NamedTuple):
    """Fractions; None where the table prints a dash."""

    utilisation: float | None
    collection: float | None
    removal: float | None
    by_products: Mapping[str, float]  # kg formed from one kg of feed gas, by canonical name


# By the names that the table prints.
FEED_GASES = {
    "NF3": FeedGasDefaults(0.8, 0.9, 0.95, {"CF4": 0.09}),
    "SF6": FeedGasDefaults(0.8, 0.9, 0.9, {}),
    "CF4": FeedGasDefaults(0.1, 0.9, 0.9, {}),
    "C2F6": FeedGasDefaults(0.4, 0.9, 0.9, {"CF4": 0.2}),
    "C3F8": FeedGasDefaults(0.6, 0.9, 0.9, {"CF4": 0.1}),
    "C4F6": FeedGasDefaults(None, None, None, {"C2F6": 0.2}),
    "c-C4F8": FeedGasDefaults(0.9, 0.9, 0.9, {"CF4": 0.1, "C2F6": 0.1}),
    "c-C4F8O": FeedGasDefaults(None, None, None, {"C3F8": 0.04}),
    "C5F8": FeedGasDefaults(None, None, None, {"C2F6": 0.04}),
    "CHF3": FeedGasDefaults(0.6, 0.9, 0.9, {"CF4": 0.07}),
    "CH2F2": FeedGasDefaults(None, None, None, {"CF4": 0.08}),
    "CH3F": FeedGasDefaults(None, None, None, {}),
}


def feed_gas_defaults(gas: str, edition: str) -> FeedGasDefaults | None:
    wanted = find_gas(gas, edition)
    return next((defaults for printed, defaults in FEED_GASES.items() if find_gas(printed, edition) == wanted), None)
