#!/usr/bin/env python3
"""make-man-page.py CLI TEMPLATE: prints the template with inlay-cli's own help for @VERBS@."""

import re
import subprocess
import sys
from pathlib import Path

OWN_OPTIONS = "Application Options:"


def help_of(*command: str) -> str:
    return subprocess.check_output([*command, "--help"], encoding="utf-8", env={"LC_ALL": "C"})


def roff(text: str) -> str:
    quotes = {"“": r"\(lq", "”": r"\(rq", "’": r"\(cq"}
    escapes = {"\\": r"\e", "-": r"\-", "…": "...", "×": r"\(mu", **quotes}
    return "".join(escapes.get(character, character) for character in text)


def option_list(lines: list[str]) -> str:
    rows = [re.split(r" {2,}", line.strip(), maxsplit=1) for line in lines]
    return "".join(f".TP\n\\fB{roff(flag)}\\fR\n\\&{roff(text)}\n" for flag, text in rows)


def describe_verbs(cli: str) -> str:
    verbs = ".SH VERBS\n"
    users: dict[tuple[str, ...], list[str]] = {}
    for verb, operands, summary in re.findall(r"^  (\w+)(.*)\n {6}(.+)", help_of(cli), re.M):
        verbs += f".SS {verb}{roff(operands)}\n{roff(summary)}.\n"
        for block in help_of(cli, verb).strip().split("\n\n"):
            heading, *lines = block.splitlines()
            if heading == OWN_OPTIONS:
                verbs += option_list([line for line in lines if "--help" not in line])
            elif lines and lines[0].startswith("  -"):
                users.setdefault((heading, *lines), []).append(verb)

    options = ".SH OPTIONS\n"
    for (heading, *lines), names in users.items():
        options += f".SS {roff(heading)} {', '.join(names)}\n{option_list(lines)}"
    return verbs + options


if __name__ == "__main__":
    template = Path(sys.argv[2]).read_text(encoding="utf-8")
    sys.stdout.buffer.write(template.replace("@VERBS@\n", describe_verbs(sys.argv[1])).encode())
