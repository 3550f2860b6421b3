"""The user's own words that a client may read."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import date
from typing import TypeAlias

from cfp_xl.factors.library import open_library
from cfp_xl.locale.client import CLAUSES, ONE_PIECE
from cfp_xl.locale.disclosure import A_SUPPLIER
from cfp_xl.locale.factory import FUNCTIONAL_UNIT, FUNCTIONAL_UNIT_WITH_LIFE
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.placeholders import named_verifier
from cfp_xl.model.results.footprint import Footprint, Item
from cfp_xl.model.text import Text, Words, figure, join
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.study import Study
from cfp_xl.reading.clients import clients_of

# The user's words, and their cell, to what the client reads.
Translate: TypeAlias = Callable[[str, Place | None], str]

# Who declares, and about what: T/CNLIC 0178 11 a) and c), and the cover of each standard's report.
_NAMES: tuple[Key, ...] = (
    *("product", "model", "series", "product_type", "producer", "address", "representative", "contact", "issuer"),
    *("verifier", "category_rule", "other_standards"),
)
_CODES: tuple[Key, ...] = (
    *("code", "net_mass", "gross_mass", "volume", "biogenic_carbon", "phone", "email", "report_number"),
    *("company_id", "product_id"),
)
_PROSE: tuple[Key, ...] = ("function", "specification", "profile", "limitations")
# Written for the company's own file, and apt to name a material, a supplier or a plan.
NOTE_FIELDS: tuple[Key, ...] = (
    *("purpose", "intended_use", "audience", "life_evidence", "disposal_evidence", "period_reason"),
    *("secondary_reason", "advice", "tracking"),
)
_ALL_OTHERS = ("其他", "其它", "other")  # the row for the products that only bear a share is no name
_SENTENCE_END = re.compile(r"(?<=[；;。！？\n])|(?<=[.!?] )")


def has_chinese(text: str) -> bool:
    return any("\u3400" <= char <= "\u9fff" for char in text)


def as_typed(text: str, place: Place | None) -> str:
    return text


def fields_of(
    study: Study, footprint: Footprint, withheld: Collection[Key], translate: Translate, *, screened: bool
) -> dict[str, str]:
    """The fields of 基本信息 that are filled in and may be shown, by key."""
    info, prose = study.info, [key for key in (*_PROSE, *NOTE_FIELDS) if key not in withheld]
    first, *others = clients_of(study, "zh")
    client = "" if others else first.name  # The files serve all of the model's clients.
    screen = _screen(study, footprint, client) if screened else str
    fields = {
        "client": translate(client, first.place),
        "functional_unit": _functional_unit(study, footprint, translate),
        "country": open_library(footprint.library_edition).country_of(info.text("country")),  # ISO 3166-1
        "period": str(study.period or ""),
        "report_date": str(info.get("report_date", date) or ""),
    }
    for key in (*_NAMES, *_CODES, *prose):
        if key in info.values and (key != "verifier" or named_verifier(info)):
            text = value if isinstance(value := info.values[key], str) else figure(value)
            if key in prose:
                # Before it is translated, since the English may spell a secret name in another way.
                text = screen(translate(screen(text), info.place(key)))
            fields[key] = translate(text, info.place(key)) if key in _NAMES else text
    return {key: text for key, text in fields.items() if text}


def declared_of(study: Study) -> Words:
    return ONE_PIECE if study.declared.is_one_piece else study.declared.words


def unit_of(study: Study, fields: Mapping[str, str]) -> Words:
    """As `Study.unit`, in the words that the client reads."""
    if not (stated := fields.get("functional_unit")):
        return declared_of(study)
    return stated if study.declared.is_one_piece else join((study.declared.words, stated), CLAUSES)


def item_name(item: Item, translate: Translate) -> Words:
    """The program's part of a name, such as that of transport, has its English already."""
    name, activity = item.name, item.lines[0].activity
    if isinstance(name, str):
        return translate(name, activity.place())
    if activity.name in name.en:
        return Text(name.zh, name.en.replace(activity.name, translate(activity.name, activity.place())))
    return name


def _functional_unit(study: Study, footprint: Footprint, translate: Translate) -> str:
    """A factory's model has one in the program's own wording, which needs only the product's name in English."""
    info, years = study.info, footprint.use and footprint.use.years
    stated, product = info.text("functional_unit"), info.text("product") or info.text("model")
    for wording in (FUNCTIONAL_UNIT, FUNCTIONAL_UNIT_WITH_LIFE):
        if translate is not as_typed and stated == wording(product=product, years=years).zh:
            return wording(product=translate(product, info.place("product")), years=years).en
    return translate(stated, info.place("functional_unit"))


def _screen(study: Study, footprint: Footprint, client: str) -> Callable[[str], str]:
    """One text may have been written for all of a factory's models and clients.

    What this returns leaves out each sentence that names another of them, and hides the names of suppliers.
    """
    ours = {study.info.text(key) for key in ("producer", "product", "model")} | {client}
    others = {each.name for each in clients_of(study, "zh")} | set(study.model.strangers if study.model else ())
    others = {name for name in others if not name_key(name).startswith(_ALL_OTHERS)}
    strangers = _pattern(others | ours)  # Its own name may hold another's, as TL-200-B does.
    suppliers = _pattern({activity.supplier for activity in footprint.inventory.activities} - ours)
    own_keys = set(map(name_key, ours))

    def screen(text: str) -> str:
        sentences = _SENTENCE_END.split(text)
        named = ({name_key(found) for found in strangers.findall(plain(one))} for one in sentences)
        kept = [one for one, names in zip(sentences, named, strict=True) if names <= own_keys]
        text = text if kept == sentences else "".join(kept).strip("；; \n")
        hidden = A_SUPPLIER.zh if has_chinese(text) else A_SUPPLIER.en
        return suppliers.sub(hidden, plain(text)) if suppliers.search(plain(text)) else text

    return screen


def _pattern(names: Iterable[str]) -> re.Pattern[str]:
    """A Latin name matches only whole. One so short that any sentence might hold it is not sought."""
    spelt = [plain(name) for name in names if len(name) >= (3 if name.isascii() else 2)]
    either = "|".join(map(re.escape, sorted(spelt, key=len, reverse=True))) or "(?!)"
    return re.compile(rf"(?:(?<![a-z0-9])|(?![a-z0-9]))(?:{either})(?:(?![a-z0-9])|(?<![a-z0-9]))", re.IGNORECASE)
