"""The wording of the batch summary."""

from cfp_xl.model.text import Text

STAMP = Text("汇总", "summary")
SHEET, TITLE = Text("汇总", "Summary"), Text("产品碳足迹汇总", "Product carbon footprints")
COUNTS = Text(
    "共 {count} 个，已算出 {ok} 个。数值是每个功能单位的 kgCO2e，单位或边界不同的不能直接比较。点文件名可打开结果。",
    "Computed: {ok} of {count}. Figures are kgCO2e for each one's own unit, and only those of one unit and boundary "
    "compare. A file's name opens its result.",
)
CORRECT = Text("有 {count} 处错误要改正，原因和位置都在这里。", "Errors to correct: {count}. This says where, and why.")
ANSWER = Text(
    "有 {count} 个问题要回答。打开它，填好黄色格子，保存后再算一次。",
    "Questions to answer: {count}. Fill in its yellow cells, save it, and compute again.",
)
MAY_ANSWER = Text(
    "没有必须回答的问题。减排目标和承诺等可以不填的，也在这里。",
    "No question needs an answer. Optional ones, such as your target and commitments, are here.",
)
SEND = Text("可以发给 {client} 了（{count} 个型号）。", "Ready to send to {client}. Models: {count}.")
HELD = Text("还不能发给 {client}。", "Not yet ready for {client}.")
CLAIMED = Text("声明符合标准。", "conformity is claimed.")
TO_CLAIM_FILL = Text(
    "客户会看到“不声明符合”。要声明符合，请先填写{fields}。",
    "the client will read that no conformity is claimed. To claim it, first fill in {fields}.",
)
TO_CLAIM_MEND = Text(
    "客户会看到“不声明符合”。尚未满足：{subjects}；怎么办见结果的“符合性”表。",
    "the client will read that no conformity is claimed. Not met: {subjects}. The result says what to do.",
)
SAYS_LOW = Text(
    "客户会看到“{sentence}”拿到供应商的数据、估算的部分少了，这句话就会去掉。",
    'the client will read "{sentence}" It goes once suppliers\' figures replace enough of the estimates.',
)
ENGLISH_HELD = Text(
    "还有中文没有英文译法。在“待回答”里答完“英文：”各行，才会写进邮件。",
    "some Chinese has no English yet. It joins the mail once the English rows of the list of questions are answered.",
)
FILE, STATUS = Text("文件", "File"), Text("状态", "Status")
OK, FAILED, COPY = Text("已算出", "Computed"), Text("有错误", "Errors"), Text("重复文件", "Duplicate")
PRODUCT, PRODUCER = Text("产品", "Product"), Text("生产者", "Producer")
UNIT, TOTAL = Text("功能单位", "Unit"), Text("总量", "Total")
GRADE = Text("数据质量", "Data quality")
PROVISIONAL = Text("{grade}（暂定）", "{grade} (provisional)")
TO_ANSWER, DOUBTED = Text("待回答", "To answer"), Text("存疑", "In doubt")
ESTIMATED = Text("其中估算", "Estimated")

CHART_TITLE = Text("各产品的碳足迹（kgCO2e）", "The products' footprints (kgCO2e)")

FINDINGS_SHEET = Text("问题清单", "Findings")

SERIES_SHEET = Text("产品系列", "Series")
SERIES_NOTE = Text(
    "《产品碳足迹评价技术规范 微型计算机》8.3：同系列产品可以用平均值一起通报，条件是各型号的偏差不超过 ±5%。"
    "偏差按平均值计。",
    "Shenzhen microcomputer specification, 8.3: a series may be declared as its mean if every model lies within ±5%. "
    "Deviations are from the mean.",
)
MEAN, DEVIATION = Text("系列平均值", "Series mean"), Text("偏差", "Deviation")
VERDICT = Text("能否用平均值通报", "Can the mean be declared?")
WITHIN = Text("能：都在 ±5% 以内", "Yes: all are within ±5%")
BEYOND = Text("不能：有型号超出 ±5%", "No: some lie beyond ±5%")
INCOMPLETE = Text("无法判断：有型号没有算出", "Unknown: a model was not computed")
UNLIKE = Text("无法判断：各型号的标准或系统边界不同", "Unknown: the models differ in standard or boundary")
