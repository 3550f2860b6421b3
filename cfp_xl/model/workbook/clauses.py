"""What a standard asks of a study, as data: its cut-off rule, and the check that goes with each clause."""

from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from cfp_xl.model.terms import DataType, Kind, Stage, Term, UseModel
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.keys import Key


class Limit(NamedTuple):
    """The share that one omitted item, and all of them together, may reach."""

    each: float = 0.01
    each_included: bool = True  # "no more than", as against "less than"
    total: float = 0.05


class Substance(NamedTuple):
    label: Text
    spellings: tuple[str, ...]  # in lower case
    gases: tuple[str, ...] = ()  # how the library's names of such gases begin
    found_in: tuple[str, ...] = ()  # in lower case: parts that usually hold it


class CutOffRule(NamedTuple):
    clause: str
    wording: Text
    emissions: Limit | None = None
    mass: Limit | None = None
    mass_stands_in: bool = False  # mass decides only for an item with no estimate
    against_gate: bool = False  # emission shares are of the cradle-to-gate stages
    against_parts: bool = False  # mass shares are of the parts list, not of the net mass
    barred: tuple[Substance, ...] = ()
    bars_energy: bool = False
    bars_hazardous: bool = False
    exempt: tuple[str, ...] = ()  # words for activities that may be left out at any size


class Case(Enum):
    """A circumstance in which a clause applies."""

    FULL_LIFE = auto()
    PARTIAL = auto()
    ALLOCATED = auto()
    SERIES = auto()
    SEVERAL_SUPPLIERS = auto()  # of one item
    BIOGENIC_CARBON = auto()  # its content is stated


class Data(Term):
    """A part of the inventory, as the standards' rules on data divide it."""

    INPUTS = "材料、部件和包装的用量", "amounts of materials, parts and packaging"
    PART_MAKING = "外购件的生产过程", "the making of bought parts"
    INBOUND = "到厂运输", "inbound transport"
    FACTORY = "本厂的能源、水、排放和废弃物", "the factory's energy, water, releases and waste"
    DELIVERY = "成品运输", "transport of the product"
    USE = "使用阶段的耗材和废弃物", "consumables and waste in use"
    END_OF_LIFE = "生命末期", "end of life"


class Process(Term):
    """Something that a stage must include."""

    GOODS = "材料和部件", "materials and parts"
    PACKAGING = "包装", "packaging"
    INBOUND = "到厂运输", "inbound transport"
    ENERGY = "生产用能", "production energy"
    WATER = "用水", "water"
    WASTE = "生产废弃物", "production waste"
    DELIVERY = "成品运输", "transport of the product"
    USE_ENERGY = "使用耗电", "electricity in use"
    CONSUMABLES = "耗材", "consumables"
    USE_WASTE = "使用期间的废弃物", "waste in use"
    COLLECTION = "废弃产品的运输", "transport of the scrapped product"
    DISPOSAL = "废弃产品的处理", "treatment of the scrapped product"


