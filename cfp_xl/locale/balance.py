"""The summary's mass balance of the works."""

from cfp_xl.model.text import Text

SHEET = Text("质量平衡", "Mass balance")
NOTE = Text(
    "算出了结果的各型号，单台的质量乘以产量，单位 kg。按净重和毛重补足的估算质量不能用来印证平衡，见各型号的结果。",
    "For each computed model, the mass of one times its output, in kg. Masses that were made up from the net and gross "
    "mass cannot bear the balance out; see each model's result.",
)
COLUMNS = (
    *(Text("型号", "Model"), Text("产量", "Output")),
    *(Text("产品：按清单", "Product by the bill"), Text("产品：称重", "Product as weighed")),
    *(Text("包装：按清单", "Packaging by the bill"), Text("包装：称重", "Packaging as weighed")),
    *(Text("损耗：按清单", "Scrap by the bill"), Text("返还料和废弃物", "Returned or wasted")),
)
