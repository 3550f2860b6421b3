"""The evidence for each verdict, what to do about it, and the 符合性 sheet. The clause itself stands beside them."""

from cfp_xl.model.text import Text

SEMICOLON = Text("；", "; ")
OR = Text("，或", ", or ")
SLASH = Text("或", " or ")
BRACKETED = Text("{name}（{detail}）", "{name} ({detail})")
EXCUSED = Text("{said}理由：{reason}", "{said} Reason: {reason}")
OR_EXPLAIN = Text("{action}做不到的，在“{label}”里说明。", "{action} If that cannot be done, say why under {label}.")
CONFIRMED_BY_USER = Text("填表人已确认，理由见“计算依据”表。", "Its author confirms it. Basis has the reason.")

# What is on record
BLANK = Text("未填写：{labels}。", "Blank: {labels}.")
FILL_IN = Text(
    "请在“基本信息”里补上；因型号而异的，填在工厂数据表的“产品清单”里。",
    "Fill in under Basic information, or for each model in a factory's list of models.",
)
FORMS_UNSIGNED = Text("{names} 没有填表人或填表日期。", "These forms lack an author or a date: {names}.")
SIGN_FORMS = Text("请在过程表的表头补上。", "Fill them in at the head of the form.")
DQR_IS = Text("DQR 为 {score}（{grade}）。", "The DQR is {score} ({grade}).")
DQR_PROVISIONAL = Text("主要数据项还没有评完分，DQR 是暂定的。", "Top items lack scores, so the DQR is provisional.")
SCORE = Text("请在 DQR 表里评分，再运行一次。", "Score them on the DQR sheet, and run again.")
SOME_WAIVED = Text("{names} 有必评指标评为 0（不适用）。", "These have required scores of 0, not applicable: {names}.")
MEND_SCORES_WAIVED = Text("请评 1 至 5 分；只有 M、RE 可不评。", "Score from 1 to 5; only M and RE may go unjudged.")
APART_SHOWN = Text("结果单独列出这些数值；不计算 GTP100。", "The result shows each apart. GTP100 is not worked out.")
BIOGENIC_UNASSESSED = Text("没有生物碳因子，生物成因排放未评估。", "No factor is biogenic, so that is not assessed.")
JUDGE_BIOGENIC = Text(
    "请判断它是否可以忽略；纸、木的焚烧等可在“排放因子”表里把“碳来源”填为“生物”。",
    "Judge whether it matters. For burnt paper or wood, give a factor whose Carbon origin is Biogenic.",
)

# What is counted
ZERO_FACTORS = Text("{names} 的因子是 0。", "These have a factor of 0: {names}.")
CREDITS = Text("总量里含回收收益 {value} kgCO2e。", "The total holds a recycling credit of {value} kgCO2e.")
SUPPLIERS_DIFFER = Text("有供应商的统计周期或 GWP 与本表不同。", "A supplier has another data period or GWP set.")
ALIGN_SUPPLIERS = Text("请供应商按同一周期和标准重填。", "Ask the supplier for the same period and standard.")
JUDGE_OVERLAP = Text("请确认到厂运输等都计入了，且只计一次。", "Confirm that each step, such as freight, counts once.")
BOUNDARY = Text("系统边界是{boundary}。", "The boundary is {boundary}.")
MEND_BOUNDARY = Text("请把“系统边界”改为{wanted}，并补上数据。", "Set System boundary to {wanted}, and add the data.")
PROCESS_ABSENT = Text("清单里没有找到：{processes}。", "The inventory has nothing for: {processes}.")
MEND_PROCESS_ABSENT = Text(
    "请补上，并选好“类别”；确实没有的，加一行并把数量（或运输距离）填 0。",
    "Add the rows, with their Category; where there really is none, add a row whose amount or distance is 0.",
)
ENTER_INBOUND = Text(
    "请给物料填上运输方式和距离；工厂数据表只须在“供应商”表里每家填一次。",
    "Give the goods their transport mode and distance; in a factory workbook, once for each row of Suppliers.",
)
ENTERED_AS_NIL = Text("这些过程的数量都填为 0：{processes}。", "These are entered as 0 throughout: {processes}.")
NOT_CARRIED = Text("{names} 没有填运输。", "These have no transport: {names}.")
JUDGE_CARRIED = Text("请补上，除非已含在因子里或可舍去。", "Add it, unless the factor holds it or it may be cut off.")
OUT_OF_SCOPE = Text("“{label}”里写着“{word}”。", '{label} says "{word}".')
MEND_OUT_OF_SCOPE = Text("请核对产品描述，或改用通用的标准。", "Check the description, or use the general standard.")
NO_INPUTS = Text("没有计入排放的材料或部件。", "No material or part is counted.")
PARTS_UNCOUNTED = Text("{names} 没有因子，没有单独计入排放。", "These have no factor, and so add nothing: {names}.")
JUDGE_PART_MAKING = Text(
    "请确认部件生产的能耗已填在“制造”表里；否则给它们填上因子。",
    "Confirm that Manufacturing covers the making of the parts, or give them factors.",
)
CUT = Text("舍去 {count} 项，都在限值内，见取舍检查。", "Left out: {count}, within every limit. See Cut-off check.")
JUDGE_CONTENTS = Text(
    "请给 {names} 填上“{label}”，以排除不得舍去的物质。",
    "Fill in {label}, to show that these may be left out: {names}.",
)
JUDGE_ESTIMATES = Text("它们占质量的 {share}，请核对估算排放。", "They are {share} of the mass. Check their estimates.")
MEND_CUT_OFF = Text(
    "请把它们计入清单；确实可以舍去的，填上所含物质、质量和可信的估算排放。",
    "Count them; or, if they may go, fill in what they contain, their mass and a believable estimate.",
)

