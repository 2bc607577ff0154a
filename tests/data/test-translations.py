import gettext
import json
import re
from xml.etree import ElementTree

from cli_case import BUILD, EXAMPLES, SOURCE, CliCase, main

LANGUAGES = (SOURCE / "po/LINGUAS").read_text(encoding="utf-8").split()


def catalogue(language):
    return gettext.translation("inlay", BUILD / "po", [language])


def own_labels(menu):
    """Those shown together: a submenu's entries are on a page of their own."""
    labels = []
    for child in menu:
        if child.tag == "section":
            labels += own_labels(child)
        elif child.tag in ("item", "submenu"):
            labels += [label.text for label in child.findall("attribute[@name='label']")]
    return labels


def menus():
    root = ElementTree.parse(SOURCE / "ui/menus.ui").getroot()
    named = {menu.get("id"): own_labels(menu) for menu in root.findall("menu")}
    named["pieces-menu"] += named["list-menu"]
    return [*named.values(), *map(own_labels, root.iter("submenu"))]


class Translations(CliCase):
    def test_each_entry_of_a_menu_has_its_own_mnemonic(self):
        for words in gettext.NullTranslations(), *map(catalogue, LANGUAGES):
            for menu in menus():
                labels = [words.gettext(label) for label in menu if "_" in label]
                keys = set(re.findall(r"_(\w)", " ".join(labels).lower()))
                self.assertEqual(len(keys), len(labels), labels)

    def test_examples_have_translated_names(self):
        names = [json.loads(path.read_bytes())["name"] for path in EXAMPLES.glob("*.inlay")]
        self.assertTrue(names)
        for language in LANGUAGES:
            for name in names:
                self.assertNotEqual(catalogue(language).gettext(name), name, language)


if __name__ == "__main__":
    main()
