"""SageMath's side of compare.mjs. Each line of the file is a job, and gets one line of JSON for an answer."""
import contextlib
import io
import json
import re
import sys

import sage.all
from sage.all import CartanType, RiggedConfigurations, Tableaux, preparse

sys.dont_write_bytecode = True
sys.path.append("test/sage")
from source_text import described, text_of


def source(value):
    """Any answer as Crys source text."""
    if value is None or isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, (list, tuple)):
        return "{" + ", ".join(source(item) for item in value) + "}"
    if hasattr(value, "epsilon") and not hasattr(value, "value"):
        return text_of(value)
    return re.sub(r"Lambda\[(\d+)\]", r"Λ\1", str(value))


def attempt(work):
    try:
        return work()
    except Exception as error:
        return {"error": repr(error)}


def answers(code, questions):
    """The code is run as plain Python and as at the prompt. The questions are about its variable x."""
    plain, prompt = {}, dict(vars(sage.all))
    exec(code, plain)
    exec("\n".join(preparse(line) for line in code.splitlines()), prompt)
    if repr(plain["x"]) != repr(prompt["x"]):
        raise ValueError("The code means something else at the prompt.")
    names = {**vars(sage.all), "x": plain["x"]}
    return [attempt(lambda: source(eval(question, names))) for question in questions]


def session(lines, holds):
    """What the terminal shows for these lines, and the values in it."""
    names, shown = dict(vars(sage.all)), io.StringIO()
    try:
        with contextlib.redirect_stdout(shown):
            for line in lines:
                print("sage:", line)
                exec(compile(preparse(line), "input", "single"), names)
        return {"text": shown.getvalue(), "values": described(eval(holds, names))}
    finally:
        for owner in (CartanType, RiggedConfigurations, Tableaux):
            owner.options._reset()


sys.displayhook = lambda value: value is None or print(repr(value))
with open(sys.argv[1], encoding="utf-8") as jobs:
    for line in jobs:
        job = json.loads(line)
        print(json.dumps(attempt(lambda: (session if "lines" in job else answers)(**job))), flush=True)
