"""The evidence for each verdict, what to do about it, and the 符合性 sheet."""

from cfp_xl.model.text import Text

SEMICOLON = Text("；", "; ")
OR = Text("，或", ", or ")
SLASH = Text("或", " or ")
BRACKETED = Text("{name}（{detail}）", "{name} ({detail})")

BLANK = Text("未填写：{labels}。", "Blank: {labels}.")
FILL_IN = Text(
    "请在“基本信息”里补上；因型号而异的，填在工厂数据表的“产品清单”里。",
    "Fill in under Basic information, or for each model in a factory's list of models.",
)

ZERO_FACTORS = Text("{names} 的因子是 0。", "These have a factor of 0: {names}.")
CREDITS = Text("总量里含回收收益 {value} kgCO2e。", "The total holds a recycling credit of {value} kgCO2e.")
SUPPLIERS_DIFFER = Text(
    "有供应商的统计周期或 GWP 与本表不同。", "A supplier's data period or GWP set is not this one's."
)
ALIGN_SUPPLIERS = Text("请供应商按同一周期和标准重填。", "Ask the supplier for the same period and standard.")
JUDGE_OVERLAP = Text(
    "请确认双方的边界没有空缺或重叠，如到厂运输只计了一次。",
    "Confirm that the boundaries leave no gap or overlap, and that inbound transport counts once.",
)
ENTERED_AS_NIL = Text("这些过程的数量都填为 0：{processes}。", "These are entered as 0 throughout: {processes}.")
NOT_CARRIED = Text("{names} 没有填运输。", "These have no transport: {names}.")
JUDGE_CARRIED = Text(
    "请补上，或确认它已含在因子里或小到可以舍去。",
    "Add it, or confirm that the factor holds it or that it may be cut off.",
)
PARTS_UNCOUNTED = Text(
    "{count} 个保留的部件没有因子，没有单独计入排放：{names}。",
    "Kept parts with no factor, which add nothing of their own ({count}): {names}.",
)
JUDGE_PART_MAKING = Text(
    "请确认部件生产的能耗已填在“制造”表里；否则给它们填上因子。",
    "Confirm that Manufacturing covers the making of the parts, or give them factors.",
)
NOTHING_CUT = Text("没有列出任何舍去项。", "Nothing is listed as left out.")
CUT = Text(
    "舍去 {count} 项，都在限值内，见取舍检查。", "Items left out: {count}, within every limit. See Cut-off check."
)
JUDGE_CONTENTS = Text(
    "请确认 {names} 不含不得舍去的物质，并填“{label}”。",
    "Confirm that these hold nothing that must be counted, and fill in {label}: {names}.",
)
JUDGE_ESTIMATES = Text(
    "舍去的各项占质量的 {share}，请核对它们的估算排放。",
    "The items left out are {share} of the mass. Check their estimates.",
)

