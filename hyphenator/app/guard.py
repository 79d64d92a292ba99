"""Who may talk to the app: this computer's browser, on the page that has the token."""

import hmac

from flask import Flask, Response, abort, request

_POLICY = (
    "default-src 'self'; img-src data:; frame-ancestors 'none'; form-action 'none'; base-uri 'none'"
)


def guard(app: Flask, token: str) -> None:
    @app.before_request
    def check() -> None:
        address, given = app.config["ADDRESS"], request.path[1:].partition("/")[0]
        if (
            request.headers.get("Host") != address
            or request.headers.get("Origin", f"http://{address}") != f"http://{address}"
            or not hmac.compare_digest(given.encode(), token.encode())
        ):
            abort(403)

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update(
            {
                "Content-Security-Policy": _POLICY,
                "Referrer-Policy": "same-origin",
                "X-Content-Type-Options": "nosniff",
                "Cache-Control": "no-store",
            }
        )
        return response
