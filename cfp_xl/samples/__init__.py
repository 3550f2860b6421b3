"""Filled templates of invented products: one for each standard, and a folder of suppliers in two tiers."""

from cfp_xl.samples import air_purifier, desktop, laptop, oven, printer, supply_chain
from cfp_xl.standards import TEMPLATES
from cfp_xl.writing.template import template_bytes

SAMPLES = (air_purifier.SAMPLE, printer.SAMPLE, oven.SAMPLE, desktop.SAMPLE, laptop.SAMPLE, *supply_chain.SAMPLES)


def sample_files() -> dict[str, bytes]:
    """Each workbook's content, by its relative path with forward slashes."""
    return {sample.path: template_bytes(TEMPLATES[sample.template], sample.lang, sample.filling) for sample in SAMPLES}
