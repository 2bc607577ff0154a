"""Names in scripts that run from right to left, or that have no font."""

from cli_case import main
from export_case import ExportCase, job_of

DOOR, OAK, PINE = "דלת", "אלון", "אורן"
MARKS = "\u200e\u2068\u2069"


def isolated(name):
    return f"\u200e\u2068{name}\u2069"


def hebrew_job():
    oak = {"material": OAK, "thickness": 17}
    door = {"label": DOOR, "length": 700, "width": 400, **oak}
    pieces = [door, {**door, "length": 3000, "material": PINE}]
    return job_of(pieces, {"length": 2440, "width": 1220, **oak})


class RightToLeft(ExportCase):
    def test_numbers_stay_in_order_on_paper(self):
        self.export(hebrew_job(), "--pdf=plan.pdf", "--labels=labels.pdf")
        for pdf in "plan.pdf", "labels.pdf":
            _, _, words = next(self.page_words(pdf))
            thicknesses = [word for word in words if word.text.strip(MARKS) == "17"]
            self.assertTrue(thicknesses)
            for number in thicknesses:
                line = [word for word in words if abs(word.top - number.top) < 3]
                after = [word for word in line if word.left > number.left]
                self.assertEqual(min(after, key=lambda word: word.left).text, "mm")

    def test_names_are_isolated_for_people(self):
        self.export(hebrew_job(), "--svg=plan.svg")
        self.assertIn(f"{isolated(OAK)} 17 mm", self.read("plan.svg").decode())
        self.assertIn(f"{isolated(DOOR)}, 700", self.read("plan.svg").decode())
        summary = self.cli("solve", "job.json", status=3).stdout
        self.assertIn(f"1 × {isolated(DOOR)} (3000 × 400): no {isolated(PINE)} 17 mm", summary)

    def test_programs_get_no_marks(self):
        formats = "job", "dxf", "parts-csv", "cuts-csv"
        self.export(hebrew_job(), *(f"--{name}={name}" for name in formats))
        texts = [self.read(name).decode(errors="replace") for name in (*formats, "plan.json")]
        texts.append(self.cli("solve", "job.json", "--json", status=3).stdout)
        self.assertIn(f"no {PINE} 17 mm", texts[-1])
        for text in texts:
            self.assertNotRegex(text, f"[{MARKS}]|U\\+(200E|2068|2069)")


class MissingFont(ExportCase):
    # Unicode has not assigned this character, so no font has it.
    NAME = "Door \u0378"

    def warnings(self, job, *flags):
        run = self.cli("solve", self.write("job.json", job), *flags)
        return [line for line in run.stderr.splitlines() if "font" in line]

    def test_names_the_text_once(self):
        piece = {"length": 500, "width": 300}
        for job in (
            job_of([{**piece, "label": "Door"}, {**piece, "label": self.NAME, "quantity": 2}]),
            job_of([piece], name=self.NAME),
            job_of([{**piece, "material": self.NAME}], {**piece, "material": self.NAME}),
        ):
            for flags in ["--pdf=a"], ["--labels=b"], ["--pdf=a", "--labels=b"]:
                (warning,) = self.warnings(job, *flags)
                self.assertIn(f"characters of “{self.NAME}”, so", warning)
            self.assertEqual(self.warnings(job, "--svg=c", "--dxf=d"), [])

    def test_only_what_is_printed(self):
        piece = {"label": "Tür\nlinks", "length": 500, "width": 300}
        job = job_of([piece], {**piece, "label": self.NAME})
        self.assertEqual(len(self.warnings(job, "--pdf=a")), 1)
        self.assertEqual(self.warnings(job, "--labels=b"), [])

    def test_counts_the_rest(self):
        pieces = [{"label": f"{self.NAME}{i}", "length": 500, "width": 300} for i in range(5)]
        self.assertIn("and 2 more names", self.warnings(job_of(pieces), "--pdf=a")[0])


if __name__ == "__main__":
    main()
