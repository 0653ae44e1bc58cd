"""A study with `regions`: one ordinary study for each, made by laying its keys over the rest."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gmselect.core.errors import InputError, Problem
from gmselect.core.notices import Notice
from gmselect.core.wording import suggestion
from gmselect.export.sites import site_properties
from gmselect.files import yaml
from gmselect.study import Study
from gmselect.study.in_common import in_common
from gmselect.study.overlay import OF_THE_WHOLE, Overlay, laid_over

MAX_REGIONS = 50
_ONE_JOB = {
    "target": ("imts", "vs30", "vs30_range", "component"),
    "output": ("engine", "calculation"),
}
_OWN_HAZARD = {"area", "source_regions", "maximum_distance", "monte_carlo"}


@dataclass(frozen=True)
class RegionalStudy:
    """A study of several tectonic regions."""

    parts: Mapping[str, Study]
    """The study of each region, by the engine's name for the region."""
    content: Mapping[str, Any]
    """As the file gives it."""
    folder: Path
    file: Path | None = None
    notices: tuple[Notice, ...] = ()
    """On how the study's keys were read for its regions."""

    @classmethod
    def of(
        cls,
        content: Mapping[str, Any],
        folder: Path = Path(),
        file: Path | None = None,
        lines: yaml.Lines | None = None,
    ) -> "RegionalStudy":
        """From what a study file holds. Raises an `InputError` with every problem of its form."""
        origin, parts, problems = str(file or "the study"), {}, {}
        laid = overlays(content, origin, lines or {})
        for name, own in laid.items():
            try:
                parts[name] = yaml.validate(own.content, Study, origin, own.lines).located(
                    folder, file
                )
            except InputError as error:
                problems[name] = error.problems
        if found := [*by_region(problems, len(laid)), *disagreements(parts, origin)]:
            raise InputError(found)
        parts, notices = in_common(parts, laid)
        return cls(parts, content, next(iter(parts.values())).folder, file, notices)

    @property
    def _first(self) -> Study:
        return next(iter(self.parts.values()))

    @property
    def title(self) -> str:
        return str(self.content.get("title", Study.model_fields["title"].default))

    @property
    def format(self) -> int:
        return self._first.format

    @property
    def seed(self) -> int:
        return self._first.seed

    def changed(self, **sections: Any) -> "RegionalStudy":
        """The study with some sections replaced, written as in a study file, and checked."""
        return RegionalStudy.of({**self.content, **sections}, self.folder)

    def as_given(self) -> dict[str, Any]:
        """Plain data with no default filled in: what a study file would hold."""
        return dict(self.content)

    def in_full(self) -> dict[str, Any]:
        """Plain data with every default filled in."""
        return {"title": self.title, "regions": {n: p.in_full() for n, p in self.parts.items()}}


def has_regions(content: Any) -> bool:
    return isinstance(content, Mapping) and "regions" in content


def study_of(
    content: Any, folder: Path, file: Path | None, lines: yaml.Lines | None = None
) -> Study | RegionalStudy:
    """The study that this content of a file describes."""
    if has_regions(content):
        return RegionalStudy.of(content, folder, file, lines)
    return yaml.validate(content, Study, str(file or "the study"), lines).located(folder, file)


def load_study(path: str | Path) -> Study | RegionalStudy:
    """Read a study file.

    Parameters
    ----------
    path
        The YAML file. Paths in it are relative to its folder.

    Returns
    -------
    A `Study`, or a `RegionalStudy` if the file has `regions`.

    Raises
    ------
    InputError
        With all that is wrong with the file's form.
    """
    file = Path(path)
    content, lines = yaml.read(file)
    return study_of(content, file.parent, file, lines)


