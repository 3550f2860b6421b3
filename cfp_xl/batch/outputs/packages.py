"""One package for each client: a workbook of its models, and a mail that carries it with their reports."""

from collections.abc import Hashable, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

from cfp_xl.batch.jobs import Options
from cfp_xl.batch.outputs.output_files import output_key, path_for, write_output
from cfp_xl.locale import file_names
from cfp_xl.locale import mail as words
from cfp_xl.locale.findings.client import PACKAGE_SHORT
from cfp_xl.model.disk import read_shared
from cfp_xl.model.findings import Finding, Refusal
from cfp_xl.model.names import name_key
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.results.delivery import Card, Delivery, Package
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.model.text import join, say
from cfp_xl.writing.atomic import refusal_to_write
from cfp_xl.writing.file_names import free_name, safe_name

_Member: TypeAlias = tuple[Outcome, Delivery]


def _by_client(outcomes: Sequence[Outcome]) -> list[list[_Member]]:
    """Only one producer's models of one period go together.

    Those with no client may be for anyone, and stay apart. A factory that names its clients sends them to nobody.
    """
    groups: dict[Hashable, list[_Member]] = {}
    served = {one.file for one in outcomes if any(delivery.client.is_known for delivery in one.deliveries)}
    for outcome in outcomes:
        for delivery in outcome.deliveries:
            client, who = delivery.client, outcome.identity
            if client.is_known and who:
                groups.setdefault((name_key(who.producer), who.period, client.key), []).append((outcome, delivery))
            elif outcome.file not in served:
                groups[outcome.name] = [(outcome, delivery)]
    return list(groups.values())


def write_packages(batch: Batch, stems: Mapping[str, str], options: Options) -> None:
    """`stems` are those of each workbook's own outputs, by its name."""
    taken = {stem.casefold() for stem in stems.values()}
    for members in _by_client(batch.outcomes):
        (first, (client, *_)), *others = members
        package = Package(client, list(dict.fromkeys(outcome.label for outcome, _ in members)))
        batch.packages += [package] * client.is_known
        for outcome, delivery in members:
            for remark in delivery.remarks:
                package.remarks.setdefault(remark, []).append(outcome.label)
        stem = stems[first.name]  # The mail lies beside a product's own workbook, unless it serves more than that.
        if others or first.deliveries[1:] or (client.is_known and first.model):
            stem = free_name(f"{say(file_names.CLIENTS, options.lang)}/{safe_name(client.title, 60) or '_'}", taken)
        if options.out and (ready := [(one, its) for one, its in members if its.card and one.figures]):
            try:
                batch.findings += _write(package, ready, options.out, stem, options)
            except Refusal as refusal:
                batch.findings.append(refusal.finding)
            except OSError as fault:  # An attachment could not be read back.
                batch.findings.append(refusal_to_write(options.out / stem, fault).finding)
            if missing := [one.label for one, its in members if not (its.card and one.figures)]:
                batch.findings.append(PACKAGE_SHORT.at(client=client.title, models=join(missing)))


def _write(package: Package, ready: Sequence[_Member], out: Path, stem: str, options: Options) -> list[Finding]:
    from cfp_xl.writing.client import package_workbook
    from cfp_xl.writing.client.statements import FIELDS
    from cfp_xl.writing.mail import Attachment, check_addresses, client_mail

    client, outputs, lang, titles = package.client, package.outputs, options.lang, set[str]()
    models: list[tuple[Card, Outcome]] = []
    for outcome, (_, card, _) in ready:
        if card and not (outcome.copy_of and models):  # A copy of another file adds nothing.
            models.append((card._replace(title=free_name(card.title, titles)), outcome))
    cards, findings = [card for card, _ in models], list[Finding]()
    package.sources = [outcome.file for _, outcome in models]
    if len(models) == 1:
        outputs["workbook"] = models[0][1].outputs[output_key("client", client.lang, options)]
    else:
        workbook = package_workbook(cards, client.lang, options.logo)
        outputs["workbook"], findings = write_output(path_for(out, stem, "client", lang), workbook, lang)
    if not options.mail:
        return findings
    files = [(words.WORKBOOK, cards[0].sender["producer"] if cards[1:] else cards[0].title, outputs["workbook"])]
    kinds = {output_key("client_report", client.lang, options): words.REPORT, "pact": words.PACT}
    files += [(kinds[key], card.title, one.outputs[key]) for card, one in models for key in kinds if key in one.outputs]
    mail = client_mail(client, cards, [Attachment(name, subject, read_shared(path)) for name, subject, path in files])
    outputs["mail"], remarks = write_output(path_for(out, stem, "mail", lang), mail, lang)
    for outcome, delivery in ready:
        outcome.outputs.setdefault("mail", outputs["mail"])
        outcome.findings += check_addresses(client.email, FIELDS["client_email"].label, delivery.client.place)
    return findings + remarks
