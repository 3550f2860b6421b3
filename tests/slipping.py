"""Sound products from a few grams to half a tonne, all invented, and every slip of a thousand in them.

`python -m tests.slipping` prints the rates that docs/accuracy.md gives, and the slips that pass.
"""

import random
from typing import NamedTuple

from cfp_xl.calculation.typed import TypedCells
from cfp_xl.calculation.what_if import recalculate
from cfp_xl.reading.files import load_book
from cfp_xl.review.doubts.checks import anomalies_of
from cfp_xl.review.doubts.inspection import Inspection
from tests.building import SAMPLES, Computed, sheets

# Name, net kg, kWh to make one, watts, hours a day, years, and its parts: name, count, kg and kgCO2e of one.
PRODUCTS = (
    ("电子价签", 0.006, 0.02, 0.0002, 24, 5, (("电路板组件", 1, 0.001, 0.25), ("纽扣电池", 1, 0.002, 0.03))),
    ("智能手环", 0.025, 0.2, 0.005, 24, 3, (("主板", 1, 0.003, 1.4), ("显示屏", 1, 0.004, 0.6))),
    ("LED灯泡", 0.06, 0.08, 9, 4, 8, (("驱动板", 1, 0.012, 0.45), ("灯板", 1, 0.01, 0.3))),
    ("智能手机", 0.19, 3, 0.5, 24, 3, (("主板", 1, 0.03, 28), ("显示屏", 1, 0.04, 7), ("锂电池", 1, 0.06, 1.5))),
    ("电吹风", 0.55, 0.6, 1600, 0.15, 6, (("电机", 1, 0.12, 0.8), ("电源线", 1, 0.11, 0.5))),
    ("交换机", 2.8, 4, 35, 24, 7, (("主板", 1, 0.5, 42), ("电源模块", 1, 0.35, 6))),
    ("落地扇", 5.5, 2.5, 45, 2, 10, (("电机", 1, 1.3, 6.5), ("控制板", 1, 0.05, 1.5))),
    ("液晶电视", 14, 9, 110, 4, 8, (("液晶面板", 1, 4.5, 190), ("主板", 1, 0.35, 30), ("扬声器", 2, 0.15, 0.8))),
    ("冰箱", 62, 28, 32, 24, 12, (("压缩机", 1, 7.5, 32), ("控制板", 1, 0.2, 6))),
    ("工业稳压柜", 480, 260, 900, 24, 10, (("变压器", 1, 160, 720), ("功率模块", 6, 9, 210))),
)


def product(spec, seed=0):
    """With each figure that is free to vary moved by up to a third, as between two makers of one product."""
    name, net, kwh, watts, hours, years, parts = spec
    rng = random.Random(f"{name}{seed}")

    def near(value):
        return float(f"{value * rng.uniform(0.75, 1.33):.3g}")

    rest, box, output = (
        net - sum(count * kg for _, count, kg, _ in parts),
        near(0.2 * net**0.75),
        near(200_000 / net**0.5),
    )
    bill = ["名称|类别|数量|单位|单件质量(kg)|运输方式|运输距离(km)|因子值|因子单位"]
    bill += [
        f"{part}|零部件|{count}|件|{kg}|公路运输|{near(400)}|{near(each)}|kgCO2e/件" for part, count, kg, each in parts
    ]
    bill += [f"ABS|原材料|{rest * 0.4:.4g}|kg||公路运输|{near(300)}", f"瓦楞纸箱|包装|{box}|kg||公路运输|{near(50)}"]
    bill += [f"钢板件|原材料|{rest * 0.6:.4g}|kg||公路运输|{near(200)}|{near(2.6)}|kgCO2e/kg"]
    info = {
        "产品名称": name,
        "系统边界": "全生命周期",
        "功能单位": f"1台使用{years}年的{name}",
        "统计期产量": round(output),
    }
    return sheets(
        info=info | {"产品净重(kg)": net, "产品毛重(kg)": net + box},
        原材料获取="\n".join(bill),
        制造=f"名称|数量|单位|数据口径\n电力|{round(near(kwh) * output)}|kWh|统计期总量",
        分销=f"运输方式|运输距离(km)\n{rng.choice(('公路运输|1200', '海运|16000', '铁路运输|2000'))}",
        使用=f"参数|数值|单位\n使用年限|{years}|年\n运行功率|{near(watts)}|W\n每天运行时间|{hours}|h\n每年运行天数|360|天",
        生命末期=f"名称|数量|单位|处理方式|因子值|因子单位\n废整机|{net + box}|kg|拆解|{near(0.4)}|kgCO2e/kg",
    )


def sound(seed=0):
    yield from (Computed(load_book(path)) for path in sorted(SAMPLES.glob("*.xlsx")) if "bill" not in path.name)
    yield from (Computed(product(spec, seed)) for spec in PRODUCTS)


class Slip(NamedTuple):
    product: str
    subject: str
    times: float
    is_caught: bool


def slips(computed):
    """Those that move the total by a quarter. One beyond its column's maximum, or that gives an error, is refused."""
    study, total = computed.study, computed.total
    for cell in TypedCells(study):
        for times in (1000, 0.001):
            if not cell.value or cell.column.minimum is not None or cell.value * times > (cell.column.maximum or 1e99):
                continue
            slipped, calculation = recalculate(study, computed.sources, {cell: cell.value * times})
            if calculation.footprint and abs(calculation.footprint.total - total) >= total / 4:
                is_caught = bool(anomalies_of(Inspection(slipped, calculation.footprint)))
                yield Slip(study.info.text("product"), cell.subject.zh, times, is_caught)


def rate(found, times):
    caught = [slip.is_caught for slip in found if slip.times == times]
    return sum(caught), len(caught)


if __name__ == "__main__":
    found = [slip for computed in sound() for slip in slips(computed)]
    print(*(slip for slip in found if not slip.is_caught), rate(found, 1000), rate(found, 0.001), sep="\n")
