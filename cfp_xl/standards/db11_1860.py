"""DB11/T 1860-2021: electronic information products, in manufacturing and use alone."""

from cfp_xl.model.inventory.factor import Factor, GwpSet, Origin
from cfp_xl.model.terms import Answer, Coverage, Kind, Stage, UseModel
from cfp_xl.model.text import Text
from cfp_xl.model.units import KWH
from cfp_xl.model.workbook.standard import Standard, Topic
from cfp_xl.model.workbook.tables import Column, Role, Table, Type, sheet_of
from cfp_xl.standards import outlines
from cfp_xl.standards.clauses.db11_1860 import CHECKLIST, CUT_OFF
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables import shared, stages, use
from cfp_xl.standards.tables.info import INFO

PARTS = Table(
    "parts",
    Role.PARTS,
    Text("部件清单", "Parts list"),
    Text(
        "列出全部部件。填了因子或有供应商数据的部件计入制造阶段；其余保留部件的生产能耗要包含在“制造”表里。",
        "List every part. One with a factor or a supplier's workbook counts in manufacturing; "
        "the making of the other kept parts belongs in the Manufacturing table.",
    ),
    (
        c.SERIAL,
        c.like(c.NAME.called("部件名称", "Part name"), Text("主板", "Mainboard")),
        c.like(c.AMOUNT, 1, Text("一台产品用几个", "In one product"), unit="件"),
        c.ROW_MASS,
        shared.LIKE_PARTS,
        c.choice("dropped", "是否舍弃", "Left out", Answer, Text("不到总重 1% 的可舍弃", "If under 1% of the mass")),
        *(c.CODE, c.SUPPLIER, c.MODE, c.DISTANCE, c.FACTOR_NAME),
        *c.folded(*c.OWN_FACTOR, c.SUPPLY_SHARE, c.LEVEL, c.SCRAP, c.VEHICLE, *c.EVIDENCE),
    ),
    (
        *(shared.ESTIMATE, *shared.CONTENTS, shared.REASON),
        # Annex D prints this column; it is worked out afresh from the masses.
        Column("mass_share", Text("质量比例", "Share of mass"), Type.RAW),
        *c.ANY_GOODS,
    ),
    signature=("name", "row_mass", "dropped"),
    stage=Stage.MANUFACTURING,
    kind=Kind.PART,
    goods=True,
)

STANDARD = Standard(
    key="db11-1860",
    citation=Text("DB11/T 1860-2021", "DB11/T 1860-2021"),
    title=Text("电子信息产品碳足迹核算指南", "Guide to the carbon footprint of electronic information products"),
    spellings=("db11/t 1860", "电子信息产品碳足迹", "electronic information products"),
    sheets=(
        *map(sheet_of, (INFO, PARTS, stages.MANUFACTURING, stages.FEED_GASES)),
        use.use_sheet(use.parameter_table(UseModel.POWER_STATES, UseModel.KNOWN_ENERGY)),
        sheet_of(shared.FACTORS),
        *shared.CLOSING_SHEETS,
    ),
    stages={stage: stage.label for stage in (Stage.MANUFACTURING, Stage.USE)},
    gate=(Stage.MANUFACTURING,),
    report=outlines.DB11_1860,
    gwp=GwpSet("AR4", Text("DB11/T 1860-2021 表 B.1", "DB11/T 1860-2021 table B.1")),
    cutoff=CUT_OFF,
    checklist=CHECKLIST,
    clauses={
        Stage.MANUFACTURING: "7.2, 8.1 (1)",
        Stage.USE: "7.3, 8.3.1 (5)",
        Topic.FUEL: "8.2 (2)–(4)",
        Topic.ELECTRICITY: "8.3.1 (5)",
        Topic.HEAT: "8.4.1 (6)",
        Topic.ALLOCATION: "7.1.2",
    },
    grid=Factor(
        Text("电网供电排放因子", "Grid supply emission factor"),
        0.604,
        KWH,
        Origin.STANDARD,
        Text("DB11/T 1860-2021 表 A.3", "DB11/T 1860-2021 table A.3"),
        gas="CO2",
        coverage=Coverage.DIRECT,
        region="CN",
    ),
    counts_upstream=False,
    merged_stages={Stage.RAW_MATERIALS: Stage.MANUFACTURING},  # 7.2: making and carrying the parts
)