class Check(Term):
    """The checks that take no parameter, each with what it requires."""

    OVEN_SCOPE = "家用、不超过 250 V、不带微波功能", "A household oven of at most 250 V, with no microwave"
    NO_OFFSETS = "不计碳抵消和避免的排放", "No offsets or avoided emissions"
    PARTIAL_SUMS = "供应商数据同期、同方法，无空缺或重叠", "Suppliers share period and method, with no gap or overlap"
    CUT_OFF = "符合取舍准则", "The cut-off rule is kept"
    TOP_PROCESSES = "贡献合计 80% 的过程用现场数据", "The processes that make up 80% have site data"
    MAIN_PARTS = "主要组件的生产用初级数据", "The main components' production has primary data"
    PART_PRODUCTION = "部件和包装材料的生产用初级数据", "The production of parts and packaging has primary data"
    KEPT_PARTS = "制造阶段包括零部件的制造", "Manufacturing includes the making of parts"
    SOURCES = "数据和因子注明来源", "Data and factors have their sources"
    SECONDARY_REASON = "使用次级数据有理由", "Secondary data has a reason"
    STAND_INS = "缺数据的供应商用有代表性的供应商代替", "Typical suppliers stand in for those without data"
    ROUTES = "缺数据的路线用有代表性的路线代替", "Typical routes stand in for those without data"
    WASTE_FREIGHT = "委外处理的废弃物有运输数据", "Waste sent out for treatment has its transport"
    FORM_HEADS = "数据收集表有填表人和填表日期", "Data forms have their author and date"
    DQR = "计算整体数据质量（DQR）", "The data quality rating (DQR) is worked out"
    INPUT_BALANCE = "质量平衡：投入与产品", "Mass balance: inputs against the product"
    END_OF_LIFE_BALANCE = "质量平衡：生命末期与产品及包装", "Mass balance: end of life against product and packaging"
    NO_DOUBTS = "用能、使用参数等数据合理，没有重复", "Energy, use and other data are plausible, and count once"
    DATES = "统计周期在报告日期前结束", "The data period is over by the report's date"
    ESTIMATES = "估算值不超过碳足迹的一半", "At most half of the footprint is estimated"
    ALLOCATION_BY_COUNT = "共用的生产线、公共设施和废弃物按产量分配", "Shared lines, utilities and waste go by output"
    ALLOCATION_BASIS = "优先按物理关系分配，并记录依据", "Allocation is physical first, and its basis is recorded"
    ALLOCATION_SENSITIVITY = "有几种分配方法时做敏感性分析", "Rival allocation bases are compared"
    NATIONAL_GRID = "电力用最新的全国电力碳足迹因子", "Electricity takes the newest national footprint factor"
    FACTOR_AGE = "次级因子用近 3 年的境内数据", "Secondary factors are domestic, and at most 3 years old"
    WHOLE_FACTORS = "材料、燃料和热力的因子含上游", "Factors of materials, fuels and heat include upstream"
    MEASURED_FUEL = "燃料参数优先用实测值", "Fuel parameters are measured where they can be"
    OWN_POWER = "非电网电力用其生命周期因子，且有依据", "Power from outside the grid has its own factor, and grounds"
    GWP = "用 IPCC 最新的 GWP100，否则作出说明", "GWP100 is the IPCC's newest, or the report says otherwise"
    USE_MODEL = "使用阶段的耗电量按规定的方法计算", "Electricity in use follows the prescribed formula"
    STATES_ONLY = "耗电量只按三种状态的功耗计算", "Electricity in use follows the three power states alone"
    OWN_LIFE = "使用寿命用缺省值，否则写明", "The life is the default, or is stated"
    OWN_SCENARIO = "使用寿命和情景用缺省值，否则写明依据", "The life and use pattern are the defaults, or have grounds"
    CONSUMABLES = "耗材用量按其质量和寿命计算", "Consumables follow from their mass and life"
    MARKETS = "多个市场的电力因子按销量加权", "Grid factors are weighted by national sales"
    SCENARIOS = "评估替代的使用和生命末期情景", "Alternative use and end-of-life scenarios are assessed"
    APART = "各阶段、化石、生物成因和飞机运输的排放单列", "Stage, fossil, biogenic and aircraft emissions stand apart"


class Computed(NamedTuple):
    """The program itself does what the clause asks, for every workbook."""

    subject: Text


class Judge(NamedTuple):
    """No workbook can show it."""

    subject: Text


class Fields(NamedTuple):
    """Fields of 基本信息 are filled. Of an inner tuple, one is enough."""

    keys: tuple[Key | tuple[Key, ...], ...]
    question: Text | None = None  # what a person must still judge of their content


class Boundary(NamedTuple):
    """The boundary holds every stage of one of `choices`; with `exact`, no other."""

    choices: tuple[tuple[Stage, ...], ...]
    exact: bool = False


class Covers(NamedTuple):
    """Each process whose stage is inside the boundary has a row, or is recorded as cut off."""

    processes: tuple[Process, ...]


class Excludes(NamedTuple):
    """No counted factory row is named with one of `words`."""

    words: tuple[str, ...]
    subject: Text


class DataTypes(NamedTuple):
    """The rows of `parts` are `least` or better."""

    parts: tuple[Data, ...]
    least: DataType
    excusable: bool = True  # lesser data will do where better is infeasible and the reason is given


class DataPeriod(NamedTuple):
    months: int = 12
    excusable: bool = True  # a shorter one will do with a reason
    recent: bool = False


class LocalFactor(NamedTuple):
    """Power or heat takes a local factor, not the national default."""

    kind: Kind
    stage: Stage | None = None


AnyCheck: TypeAlias = (
    Check | Computed | Judge | Fields | Boundary | Covers | Excludes | DataTypes | DataPeriod | LocalFactor
)
# A stage inside the boundary, a kind of line in the inventory, the use model, or a Case.
Condition: TypeAlias = Stage | Kind | UseModel | Case


class Clause(NamedTuple):
    number: str
    subject: Text
    check: AnyCheck
    shall: bool
    when: Condition | None = None
    # A check of balance, completeness or plausibility. Where it fails the figure itself is unsound, so conformity is
    # not claimed even if the clause only says "should".
    vital: bool = False
