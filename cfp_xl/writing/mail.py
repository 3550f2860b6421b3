"""Mail drafts, for a person to read over and send. Nothing here touches a network."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from email.charset import BASE64, Charset
from email.message import EmailMessage
from email.mime.application import MIMEApplication
from email.policy import SMTP
from itertools import repeat
from typing import NamedTuple

from cfp_xl.locale import answers, client
from cfp_xl.locale import mail as words
from cfp_xl.locale.findings import client as problems
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Finding, Findings, Severity
from cfp_xl.model.inventory.supply import Inquiry
from cfp_xl.model.names import plain
from cfp_xl.model.results.delivery import Card, Client
from cfp_xl.model.results.disclosure import fixed, share_text
from cfp_xl.model.text import Lang, Text, Words, join, say
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.rows import Row
from cfp_xl.writing.client.statements import FIELDS, one_line, said_once
from cfp_xl.writing.file_names import safe_name

_LABEL = r"[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?"
_ADDRESS = re.compile(rf"[\w+'%&-]+(?:\.[\w+'%&-]+)*@(?:{_LABEL}\.)+{_LABEL}", re.ASCII)
_NAMED = re.compile(r"[^<>:@]*<([^<>]+)>")
_QUOTED_NAME = re.compile(r'"[^"@\n]*"(?= *<)')
_BETWEEN_ADDRESSES = re.compile(r"[;,、\r\n]")
_LONGEST_ADDRESS = 254  # RFC 5321
_LONGEST_NAME, _LONGEST_SUBJECT, _LONGEST_WORD = 50, 120, 75
_MOST_POINTS = 10
_BOUNDARY = "=_cfp-xl"  # fixed, and base64 cannot hold it
_SEAL = b"X-Cfp-Xl-Digest: "
_SUBTYPES = {
    "xlsx": "vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "docx": "vnd.openxmlformats-officedocument.wordprocessingml.document",
    "json": "json",
}


class Attachment(NamedTuple):
    name: Text  # with a field for its subject
    subject: Words
    content: bytes


def split_addresses(text: str) -> tuple[list[str], list[str]]:
    """The addresses in a cell, and the pieces of it that are none. Display names are dropped."""
    good, bad = [], []
    for piece in filter(None, map(str.strip, _BETWEEN_ADDRESSES.split(_QUOTED_NAME.sub("", plain(text))))):
        named = _NAMED.fullmatch(piece)
        found = [each.removeprefix("mailto:") for each in (named[1] if named else piece).split()]
        if found and all(len(each) <= _LONGEST_ADDRESS and _ADDRESS.fullmatch(each) for each in found):
            good += found
        else:
            bad.append(piece)
    return list(dict.fromkeys(good)), bad


def check_addresses(text: str, label: Text, place: Place | None) -> list[Finding]:
    """The warning for a cell that is blank, or holds what is no address."""
    good, bad = split_addresses(text)
    if bad:
        return [problems.RECIPIENT_INVALID.at(place, label=label, text=join(map(quote, bad[:_MOST_POINTS])))]
    return [] if good else [problems.RECIPIENT_MISSING.at(place, label=label)]


def client_mail(to: Client, cards: Sequence[Card], attachments: Sequence[Attachment]) -> bytes:
    """One mail for all of a client's models."""
    first = cards[0]
    subject = first.title if len(cards) == 1 else join((first.sender["producer"], client.MODELS(count=len(cards))))
    lines: tuple[Words, ...] = (
        *(words.GREETING, "", words.OPENING, ""),
        *(_point(card.title, _result(card), to.lang) for card in cards),
        "",
        *(_point(label, line, to.lang) for label, said in said_once(cards) for line in say(said, to.lang).splitlines()),
        *("", words.CLOSING, ""),
        *(line for line in first.sender.values() if line),
    )
    return _draft(to.email, words.SUBJECT(product=subject), lines, attachments, to.lang)


def _result(card: Card) -> Text:
    estimated = words.ESTIMATED(share=share_text(card.estimated_share)) if card.estimated_share else ""
    return words.RESULT(total=fixed(card.total, card.decimals), unit=card.unit, estimated=estimated)


