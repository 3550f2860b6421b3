"""Findings about files that could not be opened as workbooks."""

from cfp_xl.model.findings import error

_SAVE_AS_ZH = "请用 Excel 或 WPS 打开，选择“另存为”，文件类型选“Excel 工作簿（.xlsx）”，再用新文件运行。"
_SAVE_AS_EN = "Open it in Excel or WPS, choose Save As with the type Excel Workbook (.xlsx), and run the new file."
_TEMPLATE_ZH = "请把数据填入 cfp-xl 的模板，保存为 .xlsx 后再运行。"
_TEMPLATE_EN = "Put the data into a cfp-xl template, save it as .xlsx, and run that."
_TRIM_ZH = "请只把碳足迹数据复制到新的模板中，每个产品一个文件。"
_TRIM_EN = "Copy only the footprint data into a fresh template, one file for each product."

FILE_MISSING = error(
    "file-missing",
    "找不到文件 {file}。请检查文件名和所在的文件夹；路径中有空格时，请用英文双引号把它括起来。",
    "There is no file {file}. Check its name and folder, and put double quotes around a path that has spaces.",
)
NOT_A_FILE = error(
    "not-a-file",
    "{file} 是文件夹或设备，不是文件。请指定一个 .xlsx 文件。",
    "{file} is a folder or a device, not a file. Name an .xlsx file.",
)
FILE_LOCKED = error(
    "file-locked",
    "无法打开 {file}：它正被其他程序占用，或您没有读取权限。请在 Excel 或 WPS 中关闭它，或把它复制到桌面后再运行。",
    "Cannot open {file}: another program has locked it, or you may not read it. "
    "Close it in Excel or WPS, or copy it to your desktop, and run again.",
)
FILE_UNREADABLE = error(
    "file-unreadable",
    "无法读取 {file}（{reason}）。如果它在网盘、共享文件夹或 U 盘上，请先复制到本机再运行。",
    "Cannot read {file} ({reason}). If it is on a cloud, network or USB drive, copy it to this computer and run again.",
)
FILE_EMPTY = error(
    "file-empty",
    "文件里没有任何内容，可能没有下载或保存完整。请重新下载，或请对方重新发送。",
    "The file has nothing in it, so it was probably not downloaded or saved in full. "
    "Download it again, or ask for it to be sent again.",
)
FILE_CUT_OFF = error(
    "file-cut-off",
    "文件不完整，缺少结尾部分，可能是下载或复制中断了。请重新下载，或请对方重新发送。",
    "The end of the file is missing, as after an interrupted download or copy. "
    "Download it again, or ask for it to be sent again.",
)
FILE_DAMAGED = error(
    "file-damaged",
    "文件已损坏，无法可靠地读出其中的数据。" + _SAVE_AS_ZH + "如果打不开，请对方重新发送。",
    "The file is damaged, so its data cannot be read reliably. "
    + _SAVE_AS_EN
    + " If it will not open, ask for it again.",
)
FILE_PASSWORD = error(
    "file-password",
    "文件设有打开密码。请用 Excel 或 WPS 打开，在“文件 > 信息 > 保护工作簿”（WPS 为“文件 > 文档加密”）中清空密码，"
    "另存一份后再运行。",
    "The file is protected by a password. Open it in Excel or WPS, clear the password under "
    "File > Info > Protect Workbook (in WPS, File > Encrypt), save a copy, and run that.",
)
FILE_IS_OWNER_NOTE = error(
    "file-is-temporary",
    "这是 Excel 或 WPS 在工作簿打开期间生成的临时文件，不含数据。请改用名称不以 ~$ 开头的那个文件。",
    "This is the temporary file that Excel or WPS keeps beside an open workbook, and it holds no data. "
    "Run the file whose name does not start with ~$.",
)
FILE_IS_WEB_PAGE = error(
    "file-is-web-page",
    "这个文件其实是网页（HTML），ERP 导出的“Excel 文件”常常如此。" + _SAVE_AS_ZH,
    "This file is really a web page (HTML), as many ERP exports are. " + _SAVE_AS_EN,
)
FILE_IS_XML = error(
    "file-is-xml",
    "这个文件其实是 XML 文本（如“XML 电子表格 2003”），不是工作簿。" + _SAVE_AS_ZH,
    "This file is really XML text, such as XML Spreadsheet 2003, and not a workbook. " + _SAVE_AS_EN,
)
FILE_IS_TEXT = error(
    "file-is-text",
    "这个文件是纯文本（如 CSV），不是工作簿；只改扩展名不会改变格式。" + _TEMPLATE_ZH,
    "This file is plain text, such as CSV, and not a workbook; a new ending does not change that. " + _TEMPLATE_EN,
)
FILE_IS_DOCUMENT = error(
    "file-is-document",
    "这是 Word 或 PowerPoint 一类的文档，不是工作簿。" + _TEMPLATE_ZH,
    "This is a document of the Word or PowerPoint kind, not a workbook. " + _TEMPLATE_EN,
)
FILE_IS_PDF = error(
    "file-is-pdf",
    "这是 PDF 文件，不是工作簿。请向对方索取填写好的 Excel 原件，或把数据填入 cfp-xl 的模板。",
    "This is a PDF, not a workbook. Ask for the filled Excel file itself, or type the data into a cfp-xl template.",
)
FILE_IS_ARCHIVE = error(
    "file-is-archive",
    "这是压缩包，不是工作簿。请先解压，再运行其中的工作簿或解压得到的文件夹。",
    "This is a compressed archive, not a workbook. Unpack it, then run the workbooks or the folder inside.",
)
FILE_IS_BINARY_WORKBOOK = error(
    "file-is-xlsb",
    "这是二进制工作簿（.xlsb），cfp-xl 看不到其中的错误值和百分比格式。" + _SAVE_AS_ZH,
    "This is a binary workbook (.xlsb), in which cfp-xl cannot see error values or percentage formats. " + _SAVE_AS_EN,
)
FILE_UNKNOWN = error(
    "file-not-workbook",
    "这不是 cfp-xl 能读取的工作簿（.xlsx、.xlsm、.xls、.ods）。如果 Excel 或 WPS 能打开它，请另存为 .xlsx；"
    "如果公司电脑装有文档加密软件，请先申请解密。",
    "This is not a workbook that cfp-xl reads (.xlsx, .xlsm, .xls, .ods). If Excel or WPS opens it, save it as .xlsx. "
    "If your company's computers encrypt documents, have it decrypted first.",
)
FILE_HAS_DTD = error(
    "file-has-dtd",
    "文件中含有 XML 实体定义（DTD）。电子表格软件不会写入这种内容，为安全起见未予读取。" + _TEMPLATE_ZH,
    "The file declares XML entities (a DTD). No spreadsheet program writes those, so for safety it was not read. "
    + _TEMPLATE_EN,
)
TEXT_ENCODING = error(
    "csv-encoding",
    "这个 CSV 文件混用了几种编码、含有控制字符或已被加密，读不出文字。请用 Excel 或 WPS 打开，检查有没有乱码，"
    "再另存为 .xlsx。",
    "This CSV file mixes encodings, holds control characters or is encrypted. "
    "Open it in Excel or WPS, check it for garbled text, and save it as .xlsx.",
)
TEXT_QUOTES = error(
    "csv-quotes",
    "CSV 文件从第 {line} 行起的英文双引号不成对，无法分清各列。请改正该行，或把这张表保存为 .xlsx。",
    "From line {line} of the CSV file the double quotes do not pair up, so its columns cannot be told apart. "
    "Correct that line, or save the list as .xlsx.",
)
FILE_TOO_LARGE = error(
    "limit-file-size",
    "文件超过 {megabytes} MB 的上限。请删除其中的图片和无关的工作表后重新保存。",
    "The file is over the limit of {megabytes} MB. Delete its pictures and unrelated sheets, and save it again.",
)
UNPACKED_TOO_LARGE = error(
    "limit-unpacked-size",
    "文件解压后的内容超过上限（{megabytes} MB 或 {elements} 个 XML 元素）。" + _TRIM_ZH,
    "Unpacked, the file is over the limit of {megabytes} MB or {elements} XML elements. " + _TRIM_EN,
)
TOO_MANY_SHEETS = error(
    "limit-sheets",
    "工作表超过 {limit} 张的上限。" + _TRIM_ZH,
    "The workbook is over the limit of {limit} sheets. " + _TRIM_EN,
)
TOO_MANY_ROWS = error(
    "limit-rows",
    "有内容的行合计超过 {limit} 行的上限。" + _TRIM_ZH,
    "The workbook is over the limit of {limit} filled rows. " + _TRIM_EN,
)
TOO_MANY_CELLS = error(
    "limit-cells",
    "有内容的单元格合计超过 {limit} 个的上限。" + _TRIM_ZH,
    "The workbook is over the limit of {limit} filled cells. " + _TRIM_EN,
)
TOO_MUCH_TEXT = error(
    "limit-text",
    "单元格中的文字合计超过 {limit} 个字符的上限。" + _TRIM_ZH,
    "The text in the cells is over the limit of {limit} characters in all. " + _TRIM_EN,
)
TOO_MANY_MERGES = error(
    "limit-merged-areas",
    "合并单元格超过 {limit} 处的上限。请取消数据行中的合并后重新保存。",
    "The workbook is over the limit of {limit} merged areas. Unmerge the cells of its data rows, and save it again.",
)
TOO_FAR_APART = error(
    "limit-sheet-extent",
    "工作表“{sheet}”在远离表格的位置（直到 {cell}）还有内容，范围过大。请删除表格右侧和下方多余的列和行后重新保存。",
    "Sheet “{sheet}” has content far from its tables, as far as {cell}, which makes it too large. "
    "Delete the spare columns to the right of the tables and the rows below them, and save it again.",
)
TOO_INTRICATE = error(
    "limit-structure",
    "文件的内部结构异常：XML 嵌套超过 {depth} 层，或单个条目超过 {megabytes} MB，或部件、样式多得反常。" + _TRIM_ZH,
    "The file's inner structure is abnormal: XML nested more than {depth} deep, a single entry of over "
    "{megabytes} MB, or far too many parts or styles. " + _TRIM_EN,
)
