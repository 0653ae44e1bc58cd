"""How a region's keys are laid over the study's."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from gmselect.core.notices import Notice
from gmselect.core.wording import listed
from gmselect.files import yaml

Place = tuple[Any, ...]
OF_THE_WHOLE = ("format", "seed", "paths_from", "regions")
_BARE_WORDS = {"screening": "criteria", "weights": "method", "host_to_target": "method"}
_BY_KEY = {
    "target.inputs": (),
    "screening.settings": ("screening.criteria",),
    "compatibility.defaults": (),
    "compatibility.magnitudes": (),
    "compatibility.faulting": (),
    "compatibility.faulting.proportions": ("candidates",),
    "host_to_target.fit": (),
    "host_to_target.factor_scenarios": (),
    "host_to_target.hosts": ("candidates", "host_to_target.method"),
    "host_to_target.nodes": ("host_to_target.method",),
    "hazard.area": (),
    "hazard.site": (),
    "hazard.monte_carlo": (),
    "hazard.monte_carlo.phi_ss": (),
    "hazard.monte_carlo.params": ("hazard.monte_carlo.model",),
}
"""The mappings within a section that are joined key by key, unless the region changes one of the
settings to which their keys refer. Any other mapping, such as a profile, is one thing."""
_ACTIVITY = {"rate", "a_value"}
_DEPTHS = {"depths", "seismogenic_depths"}


class Overlay(NamedTuple):
    """What the file of one region's study would hold, and where each value really stands."""

    content: dict[str, Any]
    lines: yaml.Lines
    notices: tuple[Notice, ...] = ()
    """On what the region loses of the study's settings."""
    own_activity: bool = False
    """Whether the region itself gives the rate of its `hazard.area`."""


def laid_over(
    content: Mapping[str, Any], entry: Mapping[str, Any], number: int, name: str, lines: yaml.Lines
) -> Overlay:
    """The study's sections with those of `entry`, which is at place `number` in its `regions`."""
    laid = {key: value for key, value in content.items() if key != "regions"}
    study = {section: as_keys(section, value) for section, value in laid.items()}
    own = {s: as_keys(s, value) for s, value in entry.items() if s not in ("name", *OF_THE_WHOLE)}
    replaced: list[Place] = []
    lost: list[str] = []
    other_style = _at(own, "target.mechanism") not in (None, _at(study, "target.mechanism"))

    def by_key(place: Place) -> bool:
        if len(place) == 1:
            return True
        deciding = _BY_KEY.get(yaml.key_of(place))
        return deciding is not None and all(_at(own, k) in (None, _at(study, k)) for k in deciding)

    def join(below: Any, above: Any, place: Place) -> Any:
        nested = len(place) > 1
        mappings = isinstance(below, Mapping) and isinstance(above, Mapping)
        if not (mappings and by_key(place)) or (nested and not above):
            replaced.append(place)
            lost.extend(_lost(below, above, place) if nested and above else ())
            return above
        gone = _giving_way(yaml.key_of(place), below, above, other_style)
        lost.extend(yaml.key_of((*place, key)) for key in gone if key not in _ACTIVITY)
        kept = {key: value for key, value in below.items() if key not in gone}
        kept |= {key: join(below.get(key), value, (*place, key)) for key, value in above.items()}
        return {key: value for key, value in kept.items() if value is not None or not nested}

    laid |= {section: join(study.get(section), value, (section,)) for section, value in own.items()}
    own_lines = {
        place: line
        for place, line in lines.items()
        if not any(place[: len(gone)] == gone for gone in replaced)
    }
    own_lines |= {
        place[2:]: line
        for place, line in lines.items()
        if place[:2] == ("regions", number) and place[2:] and place[2] in own
    }
    if "title" not in entry and isinstance(title := laid.get("title", ""), str):
        laid["title"] = f"{title}: {name}" if title.strip() else name
    if isinstance(tree := laid.get("tree", {}), Mapping):
        laid["tree"] = {"region": name, **tree}
    given = laid.get("candidates")
    imported = given[0] if isinstance(given, list) and len(given) == 1 else given
    if isinstance(imported, Mapping) and "tree" in imported:
        laid["candidates"] = {"region": name, **imported}
    text = (
        f"{name} has settings of its own in place of the study's, so it goes without "
        f"{listed([f'`{key}`' for key in lost], 20)}. Repeat in the region what holds there too."
    )
    notices = [Notice.of("region_replaces_a_setting", text, region=name, keys=lost)] * bool(lost)
    active = any(_at(own, f"hazard.area.{key}") is not None for key in _ACTIVITY)
    return Overlay(laid, own_lines, tuple(notices), active)


def _giving_way(
    where: str, below: Mapping[str, Any], above: Mapping[str, Any], other_style: bool
) -> list[str]:
    """The study's keys in one mapping that cannot hold beside the region's own, or beside the
    region's mechanism if that is of an `other_style`."""
    rivals, keys = list[set[str]](), list[str]()
    if where == "hazard.area":
        rivals = [_ACTIVITY, _DEPTHS]
    elif where in ("target.inputs", "compatibility.defaults"):
        depth, ztor = ({**below, **above}.get(key) for key in ("depth", "ztor"))
        if isinstance(depth, int | float) and isinstance(ztor, int | float) and depth < ztor:
            rivals = [{"depth", "ztor"}]
        keys = ["rake"] * other_style
    keys = [key for pair in rivals if pair & set(above) for key in sorted(pair)] + keys
    return [key for key in keys if key in below and key not in above]


def as_keys(section: str, value: Any) -> Any:
    """`weights: equal` stands for `weights: {method: equal}`."""
    bare = isinstance(value, str) and section in _BARE_WORDS
    return {_BARE_WORDS[section]: value} if bare else value


def _at(content: Any, key: str) -> Any:
    for name in key.split("."):
        content = content.get(name) if isinstance(content, Mapping) else None
    return content


def _lost(below: Any, above: Any, place: Place) -> Iterator[str]:
    """The keys of the study's mapping, or the entries of its list of mappings, that are gone."""
    if isinstance(below, Mapping):
        kept = above if isinstance(above, Mapping) else {}
        for key, value in below.items():
            inner = (*place, key)
            yield from _lost(value, kept[key], inner) if key in kept else [yaml.key_of(inner)]
    elif isinstance(below, list):
        entries = above if isinstance(above, list) else [above]
        for number, entry in enumerate(below):
            if isinstance(entry, Mapping) and entry not in entries:
                yield yaml.key_of((*place, number))
