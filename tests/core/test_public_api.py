"""`__all__` states the public API, so it must be neither more nor less than what a module defines."""

from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

import pytest

import tollbook
from tests.released.names import _defined

MODULES = [module.name for module in iter_modules(tollbook.__path__, "tollbook.")]
REGIMES = ["tollbook_bg_energy", "tollbook_bg_rail", "tollbook_lt_gas", "tollbook_ro_traction"]


@pytest.mark.parametrize("name", MODULES + REGIMES)
def test_a_module_lists_and_exports_exactly_the_public_names_that_it_defines(name):
    module = import_module(name)
    public = {each for each in _defined(Path(module.__file__)) if not each.startswith("_")}
    exported = {}
    exec(f"from {name} import *", exported)
    assert sorted(module.__all__) == sorted(public)
    assert exported.keys() - {"__builtins__"} == public
