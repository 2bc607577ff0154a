"""The printed plan, as Poppler reads it."""

import os
import re

from cli_case import EXAMPLES, main
from export_case import AWKWARD_NAMES, ExportCase, awkward_job, job_of, on_one_line, tiny_job

MARGIN = 22
PAPERS = {
    ("a4", "landscape"): (842, 595),
    ("a4", "portrait"): (595, 842),
    ("letter", "landscape"): (792, 612),
    ("letter", "portrait"): (612, 792),
}


class Pages(ExportCase):
    def pages(self, job, *flags, **options):
        self.plan = self.export(job, "--pdf=plan.pdf", *flags, **options)
        self.assert_legible("plan.pdf", MARGIN)
        pages = self.page_texts("plan.pdf")
        for number, page in enumerate(pages, 1):
            self.assertRegex(page, rf"{number} \w+ {len(pages)}$")
        return pages

    def test_sheet_that_needs_no_cut(self):
        size = {"length": 800, "width": 600}
        self.export(job_of([{**size, "label": "Back"}], size), "--pdf=plan.pdf")
        self.assertIn("Back", self.call("pdftotext", "plan.pdf", "-").stdout)

    def test_names_are_text_on_every_paper(self):
        for (paper, orientation), size in PAPERS.items():
            pages = self.pages(awkward_job(), f"--paper={paper}", f"--orientation={orientation}")
            width, height, _ = next(self.page_words("plan.pdf"))
            self.assertEqual((round(width), round(height)), size)
            self.assertEqual(len(pages), 1 + len(self.plan["sheets"]))
            self.assertIn("<i>Job & co", pages[0])
            for row, name in enumerate(AWKWARD_NAMES, 1):
                # On each of three pieces, and in the table.
                self.assertEqual(" ".join(pages).count(f"#{row} {on_one_line(name)}"), 4, name)

    def test_states_a_kerf_of_zero_but_no_trim_of_zero(self):
        job = job_of([{"length": 500, "width": 400}], {"length": 1000, "width": 800}, kerf=0)
        sheet_page = self.pages(job)[1]
        self.assertIn("Kerf 0 mm", sheet_page)
        self.assertNotIn("trim", sheet_page.lower())

    def test_spells_out_inches(self):
        job = job_of([{"length": 24, "width": 12}], {"length": 96, "width": 48}, 0.125, unit="in")
        self.assertIn("Sawn sizes in inches", self.pages(job)[1])

    def test_total_without_the_stock_is_incomplete(self):
        job = job_of([{"length": 500, "width": 400}], {"length": 1000, "width": 400})
        job["cutting"]["cost_per_cut"] = 2
        summary_page = self.pages(job)[0]
        for words in ("Cost (incomplete)", "no price", "2.00 (incomplete)"):
            self.assertIn(words, summary_page)

    def test_summary(self):
        band = {"name": "Oak", "thickness": 1}
        side = {"label": "Side", "length": 1000, "width": 500, "quantity": 12}
        job = job_of(
            [{**side, "bands": {"top": band}}, {"label": "Beam", "length": 2430, "width": 99}],
            {"label": "Ply", "length": 2440, "width": 1220, "trim": 10, "cost": 62.5},
            banding={"overlength": 50, "prices": [{"name": "Oak", "cost_per_metre": 2}]},
        )
        summary, sheet = self.pages(job)
        self.assertIn("3 sheets Ply · 2440 × 1220 mm 62.50 187.50", summary)
        self.assertIn("12.6 m Edge banding · Oak 1 mm 2.00/m 25.20", summary)
        self.assertIn("187.50 25.20 212.70", summary)
        self.assertIn("#2 Beam 1 2430 × 99 10 mm too long once the sheet is trimmed", summary)
        self.assertNotIn("more sheet", summary)
        self.assertIn("3 sheets alike", sheet)
        self.assertIn("#1 Side 4 1000 × 500 L2: Oak 1 mm", sheet)
        self.assertRegex(sheet, r"Rip \d+ × \d+ 500 bottom")

    def test_summary_says_how_many_more_sheets_are_needed(self):
        for material in "Elm", "Elm with a long name " * 40:
            stock = {"length": 500, "width": 500, "quantity": 1, "material": material}
            pieces = [{"length": 400, "width": 400, "quantity": 3, "material": material}]
            job = self.write("job.json", job_of(pieces, stock))
            run = self.cli("solve", job, "--generations=0", "--pdf=plan.pdf", status=3)
            advice = "2 more sheets would finish the job: 2 of 500 × 500 · Elm"
            self.assertIn(advice, run.stdout)
            self.assertIn(advice, self.page_texts("plan.pdf")[0])
            self.assert_legible("plan.pdf", MARGIN)

    def test_summary_reports_the_effort(self):
        job = job_of([{"length": 500, "width": 400}], {"length": 1000, "width": 800})
        self.assertIn("Cuts 2 Fence settings 2 Effort 4 steps", self.pages(job)[0])

    def test_stacks_are_stated(self):
        job = job_of([{"length": 2000, "width": 1000, "quantity": 5}], version=2)
        for stack, words in (5, "sawn in one stack"), (2, "sawn in stacks of up to 2"):
            job["cutting"]["max_stack"] = stack
            self.assertIn(f"5 sheets alike, {words}", self.pages(job)[1])

    def test_an_offcut_is_called_an_offcut(self):
        job = job_of([{"length": 500, "width": 400}], {"length": 900, "width": 800, "offcut": True})
        summary, sheet = self.pages(job)
        self.assertIn("Offcuts used 1", summary)
        self.assertIn("Offcut 1", sheet)
        self.assertNotIn("Sheet", summary + sheet)

    def test_offcuts_are_rounded_down(self):
        job = job_of([{"length": 500.1, "width": 800}], {"length": 1000, "width": 800}, kerf=3.2)
        summary, sheet = self.pages(job)
        self.assertIn("Largest offcut 496 × 800 mm", summary)
        self.assertIn("Offcut 496 × 800", sheet)
        job = job_of([{"length": 20, "width": 48}], {"length": 96, "width": 48}, 0.1, unit="in")
        self.assertIn("Offcut 75 7/8 × 48", self.pages(job)[1])

    def test_sizes_print_as_entered(self):
        job = job_of([{"length": 99, "width": 98.95}], {"length": 300, "width": 200})
        self.assertIn("99 × 98.95", self.pages(job)[1])
        pieces = [{"length": 23.625, "width": 11.25}]
        job = job_of(pieces, {"length": 96, "width": 48}, kerf=0.125, unit="in")
        self.assertIn("23 5/8 × 11 1/4", self.pages(job)[1])

    def test_tiny_pieces_are_numbered_and_tables_continue(self):
        pages = self.pages(tiny_job())
        tables = " ".join(page for page in pages if "Enlarged" not in page)
        rows = re.findall(r"#(\d+) Block 1 \d+ × \d+", tables)
        self.assertEqual(list(map(int, rows)), list(range(1, 301)))
        spans = re.findall(r"(\d+)(?:–(\d+))? (?:Trim|Rip|Crosscut) (?:[A-Z]+ )?\d+ × ", tables)
        cuts = [n for first, last in spans for n in range(int(first), int(last or first) + 1)]
        n_cuts = 4 + len(self.plan["sheets"][0]["cuts"])
        self.assertEqual(cuts, list(range(1, n_cuts + 1)))
        enlarged = " ".join(page for page in pages if "Enlarged" in page)
        self.assertGreater(len(set(re.findall(r"#\d+", enlarged))), 280)

    def test_a_sliver_gets_a_tag(self):
        pieces = [{"length": 2000, "width": 600}, {"length": 2000, "width": 8}]
        _, sheet = self.pages(job_of(pieces))
        # In the drawing, in the table of parts, and beside the cut that frees it.
        self.assertEqual(sheet.split().count("#2"), 3)

    def test_roll_is_split_without_a_gap(self):
        pieces = [{"label": "Sail", "length": 900, "width": 1300, "quantity": 60}]
        job = job_of(pieces, {"width": 1400}, kerf=0, guillotine=False, kind="roll")
        pages = self.pages(job)
        spans = re.findall(r"(\d+) – (\d+) mm", " ".join(pages))
        ends = [end for _, end in spans]
        self.assertGreater(len(spans), 2)
        self.assertEqual([start for start, _ in spans] + ["54000"], ["0"] + ends)

    def test_long_names_and_numbers_stay_in_place(self):
        words = "Überlanges Seitenteil für den Hochschrank " * 30
        material = {"material": words, "thickness": 18.123456}
        bands = {edge: {"name": edge + words} for edge in ("left", "top")}
        pieces = [
            {"label": label, "length": length, "width": 333.333333, "bands": bands, **material}
            for label in (words, "W" * 900)
            for length in (777.777777, 9999)
        ]
        stock = {"label": words, "length": 2440, "width": 1220, "cost": 1e14, **material}
        for orientation in "landscape", "portrait":
            self.pages(job_of(pieces, stock, name=words), f"--orientation={orientation}")

    def test_examples_of_every_kind(self):
        for path in sorted(EXAMPLES.glob("*.inlay")):
            self.cli("solve", path, "--generations=1", "--threads=1", "--pdf=plan.pdf")
            self.assert_legible("plan.pdf", MARGIN)
            self.assertIn(self.load(path)["name"], self.page_texts("plan.pdf")[0])

    def test_locale_sets_numbers_and_paper(self):
        job = job_of([{"length": 500.5, "width": 300}])
        for locale, size, width in ("de_DE", "500,5 × 300", 842), ("en_US", "500.5 × 300", 792):
            self.call("localedef", "-i", locale, "-f", "UTF-8", f"./{locale}.UTF-8")
            env = {**os.environ, "LC_ALL": f"{locale}.UTF-8", "LOCPATH": str(self.folder)}
            self.assertIn(size, self.pages(job, env=env)[1])
            self.assertEqual(round(next(self.page_words("plan.pdf"))[0]), width)

    def test_plan_with_nothing_placed(self):
        job = job_of([{"label": "Beam", "length": 9000, "width": 99}])
        flags = [f"--{name}={name}" for name in ("svg", "dxf", "labels", "parts-csv", "cuts-csv")]
        self.cli("solve", self.write("job.json", job), "--pdf=plan.pdf", *flags, status=3)
        (summary,) = self.page_texts("plan.pdf")
        self.assertIn("#1 Beam 1 9000 × 99", summary)

    def test_illegible_pages_would_be_noticed(self):
        for size, x in (6, 200), (12, 58):
            texts = f'<text x="50" y="50">Side</text><text x="{x}" y="53">Top</text>'
            frame = f'xmlns="http://www.w3.org/2000/svg" width="400" height="99" font-size="{size}"'
            svg = self.write("bad.svg", f"<svg {frame}>{texts}</svg>")
            self.call("rsvg-convert", "--format=pdf", "-o", "bad.pdf", svg)
            with self.assertRaisesRegex(AssertionError, "7$" if size < 7 else "Side.*Top"):
                self.assert_legible("bad.pdf", 0)

    def test_same_plan_gives_same_bytes(self):
        self.export(awkward_job(), "--pdf=one.pdf")
        self.export(awkward_job(), "--pdf=other.pdf")
        self.assertEqual(self.read("one.pdf"), self.read("other.pdf"))
        self.assertNotIn(b"/CreationDate", self.read("one.pdf"))


if __name__ == "__main__":
    main()
