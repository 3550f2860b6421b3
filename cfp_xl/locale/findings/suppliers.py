"""Findings about suppliers' workbooks."""

from cfp_xl.model.findings import error, note, warning
from cfp_xl.model.text import Text

HAS_ERRORS = Text("它有错误，请先更正", "it has errors, which must be corrected first")
IN_A_LOOP = Text("这些工作簿互为供应商，形成了循环：{files}", "these workbooks supply one another in a loop: {files}")
SHORT_OF_GATE = Text(
    "它的系统边界不含“{stages}”，算不出从摇篮到大门的碳足迹",
    "its boundary lacks {stages}, so it has no cradle-to-gate footprint",
)
ALSO_UNREADABLE = Text(
    "这些文件无法读取，其中可能就有它的回复：{files}。",
    " These files could not be read, and one may be their answer: {files}.",
)

ANSWER_UNUSABLE = error(
    "answer-unusable",
    "供应商的表 {file} 不能使用：{reason}。",
    "The supplier's workbook {file} cannot be used: {reason}.",
)
ANSWERS_DIFFER = error(
    "answers-differ",
    "同一家供应商对 {code} 有几份不同的表：{files}。请只保留正确的一份。",
    "One supplier has several different workbooks for {code}: {files}. Keep only the right one.",
)
SUPPLIER_NOT_NAMED = error(
    "supplier-not-named",
    "有几家供应商都回复了 {code}：{files}。请每家填一行，写明“供应商”和“供货比例”。",
    "Several suppliers have answered for {code}: {files}. Give each a row, with its Supplier and Supply share.",
)
ANSWER_NEARLY = warning(
    "answer-nearly",
    "{file}（物料编码 {code}，生产者“{producer}”）与这一行的编码或供应商不完全一致，没有采用。"
    "如果是同一个，请把两边改成一致。",
    '{file} (part code {code}, producer "{producer}") does not quite match this row\'s code or supplier, and is not '
    "used. If they are the same, spell them alike.",
)
NO_ANSWER = warning(
    "no-answer",
    "有的物料编码在本批文件里没有供应商的表，改按名称查找因子。"
    "发给供应商的空表在“输出/待发供应商”里，或用 cfp-xl request 生成。",
    "Some part codes have no supplier's workbook in this batch, so their factors are sought by name. "
    "Blank sheets to send are in output/requests, or come from cfp-xl request.",
)
ANSWER_UNREADABLE = warning(
    "answer-unreadable",
    "有的物料编码没有供应商的表，改按名称查找因子。这些文件无法读取，其中可能就有回复：{files}。",
    "Some part codes have no supplier's workbook, so their factors are sought by name. "
    "These files could not be read, and may be the answers: {files}.",
)
STAND_IN = warning(
    "stand-in",
    "“{name}”的供应商“{supplier}”没有回复，已用 {files} 的数据代替（{clause}），属于次级数据。{unreadable}",
    '"{supplier}" has not answered for "{name}", so the figures of {files} stand in as secondary data '
    "({clause}).{unreadable}",
)
OTHER_GWP = warning(
    "other-gwp",
    "{file} 用的 GWP 是 {theirs}，本工作簿是 {ours}。含氟气体或甲烷较多时，请让供应商按同一标准重算。",
    "{file} uses the GWPs of {theirs}, and this workbook those of {ours}. "
    "Where fluorinated gases or methane matter, ask for it under the same standard.",
)
OTHER_PERIOD = warning(
    "other-period",
    "{file} 的统计周期是 {theirs}，本工作簿是 {ours}。请确认它仍有代表性，或请供应商更新。",
    "{file} is for the period {theirs}, and this workbook for {ours}. "
    "Make sure that it still holds, or ask for newer data.",
)
SAME_FILE = note(
    "same-file",
    "这个文件与 {file} 完全相同，作为供应商数据只计一次。",
    "This file is identical to {file}, and as a supplier's data counts once.",
)

NAMING_OTHER_FILES = frozenset(problem.code for problem in (ANSWER_NEARLY, ANSWER_UNREADABLE, STAND_IN))