# Activity data
DATA_TYPE_BLANK = Text("{names} 没有填“数据类型”。", "Data type is blank for: {names}.")
MEND_DATA_TYPE_BLANK = Text(
    "请在各行的“数据类型”列选择（该列可能已折叠）：本厂实测或台账选“现场”。",
    "Choose it on each row (the column may be folded away): Site, for your own meters and records.",
)
DATA_TYPE_LOW = Text("{names} 不是{least}数据。", "These are not {least} data: {names}.")
MEND_DATA_TYPE_LOW = Text("请改用实测或台账数据。", "Use meters and records.")
ESTIMATED = Text("估算值占碳足迹的 {share}。", "Estimates make up {share} of the footprint.")
MEND_ESTIMATES = Text(
    "估算值是次级数据。请向最大几项的供应商要数据，或称出质量并填上材质。",
    "Estimates are secondary data. Ask the suppliers of the largest, or weigh those and state their materials.",
)
TOP_ARE_MODELLED = Text("{names} 来自情景假设或通用因子。", "These rest on a scenario or a general factor: {names}.")
JUDGE_TOP = Text(
    "请确认功率等参数是实测的，且供应商的现场数据确实无法取得。",
    "Confirm that powers and the like were measured, and that suppliers' site data cannot be had.",
)
MAIN_PARTS = Text("没有一个部件的生产用的是初级数据。", "No part's production rests on primary data.")
PARTS_MIXED = Text("{names} 没有供应商工作簿或过程表。", "These have no supplier's workbook or process form: {names}.")
ASK_MAKERS = Text("请填上物料编码，并向供应商索取数据表。", "Enter part codes, and ask the suppliers for workbooks.")
SOURCE_BLANK = Text("{names} 没有注明数据来源。", "No source is given for {names}.")
FACTOR_SOURCE_BLANK = Text("这些因子没有注明来源：{names}。", "These factors have no source: {names}.")
MEND_SOURCE_BLANK = Text("请填“数据来源”，写明到哪里找依据。", "Fill in Data source: where the evidence is kept.")
PERIOD_SHORT = Text("统计周期 {period} 不足 {months} 个月。", "The data period {period} is under {months} months.")
MONTHS_MISSING = Text("有的月度读数没有填。", "Some monthly readings are blank.")
ADD_MONTHS = Text("请补齐其余月份；当月没有用量就填 0。", "Add the other months, with 0 for one of no use.")
PERIOD_OLD = Text("{period} 比报告日期早两年以上。", "{period} ended over two years before the report.")
MEND_PERIOD_OLD = Text("请改用最近一年的数据。", "Use the latest year's data.")
PERIOD_UNFINISHED = Text("{period} 到报告日期 {date} 尚未结束。", "{period} was not over by the report's date, {date}.")
MEND_PERIOD_UNFINISHED = Text("请核对这两个日期。", "Check both dates.")
ROUTES_SCALED = Text("所填路线覆盖一半以上的销量，已放大到全部。", "The routes cover half or more, and were scaled up.")
CARRY_WASTE = Text("委外处理的，请填运输方式和距离。", "For what goes out, fill in the transport mode and distance.")

