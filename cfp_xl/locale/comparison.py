"""The wording of a comparison with last year, or of any two footprints."""

from cfp_xl.model.text import Text

STAMP = Text("对比", "Comparison")
SHEET, ITEMS_SHEET = Text("与上期对比", "Changes"), Text("逐项变化", "Changes by item")
TITLE = Text("与上期相比，变了什么，为什么", "What changed since the last period, and why")
NOTHING_EARLIER = Text(
    "放进来的上期文件夹里没有找到产品。请放入上期的整个工作文件夹，或它的“输入”文件夹。",
    "The earlier folder holds no product. Put in that period's whole workspace, or its input folder.",
)
WITHOUT_SUPPLIERS = Text(
    "{path} 有物料编码，但没有用供应商的表；要用请加 --suppliers 文件夹。",
    "{path} has part codes but is computed without suppliers' workbooks; add --suppliers FOLDER to use them.",
)
SENTENCE = Text("{old} → {new} kgCO2e{relative}：{causes}。", "{old} → {new} kgCO2e{relative}: {causes}.")
NOT_WEIGHED = Text(
    "物料清单的质量变了 {change} kg，“产品净重”却仍是 {net} kg。未称重的部件、运输和废弃处理都按它算，"
    "所以这个对比还不可信：请重新称量产品，改好净重和毛重。",
    " The bill's mass changed by {change} kg, but the net mass is still {net} kg. Unweighed parts, freight and "
    "disposal go by it, so do not rely on this yet: weigh the product again, and correct its net and gross mass.",
)
CAUSE = Text("{cause} {kgco2e}（{items}）", "{cause} {kgco2e} ({items})")
ASIDE, SEMICOLON = Text("（{text}）", " ({text})"), Text("；", "; ")
SLIGHT = Text("变化不到 0.1%", "under 0.1%")
METER = Text("{name}，全厂用量 {change}", "{name}, of which the works used {change}")
UNCHANGED = Text("{total} kgCO2e，没有变化。", "{total} kgCO2e, unchanged.")
ONLY_NEW = Text("上期没有这个型号，本期是 {total} kgCO2e。", "New in this period, at {total} kgCO2e.")
ONLY_OLD = Text("本期没有这个型号，上期是 {total} kgCO2e。", "No longer made; it was {total} kgCO2e.")
NEW_FAULTY = Text("本期的还没有算出来，无法对比。", "This period's is not computed yet, so there is no comparison.")
OLD_FAULTY = Text("上期的算不出来，无法对比：{fault}", "The earlier one cannot be computed: {fault}")
LIMITS = Text(
    "{models}，两期口径不同（T/CNLIC 0178 6.3、9.3 i）：{limits}。",
    "{models}: the two are not fully comparable (T/CNLIC 0178 6.3, 9.3 i): {limits}.",
)
METHOD = Text(
    "只有“实际变化”可以说成减排或增排。两期都用现在的程序重算，所以上期的数可能与当时报出的不同。"
    "功能和性能是否相同须由人判断。图的横轴不从 0 起。",
    "Only real changes may be called a cut or a rise. Both periods are computed by this version, so "
    "the earlier figure may differ from what was reported then. Whether they perform alike is for a person to judge. "
    "The charts' axes do not start at 0.",
)

MODEL, WHY = Text("型号", "Model"), Text("变化和原因", "The change, and its causes")
OLD, NEW = Text("上期", "Before"), Text("本期", "Now")
YEAR = Text("全年产量合计（tCO2e）", "The year's output (tCO2e)")
OF_MODEL = Text("{name}（kgCO2e）", "{name} (kgCO2e)")
BRIDGE = Text("从上期到本期", "From before to now")
ROUNDING = Text("各阶段的修约", "Rounding of stages")
HOW_MANY = Text("产量增减、新增和停产", "More or fewer made")
REAL_ITEM, OTHER_REAL = Text("实际：{name}", "Real: {name}"), Text("其他实际变化", "Other real changes")
ITEM_COLUMNS = (
    *(MODEL, Text("数据项", "Data item"), Text("阶段", "Stage"), Text("原因", "Cause")),
    *(Text("变化 kgCO2e", "Change, kgCO2e"), Text("说明", "Detail")),
)

USE_ELECTRICITY, TRANSPORT_OF = Text("使用耗电", "Electricity in use"), Text("{name} 运输", "Transport of {name}")
ADDED, REMOVED, NONE = Text("新增", "Added"), Text("去掉", "Removed"), Text("无", "none")
FROM_TO, PER = Text("{old} → {new} {unit}", "{old} → {new} {unit}"), Text("kgCO2e/{unit}", "kgCO2e/{unit}")
CHINA = "中国"  # as the routes name the home market
RECYCLED = Text("再生 {share}", "{share} recycled")
HAULED = Text("数量或里程变了", "Another amount or distance")
OTHER_MIX = Text("构成比例变了", "Another mix")
OTHER_UNIT = Text("两期的单位换算不了，未能拆分", "The units do not convert, so it is not split")
OTHER_GROUNDS = Text("换了依据，如改为称重或供应商数据", "Other grounds, such as a weighing or a supplier's figure")

CONTRAST = Text("{name} {old} → {new}", "{name} {old} → {new}")
PERIODS = Text(
    "统计周期不是前后等长的两段（{old} → {new}）", "Data periods not successive and of one length ({old} → {new})"
)
USE_MODEL, MARKETS = Text("使用模型", "Use model"), Text("销售市场", "Markets")
LEFT_OUT, TREATMENTS = Text("舍去的项目", "Left out"), Text("废弃处理", "End of life")
ALLOCATION, QUALITY = Text("分配依据", "Allocation"), Text("数据质量", "Data quality")
BY_COUNT, BY_PARAMETER = Text("产量", "Count"), Text("分配参数", "Allocation parameter")
