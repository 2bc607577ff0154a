import os

from cli_case import SHELVES, CliCase, main

FILES = "plan", "job", "history", "dxf", "parts-csv", "cuts-csv", "svg"


class Locale(CliCase):
    def test_german(self):
        self.call("localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8")
        misfit = {"length": 1000.5, "width": 9}
        job = {**SHELVES, "pieces": [*SHELVES["pieces"], misfit]}
        table = self.write("list.csv", "Length,Width,Top band\n1.5,2.25,yes\n")
        files, screens = {}, {}
        for locale in "C", "de_DE.UTF-8":
            env = {**os.environ, "LC_ALL": locale, "LOCPATH": str(self.folder)}
            flags = ["--generations", "1"] + [f"--{name}={name}" for name in FILES]
            run = self.cli("solve", self.write("job.json", job), *flags, status=3, env=env)
            screens[locale] = run.stdout
            files[locale] = {name: self.read(name).decode() for name in FILES}
            for verb in ("import", table), ("check", "job.json", "plan", "--json"):
                files[locale][verb[0]] = self.cli(*verb, env=env).stdout

        self.assertIn("Bestand und Säge:", self.cli("solve", "--help", env=env).stdout)
        self.assertIn("25.00", screens["C"])
        self.assertIn("25,00", screens["de_DE.UTF-8"])
        for name, content in files["C"].items():
            self.assertEqual(files["de_DE.UTF-8"][name], content, name)


if __name__ == "__main__":
    main()
