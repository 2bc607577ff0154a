"""Jobs with plans made by rule, so that a test of an export does not depend on the search."""

import itertools
import random
import re
import xml.etree.ElementTree as ElementTree
from collections import namedtuple

from cli_case import CliCase

AWKWARD_NAMES = ['<b>&"', "=1+1", "%s", "Полка", "棚板", "two\nlines", "100%% ^J"]

Word = namedtuple("Word", "text left top right bottom")


def on_one_line(name):
    return name.replace("\n", " ")


def job_of(pieces, stock=None, kerf=3, guillotine=True, **fields):
    return {
        "format": "inlay-job",
        "version": 1,
        "kind": "sheets",
        "cutting": {"kerf": kerf, "guillotine": guillotine},
        "stock": [stock or {"length": 2440, "width": 1220, "trim": 10}],
        "pieces": pieces,
        **fields,
    }


def awkward_job():
    pieces = [{"label": name, "length": 700, "width": 290, "quantity": 3} for name in AWKWARD_NAMES]
    return job_of(pieces, name="<i>Job & co")


def tiny_job():
    dice = random.Random(1)
    sizes = [(dice.randint(25, 110), dice.choice([20, 30, 45, 60, 80])) for _ in range(300)]
    return job_of([{"label": "Block", "length": a, "width": b} for a, b in sizes])


def plan_in_rows(job):
    """The widest pieces first, in rows on the first stock; like sheets in a run are merged."""
    stock, kerf = job["stock"][0], job["cutting"]["kerf"]
    trim = stock.get("trim", 0)
    right, top = stock.get("length", 1e9) - trim, stock["width"] - trim
    sheets, unplaced = [[]], []
    x = y = row_top = trim
    for row, piece in sorted(enumerate(job["pieces"]), key=lambda item: -item[1]["width"]):
        quantity = piece.get("quantity", 1)
        if trim + piece["length"] > right:
            unplaced.append({"piece": row, "quantity": quantity})
            continue
        for _ in range(quantity):
            if x + piece["length"] > right:
                x, y = trim, row_top + kerf
            if y + piece["width"] > top:
                sheets.append([])
                y = row_top = trim
            sheets[-1].append({"piece": row, "x": x, "y": y, "rotated": False})
            x += piece["length"] + kerf
            row_top = max(row_top, y + piece["width"])
    return {
        "format": "inlay-plan",
        "version": 1,
        "sheets": [
            {"stock": 0, "count": len(list(run)), "placements": placements}
            for placements, run in itertools.groupby(sheets)
        ],
        "unplaced": unplaced,
    }


class ExportCase(CliCase):
    def export(self, job, *flags, **options):
        """Returns the plan, with its cuts."""
        plan = plan_in_rows(job)
        files = self.write("job.json", job), self.write("rows.json", plan)
        status = 3 if plan["unplaced"] else 0
        self.cli("export", *files, "--plan=plan.json", *flags, status=status, **options)
        return self.load("plan.json")

    def page_texts(self, pdf):
        text = self.call("pdftotext", "-raw", pdf, "-").stdout
        return [" ".join(page.split()) for page in text.split("\f")[:-1]]

    def page_words(self, pdf):
        """For each page its width, its height and its words."""
        tree = ElementTree.fromstring(self.call("pdftotext", "-bbox", pdf, "-").stdout)
        for page in tree.iterfind(".//{*}page"):
            words = [
                Word(word.text, *(float(word.get(key)) for key in ("xMin", "yMin", "xMax", "yMax")))
                for word in page
            ]
            yield float(page.get("width")), float(page.get("height")), words

    def assert_legible(self, pdf, margin):
        """Nothing is under 7 pt, in the margin, or on top of other text."""
        fonts = self.call("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", pdf).stdout
        sizes = [int(size) / 3 for size in re.findall(r'<fontspec id="\d+" size="(\d+)"', fonts)]
        self.assertGreaterEqual(min(sizes), 7)

        for number, (width, height, words) in enumerate(self.page_words(pdf), 1):
            words = sorted(map(inked_part, words), key=lambda word: word.top)
            for index, word in enumerate(words):
                room = min(word.left, word.top, width - word.right, height - word.bottom)
                self.assertGreaterEqual(room, margin, f"page {number}: {word}")
                for other in itertools.islice(words, index + 1, None):
                    if other.top >= word.bottom:
                        break
                    apart = other.left >= word.right or word.left >= other.right
                    self.assertTrue(apart, f"page {number}: {word} and {other}")


def inked_part(word):
    """A word's box is its font's, which reaches beyond the letters, in whichever direction."""
    text, left, top, right, bottom = word
    slack = 0.17 * min(max(right - left, bottom - top), 12)
    across, down = min(slack, (right - left) / 3), min(slack, (bottom - top) / 3)
    return Word(text, left + across, top + down, right - across, bottom - down)
