"""Runs exported code in SageMath, and reports on each value that it assigns as a line of JSON."""
import json
import sys

from sage.all import RiggedConfigurations, ascii_art, preparse


def columns(path):
    return [[row[0].value for row in tableau.to_array()] for tableau in path]


def strings(rc):
    return [sorted(([int(length), int(rigging)] for length, rigging in zip(nu, nu.rigging)), reverse=True) for nu in rc]


def layouts(rc):
    printed = []
    for convention in ("French", "English"):
        for display in ("horizontal", "vertical"):
            RiggedConfigurations.options(convention=convention, display=display)
            printed.append(repr(rc))
        printed.append(str(ascii_art(rc)))
    return printed


def report(value):
    if hasattr(value, "cc"):
        path = value.to_tensor_product_of_kirillov_reshetikhin_tableaux()
        return {"rc": strings(value), "phi": columns(path), "cocharge": int(value.cc()), "printed": layouts(value)}
    if hasattr(value, "to_rigged_configuration"):
        facts = {"columns": columns(value), "printed": [repr(value)]}
        facts["varphi"] = [int(value.phi(i)) for i in value.index_set() if i > 0]
        if all(value.epsilon(i) == 0 for i in value.index_set() if i > 0):
            facts["phiInv"] = strings(value.to_rigged_configuration())
        return facts
    return {"text": repr(value)}


code = open(sys.argv[1], encoding="utf-8").read()
plain, preparsed = {}, {}
exec(code, plain)
exec("from sage.all import *\n" + "\n".join(preparse(line) for line in code.splitlines()), preparsed)
for name, value in plain.items():
    if name.startswith("line_"):
        print(json.dumps({"line": int(name[5:]), "sameWhenPreparsed": bool(preparsed[name] == value), **report(value)}))
