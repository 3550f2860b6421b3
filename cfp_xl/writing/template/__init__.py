"""The blank templates, and the same with values filled in."""

from cfp_xl.writing.template.book import template_bytes
from cfp_xl.writing.template.filling import Entry, Filling, Form, Row

__all__ = ["Entry", "Filling", "Form", "Row", "template_bytes"]
