"""What the library warns of in a figure, and why it declines a name. Its data files refer to these by key."""

from cfp_xl.model.text import Text

CAVEATS = {
    "grid_stage": Text(
        "只是输配电环节的排放，不含发电，不能单独用作电力因子。",
        "This covers transmission and distribution alone, without generation, so it cannot stand for a power supply.",
    ),
    "direct_grid": Text(
        "只含电厂直接排放的CO2，不是碳足迹因子，不要与全生命周期的电力因子混用。",
        "This is the power stations' direct CO2, not a footprint. Do not mix it with life-cycle electricity factors.",
    ),
    "generation_only": Text(
        "按发电量计，不含进口电力和线损，与全国电力碳足迹因子的口径不同；近年的数值可能被修订。",
        "This is per kWh generated, without imports or grid losses, unlike China's national factor. "
        "Recent years may be revised.",
    ),
    "local_heat": Text(
        "地方数值，只有缺省值0.11 tCO2/GJ的一半左右，使用前请向供热单位核实。",
        "This local figure is about half the default of 0.11 tCO2/GJ. Check it with the heat supplier.",
    ),
    "heat_upstream": Text(
        "只含供热所用燃料的开采和运输，不含燃烧，不能单独用作热力因子。",
        "This covers the supply of the fuel, without burning it, so it cannot stand for purchased heat.",
    ),
    "half_pair": Text(
        "运行排放和燃料上游是两个条目，单用一个会少算；请改用包含两者的常用名称。",
        "Operation and well-to-tank are two entries, and either alone is too low. Use the plain name that adds both.",
    ),
    "no_fuel_supply": Text("不含燃料的生产和运输，结果偏低。", "The supply of the fuel is left out, so this is low."),
    "assumed_life_cycle": Text(
        "来源未注明边界，按全生命周期对待。", "The source gives no boundary; it is taken as the life cycle."
    ),
    "small_ship": Text(
        "按内河或沿海的200 TEU小型集装箱船计；远洋运输请填“海运”。",
        'This is a small inland or coastal ship of 200 TEU. For an ocean leg, type "Sea".',
    ),
    "fleet_average": Text(
        "英国公布的集装箱船平均值，偏保守；亚欧航线的数值约为它的三分之一。",
        "This is the UK's average for container ships, and cautious: Asia-Europe lanes are about a third of it.",
    ),
    "truck_size": Text(
        "按车型不明的柴油货车计，是重型货车的2.2倍；知道车型时请填写，如“重型货车”。",
        'This is a diesel truck of unknown size, 2.2 times a heavy one. Name the size if known, such as "Heavy truck".',
    ),
    "medium_truck": Text("按中型柴油货车计。", "A medium diesel truck is assumed."),
    "implausibly_low": Text(
        "该数值低得可疑，很可能少算，请尽量改用供应商的数据。",
        "This figure is suspiciously low. Use the supplier's own data if you can.",
    ),
    "single_route": Text(
        "只代表一种工艺路线，远高于同类材料的其他数值；确认供应商采用该路线后再用。",
        "This is one production route, far above the other figures. Use it only if the supplier uses that route.",
    ),
    "resin_only": Text("只含原料，不含注塑等成型加工。", "This is the raw polymer; moulding is not included."),
    "pvc_route": Text(
        "对大陆生产的PVC可能偏低（电石法为5.67 kgCO2e/kg），请向供应商了解工艺路线。",
        "It is probably low for mainland PVC (the carbide route is 5.67 kgCO2e/kg). Ask the supplier for the route.",
    ),
    "pom_low": Text(
        "它是库中最低的原生树脂数值，可能偏低；保守起见可填“热塑性塑料”。",
        'It is the lowest virgin resin in the library and probably low; "Thermoplastic" is the cautious choice.',
    ),
    "eps_beads": Text(
        "可能是发泡前的珠粒；成型的缓冲件更接近“PS制品(含成型)”。",
        'It probably describes beads before foaming; "PS including forming" is closer for moulded cushions.',
    ),
    "pc_route": Text(
        "按光气法计，是两种路线中较高的；不适用于PC/ABS合金。",
        "The phosgene route, the higher of two, is assumed. It does not describe PC/ABS blends.",
    ),
    "pe_grade": Text(
        "按HDPE计，是三种聚乙烯中最高的；包装袋请填“塑料袋”。",
        'HDPE, the highest of three grades, is assumed. For bags, type "Plastic bag".',
    ),
    "pa_grade": Text(
        "按PA6计；PA66几乎是它的两倍，请填写具体牌号。",
        "PA6 is assumed. PA66 is nearly twice as high, so name the grade.",
    ),
    "not_foam": Text("不适用于聚氨酯泡沫及其发泡剂。", "It does not describe PU foam or its blowing agent."),
    "generic": Text(
        "用一个数值代表一大类材料，知道具体品种时请填写。",
        "One figure stands for a whole family of materials. Name the kind if you know it.",
    ),
    "steel_form": Text(
        "按普通碳钢的市场平均计；冷轧板和镀锌板更高，请按实际填写。",
        "Average carbon steel is assumed. Cold-rolled and coated sheet are higher, so name them where they apply.",
    ),
    "stainless_grade": Text(
        "按300系（奥氏体）计；库中没有430等铁素体不锈钢。",
        "The 300 series (austenitic) is assumed. The library has no ferritic grade such as 430.",
    ),
    "primary_metal": Text("对以废铝为原料的合金偏高。", "This overstates alloy that is made from scrap."),
    "glass_kind": Text(
        "按平板玻璃计；炉门等请填“钢化玻璃”，屏幕请填“显示器玻璃基板”。",
        'Flat glass is assumed. Type "Tempered glass" for oven doors, and "Display glass substrate" for screens.',
    ),
    "board_as_box": Text("按成品瓦楞纸箱计。", "The figure for a finished corrugated box is used."),
    "packing_tape": Text("按透明封箱胶带计。", "Clear packing tape is assumed."),
    "no_printing": Text("只含纸张，不含印刷。", "This is the paper alone, without printing."),
    "per_page": Text(
        "数量应填打印的A4页数，而不是硒鼓或墨盒的个数；只适用于再制造产品。",
        "The amount must be A4 pages printed, not cartridges. It describes remanufactured cartridges only.",
    ),
    "no_leak": Text(
        "只含制冷剂的生产；泄漏的部分要另填一行直接排放。",
        "This is the making of the refrigerant. What leaks needs its own row, as a direct emission.",
    ),
    "capacity": Text(
        "kWh指电池容量，不是用电量；数值来自大型电池包。",
        "The kWh are the battery's capacity, not electricity used. The figure describes large packs.",
    ),
    "capacitors": Text(
        "库中两个按质量计的贴片电容数值相差三倍，只宜粗估。",
        "The library's two figures for chip capacitors by mass are three times apart, so either is rough.",
    ),
    "laminate": Text(
        "只是基材，不能代表成品电路板。", "This is the base material and cannot stand for a finished board."
    ),
    "populated": Text(
        "来源标为“门到门”，但从数值看是已装元件的整板，故按从摇篮到大门收录；不要再另计板上的元件。",
        "The source says gate to gate, but the size suggests a populated board, so it is filed as cradle to gate. "
        "Do not add its components again.",
    ),
    "archived": Text("发布机构已将该数值归档，不再维护。", "The publisher has archived this figure."),
    "per_layer": Text(
        "数量应填面积(m²)×层数×板厚(mm)；不含元件。",
        "The amount must be area (m²) × layers × thickness (mm). Components are not included.",
    ),
    "low_model": Text(
        "模型估算值，另有研究的电路板和电阻数值是它的7至25倍。",
        "This is a model's estimate; another study's boards and resistors are 7 to 25 times higher.",
    ),
    "server": Text("数值来自服务器部件。", "The figure describes server parts."),
    "die_and_base": Text(
        "裸片（按面积）和基础部分（按件）要各填一行，单用一个会少算。",
        "The die (by area) and the base (by piece) each need a row; either alone is too low.",
    ),
    "whole_product": Text("一大类整机的平均值，只宜粗估。", "This averages a wide class of products, so it is rough."),
    "cable_only": Text(
        "按长度计，只含线缆，不含插头；按根计可用“笔记本电源线(带插头)”。",
        'This is the cable by length, without plugs. By the piece there is "Laptop mains cord with plug".',
    ),
    "french_packaging": Text(
        "数值来自法国的包装废弃物，不扣除能量回收。",
        "This describes French packaging waste, with no credit for energy.",
    ),
    "no_biogenic": Text("从数值看不含生物成因的CO2。", "It is too low to include biogenic CO2."),
    "reprocessing": Text(
        "含再加工的排放；按截断法，这部分属于使用再生料的下一个产品。",
        "This includes reprocessing, which under the cut-off approach belongs to the next product.",
    ),
    "haulage_only": Text(
        "按截断法只计运到回收厂的排放（英国废塑料的数值）；若已另填这段运输，则会重复计算。",
        "Under the cut-off approach this is only the haul to the recycler (the UK's figure for plastics). "
        "If that trip is also entered as transport, it counts twice.",
    ),
    "household_mix": Text(
        "按生活垃圾计：对惰性废物的填埋偏高，对含塑料多的废物的焚烧偏低。",
        "Household waste is assumed: high for inert waste in landfill, and low for burning waste rich in plastic.",
    ),
    "landfill_only": Text(
        "英国的数值；整机中的制冷剂和发泡剂的释放要另填一行直接排放。",
        "This is the UK's figure. Refrigerant or blowing agent that escapes needs its own row, as a direct emission.",
    ),
    "unreactive": Text("只适用于固态、不发生反应的废物。", "This holds for solid, unreactive waste only."),
    "generic_hazardous": Text(
        "按一般的危险废物计；油和溶剂含碳多，焚烧排放可能高得多。",
        "Hazardous waste in general is assumed. Oils and solvents are rich in carbon and may emit far more.",
    ),
    "municipal_plant": Text(
        "按城镇污水处理厂计，不论处理工艺；排入园区污水厂的可用“工业园区废水处理”。",
        'A municipal plant is assumed, whatever the process. There is also "Industrial park wastewater treatment".',
    ),
    "bare_board": Text(
        "只是裸板，不含元件；各研究的数值相差可达7倍。",
        "This is the bare board, without components. Studies differ by up to 7 times.",
    ),
    "no_boundary": Text(
        "来源未注明边界，按从摇篮到大门对待。", "The source gives no boundary; it is taken as cradle to gate."
    ),
    "brass_low": Text(
        "只有同一来源中铜的一半左右，可能含较多再生料。",
        "This is about half the same source's copper, so it may assume much scrap.",
    ),
    "die_only": Text(
        "数量应填裸片面积，不是封装面积；不含封装。",
        "The amount is the area of the die, not of its package. Packaging is not included.",
    ),
    "large_chips": Text("用于小芯片会高估许多倍。", "For a small chip this is many times too high."),
    "one_product": Text(
        "这是一家厂商一种产品的数值，大小和型号不同时会相差很大。",
        "This is one maker's figure for one product. Other sizes and models differ widely.",
    ),
    "maybe_licensed": Text(
        "另有资料称该数值源自需授权的数据库，所以估算不采用它。",
        "Another source says that this comes from a licensed database, so no estimate uses it.",
    ),
    "process_only": Text("只含加工，不含材料本身。", "This is the processing alone, without the material."),
    "old_process": Text(
        "能耗是美国较早年份的数据，按全国电力因子折算。",
        "The energy use is old and American; it is weighed with China's grid.",
    ),
    "other_fuels": Text(
        "该过程还烧煤等燃料，未计入，结果偏低。",
        "The process also burns coal or other fuels, left out here, so this is low.",
    ),
    "assumed": Text(
        "没有公布的数值，这是模型按组成或相近类别作出的假设。",
        "Nothing is published, so this is a model-made assumption from composition or a similar class.",
    ),
    "car_making": Text("数据来自汽车制造。", "The figure comes from car making."),
}

