"""The table of a user's answers, by which they also stand by a doubted figure."""

from cfp_xl.model.text import Text
from cfp_xl.model.workbook.tables import Column, Role, Table, Type
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.factory import GUESSES

SUBJECT = c.text(
    "subject",
    "疑问对象",
    "Doubted item",
    Text("单元格地址，如 使用!B5", "The cell's address, such as Use!B5"),
    Text("使用：运行功率", "Use: Running power"),
    matters=False,
)
FIGURE = Column(
    "confirmed",
    Text("确认的数值", "Confirmed figure"),
    Type.CODE,
    Text("数值改了，确认就失效", "The confirmation lapses when the figure changes"),
    "3500 W",
    matters=False,
)
REASON = c.text(
    "reason",
    "确认理由",
    "Why it is right",
    Text("核查人员会看到", "A verifier will read it"),
    Text("见检测报告第 3 页", "See page 3 of the test report"),
    matters=False,
)
AUTHOR = c.text("author", "确认人", "Confirmed by", matters=False)
CONFIRMATIONS = Table(
    "confirmations",
    Role.CONFIRMATIONS,
    Text("数据确认", "Confirmations"),
    Text(
        "不用填：疑问在“待回答”里回答。也可以在这里写明哪一格的哪个数无误，以及理由。",
        "No need to fill it in: doubts are answered in the list of questions. You may also say here which cell's "
        "figure is right, and why.",
    ),
    (SUBJECT, FIGURE, REASON, AUTHOR),
    (c.SERIAL, c.REMARK),
    signature=("subject", "confirmed"),
)
ANSWER = Column(
    "value", Text("回答", "Answer"), Type.RAW, Text("从下拉列表选，或自己写", "Pick from the list, or type")
)
# The hidden columns of the list of questions, which say what each answer is for.
HIDDEN = (
    *(SUBJECT, FIGURE, c.text("producer", "生产者", "Producer")),
    *(c.CODE, c.NAME, c.SPEC, c.PACKAGE, GUESSES),
)
# What follows the stamp on a result's sheet of doubts, which is read again for the reasons typed on it.
DOUBTS_STAMP = Text("疑问", "Doubts")
