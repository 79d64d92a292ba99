"""Run inside Scribus: hyphenate a frame for each language in texts.json, and save book.sla."""

import json
from pathlib import Path

import scribus

scribus.newDocument(scribus.PAPER_A4, (9, 9, 9, 9), scribus.PORTRAIT, 1, 0, scribus.PAGE_1, 0, 1)
for language, text in json.loads(Path("texts.json").read_bytes()).items():
    scribus.createCharStyle(name=language, language=language)
    scribus.createParagraphStyle(name=language, charstyle=language)
    frame = scribus.createText(9, 9, 500, 800, language)
    scribus.setText(text, frame)
    scribus.setParagraphStyle(language, frame)
    scribus.hyphenateText(frame)
scribus.saveDocAs("book.sla")
