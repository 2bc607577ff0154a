import csv
import json
import os
import pty

from cli_case import EXAMPLES, SHELVES, SOURCE, CliCase, main

QUICK = ("--generations", "1")
OUTPUTS = {
    "pdf": b"%PDF",
    "labels": b"%PDF",
    "svg": b"<svg",
    "dxf": b"ENTITIES",
    "parts-csv": b"Shelf",
    "cuts-csv": b"498.5",
}
LIST = "Name,Length,Width,Qty,Material\nSide,60 cm,400,2,Oak\nBack,700,500,1,MDF\n"


class Verbs(CliCase):
    def test_help_and_version(self):
        self.assertRegex(self.cli("--version").stdout, r"^inlay-cli \d+\.\d+\.\d+\n$")
        for verb in "solve", "import", "export", "check", "methods":
            self.assertIn(f"\n  {verb}", self.cli("--help").stdout)
            self.assertIn(f"inlay-cli {verb} ", self.cli(verb, "--help").stdout)
        self.assertIn("--set islands=", self.cli("methods").stdout)

    def test_wrong_usage(self):
        job = self.write("job.json", SHELVES)
        for arguments, cause in [
            ((), "verb is needed"),
            (("slove",), "slove"),
            (("solve",), "JOB|TABLE"),
            (("solve", job, "extra"), "extra"),
            (("solve", job, "--colour"), "--colour"),
            (("solve", job, "--seed", "-1"), "--seed"),
            (("solve", job, "--time-limit", "nan"), "--time-limit"),
            (("solve", job, "--threads", "257"), "256"),
            (("solve", job, "--method", "magic"), "magic"),
            (("solve", job, "--set", "islands=0"), "islands"),
            (("solve", job, "--stock", "2440"), "2440x1220"),
            (("solve", job, "--kerf", "-1"), "--kerf"),
            (("solve", job, "--unit", "cm"), "--unit"),
            (("solve", job, "--paper", "a9"), "letter"),
            (("solve", job, "--plan", "a", "--job", "./a"), "same file"),
            (("export", job, job), "output"),
        ]:
            run = self.cli(*arguments, status=2)
            self.assertIn(cause, run.stderr)
            self.assertEqual(run.stdout, "")

    def test_bad_job_names_file_row_and_cause(self):
        self.write("job.json", {**SHELVES, "pieces": [{"label": "A", "length": 0, "width": 1}]})
        self.write("plan.json", "old")
        run = self.cli("solve", "job.json", "--plan", "plan.json", status=1)
        self.assertIn("job.json: Piece row 1 (“A”): “length” must be more than zero", run.stderr)
        self.assertEqual(self.read("plan.json"), b"old")
        self.assertIn("none.csv", self.cli("solve", "none.csv", status=1).stderr)

    def test_misspelt_field_gets_a_notice(self):
        job = {**SHELVES, "cutting": {"kerff": 3}, "pieces": [{"length": 9, "width": 9, "qty": 2}]}
        self.assertIn("no effect: kerff, qty", self.cli("solve", self.write("job", job)).stderr)

    def test_solve_check_export(self):
        job = self.write("job.json", SHELVES)
        run = self.cli("solve", job, "--plan", "plan.json", "--job", "saved.inlay")
        self.assertRegex(run.stdout, "^2 sheets .* cost 25.00 · fewest possible\n")
        self.assertEqual(run.stderr, "")
        self.assertEqual(self.summary("check", job, "plan.json")["objective"], 25)
        self.assertEqual(self.summary("check", "saved.inlay")["placed"], 6)
        self.assertIn("holds no plan", self.cli("check", job, status=1).stderr)

        self.cli("export", job, "plan.json", *(f"--{name}={name}" for name in OUTPUTS))
        for name, sign in OUTPUTS.items():
            self.assertIn(sign, self.read(name), name)
        self.assertEqual(
            json.loads(self.cli("export", job, "plan.json", "--plan", "-").stdout),
            self.load("plan.json"),
        )

        plan = self.load("plan.json")
        plan["sheets"][0]["placements"][0]["x"] = 900
        self.write("plan.json", plan)
        self.assertIn("plan.json: Sheet 1", self.cli("check", job, "plan.json", status=1).stderr)
        self.cli("export", job, "plan.json", "--svg", "new.svg", status=1)
        self.assertFalse((self.folder / "new.svg").exists())

    def test_piece_left_out(self):
        pole = {"label": "Pole", "length": 1010, "width": 9}
        job = {**SHELVES, "pieces": [pole, {"length": 9, "width": 9}]}
        run = self.cli("solve", self.write("job.json", job), "--plan", "plan.json", status=3)
        self.assertIn("Pole (1010 × 9): 10 mm too long", run.stdout)
        self.assertEqual(self.load("plan.json")["unplaced"][0]["piece"], 0)
        self.cli("solve", self.write("fill.json", {**job, "kind": "fill"}))

    def test_table_gets_stock_for_each_material(self):
        table = self.write("list.csv", LIST)
        flags = "--stock", "96x48in", "--kerf", '1/8"', "--trim", "1cm", "--unit", "mm"
        job = json.loads(self.cli("import", table, *flags).stdout)
        self.assertEqual(job["cutting"]["kerf"], 3.175)
        self.assertEqual([piece["length"] for piece in job["pieces"]], [600, 700])
        size = {"length": 2438.4, "width": 1219.2, "trim": 10}
        self.assertEqual(job["stock"], [{"material": name, **size} for name in ("Oak", "MDF")])
        self.assertEqual(self.summary("solve", table, *flags)["sheets"], 2)
        self.assertIn("--stock", self.cli("solve", table, status=1).stderr)

    def test_table_without_a_unit_on_a_pipe(self):
        flags = "--roll", "100", "--columns", "quantity,length,width", "--free-cuts"
        run = self.cli("solve", "/dev/stdin", *flags, "--json", input="4;50;30\n")
        self.assertEqual(json.loads(run.stdout)["objective"], 60)
        self.assertIn("mm", run.stderr)

    def test_lists_go_out_and_come_back(self):
        job = self.write("job.json", SHELVES)
        for name in "pieces", "stock":
            self.write(f"{name}.csv", self.cli("import", job, "--print", name).stdout)
        again = json.loads(self.cli("import", "pieces.csv", "--stock", "stock.csv").stdout)
        self.assertEqual(again["pieces"], SHELVES["pieces"])
        self.assertEqual(again["stock"], SHELVES["stock"])

    def test_history(self):
        job = EXAMPLES / "lamps-points.inlay"
        summary = self.summary("solve", job, "--generations", "2", "--history", "history.csv")
        rows = list(csv.DictReader(self.read("history.csv").decode().splitlines()))
        self.assertEqual(list(rows[0]), ["generation", "evaluations", "best", "mean", "diversity"])
        self.assertEqual([row["generation"] for row in rows], ["0", "1", "2"])
        self.assertAlmostEqual(float(rows[-1]["best"]), summary["objective"])

    def test_threads_change_nothing(self):
        for threads in "1", "3":
            job = EXAMPLES / "cushions-roll.inlay"
            self.cli("solve", job, *QUICK, "--threads", threads, "--plan", threads)
        self.assertEqual(self.read("1"), self.read("3"))

    def test_no_time_still_gives_a_plan(self):
        summary = self.summary("solve", EXAMPLES / "kitchen.inlay", "--time-limit", "0")
        self.assertEqual((summary["generations"], summary["left_out"]), (0, 0))

    def test_resume_keeps_pinned_sheets(self):
        placements = [{"piece": 0, "x": 7, "y": 9, "rotated": False}]
        sheet = {"stock": 0, "pinned": True, "placements": placements}
        self.write("old.json", {"sheets": [sheet], "unplaced": [{"piece": 0, "quantity": 5}]})
        job = self.write("job.json", SHELVES)
        self.cli("solve", job, *QUICK, "--resume", "old.json", "--plan", "new.json")
        self.assertIn(placements, [each["placements"] for each in self.load("new.json")["sheets"]])

    def test_line_break_in_an_unfinished_row_stays_on_its_line(self):
        pieces = [{"label": "two\nlines", "length": 50, "width": 40}]
        rows = [{"in": "pieces", "row": 0, "typed": [{"field": "length", "text": "5o"}]}]
        job = {**SHELVES, "version": 2, "pieces": pieces, "unfinished": rows}
        run = self.cli("solve", self.write("job.json", job), status=1)
        row, total = run.stderr.splitlines()
        self.assertIn("(“two lines”): “5o” is not a valid length", row)
        self.assertIn("1 row is unfinished", total)

    def test_unfinished_rows_are_refused(self):
        job = SOURCE / "tests/io/fixtures/version-2.inlay"
        plan = self.write("plan.json", {"sheets": [], "unplaced": [{"piece": 0, "quantity": 2}]})
        for command in [
            ("solve", job, "--pdf", "out.pdf"),
            ("export", job, plan, "--pdf", "out.pdf"),
            ("check", job, plan),
            ("import", job, "--print", "pieces"),
        ]:
            run = self.cli(*command, status=1)
            for fault in (
                "Piece row 1 (“Side”): “75o” is not a valid length",
                "New stock row 2 (“Spare”): “width” is missing",
            ):
                self.assertIn(f"\ninlay-cli: {job.name}: {fault}", "\n" + run.stderr)
            self.assertRegex(run.stderr, r"rows are unfinished\. .* in the window\.\n$")
            self.assertEqual(run.stdout, "")
        self.assertFalse((self.folder / "out.pdf").exists())

    def test_progress_on_a_terminal(self):
        screen, terminal = pty.openpty()
        job = self.write("job.json", SHELVES)
        self.cli("solve", job, stderr=terminal, env={**os.environ, "TERM": "xterm"})
        shown = os.read(screen, 1000)
        os.close(screen)
        os.close(terminal)
        self.assertIn(b"Generation 0", shown)


if __name__ == "__main__":
    main()
