"""Invented trees of parts, written out as each ERP, and each habit of people, lays them out."""

from dataclasses import dataclass, field

from cfp_xl.calculation import Sources, calculate
from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.workbook.factory import FileRole, InputFile
from cfp_xl.reading.factory.assembly import model_study
from cfp_xl.reading.factory.own_files import read_own
from cfp_xl.reading.factory.workbook import read_factory
from tests.building import book_of, rows, sheets


@dataclass(eq=False)
class Part:
    code: str
    quantity: float = 1
    unit: str = "PCS"
    factor: float = 0.0
    parts: list = field(default_factory=list)

    @property
    def name(self):
        return f"{'组件' if self.parts else '物料'}{self.code}"

    @property
    def kgco2e(self):
        return self.quantity * (self.factor + sum(part.kgco2e for part in self.parts))

    def indented(self, level=1, times=1):
        """Each part under it, with its level, its parent and its quantity in the whole product."""
        for part in self.parts:
            yield level, part, self, times * part.quantity
            yield from part.indented(level + 1, times * part.quantity)

    def assemblies(self):
        return [self, *(part for _, part, _, _ in self.indented() if part.parts)]


def random_models(chance, names=("TF-10", "TF-10L", "TF-20")):
    """They share one assembly, which the first model uses at two places."""
    codes = (f"P{number}" for number in range(1001, 9999))

    def part(depth):
        if depth and chance.random() < 0.5:
            parts = [part(depth - 1) for _ in range(chance.randint(1, 3))]
            return Part(next(codes), chance.randint(1, 3), parts=parts)
        by_mass = chance.random() < 0.4
        quantity = chance.randint(5, 900) / 1000 if by_mass else chance.randint(1, 7)
        return Part(next(codes), quantity, "kg" if by_mass else "PCS", chance.randint(1, 400) / 100)

    shared = Part(next(codes), 2, parts=[part(0), Part(next(codes), 1, factor=0.5)])
    models = [Part(name, parts=[*(part(2) for _ in range(chance.randint(2, 4))), shared]) for name in names]
    models[0].parts.insert(0, Part(next(codes), 3, parts=[part(0), shared]))
    return models


def _assemblies(models):
    return list(dict.fromkeys(each for model in models for each in model.assemblies()))


def _table(header, lines):
    return {"Sheet1": [header.split("|"), *lines]}


def _by_parent(models, head, line):
    """A parent's own cells stand only beside its first part."""
    return [
        [*(cell if at == 0 else None for cell in head(each)), *line(part)]
        for each in _assemblies(models)
        for at, part in enumerate(each.parts)
    ]


def kingdee_cloud(models):
    lines = []
    for model in models:
        lines.append([0, model.code, "台扇", "自制", "台"])
        for level, part, _, _ in model.indented():
            start = [f"{'.' * level}{level}", part.code, part.name, None, part.unit]
            lines.append([*start, "标准件", part.quantity * 40 / 1.25, 40, 25, "2020-01-01", "9999-12-31"])
            if not part.parts:
                lines.append([*start, "替代件", 1, 1, 0, "2020-01-01", "9999-12-31"])
        lines.append([".1", "X1", "旧料", "外购", "PCS", "标准件", 1, 1, 0, "2019-01-01", "2019-12-31"])
        lines.append([".1", "X2", "水口料", "外购", "kg", "返还件", 1, 1, 0, "2019-01-01", "9999-12-31"])
    header = "BOM层级|子项物料编码|物料名称|物料属性|单位|子项类型|用量:分子|用量:分母|变动损耗率%|生效日期|失效日期"
    return _table(header, lines)


_LABELS = (
    "(单据头)BOM版本|*(单据头)父项物料编码#编码|*(子项明细)子项物料编码#编码|(子项明细)子项物料编码#名称|"
    "(子项明细)子项单位#名称|(子项明细)用量:分子|(子项明细)用量:分母"
)


def kingdee_labels(models):
    def line(part):
        return part.code, part.name, part.unit, part.quantity * 8, 8

    return _table(_LABELS, _by_parent(models, lambda each: (f"{each.code}_V1.0", each.code), line))


def kingdee_template(models):
    fields = "FNumber|FMATERIALID|FMATERIALIDCHILD|FMATERIALIDCHILD#Name|FCHILDUNITID#Name|FNUMERATOR|FDENOMINATOR"
    return _table(fields, kingdee_labels(models)["Sheet1"])


def kingdee_list(models):
    def head(each):
        return each.name, each.code, "220V", f"{each.code}_V1"

    lines = _by_parent(models, head, lambda part: (part.code, part.name, "", part.unit, part.quantity * 8, 8))
    return _table("产品名称|产品编码|规格型号|编码|物料编码|物料名称|规格型号|单位|用量:分子|用量:分母", lines)


