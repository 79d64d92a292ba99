"""The parts of the review page that the app shows too."""

from pathlib import Path

from .. import review

SHARED = {
    name: Path(review.__file__).with_name(name) for name in ("page.css", "tiles.css", "tiles.js")
}
