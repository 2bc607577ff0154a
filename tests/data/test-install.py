import os
import unittest

from cli_case import BUILD, CLI, SOURCE, CliCase, main


class Install(CliCase):
    def install(self):
        self.call("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", self.folder)

    def find(self, pattern):
        (path,) = self.folder.rglob(pattern)
        return path

    def test_installed_program_solves_an_installed_example(self):
        self.install()
        example = self.find("examples/kitchen.inlay")
        self.call(self.find("bin/inlay-cli"), "solve", example, "--generations=0", "--pdf=plan")
        self.assertTrue(self.read("plan").startswith(b"%PDF"))
        self.call(self.find("bin/inlay-cli"), "reproduce", "all", "--quick", "--output=papers")
        self.assertEqual(len(list(self.folder.glob("papers/*.pdf"))), 5)
        self.assertIn("reproduce PAPER", self.find("man1/inlay-cli.1").read_text())
        for path in "inlay.schema.json", "completions/inlay-cli", "de/LC_MESSAGES/inlay.mo":
            self.find(path)
        self.assertIn(r"\-\-time\-limit", self.find("man1/inlay-cli.1").read_text())
        for page in self.folder.rglob("man1/*"):
            self.assertEqual(self.call("groff", "-man", "-ww", "-z", page).stderr, "")

    @unittest.skipUnless((BUILD / "inlay").exists(), "built without the application")
    def test_desktop_files(self):
        self.install()
        self.assertEqual(self.call("desktop-file-validate", self.find("*.desktop")).stdout, "")
        self.call("appstreamcli", "validate", "--no-net", self.find("*.metainfo.xml"))
        self.call("glib-compile-schemas", "--strict", self.find("*.gschema.xml").parent)
        self.call("update-mime-database", self.find("share/mime"))
        self.assertIn("application/x-inlay+json:*.inlay", self.find("globs2").read_text())
        for icon in "org.inlay.Inlay.svg", "org.inlay.Inlay-symbolic.svg":
            self.call("rsvg-convert", "--output=icon.png", self.find(icon))

    def test_completion(self):
        script = """source "$1"; COMP_WORDS=("${@:2}"); COMP_CWORD=$(($# - 2))
                    _inlay inlay-cli; echo "${COMPREPLY[*]}" """
        env = {**os.environ, "PATH": f"{CLI.parent}:{os.environ['PATH']}"}
        for words, offered in [
            (["i"], "import"),
            (["solve", "--time"], "--time-limit"),
            (["solve", "--method", "in"], "inlay"),
            (["export", "--paper", "="], "a4 letter"),
            (["solve", "--plan", ""], ""),
            (["reproduce", "i"], "illyes"),
            (["reproduce", "a"], "all"),
        ]:
            source = SOURCE / "data/inlay-cli.bash"
            run = self.call("bash", "-c", script, "bash", source, "inlay-cli", *words, env=env)
            self.assertEqual(run.stdout.strip(), offered)


if __name__ == "__main__":
    main()
