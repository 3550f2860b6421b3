"""基本信息: the product, the study, and what a report asks for."""

from dataclasses import replace

from cfp_xl.model.results.disclosure import Openness
from cfp_xl.model.terms import Answer, Scope
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.believable import Believable
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Column, Pick, Role, Table, Type
from cfp_xl.standards.tables.columns import choice, text

_WEIGHS = Believable(1e-7, 20_000, "From a chip resistor to a full container.")


def _mass(key: Key, label: Text, hint: Text, example: float, alias: str) -> Column:
    return Column(key, label, Type.NUMBER, hint, example, "kg", (alias,), positive=True, believable=_WEIGHS)


_PRODUCT = (
    text("standard", "依据标准", "Standard", example="GB/T 46041-2025", aliases=("核算依据",)),
    text("product", "产品名称", "Product name", Text("客户熟悉的叫法", "As your client knows it")),
    Column(
        "model",
        Text("产品型号", "Product model"),
        Type.CODE,
        Text("如填了“分配”表，写法要一致", "As in any Allocation table"),
        "R-200",
        aliases=("产品规格型号", "规格型号", "型号"),
    ),
    Column(
        "code",
        Text("物料编码", "Part code"),
        Type.CODE,
        Text("客户给它的编码；作为供应商回表时必填", "Your customer's code for it; needed from a supplier"),
        aliases=("料号",),
    ),
    text("producer", "生产者名称", "Producer", Text("公司全称", "In full"), aliases=("公司名称", "企业名称")),
    text(
        "product_type", "产品类型", "Product type", Text("决定缺省的使用年限", "Some standards take the life from it")
    ),
    text(
        "functional_unit",
        "功能单位",
        "Functional unit",
        example=Text("1台使用5年的无线路由器", "1 wireless router used for 5 years"),
    ),
    Column(
        "declared_unit",
        Text("声明单位", "Declared unit"),
        Type.DECLARED,
        Text("不填就是 1 件；按重量卖的产品才填", "Blank is 1 piece; fill it in for goods sold by weight"),
        "1 kg",
        options=(Text("1 件", "1 pcs"), "1 kg", "1 m", "1 m²"),
        positive=True,
    ),
    text(
        "boundary",
        "系统边界",
        "System boundary",
        Text("从下拉列表选，或写出各阶段并用“、”隔开", "Pick from the list, or name the stages with commas between"),
        options=tuple(scope.label for scope in Scope),
    ),
    Column(
        "period",
        Text("统计周期", "Data period"),
        Type.PERIOD,
        Text("一般为 12 个月", "Usually 12 months"),
        Text("2025-01-01至2025-12-31", "2025-01-01 to 2025-12-31"),
        aliases=("核算期", "统计期"),
    ),
    Column(
        "output",
        Text("统计期产量", "Output in the period"),
        Type.QUANTITY,
        Text("合格品数量；有按全年总量填的数据时必填", "Good units; needed where any amount is a period total"),
        120000,
        positive=True,
    ),
    choice(
        "shared_meter",
        "电表是否与其他产品共用",
        "Meter serves other products too",
        Answer,
        Text("如果是，请改用工厂工作簿或填“分配”表", "If it does, use the factory workbook or fill in Allocation"),
    ),
    Column("grid_year", Text("电力因子年份", "Grid factor year"), Type.YEAR, example=2024, pick=Pick.GRID_YEARS),
    _mass("net_mass", Text("产品净重", "Net mass"), Text("一台，不含包装", "Of one, unpacked"), 0.42, "净重"),
    _mass("gross_mass", Text("产品毛重", "Gross mass"), Text("一台，含包装", "Of one, packed"), 0.65, "毛重"),
    Column(
        "volume",
        Text("有效容积", "Usable volume"),
        Type.NUMBER,
        Text("填了就另给出每升的碳足迹", "Adds the footprint per litre"),
        32,
        "L",
        positive=True,
        believable=Believable(0.02, 60, "A cabinet encloses only so much for each kilogram.", growth=1),
    ),
    text("series", "产品系列", "Product series", Text("同系列的型号填同一个名称", "One name for all of its models")),
    choice(
        "accept_scores",
        "采用建议评分",
        "Accept proposed scores",
        Answer,
        Text("看过结果 DQR 表里的建议分后选“是”", "Yes once you have read them on the result's DQR sheet"),
    ),
)

