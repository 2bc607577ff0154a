#!/usr/bin/env python3
"""count-tests.py TESTLOG: sums up the cases in meson's JSON log, which itself counts programs."""

import json
import re
import sys
from collections import Counter


def count_cases(result: str, output: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    for failed, rest in re.findall(r"^(not )?ok\b(.*)", output, re.MULTILINE):
        counts["failed" if failed else "skipped" if "# SKIP" in rest else "passed"] += 1
    verdict = {"OK": "passed", "SKIP": "skipped"}.get(result, "failed")
    # A program may print no cases, or crash before it reports the one that failed.
    if not counts or (verdict == "failed" and not counts["failed"]):
        counts[verdict] += 1
    return counts


def main() -> int:
    total: Counter[str] = Counter()
    with open(sys.argv[1], encoding="utf-8") as log:
        for program in map(json.loads, log):
            total += count_cases(program["result"], program.get("stdout") or "")
    skipped = f", {total['skipped']} skipped" if total["skipped"] else ""
    print(f"{total['passed']} passed, {total['failed']} failed{skipped}")
    return int(total["failed"] > 0 or total["passed"] == 0)


if __name__ == "__main__":
    sys.exit(main())
