"""Each fault must leave the old file whole, and say what happened."""

import json
import os
import pty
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
