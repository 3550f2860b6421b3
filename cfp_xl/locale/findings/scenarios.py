"""Findings about scenarios. None is an error: the footprint stands whatever becomes of them."""

from cfp_xl.model.findings import warning

FAILED = warning(
    "scenario-failed",
    "情景“{name}”没有算出来，碳足迹本身不受影响。{reason}",
    'The scenario "{name}" could not be computed; the footprint itself stands. {reason}',
)
NO_EFFECT = warning(
    "scenario-no-effect",
    "情景“{name}”的结果与基准相同。请核对新值，以及所改的那一行是否计入了碳足迹。",
    'The scenario "{name}" comes out the same as the base. Check its new values, and that the rows it changes count.',
)
