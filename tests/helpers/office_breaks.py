"""Run by LibreOffice's own Python: print where its hyphenator breaks each word of a file."""

import sys
import time

import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale

pipe, words = sys.argv[1:3]
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext(
    "com.sun.star.bridge.UnoUrlResolver", local
)
for _ in range(240):
    try:
        office = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        break
    except NoConnectException:
        time.sleep(0.25)
create = office.ServiceManager.createInstanceWithContext
hyphenator = create("com.sun.star.linguistic2.LinguServiceManager", office).getHyphenator()
with open(words, encoding="utf-8") as lines:
    for tag, word in map(str.split, lines):
        language, _, region = tag.partition("-")
        found = hyphenator.createPossibleHyphens(word, Locale(language, region, ""), ())
        print(found.getPossibleHyphens().replace("=", "-") if found else word)
create("com.sun.star.frame.Desktop", office).terminate()
