"""A document as PDF, UBL and JSON, and its annex as CSV. Nothing but the document and its logo bears on them."""

from tollbook_invoicing.formats.annex import write_annex
from tollbook_invoicing.formats.cius_ro import cius_ro_problems
from tollbook_invoicing.formats.file_names import file_stem
from tollbook_invoicing.formats.json_form import as_json, render_json
from tollbook_invoicing.formats.pdf import render_pdf
from tollbook_invoicing.formats.peppol import is_peppol
from tollbook_invoicing.formats.ubl import render_ubl

__all__ = ["as_json", "cius_ro_problems", "file_stem", "render_json", "render_pdf", "render_ubl", "write_annex"]
__all__ += ["is_peppol"]
