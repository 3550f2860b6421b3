"""A supplier's short answer: 供货清单 (supply list), and the fields that go with it."""

from dataclasses import replace

from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Column, Role, Table, Type
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.info import FIELDS, INFO, PASSED_ON

REQUEST_TEMPLATE, OWN_LIST_TEMPLATE = "request", "supply-list"

PART = (
    c.like(c.CODE, "", Text("客户的编码，请勿改动", "The customer's code; leave it as it is"), required=True),
    c.like(c.NAME, "", Text("物料的名称", "What the part is called"), required=False, matters=False),
    c.like(c.SPEC, "", Text("物料的规格", "The part's specification"), matters=False),
)
FIGURE = (
    Column(
        "footprint",
        Text("碳足迹", "Carbon footprint"),
        Type.NUMBER,
        Text("证书或报告上的数值", "From the certificate or report"),
        0.85,
        "kgCO2e",
        aliases=("产品碳足迹", "碳足迹值", "碳排放", "碳排放量", "PCF"),
    ),
    replace(
        FIELDS["declared_unit"],
        hint=Text("这个数值是多少产品的", "How much the figure is for"),
        example=Text("1000 件", "1000 pcs"),
        options=(Text("1 件", "1 pcs"), Text("1000 件", "1000 pcs"), "1 kg", "1 t", "1 m", "1 m²"),
        aliases=("功能单位", "单位", "Unit", "Functional unit"),
    ),
    c.like(
        c.FACTOR_COVERAGE,
        Coverage.CRADLE_TO_GATE.label,
        Text("证书上的系统边界", "As on the certificate"),
        aliases=("系统边界", "边界", "System boundary", "Boundary"),
        options=tuple(each.label for each in (Coverage.CRADLE_TO_GATE, Coverage.LIFE_CYCLE, Coverage.GATE_TO_GATE)),
    ),
    c.like(c.CERTIFICATE, "CF-2025-001", Text("证书或报告的编号", "Of the certificate or report")).called(
        "证书编号", "Certificate number"
    ),
)
MATERIALS = (
    c.like(
        c.MATERIAL,
        "ABS",
        Text("一行一种；列表里没有就直接写", "One to a row; type it if it is not listed"),
        aliases=("材料", "Material", "添加的材料", "Material added"),
    ),
    c.like(
        c.PIECE_MASS,
        0.08,
        Text("一件里这种材料的质量", "Of this material, in one piece"),
        aliases=(*c.PIECE_MASS.aliases, "质量", "重量", "Mass", "Weight"),
        positive=True,
    ),
    replace(c.FORMING, hint=Text("不清楚可不填", "Blank if you are unsure")),
)
# A subcontractor's: what some amount of work took.
WORK = (
    replace(
        FIELDS["output"],
        key="processed",
        label=Text("加工数量", "Amount processed"),
        hint=Text("一批或一年的，带上单位；右边填它用掉的", "A batch or a year, with its unit; give what it took"),
        example=Text("20000 件", "20000 pcs"),
        aliases=(),
    ),
    Column(
        "power_used",
        Text("加工用电量", "Electricity used"),
        Type.NUMBER,
        Text("几种活合用电表的，按产量分摊", "Share a common meter by output"),
        6000,
        "kWh",
        positive=True,
    ),
    Column("gas_used", Text("加工用天然气", "Natural gas used"), Type.NUMBER, Text("不用就不填", "If any"), 900, "m³"),
    replace(
        MATERIALS[0].called("添加的材料", "Material added"),
        hint=Text("贵厂自己买的，不含客户发来的", "What you buy, and not what the customer sends"),
        example=Text("粉末涂料", "Powder coating"),
        pick=None,
    ),
    Column("row_mass", Text("加工用料量", "Material used"), Type.NUMBER, Text("含损耗", "With its losses"), 400, "kg"),
)
# What a certificate may state besides its figure. The client's workbook passes the same on.
BIOGENIC = Column(
    "biogenic_part",
    Text("其中生物源排放", "Biogenic part"),
    Type.NUMBER,
    Text("碳足迹中来自生物碳的部分；不填按化石计", "The part of the figure that is not fossil; blank is none"),
    0.1,
    "kgCO2e",
)
PRIMARY_SHARE = Column(
    "primary_share",
    Text("初级数据占比", "Primary data share"),
    Type.PERCENT,
    Text("报告上有就填", "If the report states it"),
    40,
)
RATING = Column(
    "rating",
    Text("数据质量评分", "Data quality rating"),
    Type.NUMBER,
    Text("DQR，1（最好）到 5", "The DQR, from 1 (best) to 5"),
    2.1,
    aliases=("DQR",),
    minimum=1,
    maximum=5,
)
DEVIATION = Column(
    "deviation",
    Text("相对标准偏差", "Relative standard deviation"),
    Type.PERCENT,
    Text("碳足迹的不确定度", "The figure's uncertainty"),
    15,
    maximum=10,
)
DETAILS = (
    *(BIOGENIC, PRIMARY_SHARE, RATING, DEVIATION),
    Column(
        "valid_until",
        Text("有效期至", "Valid until"),
        Type.DATE,
        Text("证书的最后有效日", "The certificate's last day"),
        "2027-12-31",
        matters=False,
    ),
    FIELDS["verifier"],
)
PERIOD = replace(FIELDS["period"], hint=Text("与“基本信息”不同时才填", "Only if not that of Basic information"))
SUPPLIER = replace(c.SUPPLIER, hint=Text("写法与物料清单一致", "Spelt as in the bill of materials"))

# What the workbook of a client's several models passes on besides.
_OF_A_PACKAGE: tuple[Key, ...] = ("open_doubts", "land_use_part", "estimated_share", "omitted_share", "unsized_gaps")

SUPPLY_LIST = Table(
    "supply_list",
    Role.SUPPLIES,
    Text("供货清单", "Supply list"),
    Text(
        "每种物料填它的碳足迹，或者填材质和质量。",
        "For each part, give its carbon footprint, or else its materials and their mass.",
    ),
    (*PART, *FIGURE, *MATERIALS, c.REMARK, *c.folded(*DETAILS, PERIOD)),
    (SUPPLIER, c.SUPPLIER_EMAIL, c.SERIAL, c.SOURCE, *WORK, *(FIELDS[key] for key in _OF_A_PACKAGE)),
)

WORKS_FIELDS = (
    Column(
        "works_power",
        Text("全厂用电量", "Works electricity"),
        Type.NUMBER,
        Text("统计周期内全厂的用电量，照电费单合计", "All that the works used in the period, from its bills"),
        960000,
        "kWh",
        aliases=("全厂年用电量", "年用电量"),
    ),
    Column(
        "works_output",
        Text("全厂产量", "Works output"),
        Type.NUMBER,
        Text("同一时期全厂所有产品的总质量", "The mass of all that the works made in that period"),
        680000,
        "kg",
        aliases=("全厂年产量",),
        positive=True,
    ),
)
ANSWER_INFO = replace(INFO, fields=(*(field for field in INFO.fields if field.group != PASSED_ON), *WORKS_FIELDS))