def kingdee_form(models):
    lines = []
    for each in _assemblies(models):
        lines += rows("[G]组别\n组别代码|组别名称\n01|风扇\n[P]产品\nBOM代码|代码|物料名称|单位|数量|成品率|版本号")
        lines += rows(
            f"BOM1|{each.code}|{each.name}|PCS|10|100|V1\n[D]材料\n代码|物料名称|单位|数量|坯料尺寸|计划百分比"
        )
        lines += [[part.code, part.name, part.unit, part.quantity * 10, None, 100] for part in each.parts]
    return {"Sheet1": lines}


def kingdee_k3(models):
    lines = []
    for each in _assemblies(models):
        lines += rows(f"物料代码|物料名称|单位|单位数量|成品率(%)|状态\n{each.code}|{each.name}|PCS|10|100|使用")
        lines += rows("顺序号|子项物料代码|物料名称|单位|用量|计划百分比(%)|是否禁用")
        lines += [[at, p.code, p.name, p.unit, p.quantity * 10, 100, "否"] for at, p in enumerate(each.parts, 1)]
        lines.append([99, "X1", "旧料", "PCS", 1, 100, "是"])
    return {"Sheet1": lines}


def yonyou_u8(models):
    lines = []
    for model in models:
        lines += rows(f"母件编码|母件名称|母件规格|版本代号\n9.{len(lines)}|台扇|{model.code}|10")
        lines += rows("级别|子件编码|子件名称|子件计量单位|基本用量|基础用量|使用数量|产出品")
        lines += [
            ["+" * level, p.code, p.name, p.unit, p.quantity * 5, 5, whole, "否"]
            for level, p, _, whole in model.indented()
        ]
        lines.append(["+", "X2", "水口料", "kg", 1, 1, 1, "是"])
    return {"Sheet1": lines}


def digiwin(models):
    lines = [
        [each.code, p.code, p.name, p.unit, p.quantity * 20, 20] for each in _assemblies(models) for p in each.parts
    ]
    return _table("主件品號|元件品號|品名|單位|組成用量|底數", lines)


def sap_grid(models):
    header = ["Explosion level", "Item", "Component number", "Object description", "Comp. Qty (CUn)", "Component unit"]
    return {
        model.code: [
            [*header, "Numerator"],
            *([f"{'.' * n}{n}", "0010", p.code, p.name, whole, p.unit, 0] for n, p, _, whole in model.indented()),
        ]
        for model in models
    }


def sap_base_unit(models):
    header = ["Level", "Component number", "Object description", "Component unit", "Comp. Qty (BUn)", "BUn"]
    return {
        model.code: [header, *([n, p.code, p.name, "G", whole, p.unit] for n, p, _, whole in model.indented())]
        for model in models
    }


def level_by_level(models):
    """SAP's CS11: each assembly's parts follow in a block of their own, under item 0000."""
    lines = []
    for model in models:
        lines += rows(f"Material|{model.code}\nLv|Item|Component no.|Quant|Un Ict|Asm\n||Description")
        blocks = [(0, model, 1)]
        for level, parent, times in blocks:
            lines += [[level, "0000", parent.code]] if level else []
            for p in parent.parts:
                lines += [
                    [level + 1, "0010", p.code, times * p.quantity, p.unit, "X" * bool(p.parts)],
                    ["", "", p.name],
                ]
                blocks += [(level + 1, p, times * p.quantity)] if p.parts else []
    return {"Sheet1": lines}


def sap_list(models):
    lines = []
    for model in models:
        for at, (level, part, _, whole) in enumerate(model.indented()):
            if at % 6 == 0:  # a new page
                lines += rows(f"|Material||{model.code}||1000|Alt.|Usage|1\n|||Fan||Valid|2024.03.01")
                lines += rows(
                    "|Reqd qty||100|ST|Base quant|1|ST\n|Lv|Item|Component no.|||Quant|Un Ict\n|||Description"
                )
            lines += [
                [None, level, "0010", part.code, None, whole * 100, None, part.unit, "L"],
                [*[None] * 3, part.name],
            ]
    return {"Sheet1": lines}


def oracle(models):
    lines = []
    for model in models:
        lines.append([0, model.code, "Fan", None, "EA"])
        lines += [
            [level, p.code, p.name, 10 * at, p.unit, p.quantity * 0.8, 0.8, whole, "01-JAN-2020"]
            for at, (level, p, _, whole) in enumerate(model.indented(), 1)
        ]
        lines.append([1, "X2", "Offcuts", 990, "kg", -1, 1, -1, "01-JAN-2020"])
    return _table("Level|Item|Description|Item Seq|UOM|Quantity|Yield|Extended Quantity|From", lines)


def cms(models):
    lines = [
        [level, model.code, p.code, p.name, p.quantity * 150, 150, p.unit]
        for model in models
        for level, p, _, _ in model.indented()
    ]
    return _table("LVL|PART|COMPONENT|COMP_DESC|AQQPPC|AQQTYM|UOM", lines)