def one_study(
    study: Study | RegionalStudy | str | Path,
    region: str | None = None,
    regimes: Sequence[str] = (),
) -> Study:
    """The study itself; or of one with `regions`, that of the named region, or else of the only
    region that has one of `regimes`."""
    loaded = load_study(study) if isinstance(study, str | Path) else study
    if isinstance(loaded, Study):
        if region is not None:
            raise InputError(f"the region {region!r} is asked for, but the study has no `regions`")
        return loaded
    parts, known = loaded.parts, ", ".join(map(repr, loaded.parts))
    if region is not None:
        if region not in parts:
            offer = suggestion(region, parts)
            raise InputError(f"the study has no region {region!r}.{offer} Its regions: {known}")
        return parts[region]
    fitting = [p for p in parts.values() if len(parts) == 1 or set(p.target.regime) & set(regimes)]
    if len(fitting) != 1:
        raise InputError(f"the study has several regions. Name one with --region: {known}")
    return fitting[0]


def overlays(content: Mapping[str, Any], origin: str, lines: yaml.Lines) -> dict[str, Overlay]:
    """By region, the study's sections with the region's keys laid over them."""
    entries, problems = content["regions"], []

    def fault(place: tuple[Any, ...], cause: str) -> None:
        place = ("regions", *place)
        problems.append(Problem(cause, yaml.key_of(place), "", origin, yaml.line_of(place, lines)))

    if not isinstance(entries, list | tuple) or not 0 < len(entries) <= MAX_REGIONS:
        fault((), f"give a list of 1 to {MAX_REGIONS} regions, each with a `name`")
        raise InputError(problems)
    found: dict[str, Overlay] = {}
    for number, entry in enumerate(entries):
        name = entry.get("name") if isinstance(entry, Mapping) else None
        if not isinstance(name, str) or not (name := name.strip()):
            fault((number,), "give its `name`, which is the engine's tectonic region type")
            continue
        if name in found:
            fault((number, "name"), f"{name!r} is given twice. Keep one")
        for key in set(OF_THE_WHOLE) & set(entry):
            fault((number, key), "this holds for the whole study. Move it out of the region")
        found[name] = laid = laid_over(content, entry, number, name, lines)
        tree = laid.content.get("tree")
        if isinstance(tree, Mapping) and tree["region"] not in (name, [name]):
            fault((number,), "its `name` is its region type. Take out `tree.region`")
    if problems:
        raise InputError(sorted(problems))
    return found


def by_region(problems: Mapping[str, Sequence[str]], n_regions: int) -> list[Problem]:
    """Each problem once. One that not every region has names its regions."""
    regions: dict[Problem, list[str]] = {}
    for name, found in problems.items():
        for problem in InputError(found).problems:
            regions.setdefault(problem, []).append(name)
    return [
        one.but(
            cause=one.cause + f" (in the region {' and '.join(names)})" * (len(names) < n_regions)
        )
        for one, names in regions.items()
    ]


def disagreements(parts: Mapping[str, Study], origin: str) -> Iterator[str]:
    """One job serves all the regions, so they must agree on its sites, measures and levels."""
    shared = {
        f"{section}.{key}": [getattr(getattr(part, section), key) for part in parts.values()]
        for section, keys in _ONE_JOB.items()
        for key in keys
    }
    for name in dict.fromkeys(name for part in parts.values() for name in part.target.inputs):
        values = [p.target.inputs[name] for p in parts.values() if name in p.target.inputs]
        if len(set(values)) > 1 and name in site_properties():
            shared[f"target.inputs.{name}"] = values
    hazards = [part.hazard for part in parts.values() if part.hazard]
    if 0 < len(hazards) < len(parts):
        yield f"{origin}: hazard: only some regions have it. Give it outside `regions`, or in each"
    for key, _ in hazards[0] if hazards else ():
        if key not in _OWN_HAZARD:
            shared[f"hazard.{key}"] = [getattr(hazard, key) for hazard in hazards]
    for key, values in shared.items():
        if any(value != values[0] for value in values):
            yield (
                f"{origin}: {key}: it differs between the regions, but one job serves them all. "
                "Give it once, outside `regions`"
            )
    sources = [name for hazard in hazards for name in hazard.source_regions]
    sources += [name for name, p in parts.items() if p.hazard and not p.hazard.source_regions]
    for name in sorted({name for name in sources if sources.count(name) > 1}):
        yield (
            f"{origin}: hazard.source_regions: the sources of {name!r} would count in more than "
            "one region. Give `source_regions` under the one region that takes them"
        )
