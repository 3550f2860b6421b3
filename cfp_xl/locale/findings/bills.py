"""Findings about a bill of materials as exported."""

from cfp_xl.model.findings import doubt, error, note, warning

NOT_A_BILL = error(
    "not-a-bill",
    "这个文件里没有找到物料清单。物料清单要有一行表头，其中一列是名称或型号，另一列是数量或位号。"
    "如果它确实是物料清单，请把这两列的表头改成“名称”和“数量”。",
    "No bill of materials was found in this file. A bill has a header row, with a column of names or values and one "
    "of quantities or designators. If this is one, retype those two headings as Name and Quantity.",
)
BILL_IS_WORKBOOK = error(
    "bill-is-workbook",
    "这是碳足迹数据表或本程序写出的文件，不是导出的物料清单。数据表请用 cfp-xl run 计算。",
    "This is a footprint workbook or one of this program's outputs, not an exported bill. "
    "Compute a workbook with cfp-xl run.",
)
COLUMN_INFERRED = note(
    "bill-column-inferred",
    "{column} 列（“{heading}”）的表头不认识，按其内容当作“{meaning}”。",
    'Column {column} ("{heading}") has no known heading, and was taken for {meaning} from its cells.',
)
COLUMN_GUESSED = doubt(
    "bill-column-guessed",
    "{column} 列（“{heading}”）按其内容当作了“{meaning}”。请核对；不对就选择它是什么。",
    'Column {column} ("{heading}") was taken for {meaning} from its cells. Check that, or choose what it is.',
)
QUANTITY_COLUMNS = doubt(
    "bill-quantity-columns",
    "有不止一列像是数量：用了“{taken}”，没有用“{others}”。请核对它是不是一台产品的用量。",
    'More than one column looks like the quantity: "{taken}" was used and "{others}" was not. '
    "Check that it is the quantity for one product.",
)
QUANTITY_IS_TOTAL = doubt(
    "bill-quantity-is-total",
    "只有“{taken}”一列像是数量，它可能是一批产品的总数。请核对它是不是一台产品的用量。",
    'Only "{taken}" looks like a quantity, and it may be for a whole batch. Check that it is for one product.',
)
QUANTITY_FROM_DESIGNATORS = note(
    "bill-quantity-from-designators",
    "没有写数量，按位号的个数计。",
    "No quantity is given, so the designators were counted.",
)
QUANTITY_UNCLEAR = error(
    "bill-quantity-unclear",
    "“{name}”的数量是“{text}”，不是一个确定的数。请填一台产品的用量和单位。",
    'The quantity of "{name}" is "{text}", which is no definite number. Enter what one product uses, and its unit.',
)
QUANTITY_BLANK = error(
    "bill-quantity-blank",
    "“{name}”没有写数量。请填一台产品的用量；不用就填 0。",
    '"{name}" has no quantity. Enter what one product uses, or 0 if it uses none.',
)
QUANTITY_DIFFERS = doubt(
    "bill-quantity-differs",
    "“{name}”的数量是 {quantity}，位号却有 {count} 个。已按数量计，请核对。",
    '"{name}" has a quantity of {quantity} and {count} designators. The quantity was used; check it.',
)
QUANTITY_MERGED = doubt(
    "bill-quantity-merged",
    "几种物料合用一个数量单元格，已按每种都用这么多计。请核对。",
    "Several parts share one merged quantity, and each was taken to use that much. Check it.",
)
BASE_UNCLEAR = error(
    "bill-base-unclear",
    "“{name}”的底数是“{text}”，不是大于 0 的数，算不出一台的用量。请改正。",
    'The base quantity of "{name}" is "{text}", not a number above 0, so its quantity is unknown. Correct it.',
)
BASE_IN_TITLE = doubt(
    "bill-base-in-title",
    "表头上方写着基本数量是 {base}，各行的用量已除以它。如果用量本来就是一台的，请把它改成 1。",
    "The titles give a base quantity of {base}, and the quantities were divided by it. "
    "If they are for one product already, change it to 1.",
)
QUANTITIES_MULTIPLIED = doubt(
    "bill-quantities-multiplied",
    "“{name}”用 {count} 个，它的每个下级的数量又都是 {count} 的倍数。已当作一个“{name}”的用量再乘以 {count}。"
    "如果清单上的数量已经乘过，请改成一个的用量。",
    '"{name}" is used {count} times, and the quantity of each of its parts is a multiple of {count}. They were taken '
    "for one of it and multiplied by {count}. If the bill has multiplied them already, enter them for one.",
)
PRODUCT_QUANTITY = doubt(
    "bill-product-quantity",
    "最上层的“{name}”数量是 {count}，已按 1 台计。如果下面各行是 {count} 台的用量，请改成一台的。",
    'The top row "{name}" has a quantity of {count}, and was taken for one product. '
    "If the rows below are for {count} products, enter them for one.",
)
PARTLY_FITTED = doubt(
    "bill-partly-fitted",
    "“{name}”的备注提到不安装（“{text}”），这一行仍全部计入。请核对数量。",
    'The remark on "{name}" speaks of not fitting ("{text}"), and the whole row counts. Check its quantity.',
)
ALTERNATE_UNSURE = doubt(
    "bill-alternate-unsure",
    "“{name}”标着替代，但看不出它替代哪一行，所以仍然计入。如果它不装在产品里，请把数量改成 0。",
    '"{name}" is flagged as an alternate but seems to replace no row, so it counts. If it is not fitted, enter 0.',
)
LIST_UNDER_ROW = note(
    "bill-list-under-row",
    "这份清单被当作 {other} 的“{name}”的下级：它的数量是一个“{name}”的用量，“{name}”本身不再计入。",
    'This list was taken for the parts of one "{name}" at {other}, which then does not count itself.',
)
TOO_MANY_ROWS = error(
    "bill-too-many-rows",
    "一个产品展开后超过 {most} 行或 {levels} 层。请检查父项有没有填错。",
    "One product of this bill expands to more than {most} rows or {levels} levels. Check its parents.",
)
NOTHING_COUNTS = error(
    "bill-empty",
    "这份清单里没有一项物料可以计入：数量都是 0，或都已禁用、不安装。请核对数量那一列，或重新导出。",
    "No part of this bill counts: all have a quantity of 0, or are disabled or not fitted. Check the column of "
    "quantities, or export it again.",
)
LEVEL_BY_LEVEL = error(
    "bill-level-by-level",
    "这份清单逐层排列，看不出“{name}”下面的行属于哪个组件。请导出多级清单（SAP 用 CS12）。",
    'This bill is listed level by level, and does not tell whose parts follow "{name}". Export it as an indented '
    "bill (CS12 in SAP).",
)
MAYBE_LEVEL_BY_LEVEL = doubt(
    "bill-maybe-level-by-level",
    "“{name}”下面的行已当作它的下级。如果这份清单是逐层排列的（SAP 的 CS11），就不对，请导出多级清单（CS12）。",
    'The rows below "{name}" were taken for its parts. That is wrong if the bill is listed level by level (CS11 in '
    "SAP). If so, export it as an indented bill (CS12).",
)
LAYOUT = note(
    "bill-layout",
    "这是{layout}导出的物料清单，已按它的格式读取。",
    "This bill was recognised as an export of {layout}, and read as such.",
)
UNIT_UNSURE = error(
    "bill-unit-unknown",
    "清单里的单位“{text}”不认识。请选择它是哪个单位。",
    'The unit "{text}" in this bill is unknown. Choose which unit it is.',
)
SOURCING_UNSURE = doubt(
    "bill-sourcing-unknown",
    "物料属性“{text}”不认识，已当作外购。请选择它是哪一种。",
    '"{text}" under Made or bought is unknown, and was taken for bought. Choose what it means.',
    times_rows=1,
)
MASS_UNIT_MISSING = doubt(
    "bill-mass-unit-missing",
    "“{heading}”没有写单位，克和千克相差一千倍，所以没有采用。请选择它的单位，或在表头写明，例如“{heading}(g)”。",
    '"{heading}" has no unit and was not used, since grams and kilograms differ a thousandfold. '
    'Choose its unit, or state it in the heading, as "{heading} (g)".',
)
MASS_OF_ONE = doubt(
    "bill-mass-of-one",
    "“{heading}”没有说是一件的还是整行的，已当作一件的质量。如果是整行的，请把这一列改作“整行质量”。",
    '"{heading}" does not say whether it is of one piece or of the whole row, and was taken for one piece. '
    "If it is the row's, make that column Mass of the row.",
)
TABLE_NO_BILL = doubt(
    "bill-table-unread",
    "从这里起的 {rows} 行不像物料清单，没有计入。如果它们也是物料，请给它们加上“名称”和“数量”表头。",
    "The {rows} rows from here look like no bill and do not count. If they are parts, head them Name and Quantity.",
)
ROWS_PASSED = note(
    "bill-rows-passed",
    "没有当作物料的行：{kind}，例如“{text}”。",
    'Rows not taken for parts: {kind}, such as "{text}".',
)
SHEET_UNSURE = doubt(
    "bill-sheet-unread",
    "工作表“{name}”像是对照表或草稿，没有计入。它列的也是产品里的物料吗？",
    'The sheet "{name}" looks like a look-up table or a draft, and does not count. Does it list further parts?',
)
SHEET_HIDDEN = note(
    "bill-sheet-hidden",
    "这个工作表是隐藏的，没有计入。要计入请取消隐藏。",
    "This sheet is hidden and does not count. Unhide it if it should.",
)
LIST_REPEATED = doubt(
    "bill-list-repeated",
    "这里的 {rows} 行中有 {same} 行与 {other} 起的清单相同，像是同一份清单的另一个版本或写法，所以没有计入。"
    "如果两份都装在产品里，请把这个工作表改为计入。",
    "{same} of the {rows} rows here are also in the list at {other}. It looks like another version or view of that "
    "list, and does not count. If the product holds both, choose to count this sheet.",
)
LISTS_OVERLAP = doubt(
    "bill-lists-overlap",
    "这里的 {rows} 行中有 {same} 行与 {other} 起的清单相同，两份都已计入。如果它们是同一样东西，请只计入其中一份。",
    "{same} of the {rows} rows here are also in the list at {other}, and both lists count. "
    "If they are the same thing, count only one.",
)
SEVERAL_PRODUCTS = doubt(
    "bill-several-products",
    "这份清单有几个互不隶属的父项（{parents}），已全部计入。如果它们是不同的产品，请每个产品导出一份。",
    "This bill has several parents, none under another ({parents}), and all count. "
    "If they are different products, export one bill for each.",
)
PARENT_LOOP = error(
    "bill-parent-loop",
    "“{name}”直接或间接地成了它自己的下级。请改正父项。",
    '"{name}" is a part of itself, directly or through others. Correct its parent.',
)
CHOICE_UNUSED = warning(
    "bill-choice-unused",
    "这份清单里没有叫“{name}”的列或工作表，对它的指定没有用上。",
    'This bill has no column or sheet called "{name}", so the choice made for it had no effect.',
)
READING_CORRECTED = error(
    "bill-reading-corrected",
    "物料清单的读法已经更正，表里的行却还是按原来的读法填的。请把 {file} 放进“输入”后双击“计算”，"
    "或对它重新运行 cfp-xl bom（用 --column 等选项），改用新写出的数据表。",
    "How the bill is read has been corrected, but the rows are still as first read. Compute a workspace that holds "
    "{file}, or run cfp-xl bom on it again with an option such as --column, and use the new workbook.",
)
BILL_STARTED = error(
    "bill-started",
    "这是物料清单（{rows} 行物料，{open} 行待定）。已根据它写出 {file}：请打开，按第一页填完，保存后再计算一次。",
    "This is a bill of materials (parts: {rows}; open: {open}). {file} was started from it. "
    "Open that, do what its first sheet lists, save it and compute again.",
)
LOOKS_LIKE_BILL = note(
    "bill-not-started",
    "它像是一份物料清单。用 cfp-xl bom 可以根据它写出数据表；也可以把它放进工作文件夹的“输入”。",
    "It looks like a bill of materials. cfp-xl bom starts a workbook from one, and so does a workspace.",
)
BILL_CHANGED = doubt(
    "bill-changed",
    "这个数据表是根据 {file} 写出的，那个文件后来变了，而表里的行没有跟着变。"
    "要按新清单计算，请把这个数据表移走再计算一次；要沿用这个数据表，请把那份清单移走。",
    "This workbook was started from {file}, which has changed since, and its rows have not. To start from the new "
    "bill, move this workbook away and compute again. To keep to this workbook, move the bill away.",
)
READING_IN_DOUBT = doubt(
    "bill-reading-in-doubt",
    "这个数据表是根据 {file} 写出的，读那份清单时有疑问：{reason}",
    "This workbook was started from {file}, whose reading is in doubt: {reason}",
)
STARTED_BEFORE = error(
    "bill-started-before",
    "这份物料清单已经有数据表了：{file}。请填好它再计算；要重新开始，请先把它移走。",
    "This bill has a workbook already: {file}. Fill that in and compute it, or move it away to start again.",
)
EARLIER_KEPT = warning(
    "bill-workbook-kept",
    "原来的数据表已改名为 {kept}，不再计算。去掉最后的后缀就能打开它。",
    "The earlier workbook is now {kept}, and is no longer computed. To open it, remove its last ending.",
)
