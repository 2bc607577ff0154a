"""Saws each printed sheet by the words on its page alone, and compares the result with the plan."""

import itertools
import random
import re
import string
from collections import namedtuple

from cli_case import EXAMPLES, main
from export_case import ExportCase, job_of

MIN_WASTE_AT_FENCE = 30
NUMBER = r"\d+(?:\.\d+)?"
SIDE = r"#\d+|[A-Z]+|next cut|offcut|waste"
ROW = re.compile(
    rf"(?P<first>\d+)(?:–(?P<last>\d+))? (?P<kind>Trim|Rip|Crosscut) (?:(?P<letter>[A-Z]+) )?"
    rf"(?P<length>{NUMBER}) × (?P<width>{NUMBER}) "
    rf"(?:take (?P<off>{NUMBER}) off|(?P<fence>{NUMBER})) (?P<edge>left|right|bottom|top) "
    rf"(?:(?P<times>\d+) × )?(?P<gives>{SIDE})(?:–(?P<to>[A-Z]+))? (?P<leaves>{SIDE})"
)
LETTERS = [
    "".join(letters)
    for count in (1, 2)
    for letters in itertools.product(string.ascii_uppercase, repeat=count)
]

# Each field is a pair, for the directions along and up the drawing.
Panel = namedtuple("Panel", "corner size")


def part_of(panel, axis, start, size):
    corner, sizes = list(panel.corner), list(panel.size)
    corner[axis], sizes[axis] = round(corner[axis] + start, 3), round(max(size, 0), 3)
    return Panel(tuple(corner), tuple(sizes))


def saw(panel, edge, measure, kerf):
    """Returns the part between the edge and the blade, and the part beyond the blade."""
    axis = edge in ("bottom", "top")
    rest = panel.size[axis] - measure - kerf
    if edge in ("left", "bottom"):
        return part_of(panel, axis, 0, measure), part_of(panel, axis, measure + kerf, rest)
    return part_of(panel, axis, rest + kerf, measure), part_of(panel, axis, 0, rest)


def given_by(row):
    """Lists what each cut of a row gives."""
    if row["to"]:
        first, end = LETTERS.index(row["gives"]), LETTERS.index(row["to"]) + 1
        return LETTERS[first:end]
    return [row["gives"]] * int(row["times"] or 1)


class Workshop:
    def __init__(self, case, text):
        size = re.search(rf"({NUMBER}) × ({NUMBER}) mm · \d+ piece", text).groups()
        self.case = case
        self.kerf = float(re.search(rf"Kerf ({NUMBER}) mm", text)[1])
        self.panels = {"next cut": Panel((0, 0), tuple(map(float, size)))}
        self.pieces, self.offcuts, self.n_cuts = [], [], 0

    def put(self, name, panel):
        if name.startswith("#"):
            self.pieces.append((int(name[1:]) - 1, *panel.corner, *panel.size))
        elif name == "offcut":
            self.offcuts.append((*panel.corner, *panel.size))
        elif name != "waste":
            self.case.assertNotIn(name, self.panels)
            self.panels[name] = panel

    def cut(self, row, panel):
        if row["off"]:
            return reversed(saw(panel, row["edge"], float(row["off"]) - self.kerf, self.kerf))
        along, across = panel.size if row["edge"] in ("bottom", "top") else reversed(panel.size)
        if along != across:
            self.case.assertEqual(row["kind"], "Rip" if along > across else "Crosscut", row[0])
        self.case.assertLess(float(row["fence"]), across, row[0])
        if row["gives"] == "waste":
            self.case.assertGreaterEqual(float(row["fence"]), MIN_WASTE_AT_FENCE, row[0])
        return saw(panel, row["edge"], float(row["fence"]), self.kerf)

    def follow(self, row):
        panel = self.panels.pop(row["letter"] or "next cut")
        self.case.assertNotIn("next cut", self.panels, row[0])
        self.case.assertEqual(panel.size, (float(row["length"]), float(row["width"])), row[0])
        self.case.assertEqual(int(row["first"]), self.n_cuts + 1)
        for name in given_by(row):
            measured, panel = self.cut(row, panel)
            self.put(name, measured)
            self.n_cuts += 1
        self.put(row["leaves"], panel)
        self.case.assertEqual(int(row["last"] or row["first"]), self.n_cuts)


