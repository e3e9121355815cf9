"""Prints Markdown tables whose columns also line up in a terminal."""

from collections.abc import Sequence

# None is a figure that does not apply or was not measured.
Cell = str | int | float | None


def show(
    title: str, header: Sequence[str], rows: Sequence[Sequence[Cell]], labels: int = 1
) -> None:
    """The first `labels` columns name a row. Rows and columns without a figure are left out."""
    rows = [row for row in rows if any(cell is not None for cell in row[labels:])]
    if not rows:
        return
    columns = []
    for index, cells in enumerate(zip(header, *rows, strict=True)):
        if all(cell is None for cell in cells[1:]):
            continue
        name, *texts = map(_text, cells)
        width = max(map(len, (name, *texts, "---")))
        align = "<" if index < labels else ">"
        rule = "-" * (width - 1) + ("-" if index < labels else ":")
        columns.append([f"{text:{align}{width}}" for text in (name, rule, *texts)])
    print(f"\n## {title}\n")
    for line in zip(*columns, strict=True):
        print("|", " | ".join(line), "|", flush=True)


def _text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.3f}"
    if isinstance(cell, int):
        return f"{cell:,}"
    return cell or ""