# Allocation
NOT_BY_COUNT = Text("{names} 不是按产量分配的。{effect}", "These are not allocated by output: {names}. {effect}")
MEND_NOT_BY_COUNT = Text(
    "请把“分配”表或“产品清单”的分配参数清空（过程表里都填 1），或分开计量。",
    "Clear Allocation parameter under Allocation or Models (all 1 in a process form), or meter each product apart.",
)
NO_COMMON_COUNT = Text("副产品的单位不同，比较不了产量。", "Co-products in different units have no common output.")
JUDGE_OTHER_BASIS = Text("也可按质量、工时分配的，请填上再算一次。", "If mass or hours would do too, try them.")
OUTPUT = Text("产量", "output")
CO_PRODUCTS = Text("{name}（副产品的分配参数）", "{name} (the co-products' parameter)")
NOT_PHYSICAL = Text("这些分配依据不能确定是物理关系：{bases}。", "These bases may not be physical: {bases}.")
BASIS_BLANK = Text("分配组 {names} 没有说明分配参数是什么。", "Nothing says what the parameter of {names} is.")
MEND_BASIS_BLANK = Text("请填“分配依据”，如质量或工时。", "Fill in Allocation basis, such as Mass or Hours.")

# Use
PRESCRIBED_MODEL = Text("按“{model}”计算，共 {energy} kWh。", 'The "{model}" model gives {energy} kWh.')
OTHER_MODEL = Text("用的是“{model}”，不是标准规定的方法。", 'The "{model}" model is not the one prescribed.')
NO_MODEL = Text("没有填使用参数。", "No use parameters are filled in.")
FILL_PARAMETERS = Text("请填使用年限和一组使用参数。", "Fill in the life and one set of use parameters.")
USE_PRESCRIBED = Text("请改填这种方法的参数：{models}。", "Fill in the parameters of: {models}.")
JUDGE_MODEL = Text("请在“技术参数”里写明不属于“{rival}”。", 'Say under Technical data that "{rival}" does not apply.')
JUDGE_CHARGES = Text("如果不符合实际，请改填“年耗电量”。", "If it is not used so, enter the yearly energy instead.")
ADD_ON_ENERGY = Text("另加了每年 {energy} kWh 的附加功能能耗。", "{energy} kWh a year is added for add-on functions.")
MEND_ADD_ON_ENERGY = Text("请清空它；各状态的功耗已含这些功能。", "Clear it; the power of each state includes those.")
LIFE_STATED = Text("使用年限 {years} 年，已写明。", "The life of {years} years is stated.")
OWN_SCENARIO = Text("{labels} 不是该产品类型的缺省值。", "These are not the defaults for the product type: {labels}.")
MEND_OWN_SCENARIO = Text("请在“使用年限依据”里写明取值和出处。", "Give them and a source under Evidence for the life.")
NOT_WORN = Text("{names} 直接填了数量。", "These have a typed amount: {names}.")
GIVE_LIFE = Text("请改填耗材的单体质量和使用寿命。", "Give the consumable's own mass and life instead.")
NO_MARKETS = Text("没有填销售市场，按全部在中国大陆使用计。", "With no market entered, all use is in mainland China.")
JUDGE_MARKETS = Text("有出口的，请填“销售市场”表。", "If any is exported, fill in the Markets table.")
JUDGE_ALTERNATIVES = Text(
    "其中有程序设定的情景，请判断是否合适；在“情景”表里填了自己的就会取代它们。",
    "The program set some of them. Judge whether they suit; your own, in the Scenarios table, replace them.",
)
NO_ALTERNATIVE = Text("这些阶段没有算得出的替代情景：{stages}。", "No alternative could be worked out for: {stages}.")
GIVE_ALTERNATIVE = Text("请填产品毛重，或在“情景”表里设定。", "Fill in Gross mass, or set one in the Scenarios table.")

