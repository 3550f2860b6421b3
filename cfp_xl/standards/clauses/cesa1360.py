"""What T/CESA 1360-2024 asks of a study."""

from cfp_xl.model.terms import DataType, Kind, Stage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook import clauses as kinds
from cfp_xl.model.workbook.clauses import Case, Check, CutOffRule, Data, Fields, Limit, Process
from cfp_xl.standards.clauses import common
from cfp_xl.standards.clauses.common import shall, should, vital

CUT_OFF = CutOffRule(
    "5.3.2",
    Text(
        "能源输入全部列出；舍去的单项不超过碳足迹的 1%，合计不超过 5%，并记入报告。",
        "Every energy input is counted. Each item left out is at most 1% of the footprint, "
        "all together are at most 5%, and all are recorded.",
    ),
    emissions=Limit(),
    bars_energy=True,
    # 5.3.2 d)
    exempt=(
        *("基础设施", "厂房建设", "道路建设", "设备制造", "生活设施", "食堂", "宿舍", "通勤"),
        *("infrastructure", "capital goods", "canteen", "dormitory", "commuting"),
    ),
)

_SPECIFICATION = Text(
    "请确认其中有最大打印能力、分辨率、速度、能效等级、能耗和设计寿命。",
    "Confirm that they give print capacity, resolution, speed, energy grade, energy use and design life.",
)
_DECLARED = Text("部分生命周期核算用声明单位", "A partial life cycle has a declared unit")
_STAGES = Text(
    "自制部件属于生产阶段，交付算到消费者，耗材不含纸张",
    "Own-made parts are under Production, delivery ends at the consumer, and paper is left out",
)
_CREDIT = Text("回收收益按公式 (1) 分配", "The recycling credit follows formula (1)")
_SCENARIO = Text(
    "产品由 220 V、50 Hz 供电，每分钟不到 70 页，针数不超过 48，不由数据接口供电，没有数字前端",
    "It has 220 V 50 Hz, under 70 pages a minute, at most 48 pins, no power by data port and no digital front end",
)
_DECLARATION = Text("声明按 GB/T 24025 或 ISO 14026 进行", "A declaration follows GB/T 24025 or ISO 14026")
_REQUIRED = (
    *(Process.GOODS, Process.PACKAGING, Process.INBOUND, Process.ENERGY, Process.WASTE, Process.DELIVERY),
    *(Process.USE_ENERGY, Process.CONSUMABLES, Process.USE_WASTE, Process.COLLECTION, Process.DISPOSAL),
)

CHECKLIST = (
    shall("5.1", Fields(("product", "model", "function", "specification", "net_mass", "gross_mass"), _SPECIFICATION)),
    shall("5.2.1", common.FUNCTIONAL_UNIT, Case.FULL_LIFE),
    shall("5.2.2", kinds.Computed(_DECLARED), Case.PARTIAL),
    shall("5.3.1", kinds.Boundary(((Stage.RAW_MATERIALS, Stage.MANUFACTURING),))),
    shall("5.3.2", Check.CUT_OFF),
    shall("5.3.3", kinds.Covers(_REQUIRED)),
    shall("5.3.3, 6.1.3.4", kinds.Judge(_STAGES)),
    shall("6.1.1", Check.SOURCES),
    shall("6.1.2 c)", Check.SECONDARY_REASON),
    should("6.1.3.1", Check.PART_PRODUCTION, Stage.RAW_MATERIALS),
    should("6.1.3.1", kinds.DataTypes((Data.INBOUND,), DataType.PRIMARY)),
    shall("6.1.3.2", kinds.DataTypes((Data.INPUTS, Data.FACTORY), DataType.SITE, excusable=False)),
    should("6.1.3.3–6.1.3.5", kinds.DataTypes((Data.DELIVERY, Data.USE, Data.END_OF_LIFE), DataType.PRIMARY)),
    should("6.1.3, C.1", Check.NATIONAL_GRID),
    vital("6.1.3", Check.OWN_POWER),
    should("6.1.4.1 a)", kinds.DataPeriod(recent=True)),
    shall("6.1.4.1 a)", kinds.DataPeriod(3, excusable=False)),
    should("6.1.4.2 a)", Check.FACTOR_AGE),
    shall("6.1.4.2 b)", Check.WHOLE_FACTORS),
    *common.validation("6.1.5"),
    shall("6.4.1", Check.ALLOCATION_SENSITIVITY, Case.ALLOCATED),
    shall("6.4.2", Check.ALLOCATION_BY_COUNT, Case.ALLOCATED),
    shall("6.4.3", kinds.Computed(_CREDIT), Kind.CREDIT),
    shall("7.1, C.3", Check.GWP),
    shall("7.2", common.SUMMED),
    shall("8", common.ANALYSED),
    should("9, D", Fields(("producer", "address", "representative", "contact", "phone", "profile"))),
    should("9, D", Fields(("report_number", "report_date", "purpose", "advice"))),
    shall("10", kinds.Judge(_DECLARATION)),
    should("A.2", kinds.Judge(_SCENARIO), Stage.USE),
    vital("A.4.1, A.4.2", Check.USE_MODEL, Stage.USE),
    should("A.4.3", Check.CONSUMABLES, Stage.USE),
    should("B", Check.FORM_HEADS),
)
