"""Each fault must leave the old file whole, and say what happened."""

import json
import os
import pty
import re
import resource
import shutil
import signal
import subprocess

from cli_case import CLI, EXAMPLES, PATIENCE, SHELVES, CliCase, main

NOBODY = 65534


class Faults(CliCase):
    def setUp(self):
        super().setUp()
        self.job = self.write("job.json", SHELVES)
        self.write("old", "old")

    def assert_nothing_changed(self):
        self.assertEqual(self.read("old"), b"old")
        self.assertEqual(self.load(self.job), SHELVES)
        self.assertEqual(list(self.folder.glob(".*")), [])

    def test_no_room_for_the_file(self):
        def limit_files():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        for flag in "--plan", "--job", "--dxf":
            run = self.cli("solve", self.job, flag, "old", status=1, preexec_fn=limit_files)
            self.assertIn("old: File too large", run.stderr)
            self.assert_nothing_changed()

    def test_failed_output_does_not_stop_the_others(self):
        run = self.cli("solve", self.job, "--plan", "/dev/full", "--job", "saved", status=1)
        self.assertIn("/dev/full: No space left on device", run.stderr)
        self.assertIn("plan", self.load("saved"))

    def test_read_only_folder(self):
        # Root may write anywhere, and another user may not reach the files in the checkout.
        user = {"user": NOBODY, "env": {"LC_ALL": "C"}} if os.getuid() == 0 else {}
        program = shutil.copy(CLI, self.folder)
        self.cli("solve", self.job, "--plan", "plan")
        (self.folder / "old").chmod(0o666)
        self.folder.chmod(0o555)
        for verb in ("solve", self.job), ("export", self.job, "plan"):
            run = self.call(program, *verb, "--pdf", "old", status=1, **user)
            self.assertIn("old: Permission denied", run.stderr)
        self.assert_nothing_changed()

    def test_bad_path_is_refused_before_the_search(self):
        job = EXAMPLES / "lamps-points.inlay"
        for path, cause in ("no/plan", "No such file"), (".", "Is a directory"):
            run = self.cli("solve", job, "--time-limit", "9999", "--plan", path, status=1)
            self.assertIn(cause, run.stderr)

    def test_output_is_also_an_input(self):
        (self.folder / "link").symlink_to(self.job)
        self.cli("solve", self.job, "--plan", "plan")
        plan = self.read("plan")
        for path in self.job, f"./{self.job}", "link", "plan":
            run = self.cli("export", self.job, "plan", "--svg", path, status=1)
            self.assertIn("also an input", run.stderr)
        self.assertEqual(self.read("plan"), plan)
        self.assert_nothing_changed()

    def link(self, name, target):
        (self.folder / name).symlink_to(target)
        return name

    def test_dangling_links_are_followed(self):
        (self.folder / "a/b").mkdir(parents=True)
        targets = {"in": "a/b", "first": "in/next", "in/next": "../new"}
        links = [self.link(name, target) for name, target in targets.items()]
        run = self.cli("solve", self.job, "--plan", "first", "--job", "a/new", status=2)
        self.assertIn("name the same file", run.stderr)
        self.cli("solve", self.job, "--plan", "first")
        self.assertEqual(self.load("a/new")["format"], "inlay-plan")
        self.assertTrue(all((self.folder / name).is_symlink() for name in links))

    def test_links_that_lead_nowhere(self):
        for name, target, cause in ("loop", "loop", "symbolic links"), ("x", "no/y", "No such"):
            run = self.cli("solve", self.job, "--plan", self.link(name, target), status=1)
            self.assertIn(cause, run.stderr)
            self.assertTrue((self.folder / name).is_symlink())

    def plan_as_text(self):
        self.cli("solve", self.job, "--job", "saved")
        return self.cli("export", "saved", "--plan", "-").stdout

    # These tests name descriptors by links of their own, so a fault cannot replace a node in /dev.
    def test_standard_output_by_another_name(self):
        plan = self.plan_as_text()
        export = "export", "saved", "--plan", self.link("stdout", "/proc/self/fd/1")
        self.assertEqual(self.cli(*export).stdout, plan)
        self.assertIn("name the same file", self.cli(*export, "--svg", "-", status=2).stderr)
        for mode, kept in ("ab", "old"), ("wb", ""):
            with open(self.folder / "old", mode, buffering=0) as log:
                log.write(b"before")
                self.cli(*export, stdout=log)
                log.write(b"after")
            self.assertEqual(self.read("old").decode(), f"{kept}before{plan}after")

    def test_other_descriptors(self):
        plan = self.plan_as_text()
        export = "export", "saved", "--plan"
        with open(self.folder / "old", "ab") as log:
            number = log.fileno()
            for run in (
                self.cli(*export, self.link("stderr", "/proc/self/fd/2"), stderr=log),
                self.cli(*export, f"/dev/fd/{number}", pass_fds=[number]),
                self.cli(*export, f"/proc/{os.getpid()}/fd/{number}"),
            ):
                self.assertIn("2 sheets", run.stdout)
        with open(self.folder / "old", "rb") as source:
            for path in "/dev/fd/0", "/dev/fd/99":
                run = self.cli(*export, path, stdin=source, status=1)
                self.assertIn("Bad file descriptor", run.stderr)
        self.assertEqual(self.read("old").decode(), "old" + 3 * plan)

    def test_named_pipe(self):
        plan, pipe = self.plan_as_text(), self.folder / "pipe"
        os.mkfifo(pipe)
        with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
            with open(pipe, "wb") as writer:
                self.cli("export", "saved", "--plan", "pipe", stdout=writer)
            self.assertEqual(reader.read().decode(), plan)
        self.assertTrue(pipe.is_fifo())

    def test_no_option_takes_another_as_its_value(self):
        for verb in "solve", "export", "import", "check", "compare":
            options = re.findall(r"^ +(--[a-z-]+)=", self.cli(verb, "--help").stdout, re.MULTILINE)
            self.assertTrue(options)
            for option in options:
                run = self.cli(verb, self.job, option, "--json", status=2)
                self.assertIn(f"{option} needs a value before “--json”", run.stderr)
        for word in "-h", "--", "--seed=1", "--misspelt":
            self.cli("solve", self.job, "--json", "--plan", word, status=2)
        self.assertEqual(list(self.folder.glob("-*")), [])

    def test_values_that_start_with_a_dash(self):
        self.cli("solve", "--json", "--plan=--odd", "--job", "-1.inlay", "--", self.job)
        self.cli("check", "--json", "--", "-1.inlay", "--odd")
        table = self.write("list.csv", "9,50,40\n")
        run = self.cli("import", table, "--unit", "mm", "--columns", "-,length,width")
        self.assertEqual(json.loads(run.stdout)["pieces"][0]["length"], 50)

    def test_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        run = self.cli("solve", self.job, "--plan", "plan", status=1, stdout=writer)
        os.close(writer)
        self.assertIn("standard output: Broken pipe", run.stderr)
        self.cli("check", self.job, "plan")

    def test_odd_names(self):
        for name in "my job", "%s\n<b>", "Полка", os.fsdecode(b"caf\xe9"):
            table = self.write(f"{name}.csv", "Length (mm),Width\n50,40\n")
            for locale in "C", "C.UTF-8":
                env = {**os.environ, "LC_ALL": locale}
                self.cli("solve", table, "--stock", "90x90", "--job", name, env=env)
                self.assertEqual(len(self.load(name)["plan"]["sheets"]), 1)
                run = self.cli("solve", name, "--plan", f"no/{name}", status=1, env=env)
                self.assertEqual(run.stderr.count("\n"), 1)

    def test_signal_writes_the_best_plan(self):
        job = EXAMPLES / "lamps-points.inlay"
        for number in signal.SIGINT, signal.SIGTERM:
            screen, terminal = pty.openpty()
            command = [CLI, "solve", job, "--time-limit", "9999", "--plan", "old", "--json"]
            env = {**os.environ, "TERM": "xterm"}
            with subprocess.Popen(
                command, cwd=self.folder, stdout=subprocess.PIPE, stderr=terminal, env=env
            ) as search:
                os.close(terminal)
                # Progress shows that the search is under way.
                os.read(screen, 1)
                search.send_signal(number)
                summary = json.loads(search.communicate(timeout=PATIENCE)[0])
            os.close(screen)
            self.assertEqual((search.returncode, summary["interrupted"]), (0, True))
            checked = self.summary("check", job, "old")
            self.assertAlmostEqual(checked["objective"], summary["objective"])


if __name__ == "__main__":
    main()