def corrections_to(info: Row, product: Words, findings: Findings, marked: bytes, lang: Lang) -> bytes:
    """To the contact in `info`, about the errors in their data on `product`."""
    errors = [_point(str(one.place or ""), one.message, lang) for one in findings if one.severity is Severity.ERROR]
    opening = words.CORRECTION_OPENING(product=product, count=len(errors))
    lines = (*_letter(info.text("contact"), opening, errors), words.CORRECTION_CLOSING)
    place = info.place("email") if info.has_column("email") else None
    for finding in check_addresses(info.text("email"), FIELDS["email"].label, place):
        findings.include(finding)
    subject = words.CORRECTION_SUBJECT(product=product)
    return _draft(info.text("email"), subject, lines, [Attachment(words.MARKED, product, marked)], lang)


def request_mail(inquiry: Inquiry, request: bytes, lang: Lang) -> bytes:
    parts, buyer, supplier = inquiry.parts, inquiry.buyer, inquiry.supplier
    points = [_point("", join((part.code, part.name, part.spec), " "), lang) for part in parts]
    how = (answers.MAIL_HOW, *([answers.MAIL_PERIOD(period=str(inquiry.period))] if inquiry.period else []))
    lines = (
        *_letter(supplier, answers.MAIL_OPENING(count=len(parts)), points),
        *how,
        "",
        answers.MAIL_CLOSING,
        "",
        buyer,
    )
    subject = answers.MAIL_SUBJECT(buyer=buyer) if buyer else answers.MAIL_SUBJECT_UNSIGNED
    return _draft(inquiry.email, subject, lines, [Attachment(words.REQUEST, supplier or parts[0].code, request)], lang)


def _letter(contact: str, opening: Text, points: Sequence[str]) -> tuple[Words, ...]:
    """Its start, with the first few points."""
    more = [words.MORE(count=len(points) - _MOST_POINTS)] if points[_MOST_POINTS:] else []
    greeting = words.GREETING_BY_NAME(contact=contact) if contact else words.GREETING
    return greeting, "", opening, "", *points[:_MOST_POINTS], *more, ""


def _point(label: Words, value: Words, lang: Lang) -> str:
    return "- " + say(client.LABELLED(label=label, value=value) if label else value, lang)


def _draft(to: str, subject: Words, lines: Iterable[Words], attachments: Sequence[Attachment], lang: Lang) -> bytes:
    """With no date, sender or message id, which the mail program supplies."""
    mail = EmailMessage(SMTP.clone(refold_source="none"))
    mail["X-Unsent"] = "1"
    mail["X-Mailer"] = "cfp-xl"
    if addresses := split_addresses(to)[0]:
        mail["To"] = ", ".join(addresses)
    # A user's text that looks like an encoded word would be decoded, line breaks and all.
    mail["Subject"] = one_line(subject, lang).replace("=?", "= ?")[:_LONGEST_SUBJECT]
    mail.set_content("".join(f"{one_line(line, lang)}\n" for line in lines), cte="base64")
    mail.make_mixed(_BOUNDARY)
    for pattern, about, content in attachments:
        name = say(pattern(product=safe_name(one_line(about, lang), _LONGEST_NAME)), lang).strip()
        mail.attach(_part(content, name))  # type: ignore[arg-type]
    return _sealed(mail.as_bytes())


def _part(content: bytes, name: str) -> MIMEApplication:
    """Named twice: by RFC 2231 in one piece, and in the encoded words that older Chinese mail programs read."""
    charset = Charset("utf-8")
    charset.header_encoding = BASE64
    encoded = filter(None, charset.header_encode_lines(name, repeat(_LONGEST_WORD)))
    part = MIMEApplication(content, _SUBTYPES[name.rpartition(".")[2]], name=" ".join(encoded))
    part.add_header("Content-Disposition", "attachment", filename=("utf-8", "", name))
    return part


def _sealed(mail: bytes) -> bytes:
    """Mail programs keep headers when they save a draft, so only a digest tells whether it has been edited."""
    return _SEAL + hashlib.sha256(mail).hexdigest()[:32].encode() + b"\r\n" + mail


def is_untouched_mail(content: bytes) -> bool:
    return content == _sealed(content.partition(b"\r\n")[2])
