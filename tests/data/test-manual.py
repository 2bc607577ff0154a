import os
import re
import shlex

from cli_case import BUILD, EXAMPLES, SOURCE, CliCase, main

SEAT = """<svg xmlns="http://www.w3.org/2000/svg" width="400mm" height="400mm"
  viewBox="0 0 400 400"><circle cx="200" cy="200" r="170"/></svg>"""


def read(page):
    return (SOURCE / "docs" / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(f"^```{language}\n(.*?)^```", read(page), re.DOTALL | re.MULTILINE)


def prose(path):
    return re.sub("(?ms)^```.*?^```", "", path.read_text(encoding="utf-8"))


def anchors(path):
    """Returns the names that GitHub and the installed manual give to the headings."""
    headings = re.findall("^#+ (.*)", prose(path), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Manual(CliCase):
    def test_commands_work(self):
        (self.folder / "data").symlink_to(SOURCE / "data")
        env = {
            **os.environ,
            "PATH": f"{BUILD}:{os.environ['PATH']}",
            "PARALLEL_HOME": str(self.folder),
            "SLURM_ARRAY_TASK_ID": "9",
            "SLURM_CPUS_PER_TASK": "2",
        }
        for block in blocks("command-line.md", "sh"):
            self.call("bash", "-ec", block, env=env)
        best = self.summary("check", "data/examples/cushions-roll.inlay", "best.json")
        lengths = [self.load(f"seeds/{seed}.summary")["objective"] for seed in (1, 2, 3, 4)]
        self.assertEqual(best["objective"], min(lengths))
        self.assertEqual(self.load("seeds/9.summary")["seed"], 9)

    def test_bar_example_works(self):
        (cut_list,) = blocks("bars.md", "csv")
        (command,) = blocks("bars.md", "sh")
        self.write("bench.csv", cut_list)
        summary = self.summary(*shlex.split(command)[1:])
        self.assertEqual((summary["sheets"], summary["placed"]), (1, 9))
        self.assertGreater(summary["bars"], 0)

    def test_outline_example_works(self):
        (command,) = blocks("outlines.md", "sh")
        self.write("stool.svg", SEAT)
        summary = self.summary(*shlex.split(command)[1:], "--generations=0")
        self.assertEqual(summary["placed"], 4)
        self.assertIn(b"PIECES", self.read("nest-1.dxf"))

    def test_every_option_is_named(self):
        verbs = re.findall(r"^  (\w+).*\n {6}\w", self.cli("--help").stdout, re.M)
        self.assertIn("reproduce", verbs)
        named = set(re.findall(r"--[a-z-]+", read("command-line.md")))
        for verb in verbs:
            options = re.findall(r"^  (?:-., )?(--[a-z-]+)", self.cli(verb, "--help").stdout, re.M)
            self.assertTrue(options, verb)
            self.assertEqual(set(options) - named, set(), verb)

    def test_every_field_of_the_summary_is_named(self):
        job = self.load(EXAMPLES / "workbench.inlay")
        for stock in job["stock"]:
            stock["quantity"] = 1
        job["pieces"][0]["quantity"] = 40
        summary = self.summary("solve", self.write("job", job), "--generations=0", status=3)
        fields = {*summary, *summary["effort"], *summary["cost"]}
        self.assertIn("more_bars", fields)
        self.assertEqual(fields - set(re.findall(r"`(\w+)`", read("command-line.md"))), set())

    def test_each_sample_job_fits_one_sheet_or_one_of_each_bar(self):
        summaries = [
            self.summary("solve", self.write("job.json", job))
            for job in blocks("format.md", "json")
        ]
        stock = [(summary["sheets"], summary.get("bars", 0)) for summary in summaries]
        self.assertEqual(stock, [(1, 0), (0, 2), (1, 0)])

    def test_links_lead_to_a_file_and_a_heading(self):
        broken = []
        for page in [*SOURCE.glob("*.md"), *SOURCE.glob("docs/**/*.md")]:
            for link in re.findall(r"\]\(([^):]+)\)", prose(page)):
                name, _, anchor = link.partition("#")
                target = page.parent / name if name else page
                if not target.exists() or (anchor and anchor not in anchors(target)):
                    broken.append(f"{page.relative_to(SOURCE)}: {link}")
        self.assertEqual(broken, [])

    def test_contents_list_every_page(self):
        listed = set(re.findall(r"\]\(([^)]+)\)", read("README.md")))
        pages = {page.name for page in SOURCE.glob("docs/*.md")} - {"README.md"}
        self.assertEqual(pages - listed, set())


if __name__ == "__main__":
    main()
