"""Describes each command of the Typer application that an entry point starts."""

import json
import sys
from pkgutil import resolve_name

import typer
from typer.main import get_command


def describe(name, command):
    def parameter(each, place):
        default = None if each.required else str(each.default)
        if each.param_type_name == "argument":
            return [(f"argument {place + 1}", "POSITIONAL_ONLY", default)]
        return [(flag, "KEYWORD_ONLY", default) for flag in (*each.opts, *each.secondary_opts)]

    ordered = sorted(command.params, key=lambda each: each.param_type_name != "argument")
    options = [each for each in ordered if each.param_type_name == "option"]
    yield (
        name,
        {
            "parameters": [found for place, each in enumerate(ordered) for found in parameter(each, place)],
            "takes a value": {flag: not each.is_flag for each in options for flag in each.opts},
            "may be repeated": {flag: True for each in options if each.multiple for flag in each.opts},
            "variables": {each.envvar: True for each in options if each.envvar},
        },
    )
    for word, below in getattr(command, "commands", {}).items():
        yield from describe(f"{name} {word}", below)


typer.Typer.__call__ = lambda app, *_, **__: print(json.dumps(dict(describe("tollbook", get_command(app)))))
resolve_name(sys.argv[1])()
