"""Every kind of finding, one module for each step that can raise one."""

import importlib
import pkgutil

from cfp_xl.model.findings import Problem


def all_problems() -> list[Problem]:
    modules = [importlib.import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)]
    problems = {value for module in modules for value in vars(module).values() if isinstance(value, Problem)}
    return sorted(problems, key=lambda problem: problem.code)
