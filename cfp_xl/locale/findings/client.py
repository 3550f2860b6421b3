"""Findings about the client's files, the report and the mail draft."""

from cfp_xl.model.findings import error, warning

LOGO_UNUSABLE = error(
    "logo-unusable",
    "标志图片打不开，或不是 PNG、JPEG 格式。请用“画图”等软件把它另存为 PNG，再用 --logo 指定。",
    "The logo is damaged, or is neither PNG nor JPEG. Save it as PNG in a picture editor and pass that to --logo.",
)
LOGO_TOO_LARGE = error(
    "logo-too-large",
    "标志图片超过 {megapixels} 百万像素。请把它缩小到宽 2000 像素左右，再用 --logo 指定。",
    "The logo has over {megapixels} megapixels. Scale it down to about 2000 pixels wide and pass that to --logo.",
)
REPORT_GAPS = warning(
    "report-gaps",
    "报告中有些内容只能由您提供，已用黄色标出：{fields}。请在“基本信息”里填写后重新运行，或直接在 Word 中补上。",
    "The report has gaps, highlighted in yellow, that only you can fill: {fields}. "
    "Enter them under Basic information and run again, or type them into the Word file.",
)
RECIPIENT_MISSING = warning(
    "recipient-missing",
    "没有填“{label}”，邮件草稿的收件人是空的。请在“基本信息”里填写后重新运行，或打开草稿后填上。",
    '"{label}" is blank, so the mail draft has no recipient. '
    "Enter it under Basic information and run again, or address the draft yourself.",
)
RECIPIENT_INVALID = warning(
    "recipient-invalid",
    "“{label}”里的 {text} 不是邮箱地址，没有列为收件人。请写成 name@example.com 的样子，多个地址用分号隔开。",
    '{text} in "{label}" is not a mail address, and is left off the draft. '
    "Write it like name@example.com, with semicolons between several.",
)