_CONTACTS = (
    text("contact", "联系人", "Contact", aliases=("授权人(联系人)", "填表人")),
    Column("phone", Text("联系电话", "Phone"), Type.CODE, aliases=("电话",)),
    text("email", "联系邮箱", "Contact email", aliases=("联系人邮箱", "邮箱", "Email")),
    text("address", "地址", "Address", Text("生产地址", "Where it is made"), aliases=("公司地址",)),
    text("client", "客户名称", "Client", aliases=("委托方",)),
    text("client_email", "客户邮箱", "Client email", Text("多个用分号隔开", "Separate several with semicolons")),
)

_SEEN = Text("客户会看到", "Clients see it")
_REPORT = (
    Column("report_number", Text("报告编号", "Report number"), Type.CODE, example="CFP-2026-001"),
    Column(
        "report_date",
        Text("报告日期", "Report date"),
        Type.DATE,
        Text("有效期从这一天算起", "Validity runs from this day"),
        "2026-03-01",
        aliases=("填表日期",),
    ),
    text("issuer", "出具报告机构", "Issued by", Text("不填就是生产者", "Blank is the producer"), aliases=("评价方",)),
    text("verifier", "核查机构", "Verifier", Text("确已通过第三方核查才填", "Only once a third party has verified it")),
    text("representative", "法定代表人", "Legal representative"),
    text("profile", "企业概况", "Company profile", _SEEN, aliases=("公司简介",)),
    text("function", "产品功能", "Product function", _SEEN, Text("桌面照明", "Desk light"), aliases=("产品用途",)),
    text("specification", "技术参数", "Technical data", _SEEN, "5 V, 12 W", aliases=("产品规格", "产品介绍")),
    text("purpose", "量化目的", "Purpose", example=Text("回应客户的供应链调查", "To answer a client's survey")),
    text("intended_use", "预期用途", "Intended use", example=Text("提供给客户，不用于对比", "Not for comparison")),
    text("audience", "目标受众", "Audience", example=Text("采购方", "The buyer"), aliases=("预期对象",)),
    text("category_rule", "产品种类规则", "Product category rule", Text("另外采用了才填", "Any besides the standard")),
    text(
        "life_evidence", "使用年限依据", "Evidence for the life", Text("年限出自哪份资料", "Where the figure is from")
    ),
    text(
        "disposal_evidence", "生命末期情景依据", "Evidence for end of life", Text("比例的出处", "Source of the shares")
    ),
    text(
        "period_reason",
        "统计周期说明",
        "Reason for the period",
        Text("不足 12 个月或早于两年时填", "If under 12 months, or over two years ago"),
    ),
    text(
        "secondary_reason",
        "次级数据使用理由",
        "Reason for secondary data",
        Text("为什么没有用供应商的数据", "Why suppliers' own data is not used"),
    ),
    Column(
        "biogenic_carbon",
        Text("生物碳含量", "Biogenic carbon content"),
        Type.NUMBER,
        Text("产品和包装中来自植物的碳；不计入总量", "Plant carbon in product and packaging; outside the total"),
        0.08,
        "kgC",
    ),
    text(
        "limitations",
        "局限性",
        "Limitations",
        Text("已知的假设和不足，客户会看到", "Known assumptions and gaps; clients see it"),
    ),
    text("advice", "改进建议", "Improvements", Text("打算怎样减排", "How you plan to lower the footprint")),
    text("tracking", "绩效追踪说明", "Performance tracking", Text("比上次有何变化", "Changes since the last study")),
    choice(
        "openness",
        "对客户披露",
        "Disclose to the client",
        Openness,
        Text(
            "不填即仅汇总：不含物料名称、用量、目的和依据",
            "Blank is the summary: no item names, amounts, purpose or evidence",
        ),
    ),
)

