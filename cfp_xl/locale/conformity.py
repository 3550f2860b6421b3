"""The evidence for each verdict, what to do about it, and the 符合性 sheet."""

from cfp_xl.model.text import Text

COMMA = Text("、", ", ")
AND_MORE = Text("{names} 等 {count} 项", "{names} and {more} more")