# Factors
GRID_NEWEST = Text("{year} 年的，是因子库 {edition} 里最新的。", "That of {year}, the newest in library {edition}.")
GRID_OLD = Text("用的是 {year} 年的因子，不是最新的。", "The factor of {year} is not the newest.")
USE_NEWEST = Text("请把“电力因子年份”改为 {year}。", "Set Grid factor year to {year}.")
FACTORS_USED = Text("用的是：{names}。", "The factors used: {names}.")
MEND_FACTOR_NOT_LOCAL = Text("请在“排放因子”列指定当地最新的因子。", "Name the newest local one under Emission factor.")
FACTORS_OLD = Text("这些因子太旧、年份不明或不是境内数据：{names}。", "These are too old, undated or foreign: {names}.")
MEND_FACTORS_OLD = Text(
    "有供应商经验证的数据或 {year} 年以来的境内数据时，请换用；自己的因子请填上时间代表性。",
    "Use verified supplier data or domestic data since {year} where there is any, and date your own factors.",
)
REGION_UNKNOWN = Text("看不出这些因子是不是境内数据：{names}。", "Nothing shows that these are domestic: {names}.")
FACTORS_PARTIAL = Text("有的因子不完整，或燃料缺少上游因子。", "A factor is partial, or a fuel has no upstream.")
USE_WHOLE = Text("请换成含上游的生命周期因子。", "Use life-cycle factors, which include upstream.")
FACTORS_UNBOUNDED = Text("这些因子没有注明边界：{names}。", "These factors state no boundary: {names}.")
ONLY_CERTIFICATES = Text("绿证电力按电网电力计入，并已单独列出。", "Power with certificates counts as the grid's.")
POWER_ZERO = Text("非电网电力的因子是 0。", "Power from outside the grid has a factor of 0.")
CONTRACT_UNPROVEN = Text("合同电力没有凭证编号。", "Contract power has no certificate number.")
MEND_CONTRACT = Text("请填“凭证编号”；没有的按电网电力填。", "Fill in Certificate number, or enter it as grid power.")
OWN_POWER = Text(
    "{names} 用了各自的因子；都按电网平均计，总量为 {total} kgCO2e。",
    "These take factors of their own: {names}. At the grid average the total would be {total} kgCO2e.",
)
JUDGE_POWER = Text(
    "请确认这些电没有售给第三方，合同电力的权益是唯一的且已注销。",
    "Confirm that none was sold on, and that contract power is yours alone and its certificates retired.",
)
GWP_NEWEST = Text("各气体用 {table}（IPCC {report}）。", "Gases are weighed by {table} (IPCC {report}).")
JUDGE_GWP = Text("IPCC 已有 {report}，请在报告中说明所用版本。", "{report} is newer. Say in the report which is used.")
JUDGE_SUPPLIER_GWP = Text("请在报告中说明供应商用了别的 GWP。", "Say in the report that a supplier uses other GWPs.")

# Validation
MASSES_UNKNOWN = Text("{names} 没有质量，无法平衡。", "No balance can be struck, as these have no mass: {names}.")
FILL_MASSES = Text("请填上它们的单件质量或质量。", "Fill in Mass of one, or Mass, for them.")
INPUT_BALANCE = Text(
    "投入 {inputs} kg；产品连同包装 {product} kg，生产废料 {waste} kg。",
    "Inputs are {inputs} kg, against {product} kg of product and packaging and {waste} kg of production waste.",
)
JUDGE_BALANCE = Text("相差超过 10%，请确认差额的去向。", "They differ by over 10%. Account for the difference.")
WEIGH_ESTIMATED = Text("其中有估算的质量，称重后才能算平衡。", "Weigh what is estimated, to show the balance.")
JUDGE_PACKAGING = Text("差额可能是包装，请确认其处理已计入。", "The rest may be packaging. Confirm that it is treated.")
NO_DOUBTS = Text("没有疑点；合理范围内的差错查不出。", "Nothing is in doubt. A slip within the ranges does not show.")
DOUBTS_OPEN = Text("有 {count} 个疑点尚未确认。", "Doubts that are open: {count}.")
SETTLE_DOUBTS = Text("请逐个更正或确认。", "Correct or confirm each.")

SHEET = Text("符合性", "Conformity")
TITLE = Text("符合性：{standard}", "Conformity: {standard}")
COUNT = Text("{verdict} {count} 项", "{verdict}: {count}")
BETWEEN_COUNTS = Text("　　", "     ")
NONE_BROKEN = Text(
    "客户文件声明符合：程序能检查的“应”条款和数据审定都没有不符合的。",
    'The client\'s files claim conformity: no "shall" and no validation that the program can check has failed.',
)
SOME_BROKEN = Text(
    "客户文件不声明符合：有 {count} 项“应”条款或数据审定不符合。先处理：{clauses}。",
    'The client\'s files claim no conformity. "Shall" clauses and validations not met: {count}. Begin with {clauses}.',
)
HOW_TO_READ = Text(
    "“应”是必须做到的，“宜”是建议；“宜*”检查平衡、完整性或合理性，不符合时同样不能声明符合。"
    "判定只依据本工作簿填写的内容，不能代替核查；要求一栏是摘要，以标准原文为准。",
    '"Shall" is required and "should" is advised; "should*" checks balance, completeness or plausibility, and '
    "withholds the claim too. Verdicts rest on what the workbook says, and are no verification. "
    "Each requirement is a summary; the standard's own text governs.",
)
SHALL, SHOULD = Text("应", "shall"), Text("宜", "should")
VITAL = Text("宜*", "should*")
