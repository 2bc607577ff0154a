import csv
import itertools
import signal
import subprocess
import time

from cli_case import CLI, CliCase, main

PAPERS = ["lipnitskii", "sergievskiy", "gomez", "illyes", "franck"]
ROLL = {
    "kind": "roll",
    "cutting": {"guillotine": False},
    "stock": [{"width": 6}],
    "pieces": [{"length": 5, "width": 3, "quantity": 6, "rotate": False}],
}


class Reproduce(CliCase):
    def rows(self, path):
        return list(csv.DictReader(self.read(path).decode("utf-8-sig").splitlines()))

    def untimed(self, folder):
        return {
            path.name: [{**row, "cpu_seconds": ""} for row in self.rows(path)]
            for path in (self.folder / folder).glob("*.csv")
            if path.name not in ("sergievskiy-figure-4.2.csv", "sergievskiy-figure-5.2.csv")
        }

    def test_all_papers_at_any_thread_count(self):
        run = self.cli("reproduce", "all", "--quick", "--threads", "3")
        self.assertEqual(run.stdout.split(), [f"reproduction/{paper}.pdf" for paper in PAPERS])
        self.assertIn("gomez · Figure 9 · 80 of 80", run.stderr)
        text = "".join(self.call("pdftotext", pdf, "-").stdout for pdf in run.stdout.split())
        for words in "Table 3", "5697", "Figure 5.2", "Figure 9", "Islands", "99227", "Hourglass":
            self.assertIn(words, text)

        tables = self.untimed("reproduction")
        self.assertTrue(all(tables.values()))
        for row in tables["illyes-bounds.csv"]:
            self.assertEqual(row["inlay"], row["paper"])
        sets = [row["sides"] for row in tables["illyes-area-solutions.csv"]]
        self.assertEqual(len(sets), len(set(sets)))
        self.assertEqual({sum(int(side) ** 2 for side in row.split()) for row in sets}, {64 * 64})

        self.cli("reproduce", "all", "--quick", "--threads", "1", "--output", "a/b")
        self.assertEqual(self.untimed("a/b"), tables)

    def test_seed_changes_the_runs(self):
        scores = []
        for seed in "1", "3":
            self.cli("reproduce", "franck", "--quick", "--seed", seed)
            scores.append([row["score"] for row in self.rows("reproduction/franck-runs.csv")])
        self.assertNotEqual(*scores)

    def test_other_jobs(self):
        self.cli("reproduce", "gomez", self.write("<b>.json", ROLL), "--quick")
        rows = self.rows("reproduction/gomez-table-1.csv")
        self.assertEqual([(row["paper"], row["inlay"]) for row in rows], [("", "2")] * 20)
        self.assertFalse((self.folder / "reproduction/gomez-table-2.csv").exists())
        self.assertIn("<b>.json", self.call("pdftotext", "reproduction/gomez.pdf", "-").stdout)

    def test_job_with_a_piece_that_does_not_fit(self):
        job = {**ROLL, "pieces": [*ROLL["pieces"], {"length": 9, "width": 9}]}
        run = self.cli("reproduce", "gomez", self.write("job.json", job), status=1)
        self.assertIn("job.json: The experiments need a job whose pieces all fit", run.stderr)

    def test_interruption_writes_no_partial_report(self):
        command = [CLI, "reproduce", "sergievskiy", "--threads", "1"]
        with subprocess.Popen(command, cwd=self.folder, stderr=subprocess.PIPE) as process:
            while process.poll() is None and not (self.folder / "reproduction").exists():
                time.sleep(0.01)
            process.send_signal(signal.SIGTERM)
            self.assertIn(b"Interrupted before", process.communicate()[1])
        self.assertEqual(process.returncode, 1)
        self.assertEqual(list((self.folder / "reproduction").iterdir()), [])

    def test_refusals_come_before_any_run(self):
        board = self.write("board.json", {"kind": "squares", "side": 9})
        for arguments, status, cause in [
            ((), 2, "needs PAPER"),
            (("inlay",), 2, "choose one of: all, " + ", ".join(PAPERS)),
            (("illyes", board), 2, "take no other jobs"),
            (("all", board), 1, "board.json: The method “gomez” cannot"),
            (("all", "--output", board), 1, "Cannot make the folder"),
        ]:
            self.assertIn(cause, self.cli("reproduce", *arguments, status=status).stderr)
        self.assertFalse((self.folder / "reproduction").exists())


class Experiments(CliCase):
    def test_area_solutions(self):
        board = self.write("board.json", {"kind": "squares", "side": 20})
        illyes = ("--method=illyes", "--set=mutation-rate=0.5", "--generations=300")
        # Lemma 2 allows sides up to 11, so the run meets each of the 2048 sets many times.
        sets = [c for n in range(12) for c in itertools.combinations(range(11, 0, -1), n)]
        exact = [" ".join(map(str, c)) for c in sets if sum(side**2 for side in c) == 400]
        listed = self.cli("solve", board, *illyes, "--solutions=-").stdout.splitlines()
        self.assertGreater(len(exact), 1)
        self.assertCountEqual(listed, exact)
        run = self.cli("solve", board, "--solutions=sets.txt", status=2)
        self.assertIn("such as “illyes”", run.stderr)

    def test_potential_needs_version_2_only_when_changed(self):
        corners = [[0, 0], [4, 0], [4, 4], [0, 4]]
        job = {"version": 2, "kind": "points", "count": 1, "region": corners}
        for fields, version, potential in [
            ({"edge_weight": 1, "exponent": 1}, 1, 1 / 2),
            ({"edge_weight": 0.25}, 2, 1 / 8),
            ({"exponent": 3}, 2, 1 / 8),
            ({"exponent": 3, "version": 1}, 1, 1 / 2),
        ]:
            self.write("job.json", {**job, **fields})
            self.cli("solve", "job.json", "--generations=1", "--job=saved.json")
            self.assertEqual(self.load("saved.json")["version"], version)
            self.assertAlmostEqual(self.summary("check", "saved.json")["objective"], potential)
        for name, cause in ("edge_weight", "edge weight must"), ("exponent", "exponent must"):
            self.write("job.json", {**job, name: 0})
            self.assertIn(cause, self.cli("solve", "job.json", status=1).stderr)


if __name__ == "__main__":
    main()
