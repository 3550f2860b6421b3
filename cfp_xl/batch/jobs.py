"""What is asked of a batch, what is asked for one file, and what comes back."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from cfp_xl.model.findings import Finding
from cfp_xl.model.inventory.supply import Offer, Wanted
from cfp_xl.model.results.outcome import Listing
from cfp_xl.model.text import Lang, Text
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.factory import Meter
from cfp_xl.model.workbook.started import Origin


@dataclass(frozen=True, slots=True)
class Options:
    out: Path | None = None  # None only checks
    lang: Lang = "zh"
    jobs: int | None = None  # None is one for each core
    factors: Path | None = None
    client: bool = False
    report: bool = False
    mail: bool = False
    pact: bool = False
    olca: bool = False
    # Whether a supplier's sheet, or a result in doubt, gets no report or client's files. A workspace sets it, since its
    # settings ask for those files for every workbook.
    withhold_unfit: bool = False
    logo: bytes | None = field(default=None, repr=False)
    requests: Path | None = None  # the folder for suppliers' requests, which holds no input
    asks: Literal["nobody", "top", "all"] = "nobody"  # of the suppliers who owe data
    inputs: Path | None = None  # a workspace's input folder, in which a bill gets its started workbook
    ledgers: bool = False  # whether each product is to be compared with another
    # The inputs of an earlier year, and its company factors, for the summary to compare with.
    last_year: tuple[Path, Path | None] | None = None
    fresh: bool = False  # whether to compute even what an earlier run has recorded
    # Whether even a single file gets a process of its own, which it can kill or hang without harm.
    isolated: bool = False


@dataclass(frozen=True, slots=True)
class Job:
    path: Path  # as the user gave it
    name: str  # its path within the batch, with forward slashes; unique
    stem: str  # its outputs' path within the output folder, without their endings; unique
    doubtful: bool = False  # a JSON file found in a folder, which is passed over unless it is PACT
    model: str | None = None  # its 产品型号, where `path` is a factory workbook
    suspicion: Text | None = None  # why that factory workbook may be a supplier's


@dataclass(frozen=True, slots=True)
class ModelJob:
    """Where to find one model of a factory. `factory`, `library` and `opened` are names in the scratch store."""

    factory_name: str
    factory: str
    library: str
    position: int  # in 产品清单 (the list of models)
    bill: Path | Finding  # or why there is none to be had
    bill_name: str
    opened: str | None  # the bill, where it was read as one of the batch's files


@dataclass(frozen=True, slots=True)
class Waiting:
    """A product that needs its parts lists, and then its suppliers' figures."""

    job: Job
    stored: str  # its reading; blank for a model that is still to be read
    producer: str
    offer: Offer | None = None  # what it will offer in turn, as yet with no figure
    wanted: tuple[Wanted, ...] = ()
    is_an_answer: bool = False  # it is a supplier's template
    has_copies: bool = False  # it is a result that carries all its inputs
    origin: Origin | None = None
    model: ModelJob | None = None
    # Each parts list that serves it: its name in the batch and in the scratch store.
    lists: tuple[tuple[str, str], ...] = ()
    files: dict[str, Path] = field(default_factory=dict)  # as in `Outcome`
    is_own: bool = False  # as in `Outcome`


class Unrecognised(NamedTuple):
    """A spreadsheet that is no footprint workbook. A factory may yet name it as a bill."""

    job: Job
    stored: str
    finding: Finding
    is_bill: bool  # and so no supplier's answer, however damaged


class PartsFile(NamedTuple):
    job: Job
    listing: Listing
    stored: str
    suppliers: frozenset[str]
    answers_of: frozenset[str] | None = None  # as in `PartsList`


@dataclass(eq=False, slots=True)
class Works:
    """A factory workbook that has been read, with what the batch needs in order to plan its models."""

    parts: PartsFile  # its own 物料库, with the findings of the whole file
    stored: str
    models: list[tuple[int, str, str, Place]]  # for each that names a bill: its position, name, and that cell
    meters: tuple[Meter, ...]
    has_supply_list: bool
