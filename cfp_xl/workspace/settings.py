"""The company's settings, kept in a small workbook."""

from pathlib import Path

from cfp_xl.locale.file_names import FACTOR_LIST
from cfp_xl.locale.notice import notice
from cfp_xl.locale.workspace import NOTICE_SHEET
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Answer, Language
from cfp_xl.model.text import Lang, Text
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Column, Role, Table, Type
from cfp_xl.reading.files import load_book
from cfp_xl.reading.tables.fields import read_field_book
from cfp_xl.writing import styles
from cfp_xl.writing.prompts import Prompts
from cfp_xl.writing.sections import Sections, new_sheet
from cfp_xl.writing.template.filling import Entry
from cfp_xl.writing.template.info import write_fields
from cfp_xl.writing.workbook import Workbook

# What a new workspace starts with.
_ON: tuple[Key, ...] = ("client", "report", "mail", "request")
_OFF: tuple[Key, ...] = ("olca", "pact", "request_all")
_IN_THIS_FOLDER = Text("本文件夹里的文件", "A file in this folder")


def _switch(key: Key, label: Text, zh: str, en: str) -> Column:
    """One that a settings file lacks is off."""
    return Column(key, label, Type.TERM, Text(zh, en), terms=tuple(Answer))


_FIELDS = (
    Column(
        "lang",
        Text("语言", "Language"),
        Type.TERM,
        Text("各客户的语言另在“客户”表里选", "A client's own is set under Clients"),
        terms=tuple(Language),
    ),
    _switch("client", Text("客户版", "Client copy"), "不含商业秘密的工作簿", "A workbook with no secrets"),
    _switch("report", Text("Word 报告", "Word report"), "按标准的格式编排", "In the standard's outline"),
    _switch(
        "mail", Text("邮件草稿", "Mail draft"), "每个客户一封；程序不会发送", "One for each client; nothing is sent"
    ),
    _switch(
        "request", Text("供应商空表", "Supplier requests"), "给还没有回复的供应商", "For those who have not answered"
    ),
    Column("logo", Text("标志文件", "Logo file"), Type.TEXT, _IN_THIS_FOLDER, "logo.png"),
    Column("factors", Text("企业因子表", "Company factor list"), Type.TEXT, _IN_THIS_FOLDER, FACTOR_LIST),
    _switch(
        "olca", Text("openLCA 模型", "openLCA model"), "供核查用；不要发给客户", "For a verifier, and never a client"
    ),
    _switch(
        "pact", Text("PACT 文件", "PACT file"), "供客户的系统导入，见“许可声明”", "For a client's system; see Notice"
    ),
    _switch(
        "request_all", Text("向所有供应商要数据", "Ask every supplier"), "否：只要影响大的", "No: those who matter"
    ),
    Column(
        "jobs",
        Text("进程数", "Processes"),
        Type.NUMBER,
        Text("不填就用全部核心；内存不够时填 1", "Blank uses every core; 1 needs the least memory"),
        minimum=1,
        maximum=256,
    ),
)
_NOTE = Text("※ 公司设置：改黄色格子，保存后下次计算生效", "※ Company settings: change the yellow cells and save")
SETTINGS = Table("settings", Role.INFO, Text("设置", "Settings"), _NOTE, (), fields=_FIELDS)


def settings_workbook(lang: Lang) -> bytes:
    book = Workbook(lang, SETTINGS.title)
    page = book.add_page(SETTINGS.title)
    page.set_widths((24, 26, 56))
    page.raw.hide_gridlines(2)
    page.put_row(0, [(SETTINGS.note, styles.SECTION)])
    values: dict[Key, Entry] = {"lang": Language[lang.upper()].label}
    values |= dict.fromkeys(_ON, Answer.YES.label) | dict.fromkeys(_OFF, Answer.NO.label)
    write_fields(Sections(page, 1), _FIELDS, values, Prompts(book))
    # The licence wants it visible to every user, and staff who work by double-click never see `--notice`.
    sheet = new_sheet(book, NOTICE_SHEET, NOTICE_SHEET, (55, 55))
    for paragraph in notice().split("\n\n"):
        sheet.paragraph(" ".join(paragraph.splitlines()), styles.TEXT)
    return book.finish()


def read_settings(path: Path, findings: Findings) -> Row:
    return read_field_book(load_book(path), SETTINGS, findings)
