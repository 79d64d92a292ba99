"""PDFs written out operator by operator, for what no program here will make."""

import zlib

_FONT = b"/Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding"


def lines_at(x, y, *lines, size=10):
    shown = "".join(f"({line}) Tj T* " for line in lines)
    return f"BT /F {size} Tf {1.2 * size} TL {x} {y} Td {shown}ET "


def pdf(*pages, page_keys="", trailer_keys="", packings=1, filters=None):
    objects = [b"<</Type/Catalog/Pages 2 0 R>>", b"", b"<<%s>>" % _FONT]
    kids = []
    for page in pages:
        content = page if isinstance(page, bytes) else page.encode("cp1252")
        for _ in range(packings):
            content = zlib.compress(content)
        keys = b"/Length %d/Filter%s" % (
            len(content),
            filters or b"[%s]" % (b"/FlateDecode" * packings),
        )
        objects.append(b"<<%s>>\nstream\n%s\nendstream" % (keys, content))
        objects.append(
            b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>"
            b"/Contents %d 0 R%s>>" % (len(objects), page_keys.encode())
        )
        kids.append(b"%d 0 R" % len(objects))
    objects[1] = b"<</Type/Pages/Count %d/Kids[%s]>>" % (len(kids), b" ".join(kids))
    data, table = b"%PDF-1.5\n", b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1)
    for number, body in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(data)
        data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    trailer = f"trailer\n<</Size {len(objects) + 1}/Root 1 0 R{trailer_keys}>>\n"
    return data + table + f"{trailer}startxref\n{len(data)}\n%%EOF\n".encode()