EXCUSED = Text("{names} 不是{least}数据，理由：{reason}", "These are not {least} data: {names}. Reason: {reason}")
TOP_ARE_MODELLED = Text(
    "合计占 80% 的各项中，{names} 来自情景假设，或其生产过程用的是通用因子。",
    "Of the items that make up 80%, these rest on a scenario, or on a general factor for their making: {names}.",
)
JUDGE_TOP = Text(
    "请确认功率等参数是实测的，且供应商的现场数据确实无法取得。",
    "Confirm that powers and the like were measured, and that suppliers' site data cannot be had.",
)
PARTS_MIXED = Text("{names} 没有供应商工作簿或过程表。", "These have no supplier's workbook or process form: {names}.")
PARTS_GENERAL = Text(
    "{names} 的生产用的是行业平均等通用因子。",
    "The making of these takes general factors, such as sector averages: {names}.",
)
ASK_MAKERS = Text("请向供应商索取它们的生产数据。", "Ask their suppliers for production data.")
FACTOR_OF = Text("因子“{name}”", 'the factor "{name}"')
PERIOD_IS = Text("统计周期 {period}，共 {days} 天。", "The data period is {period}: {days} days.")
PERIOD_EXCUSED = Text("统计周期为 {period}，说明：{reason}", "The data period is {period}. Reason: {reason}")
MONTHS_MISSING = Text("有的月度读数没有填。", "Some monthly readings are blank.")
FILL_MONTHS = Text("请补齐；当月没有用量就填 0。", "Fill them in, with 0 for a month of no use.")
ESTIMATED = Text("估算值占碳足迹的 {share}。", "Estimates make up {share} of the footprint.")
ROUTES_SCALED = Text(
    "所填路线覆盖一半以上的销量，已放大到全部。", "The routes cover half the sales or more, and were scaled up."
)
JUDGE_OUTSOURCED = Text(
    "请确认它们不是委外处理的；是则填上运输。", "Confirm that they stay on site, or enter their transport."
)
FORMS_UNSIGNED = Text("{names} 没有填表人或填表日期。", "These forms lack an author or a date: {names}.")
SIGN_FORMS = Text("请在过程表的表头补上。", "Fill them in at the head of the form.")
DQR_IS = Text(
    "DQR 为 {score}（{grade}），主要数据项都已评分。", "The DQR is {score} ({grade}), with every top item scored."
)
DQR_PROVISIONAL = Text(
    "主要数据项还没有评完分，DQR 是暂定的。", "Top items are not fully scored, so the DQR is provisional."
)
SCORE = Text("请在 DQR 表里评分，再运行一次。", "Score them on the DQR sheet, and run again.")
SOME_WAIVED = Text("{names} 有指标评为 0（不适用）。", "These have an indicator scored 0, not applicable: {names}.")
APART_SHOWN = Text("结果单独列出这些数值；不计算 GTP100。", "The result shows each apart. GTP100 is not worked out.")
BIOGENIC_UNASSESSED = Text(
    "各阶段和飞机运输已单独列出；没有因子标为生物碳，生物成因排放未评估。",
    "Stages and aircraft are shown apart. No factor is marked biogenic, so biogenic emissions are not assessed.",
)
JUDGE_BIOGENIC = Text(
    "请判断它是否可以忽略；纸、木的焚烧等可在“排放因子”表里把“碳来源”填为“生物”。",
    "Judge whether they matter. For burnt paper or wood, give a factor whose Carbon origin is Biogenic.",
)

BY_COUNT = Text(
    "各项分配都按产量，各产品的份额合计为 100%。", "Every allocation goes by output, and its shares add up to 100%."
)
NO_COMMON_COUNT = Text(
    "副产品的单位不同，比较不了产量。", "Co-products are in different units, so their outputs do not compare."
)
OUTPUT = Text("产量", "output")
CO_PRODUCTS = Text("副产品的分配参数", "the co-products' parameter")
NOT_PHYSICAL = Text("这些分配依据不能确定是物理关系：{bases}。", "These bases may not be physical: {bases}.")
TOTAL_BY_COUNT = Text(
    "现在为 {total} kgCO2e，改按产量分配为 {other} kgCO2e。",
    "The total is {total} kgCO2e, and {other} kgCO2e by output.",
)
JUDGE_OTHER_BASIS = Text(
    "如果也可以按质量、工时等分配，请填上分配参数再算一次，比较结果。",
    "If mass or hours would also do, enter them as the parameter, run again and compare.",
)
PRESCRIBED_MODEL = Text("按“{model}”计算，共 {energy} kWh。", 'The "{model}" model gives {energy} kWh.')
OTHER_MODEL = Text("用的是“{model}”，不是标准规定的方法。", 'The "{model}" model is not the one prescribed.')
NO_MODEL = Text("没有填使用参数。", "No use parameters are filled in.")
FILL_PARAMETERS = Text("请填使用年限和一组使用参数。", "Fill in the life and one set of use parameters.")
USE_PRESCRIBED = Text("请改填这种方法的参数：{models}。", "Fill in the parameters of: {models}.")
JUDGE_MODEL = Text(
    "产品描述没有说明它不属于“{rival}”，请确认，并写进“技术参数”。",
    'The description does not rule out "{rival}". Confirm it, and say so under Technical data.',
)
JUDGE_CHARGES = Text(
    "请确认这符合实际使用；否则改填“年耗电量”。",
    "Confirm that this is how it is used, or enter the yearly energy instead.",
)
NOT_WORN = Text(
    "{names} 直接填了数量，没有按公式 (A.3) 计算。", "These have a typed amount, not formula (A.3): {names}."
)
GIVE_LIFE = Text("请改填耗材的单体质量和使用寿命。", "Give the consumable's own mass and life instead.")
NO_MARKETS = Text(
    "没有填销售市场，按全部在中国大陆使用计。", "No market is entered, so all use is taken to be in mainland China."
)
JUDGE_MARKETS = Text("有出口的，请填“销售市场”表。", "If any is exported, fill in the Markets table.")
JUDGE_ALTERNATIVES = Text(
    "其中有程序设定的情景，请判断是否合适；在“情景”表里填了自己的就会取代它们。",
    "The program set some of them. Judge whether they suit; your own, in the Scenarios table, replace them.",
)
NO_ALTERNATIVE = Text("这些阶段没有算得出的替代情景：{stages}。", "No alternative could be worked out for: {stages}.")
GIVE_ALTERNATIVE = Text(
    "请填上产品毛重或各废弃物的质量，或在“情景”表里自己设定。",
    "Fill in Gross mass or the wastes' masses, or set one in the Scenarios table.",
)
LIFE_STATED = Text("使用年限 {years} 年，已写明。", "The life of {years} years is stated.")
OWN_SCENARIO = Text("{labels} 不是缺省值，依据：{reason}", "These are not defaults: {labels}. Evidence: {reason}")