def erpnext(models):
    lines = _by_parent(
        models,
        lambda each: (f"BOM-{each.code}-001", each.code, 200),
        lambda p: (p.code, p.name, p.quantity * 200, p.unit),
    )
    return _table("ID|Item|Quantity|Item Code (Items)|Item Name (Items)|Qty (Items)|UOM (Items)", lines)


def odoo(models):
    def named(part):
        return f"[{part.code}] {part.name}"

    lines = _by_parent(models, lambda each: (named(each), 4), lambda p: (named(p), p.quantity * 4, p.unit))
    return _table("Product|Quantity|BoM Lines/Component|BoM Lines/Quantity|BoM Lines/Product Unit of Measure", lines)


def solidworks_pdm(models):
    def lines(parent, number):
        for at, part in enumerate(parent.parts, 1):
            cut = (2, part.quantity / 2) if part.unit == "kg" else (part.quantity, None)
            yield [f"{number}.{at}", part.code, part.name, *cut, part.unit]
            yield from lines(part, f"{number}.{at}")

    found = ([[str(at), m.code, "Fan", 1, None, "ea"], *lines(m, at)] for at, m in enumerate(models, 1))
    return _table("Level|Part Number|Description|Qty|Length|UofM", [line for each in found for line in each])


def in_a_column(models):
    lines = [[m.code, n, p.code, p.name, p.quantity, p.unit, whole] for m in models for n, p, _, whole in m.indented()]
    return _table("产品型号|层级|物料编码|物料名称|用量|单位|单台用量", lines)


def named_once(models):
    lines = [
        [None if at else model.code, level, part.name, whole * 1000, part.unit]
        for model in models
        for at, (level, part, _, whole) in enumerate(model.indented())
    ]
    return _table("机型|层级|物料名称|千台累计用量|单位", lines)


def under_each_use(models):
    lines = [[above.code, p.code, p.name, p.quantity, p.unit] for m in models for _, p, above, _ in m.indented()]
    return _table("父项编码|子项编码|子项名称|用量|单位", lines)


def side_by_side(models):
    totals = {}
    for at, model in enumerate(models):
        for _, part, _, whole in model.indented():
            row = totals.setdefault(part, [None] * len(models))
            row[at] = (row[at] or 0) + whole
    lines = [[part.name, part.unit, *row] for part, row in totals.items() if not part.parts]
    return _table("|".join(("物料名称", "单位", *(model.code for model in models))), lines)


def numbered(models):
    def lines(parent, number):
        for at, part in enumerate(parent.parts, 1):
            yield [f"{number}{at}", part.name, part.quantity, part.unit]
            yield from lines(part, f"{number}{at}-")

    return {model.code: [["序号", "名称", "数量", "单位"], *lines(model, "")] for model in models}


# By their keys in layouts.toml.
ERPS = {
    write.__name__.replace("_", "-"): write
    for write in (
        *(kingdee_template, kingdee_labels, kingdee_cloud, kingdee_k3, yonyou_u8, digiwin, sap_grid, sap_list),
        *(kingdee_list, sap_base_unit, oracle, cms, erpnext, odoo, solidworks_pdm),
    )
}
HABITS = (in_a_column, named_once, under_each_use, side_by_side, numbered, kingdee_form, level_by_level)


def factors_of(models):
    parts = {part.name: part for model in models for _, part, _, _ in model.indented() if not part.parts}
    return [["名称", "数值", "单位"], *([name, p.factor, f"kgCO2e/{p.unit}"] for name, p in parts.items())]


def doubts(computed):
    """But for the factors that one table of them leaves unused in each test."""
    return [found.code for found in computed.findings if found.doubt and found.code != "factor-without-part"]


class FromBill:
    """One of a factory's `models`, computed from `bill`, which is a Book or its sheets."""

    def __init__(self, bill, factors, models=("A-1",), position=0, replies=(), **info):
        listed = [["产品型号", "统计期产量", "物料清单"], *([name, 1, "bill.xlsx"] for name in models)]
        tables = {"原材料获取": None, "产品清单": listed, "排放因子": factors}
        tables["数据确认"] = [["疑问对象", "确认理由"], *replies] if replies else None
        factory, _ = read_factory(book_of(sheets(info={"产品名称": None, "产品型号": None} | info, **tables)))
        book = book_of({"BOM": rows(bill)} if isinstance(bill, str) else bill) if isinstance(bill, str | dict) else bill
        self.findings = Findings()
        [own] = read_own(factory, [position], InputFile("bill.xlsx", FileRole.BILL, book))
        self.study = model_study(factory, position, own, self.findings)
        self.footprint, _, self.inventory = calculate(self.study, Sources(), self.findings)

    @property
    def asked(self):
        return [found.code for found in self.findings if found.severity is Severity.ERROR] + doubts(self)

    @property
    def total(self):
        assert self.footprint, self.asked
        return self.footprint.total
