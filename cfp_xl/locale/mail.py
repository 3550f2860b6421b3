"""The words of the mail drafts."""

from cfp_xl.model.text import Text

SUBJECT = Text("产品碳足迹：{product}", "Product carbon footprint: {product}")
GREETING = Text("您好：", "Hello,")
OPENING = Text("附件是以下产品的碳足迹量化结果。", "Attached are the carbon footprint results for:")
ESTIMATED = Text("；{share} 是估算", "; {share} is estimated")
CLOSING = Text("如有疑问，请回复本邮件。", "Please reply with any questions.")
WORKBOOK = Text("{product} 碳足迹声明.xlsx", "{product} carbon footprint declaration.xlsx")
REPORT = Text("{product} 碳足迹报告.docx", "{product} carbon footprint report.docx")
PACT = Text("{product} PACT.json", "{product} PACT.json")

CORRECTION_SUBJECT = Text("请更正碳足迹数据表：{product}", "Please correct your carbon footprint data: {product}")
GREETING_BY_NAME = Text("{contact}，您好：", "Hello {contact},")
CORRECTION_OPENING = Text(
    "感谢提供{product}的数据。表里有 {count} 处需要更正后才能计算，已在附件中标出：",
    "Thank you for the data on {product}. It cannot be computed until the points marked in the attachment "
    "({count} in all) are corrected:",
)
MORE = Text("其余 {count} 项见附件。", "The attachment has {count} more.")
CORRECTION_CLOSING = Text("请更正后把文件发回，谢谢。", "Please send the file back once it is corrected. Thank you.")
MARKED = Text("{product} 待更正.xlsx", "{product} to correct.xlsx")

REQUEST = Text("{product} 供应商数据表.xlsx", "{product} supplier data.xlsx")
YOUR_PARTS = Text("所供物料", "your parts")
RESULT = Text("{total} kgCO2e（{unit}{estimated}）", "{total} kgCO2e ({unit}{estimated})")
