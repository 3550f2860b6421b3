"""The list of questions, and what is said of a total so far."""

from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.text import Text

# {each} is how the row counts the part.
EACH, EACH_UNIT = Text("一件", "one piece"), Text("每 {unit} ", "one {unit}")
QUESTIONS = {
    Need.MASS: Text("{each}多少克？", "How many grams does {each} weigh?"),
    Need.MATERIAL: Text("是什么材质的？", "What is it made of?"),
    Need.CLASS: Text("是哪一种部件？结构件填材质也行。", "What kind of part is it, or what is it made of?"),
    Need.SIZE: Text("尺寸是多少？填质量（如 35g）也行。", "What size is it? Its mass, such as 35g, will do too."),
    Need.LENGTH: Text(
        "有多少毫米长？填质量（如 35g）也行。", "How many millimetres long is it? Its mass, such as 35g, will do too."
    ),
    Need.CAPACITY: Text(
        "容量是多少 mAh？填质量（如 35g）也行。", "What is its capacity in mAh? Its mass, such as 35g, will do too."
    ),
    Need.BOARD: Text(
        "清单里有元器件，却没有印制板。板子多大、几层（如 100*80mm 4层）？没有板子就填 0。",
        "The list has components and no bare board. What are its size and layers, such as 100*80mm 4 layers? "
        "Type 0 if there is none.",
    ),
    Need.FACTOR: Text(
        "用哪个排放因子？选一个，或连单位一起填（如 3.2 kgCO2e/kg）。",
        "Which emission factor is its? Pick one, or type it with its unit, such as 3.2 kgCO2e/kg.",
    ),
}
BOARD_SIZE = Text(
    "板子多大、几层（如 100*80mm 4层）？填质量（如 35g）也行。",
    "What are the board's size and layers, such as 100*80mm 4 layers? Its mass, such as 35g, will do too.",
)
SCREEN_SIZE = Text("屏幕多大（如 2.4寸）？", "How large is the screen, such as 2.4 inch?")
SCREW_SIZE = Text(
    "是什么规格（如 M3*8）？填质量（如 2g）也行。", "What size is it, such as M3*8? Its mass, such as 2g, will do too."
)
UNKNOWN_MATERIAL = Text("因子库里没有“{material}”。", 'The library has no "{material}". ')

BOARD = Text("印制板", "Bare board")
KEEP_ESTIMATE = Text("不知道，用估算", "Unknown; keep the estimate")
CONFIRMING = (
    Text("无误，已核对账单或单据", "Right; checked against bills or records"),
    Text("无误，已实测或称量", "Right; measured or weighed"),
    Text("无误，见检测报告或规格书", "Right; see the test report or data sheet"),
)
IS_WRONG = Text("填错了，改原文件", "Wrong; to be corrected in its file")
ACCEPT_SCORES = Text(
    "结果的“DQR”表给出了数据质量的建议评分和理由。采用吗？",
    "The result's DQR sheet proposes data quality scores, with reasons. Do you accept them?",
)

SHEET = Text("待回答", "Questions")
TITLE, ONLY_OPTIONAL = (
    Text("{count} 个问题", "Questions: {count}"),
    Text("只剩可以不答的问题", "Only optional questions are left"),
)
HOW_TO = Text(
    "在黄色格子里回答，保存，再算一次。影响大的排在前面；答过的会一直记着，不会再问。",
    "Answer in the yellow cells, save, and compute again. What matters most comes first. Answers are kept for good.",
)
HOW_TO_CONFIRM = Text(
    "存疑的数：填错了就到最右一列写的位置去改；确实无误，就在这里选或写理由，核查人员会看到。",
    "A doubted figure: if it is wrong, correct the cell that the last column names. If it is right, pick or type why, "
    "for a verifier to read.",
)
NUMBER, ABOUT, QUESTION = Text("序号", "No."), Text("关于", "About"), Text("问题", "Question")
MATTERS, WHY, WHERE = Text("对总量的影响", "Could move the total by"), Text("为什么问", "Why"), Text("用于", "For")
UNKNOWN = Text("不明", "Unknown")


SO_FAR = Text(
    "已算出的部分合计 {total} kgCO2e。还有 {open} 行没有数值，所以这不是碳足迹，不能对外使用。",
    "The total so far is {total} kgCO2e. It is no footprint and not for passing on: rows without a figure, {open}.",
)
SO_FAR_NONE_OPEN = Text(
    "已算出的部分合计 {total} kgCO2e。错误改正之前，这不是碳足迹。",
    "The total so far is {total} kgCO2e. It is no footprint until the errors are corrected.",
)

TERMINAL_LINE = Text("  {number:>3}. {subject}：{question}", "  {number:>3}. {subject}: {question}")
TERMINAL_MORE = Text("       另有 {count} 个。", "       And {count} more.")
TOTAL_SO_FAR = Text("已算 {total}", "{total} so far")
