"""Types into the real SageMath, and saves what its terminal shows in test/fixtures/sage.

Run it with `sage test/sage/record-sessions.py`.
"""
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

for name, lines in SESSIONS.items():
    sage = pexpect.spawn("sage", ["-q", "--simple-prompt"], encoding="utf-8", dimensions=(50, 80), timeout=120)
    sage.expect_exact("sage: ")
    shown = ""
    for line in lines:
        sage.sendline(line)
        sage.expect_exact("sage: ")
        shown += "sage: " + sage.before
    sage.close()
    with open(f"test/fixtures/sage/{name}.txt", "w", encoding="utf-8") as file:
        file.write(re.sub(r"\x1b\[[0-9;?]*[A-Za-z]|\r", "", shown))
