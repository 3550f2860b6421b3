"""The one-page guide, as HTML, which every PC can open and print."""

from html import escape

from cfp_xl.locale import file_names
from cfp_xl.locale import workspace as words
from cfp_xl.model.text import Lang, Text, say
from cfp_xl.writing.styles import ACCENT, INK, MUTED, font_name


def guide_page(lang: Lang) -> bytes:
    def html(text: Text) -> str:
        filled = text(
            input=words.INPUT,
            output=words.OUTPUT,
            templates=words.TEMPLATES,
            samples=words.SAMPLES,
            requests=words.REQUESTS,
            settings=words.SETTINGS,
            launcher=words.LAUNCHER,
            questions=file_names.QUESTIONS,
            clients=file_names.CLIENTS,
            marked=file_names.ENDINGS["marked"],
        )
        return escape(say(filled, lang))

    steps = "\n".join(f"<li><b>{html(title)}</b><br>{html(body)}</li>" for title, body in words.GUIDE_STEPS.items())
    return f"""<!DOCTYPE html>
<html lang="{lang}">
<meta charset="utf-8">
<title>{html(words.GUIDE_TITLE)}</title>
<style>
body {{ font: 15px/1.6 "{font_name(lang)}", sans-serif; color: {INK}; max-width: 46em; margin: 2em auto; }}
h1, b {{ color: {ACCENT}; }}
li {{ margin-bottom: 0.8em; }}
p {{ color: {MUTED}; }}
</style>
<h1>{html(words.GUIDE_TITLE)}</h1>
<ol>
{steps}
</ol>
<p>{html(words.GUIDE_FOOTER)}</p>
</html>
""".encode()