GRID_NEWEST = Text(
    "用的是 {year} 年全国电力碳足迹因子，即因子库 {edition} 里最新的。",
    "The national electricity footprint factor of {year}, the newest in library edition {edition}.",
)
GRID_OLD = Text("用的是 {year} 年的因子，不是最新的。", "The factor of {year} is not the newest.")
USE_NEWEST = Text("请把“电力因子年份”改为 {year}。", "Set Grid factor year to {year}.")
FACTORS_USED = Text("用的是：{names}。", "The factors used: {names}.")
REGION_UNKNOWN = Text(
    "看不出这些因子是不是境内数据：{names}。", "Nothing shows that these factors are domestic: {names}."
)
FACTORS_PARTIAL = Text(
    "有的因子只含生命周期的一部分，或燃料缺少上游因子。",
    "A factor covers part of a life cycle, or a fuel has no upstream.",
)
USE_WHOLE = Text("请换成含上游的因子。", "Use factors that include upstream.")
FACTORS_UNBOUNDED = Text("这些因子没有注明边界：{names}。", "These factors state no boundary: {names}.")
FUEL_DEFAULT = Text("{names} 用了公布的缺省参数。", "These take published defaults: {names}.")
ONLY_CERTIFICATES = Text(
    "绿证电力按电网电力计入，并已单独列出。", "Power with certificates counts as grid power, and is shown apart."
)
POWER_ZERO = Text("非电网电力的因子是 0。", "Power from outside the grid has a factor of 0.")
USE_LIFE_CYCLE = Text("请改用它的生命周期因子。", "Use its life-cycle factor.")
OWN_POWER = Text(
    "{names} 用了各自的因子；都按电网平均计，总量为 {total} kgCO2e。",
    "These take factors of their own: {names}. At the grid average the total would be {total} kgCO2e.",
)
JUDGE_POWER = Text(
    "请确认这些电没有售给第三方，合同电力的权益是唯一的且已注销。",
    "Confirm that none was sold on, and that contract power is yours alone and its certificates retired.",
)
GWP_NEWEST = Text("各气体用 {table}（IPCC {report}）。", "Gases are weighed by {table} (IPCC {report}).")
JUDGE_GWP = Text(
    "IPCC 已有更新的数值（{report}）。请在报告中说明所用的版本。",
    "The IPCC has newer values ({report}). Say in the report which are used.",
)
JUDGE_SUPPLIER_GWP = Text(
    "有供应商用了另一套 GWP，请在报告中说明。", "A supplier uses another GWP set. Say so in the report."
)

NO_PRODUCT_MASS = Text("没有填“产品净重”，无法检查。", "Net mass is blank, so this cannot be checked.")
FILL_MASS = Text("请填上产品净重和产品毛重。", "Fill in Net mass and Gross mass.")
NO_INPUTS = Text("没有计入排放的材料或部件。", "No material or part is counted.")
MASSES_UNKNOWN = Text("{names} 没有质量，无法平衡。", "No balance can be struck, as these have no mass: {names}.")
FILL_MASSES = Text("请填上它们的单件质量或质量。", "Fill in Mass of one, or Mass, for them.")
INPUT_BALANCE = Text(
    "投入 {inputs} kg；产品连同包装 {product} kg，生产废料 {waste} kg。",
    "Inputs are {inputs} kg, against {product} kg of product and packaging and {waste} kg of production waste.",
)
JUDGE_BALANCE = Text("相差超过 10%，请确认差额的去向。", "They differ by over 10%. Account for the difference.")
WEIGH_ESTIMATED = Text(
    "其中有估算的质量，称重后才能算平衡。", "Some masses are estimates. Weigh them to show the balance."
)
END_OF_LIFE_BALANCE = Text(
    "处理 {treated} kg；产品连同包装 {product} kg。",
    "{treated} kg is treated, against {product} kg of product and packaging.",
)
JUDGE_PACKAGING = Text(
    "差额可能是包装，请确认包装的处理是否已计入。", "The difference may be packaging. Confirm that it is treated too."
)
NO_DOUBTS = Text(
    "对照合理范围和相互印证的数字，没有未确认的疑点；范围以内的差错查不出来。",
    "No doubt is open against believable ranges or figures stated twice. A slip within those ranges does not show.",
)
DOUBTS_OPEN = Text("有 {count} 个疑点尚未确认。", "Doubts that are open: {count}.")
SETTLE_DOUBTS = Text("请逐个更正或确认。", "Correct or confirm each.")
UNDATED = Text(
    "没有填统计周期或报告日期，无法检查。", "Data period or Report date is blank, so this cannot be checked."
)

