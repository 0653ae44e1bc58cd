"""`gmselect merge`."""

from pathlib import Path
from typing import Annotated

import typer


def merge(
    runs: Annotated[
        list[Path], typer.Argument(help="Folders of finished runs, or NRML logic trees.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write.")
    ],
) -> None:
    """Join several runs' trees into one file for the engine, with a branch set per region."""
    from gmselect.export.branch_set import TREE_FILE
    from gmselect.export.merge import merge_trees

    merged = merge_trees(runs)
    merged.write(output)
    for notice in merged.notices:
        typer.echo(f"Warning: {notice.text}", err=True)
    for branch_set in merged.sets:
        count = len(branch_set.branches)
        typer.echo(f"{branch_set.region}: {count} branch{'es' if count > 1 else ''}")
    for name in merged.files:
        if name.startswith(Path(TREE_FILE).stem):
            typer.echo(f"Wrote {output / name}")
