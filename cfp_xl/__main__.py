"""`python -m cfp_xl`, for a PC where the `cfp-xl` command is not on the path."""

from cfp_xl.cli import main

main()
