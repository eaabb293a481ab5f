"""Types into the real SageMath, and saves what its terminal shows in test/fixtures/sage.

Run it with `python3 test/sage/record-sessions.py`, which needs `pexpect`.
"""
import json
import re

import pexpect

EXAMPLE = [
    "RC = RiggedConfigurations(['D', 4, 1], [[1,1]]*2 + [[2,1]]*3)",
    "x = RC(partition_list=[[2,1,1],[2,2,1,1],[2,1],[3]], rigging_list=[[0,0,0],[0,0,1,1],[0,0],[0]])",
]
SPINORS = "S = RiggedConfigurations(['D', 4, 1], [[4,1], [3,1], [2,1]])"
HORIZONTAL = "RiggedConfigurations.options.display = 'horizontal'"
PHI = "to_tensor_product_of_kirillov_reshetikhin_tableaux()"
WIDE = "RiggedConfigurations(['D', 4, 1], [[1,1]]*14)(partition_list=[[3,1],[1],[],[]], rigging_list=[[2,11],[0],[],[]])"

SESSIONS = {
    "vertical": EXAMPLE + ["x", "x." + PHI, "x.cc()"],
    "horizontal": EXAMPLE + [HORIZONTAL, "x", WIDE],
    "french": EXAMPLE + ["RiggedConfigurations.options.convention = 'French'", "x", "ascii_art(x)"],
    "pathlist": [
        "ct = CartanType(['D', 5, 1])",
        "T = crystals.TensorProductOfKirillovReshetikhinTableaux(ct, [[5,1], [2,1], [1,1], [1,1], [1,1]])",
        "b = T(pathlist=[[-2,-5,4,3,1], [-1,2], [1], [1], [1]]); b",
        "b.to_rigged_configuration()",
    ],
    "list-vertical": [SPINORS, "S.module_generators"],
    "list-horizontal": [SPINORS, HORIZONTAL, "S.module_generators"],
    "list-paths": [SPINORS, "[x." + PHI + " for x in S.module_generators]"],
    "loop-vertical": [SPINORS, "for x in S.module_generators: print(x)"],
    "loop-horizontal": [SPINORS, HORIZONTAL, "for x in S.module_generators: print(x)"],
    "dropped": EXAMPLE + ["x." + PHI + ".to_tensor_product_of_kirillov_reshetikhin_crystals()"],
    "reversed": EXAMPLE + ["x.complement_rigging(reverse_factors=True)"],
    "not-highest": EXAMPLE + ["x.f(2)"],
}

PROMPTS = ["sage: ", "....: "]
AFRESH = (
    "reset(); get_ipython().displayhook.flush(); "
    "[it.options._reset() for it in (RiggedConfigurations, CartanType, Tableaux, crystals.TensorProduct)];"
)
sage = pexpect.spawn("sage", ["-q", "--simple-prompt"], encoding="utf-8", dimensions=(50, 80), timeout=300)
sage.delaybeforesend = None
sage.expect_exact(PROMPTS)


def typed(lines):
    shown, prompt = "", PROMPTS[0]
    for line in lines:
        sage.sendline(line)
        following = PROMPTS[sage.expect_exact(PROMPTS)]
        shown += prompt + sage.before
        prompt = following
    shown = re.sub(r"\x1b\[[0-9;?]*[A-Za-z]|\r", "", shown)
    # A traceback keeps its first and last lines. The rest quotes SageMath's source.
    return re.sub(r"(?ms)(Traceback \(most recent call last\)\n).*?^(\w+Error:)", r"\1\n\2", shown)


def session(lines):
    typed([AFRESH])
    return typed(lines)


typed(["import sys; sys.path.append('test/sage'); sys.dont_write_bytecode = True"])
for name, lines in SESSIONS.items():
    with open(f"test/fixtures/sage/{name}.txt", "w", encoding="utf-8") as file:
        file.write(session(lines))

with open("test/sage/sessions.txt", encoding="utf-8") as file:
    parts = re.findall(r"(?ms)^## (.*?)\n(.*?)\n=> (?:([a-z]+-[a-z]+|unsupported|padded):? ?)?(.*?)$", file.read())
with open("test/fixtures/sage/sessions.jsonl", "w", encoding="utf-8") as file:
    for name, lines, outcome, values in parts:
        text = session(lines.split("\n"))
        answer = typed([f"print(__import__('json').dumps(__import__('source_text').described([{values}])))"])
        if "Traceback" in answer:
            print(text + answer)
            continue
        row = {"name": name, "text": text, "outcome": outcome or "imported", "values": json.loads(answer.split("\n")[1])}
        print(json.dumps(row, ensure_ascii=False), file=file)
sage.sendline("exit")
sage.expect(pexpect.EOF)
