"""The commands that work on a study: demo, init, check, run and screen."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gmselect.commands.console import aligned, progress_display, say, tell, warn
from gmselect.core.errors import InputError

if TYPE_CHECKING:
    from gmselect.core.notices import Notice
    from gmselect.pipeline.check import Inputs
    from gmselect.pipeline.results import Results

_PACKAGE = Path(__file__).resolve().parent.parent
DEMO = _PACKAGE / "demo" / "study.yaml"
TEMPLATE = _PACKAGE / "demo" / "template.yaml"

StudyFile = Annotated[Path, typer.Argument(metavar="STUDY", help="The study file.")]
Output = Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="The output folder.")]
Quiet = Annotated[bool, typer.Option("-q", "--quiet", help="Show no progress.")]
Verbose = Annotated[bool, typer.Option("-v", "--verbose", help="Print every notice.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 while a notice needs action.")]


def demo(
    output: Output = Path("demo-output"), quiet: Quiet = False, verbose: Verbose = False
) -> None:
    """Run the bundled study, whose records are synthetic."""
    say(f"Running {DEMO}")
    run(DEMO, output, quiet, verbose)


def init(
    file: Annotated[Path, typer.Argument(help="The file to write.")] = Path("study.yaml"),
) -> None:
    """Write a commented study file to start from."""
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        with file.open("xb") as new:
            new.write(TEMPLATE.read_bytes())
    except FileExistsError:
        raise InputError(f"{file}: it exists already. Name another file") from None
    except OSError as error:
        raise InputError(f"{file}: it cannot be written ({error.strerror})") from error
    print(f"Wrote {file}. Edit it, then: gmselect check {file}")


def _of_region(region: str, notices: Iterable["Notice"]) -> list["Notice"]:
    return [replace(n, topic=f"{region}: {n.topic}") if region else n for n in notices]


def check(study: StudyFile) -> None:
    """Validate a study and its data, and list every problem at once."""
    from gmselect.candidates.lacking import Lacking
    from gmselect.candidates.notices import in_order
    from gmselect.core.severity import Stakes, ranked
    from gmselect.pipeline import regions
    from gmselect.pipeline.sanity import compare_with_models

    inputs = regions.check(study)
    several = inputs if isinstance(inputs, regions.RegionalInputs) else None
    parts = inputs.parts if isinstance(inputs, regions.RegionalInputs) else {"": inputs}
    compared = {region: compare_with_models(part) for region, part in parts.items()}
    notices = list(ranked(several.notices, Stakes())) if several else []
    for region, part in parts.items():
        lacking = Lacking(part.candidate_set).notices()
        own = in_order([*part.notices, *compared[region].notices, *lacking], part.study, {})
        notices += _of_region(region, own)
    doubts = sum(notice.severity == "act" for notice in notices)
    print(
        f"{study}: {'it can run, but see what to act on' if doubts else 'no problems found'}.",
        end="",
    )
    for region, part in parts.items():
        print(f"\n{region}:" * bool(region), f"{len(part.candidates)} candidates.")
        _print_data(part, compared[region].summaries)
    warn(notices)


def _print_data(inputs: "Inputs", comparisons: Mapping[str, str]) -> None:
    for data in inputs.datasets:
        what = f"{'synthetic ' * data.synthetic}{data.kind}"
        print(
            f"{data.name}: {len(data.rows)} of {data.n_read} rows are used as {what}, from "
            f"{data.rows['event'].nunique()} earthquakes (layout: {data.layout})."
        )
        for line in filter(None, (*data.left_out, comparisons.get(data.name))):
            print(f"  {line}")


def run(
    study: StudyFile,
    output: Output,
    quiet: Quiet = False,
    verbose: Verbose = False,
    strict: Strict = False,
) -> None:
    """Run a study: screen, adjust, score, weight, and write the tree and the report."""
    with progress_display(quiet) as progress:
        progress("Loading", 0, 0)
        from gmselect.files.folder import previous_outputs
        from gmselect.pipeline.regions import run as run_study
        from gmselect.pipeline.results import RegionalResults
        from gmselect.report.findings import as_text

        previous_outputs(output)  # refuse a wrong folder before the work, not after it
        results = run_study(study, progress=progress)
        progress("Writing the report", 0, 0)
        kept = results.write(output)
    for name in kept:
        say(f"warning: an earlier output had been edited. It is kept as {output / name}")
    print(f"{results.study.title}{' (SYNTHETIC data)' * results.synthetic}")
    parts = results.parts if isinstance(results, RegionalResults) else {"": results}
    notices = list(results.notices) if isinstance(results, RegionalResults) else []
    for region, part in parts.items():
        _print_tree(region, part)
        notices += _of_region(region, part.notices)
    print(as_text(results), end="\n\n")
    count = " + ".join(str(len(part.branches)) for part in parts.values())
    print(f"Report: {output / 'report.html'}")
    print(f"Pinned: {output / 'pinned.yaml'}")
    print(f"Tree:   {output / 'openquake' / 'gmm_logic_tree.xml'} ({count} branches)", flush=True)
    tell(notices, verbose)
    if strict and any(notice.severity == "act" for notice in notices):
        say("--strict: a notice needs action. Mend its cause, or record why not under `accept`.")
        raise typer.Exit(1)


def _print_tree(region: str, results: "Results") -> None:
    from gmselect.tree.branch import weights_at

    counts = results.candidates["status"].value_counts()
    by_status = ", ".join(f"{n} {status}" for status, n in counts.items())
    print(f"{region}: " * bool(region) + f"{counts.sum()} candidates: {by_status}\n")
    weights = weights_at("model", results.branches)
    rows = [(name, f"{weight:.3f}") for name, weight in weights.items()]
    print(aligned([("Model", "Weight"), *rows]), end="\n\n")


def screen(study: StudyFile, quiet: Quiet = False) -> None:
    """Screen the candidates only, and print the outcome of every criterion as CSV."""
    with progress_display(quiet) as progress:
        from gmselect.files.csv_text import csv_text
        from gmselect.pipeline import regions

        found = regions.screen(study, progress)
    print(csv_text(found.table), end="")
    parts = found.parts if isinstance(found, regions.RegionalScreening) else {"": found}
    for region, part in parts.items():
        say(f"{region}: " * bool(region) + f"{len(part.kept)} kept, {len(part.rejected)} rejected")
        if part.rejected:
            say(part.removals())
