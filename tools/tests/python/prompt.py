# SPDX-License-Identifier: GPL-2.0
"""Runs what e2e/harness/python.c sends, and answers each piece with one line."""

import ast
import sys
import warnings

names = {"__name__": "__main__", "warned": []}
warnings.simplefilter("always")
warnings.showwarning = lambda message, *where: names["warned"].append(str(message))


def run(source):
    """The answer is the value of the last expression, if there is one."""
    tree = ast.parse(source)
    last = tree.body.pop().value if isinstance(tree.body[-1], ast.Expr) else ast.Constant(None)
    exec(compile(tree, "<test>", "exec"), names)
    value = eval(compile(ast.fix_missing_locations(ast.Expression(last)), "<test>", "eval"), names)
    return "" if value is None else value


for line in sys.stdin:
    try:
        answer = run(line.replace("\x1e", "\n"))
    except Exception as error:
        answer = f"{type(error).__name__}: {error}"
    print(str(answer).replace("\n", " "), flush=True)
