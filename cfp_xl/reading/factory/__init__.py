"""A factory workbook is read once, and each of its models then becomes an ordinary Study.

`workbook` reads the factory's own sheets and `scope` tells which rows are for which model. `assembly` joins those
with the models' `own_files`, and `meters` turns the works' totals into allocated rows. A `parts_list` is read from the
workbook, a `list_file` or a `question_list`, and `library` fills the bill's blanks from them.
`copies` takes a model's result apart again, into the files that it was computed from.
"""