MEND_CUT_OFF = Text(
    "请把它们计入清单；确实可以舍去的，填上所含物质、质量和可信的估算排放。",
    "Count them; or, if they may go, fill in what they contain, their mass and a believable estimate.",
)
ENTER_INBOUND = Text(
    "请给物料填上运输方式和距离；工厂数据表只须在“供应商”表里每家填一次。",
    "Give the goods their transport mode and distance; in a factory workbook, once for each row of Suppliers.",
)
ADD_ON_ENERGY = Text(
    "耗电量里加了每年 {energy} kWh 的附加功能能耗，而本标准的公式没有这一项。",
    "The energy includes {energy} kWh a year for add-on functions, which this standard's formula does not have.",
)
MEND_ADD_ON_ENERGY = Text(
    "请清空它；实测的各状态功耗已含这些功能。", "Clear it; powers measured in each state include those functions."
)
SCORES_WAIVED = Text(
    "{names} 的六个必评指标有一半以上评为 0（不适用），DQR 没有依据。",
    "Half or more of the six required indicators are 0, not applicable, so the DQR has no grounds for: {names}.",
)
MEND_SCORES_WAIVED = Text(
    "请按 1 至 5 评分；只有 M 和 RE 可以不评。", "Score them from 1 to 5; only M and RE may go unjudged."
)
BOUNDARY = Text(
    "系统边界是{boundary}，而条款要求{wanted}。", "The boundary is {boundary}, but the clause asks for {wanted}."
)
MEND_BOUNDARY = Text(
    "请修改“系统边界”，并补上所缺阶段的数据。", "Change System boundary, and add the data of any missing stage."
)
PROCESS_ABSENT = Text("清单里没有找到：{processes}。", "The inventory has nothing for: {processes}.")
MEND_PROCESS_ABSENT = Text(
    "请补上，并选好“类别”；确实没有的，加一行并把数量（或运输距离）填 0。",
    "Add the rows, with their Category; where there really is none, add a row whose amount or distance is 0.",
)
OUT_OF_SCOPE = Text(
    "“{label}”里写着“{word}”，本标准不适用于这类产品。", '{label} says "{word}", which this standard excludes.'
)
MEND_OUT_OF_SCOPE = Text("请核对产品描述，或改用通用的标准。", "Check the description, or use the general standard.")
DATA_TYPE_BLANK = Text(
    "{names} 没有填“数据类型”，看不出是不是{least}数据。",
    "Data type is blank, so nothing shows that these are {least} data: {names}.",
)
MEND_DATA_TYPE_BLANK = Text(
    "请在各行的“数据类型”列选择（该列可能已折叠）：本厂实测或台账选“现场”。",
    "Choose it on each row (the column may be folded away): Site, for your own meters and records.",
)
DATA_TYPE_LOW = Text("{names} 不是{least}数据。", "These are not {least} data: {names}.")
MEND_DATA_TYPE_LOW = Text("请改用实测或台账数据。{excuse}", "Use meters and records.{excuse}")
OR_EXPLAIN = Text("确实做不到的，在“{label}”里说明。", " Where that cannot be done, say why under {label}.")
ESTIMATES_SECONDARY = Text(
    "{names} 是估算值，属于次级数据，不是{least}数据。", "Estimates are secondary, not {least} data: {names}."
)
MEND_ESTIMATES_SECONDARY = Text(
    "请向供应商要数据，或称出质量并指定排放因子。",
    "Ask the suppliers for their figures, or weigh the parts and name their factors.",
)
MAIN_PARTS = Text("没有一个部件的生产用的是初级数据。", "No part's production rests on primary data.")
MEND_MAIN_PARTS = Text(
    "请把主要组件的“类别”选为“零部件”，填上物料编码，并向供应商索取数据表。",
    "Give the main components the category Part and a part code, and ask their suppliers for workbooks.",
)
SOURCE_BLANK = Text("{names} 没有注明数据来源。", "No source is given for {names}.")
MEND_SOURCE_BLANK = Text(
    "请填“数据来源”，写明核查时到哪里找依据。", "Fill in Data source: where a verifier finds the evidence."
)
PERIOD_BLANK = Text("没有填“统计周期”。", "Data period is blank.")
MEND_PERIOD_BLANK = Text(
    "请填数据的起止日期，一般为 12 个月。", "Give the first and last day of the data, usually 12 months."
)
PERIOD_SHORT = Text("统计周期 {period} 不足 {months} 个月。", "The data period {period} is under {months} months.")
MEND_PERIOD_SHORT = Text("请补足数据。{excuse}", "Add the other months.{excuse}")
MEND_MOSTLY_ESTIMATED = Text(
    "请向最大几项的供应商要数据，或称出质量并填上材质。",
    "Ask the suppliers of the largest items for figures, or weigh those and state their materials.",
)
PERIOD_OLD = Text(
    "统计周期 {period} 比报告日期 {date} 早两年以上。",
    "The data period {period} ended over two years before {date}.",
)
MEND_PERIOD_OLD = Text("请改用最近一年的数据。{excuse}", "Use the latest year's data.{excuse}")
WASTE_FREIGHT = Text(
    "{names} 委外处理，却没有运输数据。", "These go out for treatment, but have no transport: {names}."
)
MEND_WASTE_FREIGHT = Text("请填运输方式和运输距离。", "Fill in the transport mode and distance.")
NOT_BY_COUNT = Text(
    "{names} 不是按产量分配的；都按产量分配时，总量为 {total} kgCO2e。",
    "These are not allocated by output: {names}. By output throughout, the total would be {total} kgCO2e.",
)
MEND_NOT_BY_COUNT = Text(
    "请把“分配”表或“产品清单”的分配参数清空（过程表里都填 1），或分开计量。",
    "Clear Allocation parameter in the Allocation or Models table (all 1 in a process form), "
    "or meter each product apart.",
)
BASIS_BLANK = Text(
    "分配组 {names} 没有说明分配参数是什么。", "Nothing says what the allocation parameter of {names} is."
)
MEND_BASIS_BLANK = Text("请填“分配依据”，如质量或工时。", "Fill in Allocation basis, such as Mass or Hours.")
FACTOR_NOT_LOCAL = Text(
    "{kind}用的是缺省因子“{factor}”，不是当地的。", '{kind} takes the default "{factor}", not a local factor.'
)
MEND_FACTOR_NOT_LOCAL = Text(
    "请在“排放因子”列指定当地最新发布的因子。", "Name the newest local one under Emission factor."
)
FACTORS_OLD = Text(
    "这些次级因子早于 {year} 年、年份不明或不是境内数据：{names}。",
    "These secondary factors are from before {year}, undated or not domestic: {names}.",
)
MEND_FACTORS_OLD = Text(
    "有供应商经验证的数据或更新的境内数据时，请换用；自己的因子请填上时间代表性。",
    "Use verified supplier data or newer domestic data where there is any, and date your own factors.",
)
CONTRACT_UNPROVEN = Text("{names} 是合同电力，却没有凭证编号。", "Contract power has no certificate number: {names}.")
MEND_CONTRACT_UNPROVEN = Text(
    "请填“凭证编号”；没有凭证的按电网电力填。", "Fill in Certificate number, or enter it as grid power."
)
SCENARIO_UNSUPPORTED = Text(
    "{labels} 不是标准对该产品类型的缺省值。",
    "These are not the standard's defaults for the product type: {labels}.",
)
MEND_SCENARIO_UNSUPPORTED = Text(
    "请在“使用年限依据”里写明取值和出处。", "State them and their source under Evidence for the life."
)
PERIOD_UNFINISHED = Text(
    "统计周期 {period} 到报告日期 {date} 还没有结束，数据不可能已经收齐。",
    "The data period {period} was not over by the report's date, {date}, so its data cannot be complete.",
)
MEND_PERIOD_UNFINISHED = Text("请核对这两个日期。", "Check both dates.")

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