_EXCHANGE = (
    Column(
        "company_id",
        Text("企业标识", "Company ID"),
        Type.CODE,
        Text(
            "统一社会信用代码、网站域名或客户给的 URN", "Social credit code, web domain, or your client's URN for you"
        ),
        aliases=("统一社会信用代码", "Company identifier"),
    ),
    Column(
        "product_id",
        Text("产品标识", "Product ID"),
        Type.CODE,
        Text("客户给的 URN；不填就用型号和物料编码", "Your client's URN for it; blank takes model and part code"),
        aliases=("Product identifier",),
    ),
    text("country", "生产国家", "Country of production", Text("名称或两位代码", "Its name or two-letter code")),
    Column(
        "fossil_carbon",
        Text("化石碳含量", "Fossil carbon content"),
        Type.NUMBER,
        Text(
            "每个声明单位的塑料、橡胶等所含的碳，不含包装；PP、PE 是其质量的 86%，纯金属件填 0",
            "Carbon in the declared unit's plastics, rubber and the like, unpacked; 86% of the mass of PP or PE, "
            "and 0 for bare metal",
        ),
        0.25,
        "kgC",
    ),
    Column(
        "packaging_carbon",
        Text("包装生物碳含量", "Biogenic carbon in packaging"),
        Type.NUMBER,
        Text("“生物碳含量”中属于包装的部分", "The packaging's part of the biogenic carbon content"),
        0.08,
        "kgC",
    ),
    text("other_standards", "跨行业标准", "Cross-sectoral standards", Text("确实符合才填", "Only those that you meet")),
)

# A client copy has only its stages' totals, so it states what a customer could otherwise work out from the rows.
_PASSED_ON = (
    Column("open_doubts", Text("未处理的疑问数", "Open doubts"), Type.NUMBER),
    Column(
        "biogenic_part", Text("结果中的生物成因排放", "Biogenic emissions in the result"), Type.NUMBER, unit="kgCO2e"
    ),
    Column(
        "land_use_part", Text("结果中的土地利用变化排放", "Land-use change in the result"), Type.NUMBER, unit="kgCO2e"
    ),
    Column("primary_share", Text("结果的初级数据占比", "Primary share of the result"), Type.PERCENT),
    Column("estimated_share", Text("结果的估算占比", "Estimated share of the result"), Type.PERCENT),
    Column("omitted_share", Text("结果未计入的占比", "Share left out of the result"), Type.PERCENT, maximum=1e6),
    Column("unsized_gaps", Text("大小未知的未计入项", "Gaps of unknown size"), Type.NUMBER),
    Column("rating", Text("结果的DQR", "DQR of the result"), Type.NUMBER, maximum=5),
)

_TEMPLATE = (
    text("template", "模板类型", "Template kind"),
    Column("format", Text("格式版本", "Format version"), Type.NUMBER, example=1, positive=True),
    Column(
        "edition",
        Text("因子库版本", "Library edition"),
        Type.CODE,
        Text("不改它，因子库更新后结果也不变", "While it stays, a newer library leaves the result alone"),
    ),
)

# Few ever fill these in, so a template folds their rows away.
_RARE = ("verifier", "category_rule", "biogenic_carbon", "tracking", "period_reason", "issuer", "openness")


def _for_the_record(fields: tuple[Column, ...]) -> tuple[Column, ...]:
    return tuple(replace(field, matters=False, folded=field.key in _RARE or field in _EXCHANGE) for field in fields)


TEMPLATE = Text("模板信息（请勿修改）", "About this template (leave as it is)")
PASSED_ON = Text("客户版随结果附带的信息", "What a client copy passes on")
_GROUPS = {
    Text("产品与核算范围", "Product and scope"): _PRODUCT,
    Text("联系方式", "Contacts"): _for_the_record(_CONTACTS),
    Text("报告用信息（不影响计算结果）", "For the report (none of it changes the result)"): _for_the_record(_REPORT),
    Text("PACT 文件用信息（客户要 PACT 文件时才填）", "For a PACT file (only if your client asks for one)"): (
        _for_the_record(_EXCHANGE)
    ),
    PASSED_ON: _PASSED_ON,
    TEMPLATE: _TEMPLATE,
}
# Without their groups, so that a table may take them as its columns.
FIELDS = {field.key: field for fields in _GROUPS.values() for field in fields}

INFO = Table(
    "info",
    Role.INFO,
    Text("基本信息", "Basic information"),
    Text("在标签右边的黄色格子里填写。", "Fill in the yellow cell to the right of each label."),
    (),
    fields=tuple(replace(field, group=group) for group, fields in _GROUPS.items() for field in fields),
    aliases=("产品信息", "Basic info"),
)
