"""What each client is to get of a model, and the package that its models make together."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple

from cfp_xl.model.names import name_key
from cfp_xl.model.results.disclosure import Fact
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Lang, Text, Words
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key


class Client(NamedTuple):
    """Its name and address come from one place together. Both are blank for a product that names no client."""

    name: str
    email: str  # as typed
    lang: Lang
    place: Place | None = None  # of its address

    @property
    def title(self) -> str:
        return self.name or self.email

    @property
    def is_known(self) -> bool:
        return bool(self.title)

    @property
    def key(self) -> tuple[str, ...]:
        return name_key(self.name), name_key(self.email), self.lang


class Datum(NamedTuple):
    """One answer to a portal or questionnaire."""

    label: Text
    value: Words | float | date | None  # None where it is not known
    unit: Words = ""


class Card(NamedTuple):
    """A model as its client's mail and workbook show it. It comes from a disclosure, so it holds no secret."""

    title: str
    sender: dict[Key, str]  # the producer, with its contact, phone and email
    stages: dict[Stage, float]  # as they are shown
    total: float
    decimals: int
    unit: Words
    estimated_share: float
    facts: tuple[Fact, ...]  # the few that go with the total
    data: tuple[Datum, ...]
    supply: dict[Key, Words | float]  # its row of a supply list, by column; empty where it does not roll up


class Delivery(NamedTuple):
    client: Client
    card: Card | None = None  # None where the model is not fit to be sent, or no client's files are wanted
    remarks: tuple[Words, ...] = ()  # for staff to read before they send it, and never for the client


@dataclass(slots=True)
class Package:
    client: Client
    models: list[str]
    sources: list[Path] = field(default_factory=list)  # the workbook of each model that its files hold
    remarks: dict[Words, list[str]] = field(default_factory=dict)  # each with the models that it is about
    outputs: dict[str, Path] = field(default_factory=dict)
