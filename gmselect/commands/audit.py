"""The commands that audit finished runs: verify and diff."""

from pathlib import Path
from typing import Annotated

import typer

from gmselect.commands.console import progress_display, say
from gmselect.commands.study import Quiet

Run = Annotated[Path, typer.Argument(metavar="DIR", help="The output folder of a run.")]


def verify(
    folder: Run,
    inputs: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The study's folder, if it has moved.")
    ] = None,
    quiet: Quiet = False,
    engine: Annotated[
        bool,
        typer.Option("--engine", help="Also run its jobs in OpenQuake, and compare the curves."),
    ] = False,
) -> None:
    """Check a run's hashes, repeat it, and name what differs. Exits with 1 if anything does."""
    with progress_display(quiet) as progress:
        from gmselect.output.verify import verify as verified

        outcome = verified(folder, inputs, progress, engine)
    for remark in outcome.remarks:
        say(f"note: {remark}")
    for job in outcome.jobs:
        own, line = outcome.curves[outcome.curves["job"] == job], "no curve is compared"
        if len(own):
            worst = own.loc[own["difference"].idxmax()]
            line = (
                f"{(own['difference'] <= own['allowed']).sum()} of {len(own)} curves agree with "
                f"ours. The largest difference is {worst['difference']:.1%} ({worst['branch']}, "
                f"{worst['imt']}), where {worst['allowed']:.1%} is allowed"
            )
        print(f"{job}: the engine runs it; {line}.")
    if not outcome.ok:
        print(f"{folder}: NOT verified", *outcome.differences, sep="\n  ")
        raise typer.Exit(1)
    same = "the same tables and tree"
    if outcome.release:
        same = f"the decisions, factors, scores and weights of gmselect {outcome.release}"
    print(
        f"{folder}: verified. {outcome.n_inputs} inputs and {outcome.n_outputs} outputs have their "
        f"recorded hashes, and the repeated run gives {same}."
    )


def diff(first: Run, second: Run) -> None:
    """Say which inputs, decisions, factors and weights changed between two runs."""
    from gmselect.output.diff import diff as differences

    found = differences(first, second)
    for heading, lines in found.items():
        print(heading, *lines, sep="\n  ")
    if not found:
        print("No differences.")
