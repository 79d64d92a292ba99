"""The core's records and their rule. The extension has that module's own text under this name."""

from hyphenator.text.records import IN_WRITER, Record, Verdict, in_print, listed, standing

__all__ = ["IN_WRITER", "Record", "Verdict", "in_print", "listed", "standing"]
