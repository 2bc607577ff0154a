#!/usr/bin/env python3
"""make-manual.py CMARK DOCS STYLE OUTPUT DEPFILE: turns the pages in DOCS into a folder of HTML."""

import html
import re
import shutil
import subprocess
import sys
from pathlib import Path

CONTENTS = "README.md"
PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="stylesheet" href="{style}">
</head>
<body>
{navigation}<main>
{body}</main>
</body>
</html>
"""
NAVIGATION = '<nav><a href="index.html">Inlay manual</a></nav>\n'


def html_name(name: str) -> str:
    return "index.html" if name == CONTENTS else name.removesuffix(".md") + ".html"


def strip_tags(markup: str) -> str:
    return re.sub(r"<[^>]*>", "", markup)


def add_anchor(heading: re.Match[str]) -> str:
    """Names a heading as GitHub does, because the pages link to each other by those names."""
    level, markup = heading.groups()
    anchor = re.sub(r"[^\w -]", "", html.unescape(strip_tags(markup)).lower()).replace(" ", "-")
    return f'<h{level} id="{anchor}">{markup}</h{level}>'


def relink(link: re.Match[str], names: set[str]) -> str:
    """Points a link at the HTML page. A link to a file that is not installed becomes its text."""
    target, markup = link.groups()
    name, mark, anchor = target.partition("#")
    if name in names:
        return f'<a href="{html_name(name)}{mark}{anchor}">{markup}</a>'
    return link.group() if name == "" or "://" in name else markup


def convert(cmark: str, page: Path, names: set[str], style: str) -> str:
    body = subprocess.check_output([cmark, "--extension", "table", page], encoding="utf-8")
    title = strip_tags(body.partition("\n")[0])
    body = re.sub(r"<h(\d)>(.*?)</h\1>", add_anchor, body)
    body = re.sub(r'(?s)<a href="([^"]*)">(.*?)</a>', lambda link: relink(link, names), body)
    navigation = "" if page.name == CONTENTS else NAVIGATION
    return PAGE.format(title=title, style=style, navigation=navigation, body=body)


def main() -> None:
    cmark = sys.argv[1]
    docs, style, output, depfile = map(Path, sys.argv[2:])
    pages = sorted(docs.glob("*.md"))
    names = {page.name for page in pages}

    shutil.rmtree(output, ignore_errors=True)
    (output / "images").mkdir(parents=True)
    shutil.copyfile(style, output / style.name)
    images = sorted((docs / "images").iterdir())
    for image in images:
        shutil.copyfile(image, output / "images" / image.name)
    for page in pages:
        text = convert(cmark, page, names, style.name)
        (output / html_name(page.name)).write_text(text, encoding="utf-8")

    # The folders are listed too, so that a new page or image makes the manual anew.
    sources = [docs, docs / "images", *pages, *images]
    escaped = " ".join(str(source).replace(" ", "\\ ") for source in sources)
    depfile.write_text(f"{output}: {escaped}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
