"""Reading and marking a sheet, as a speaker would."""

import docx


def entries(path):
    """Of a list, or of a table's last column."""
    if path.suffix == ".docx":
        return [row.cells[-1].text for row in docx.Document(path).tables[0].rows[1:]]
    return [line for line in path.read_text("utf-8").splitlines() if not line.startswith("#")]


def read_to(path, mark="all"):
    if path.suffix == ".docx":
        document = docx.Document(path)
        next(each for each in document.paragraphs if ">>>" in each.text).add_run(mark)
        document.save(path)
    else:
        path.write_text(path.read_text("utf-8").replace(">>> ", f">>> {mark}", 1), "utf-8")
    return path


def correct(path, old, new):
    if path.suffix == ".docx":
        document = docx.Document(path)
        [row] = (row for row in document.tables[0].rows if row.cells[-1].text == old)
        row.cells[-1].text = new
        document.save(path)
    else:
        path.write_text(path.read_text("utf-8").replace(f"\n{old}\n", f"\n{new}\n"), "utf-8")
    return path


def bare(entry):
    return entry.replace("-", "")


def otherwise(entry):
    """The word with a break after its third letter alone, or with none if it had just that."""
    word = bare(entry)
    return word if entry == f"{word[:3]}-{word[3:]}" else f"{word[:3]}-{word[3:]}"
