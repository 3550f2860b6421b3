"""Findings about files that could not be written."""

from cfp_xl.model.findings import error

OUTPUT_LOCKED = error(
    "output-locked",
    "无法写入 {file}：它可能正在 Excel 或 WPS 中打开，或文件夹是只读的。现有的文件不是本次的结果。请关闭它后重新运行。",
    "Cannot write {file}: it may be open in Excel or WPS, or its folder is read-only. "
    "What is there now is not this run's result. Close it and run again.",
)
DISK_FULL = error(
    "disk-full",
    "磁盘已满，无法写入 {file}。请腾出空间，或用 -o 换一个位置后重新运行。",
    "The disk is full, so {file} was not written. Free some space, or choose another place with -o, and run again.",
)
OUTPUT_FAILED = error(
    "output-failed",
    "无法写入 {file}（{reason}）。请用 -o 换一个位置后重新运行。",
    "Cannot write {file} ({reason}). Choose another place with -o and run again.",
)