REASONS = {
    "board": Text(
        "从名称看不出是裸板还是已装元件的板，两者相差很大，而且库中没有按质量计的数值。",
        "The name does not tell a bare board from a populated one, which differ widely, and no figure is by mass.",
    ),
    "several": Text(
        "这个名称可以指几种差别很大的东西，因子库不代为选择。",
        "This name can mean several quite different things, and the library does not choose among them.",
    ),
    "doubtful": Text(
        "库中的相关数值不够可靠，不作缺省值，最好向供应商索取数据。",
        "The library's figures for this are too doubtful to be a default. The supplier's own data is best.",
    ),
    "other_product": Text(
        "库中只有相近产品的数值，是否适用要由您判断。",
        "The library has figures only for related products. Whether one fits is for you to judge.",
    ),
    "missing": Text(
        "因子库没有收录它的可靠数值，请向供应商索取，或按其组成材料分行填写。",
        "The library holds no sound figure for this. Ask the supplier, or list the materials that it is made of.",
    ),
    "hazardous": Text(
        "危险废物的排放取决于废物的种类和最终的处理方式，请向处置单位了解。",
        "The emissions of hazardous waste depend on what it is and how it ends. Ask the contractor.",
    ),
    "route": Text(
        "“委外处理”没有说明废物最终的去向，请向处置单位了解后改填回收、焚烧或填埋。",
        "Outsourced treatment does not say how the waste ends. Ask the contractor, "
        "then type Recycling, Incineration or Landfill.",
    ),
    "material": Text(
        "焚烧和填埋的排放取决于材质，请在名称中写明，如废塑料、废金属、废纸箱。",
        "Incineration and landfill depend on the material. Name it, such as Plastic waste or Metal waste.",
    ),
    "appliance": Text(
        "整机处理的排放取决于电器的种类；库中只有国外的数值。也可以按材料分行填写。",
        "Treating a whole appliance depends on its kind, and the library's figures are all foreign. "
        "You can also list its materials.",
    ),
}

WITH_CANDIDATES = Text(
    "{reason}可在“排放因子”列填写的条目：{entries}。", "{reason} Entries to name as the factor: {entries}."
)
CANDIDATE = Text("{name}［{unit}］", "{name} [{unit}]")
BETWEEN_ENTRIES = Text("；", "; ")
BETWEEN_SENTENCES = Text("", " ")