def placed(job, placement):
    piece = job["pieces"][placement["piece"]]
    size = piece["length"], piece["width"]
    size = reversed(size) if placement.get("rotated") else size
    return placement["piece"], placement["x"], placement["y"], *size


class Replay(ExportCase):
    def replay(self, *arguments):
        """Returns the pages of each sheet."""
        outputs = "--pdf=plan.pdf", "--plan=plan.json", "--job=solved.json"
        self.cli("solve", *arguments, "--generations=1", "--threads=1", "--paper=a4", *outputs)
        job, plan = self.load("solved.json"), self.load("plan.json")
        pages = self.page_texts("plan.pdf")
        sections = []
        for number, sheet in enumerate(plan["sheets"], 1):
            own = [page for page in pages if re.match(rf"(Sheet|Offcut) {number} ", page)]
            text = " ".join(own)
            workshop = Workshop(self, text)
            for row in sorted(ROW.finditer(text), key=lambda row: int(row["first"])):
                workshop.follow(row)
            self.assertEqual(workshop.panels, {})
            self.assertCountEqual(workshop.pieces, [placed(job, p) for p in sheet["placements"]])
            self.assertCountEqual(
                workshop.offcuts,
                [(o["x"], o["y"], o["length"], o["width"]) for o in sheet.get("offcuts", [])],
            )
            sections.append(own)
        return sections

    def assert_cuts_are_with_drawing(self, sections):
        for first, *further in sections:
            self.assertIsNone(ROW.search(" ".join(further)))
            drawing = first[: first.index("Sawn sizes")].split(" Leaves ")[-1]
            for letter in {row["letter"] for row in ROW.finditer(first)} - {None}:
                self.assertIn(letter, ROW.sub("", drawing).split())

    def test_bookcase(self):
        sides = {"label": "Side", "length": 1800, "width": 300, "quantity": 2}
        shelves = {"label": "Shelf", "length": 764, "width": 300, "quantity": 6}
        job = job_of([sides, shelves], {"length": 2440, "width": 1220})
        self.assert_cuts_are_with_drawing(self.replay(self.write("job.json", job)))

    def test_wardrobe(self):
        sections = self.replay(EXAMPLES / "wardrobe.csv", "--stock=2440x1220", "--kerf=3")
        self.assert_cuts_are_with_drawing(sections)

    def test_kitchen(self):
        self.assert_cuts_are_with_drawing(self.replay(EXAMPLES / "kitchen.inlay"))

    def test_random_jobs_with_uneven_trims(self):
        for seed in range(5):
            dice = random.Random(seed)
            pieces = [
                {
                    "length": dice.randint(200, 2400) / 2,
                    "width": dice.choice([80, 300, 300, 450.5]),
                    "quantity": dice.randint(1, 5),
                }
                for _ in range(7)
            ]
            trim = {edge: dice.choice([0, 2, 12]) for edge in ("left", "right", "bottom", "top")}
            job = job_of(pieces, {"length": 2440, "width": 1220, "trim": trim}, kerf=3.2)
            self.replay(self.write(f"job-{seed}.json", job))

    def test_no_sliver_lies_at_the_fence(self):
        """Both cuts leave 2 mm of waste, so one setting of 2 mm would serve for them."""
        job = job_of([{"length": 720, "width": 559}], {"length": 725, "width": 564})
        ((page,),) = self.replay(self.write("job.json", job))
        self.assertCountEqual([row["fence"] for row in ROW.finditer(page)], ["720", "559"])

    def test_a_wrong_fence_would_be_noticed(self):
        workshop = Workshop(self, "900 × 600 mm · 1 piece Kerf 3 mm")
        workshop.follow(ROW.match("1 Rip 900 × 600 301 top next cut waste"))
        with self.assertRaises(AssertionError):
            workshop.follow(ROW.match("2 Crosscut 900 × 300 500 left #1 waste"))


if __name__ == "__main__":
    main()
