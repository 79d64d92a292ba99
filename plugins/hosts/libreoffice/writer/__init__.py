"""The Hyphenation menu. It runs inside LibreOffice: Python 3.8, the standard library and UNO."""
