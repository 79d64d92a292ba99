"""pdfTeX's T1 (Cork) font encoding, as far as it has lower-case letters."""

_SLOTS = {
    **dict(zip("ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ", range(0xA0, 0xBD), strict=True)),
    **{chr(code): code for code in range(0xE0, 0xFF) if code != 0xF7},
    **{"ı": 0x19, "đ": 0x9E, "œ": 0xF7, "ß": 0xFF},
}
_CARET_CODES = {ord(letter): f"^^{slot:02x}" for letter, slot in _SLOTS.items()}


def in_t1(text: str) -> str | None:
    """The text as T1 slots in TeX's ^^ notation, or None if it has a letter that T1 lacks."""
    encoded = text.translate(_CARET_CODES)
    return encoded if encoded.isascii() else None
