import os
import re

from cli_case import BUILD, SOURCE, CliCase, main


def blocks(page, language):
    text = (SOURCE / "docs" / page).read_text(encoding="utf-8")
    return re.findall(f"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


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

    def test_every_option_is_named(self):
        pages = "".join(page.read_text(encoding="utf-8") for page in SOURCE.glob("docs/*.md"))
        for verb in "solve", "import":
            for option in re.findall(r"^  (--[a-z-]+)", self.cli(verb, "--help").stdout, re.M):
                self.assertTrue(option in pages, option)

    def test_sample_job_fits_one_sheet(self):
        (job,) = blocks("format.md", "json")
        self.assertEqual(self.summary("solve", self.write("job.json", job))["sheets"], 1)


if __name__ == "__main__":
    main()
