"""The source model that both our curves and the engine's job use."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring

from gmselect.core.errors import InputError, at_key
from gmselect.core.notices import Notice
from gmselect.core.wording import counted, suggestion
from gmselect.export.coverage import Coverage, Setting
from gmselect.export.safe_xml import Document, read_nrml, tag
from gmselect.export.write_tree import xml_bytes
from gmselect.hazard.area import area_model
from gmselect.hazard.settings import STEPS, AreaSource, HazardSettings, Site

MAX_BYTES = 50_000_000
SOURCES = (
    "pointSource",
    "multiPointSource",
    "areaSource",
    "simpleFaultSource",
    "complexFaultSource",
    "kiteFaultSource",
    "characteristicFaultSource",
)
"""Poisson sources that the XML describes in full. Other kinds read further files."""
PLACEHOLDER = HazardSettings(area=AreaSource(rate=0.1))
"""For the job of a study that has no `hazard`."""
LEFT_OUT = "sources_left_out_of_the_hazard"
OWN_GRID = "discretization"
"""The attribute in which an area source may state its own grid."""
_SPACED_BY = {
    "simpleFaultGeometry": "mesh_spacing",
    "kiteSurface": "mesh_spacing",
    "complexFaultGeometry": "complex_mesh_spacing",
    "areaGeometry": "area_spacing",
    "truncGutenbergRichterMFD": "magnitude_step",
    "taperedGutenbergRichterMFD": "magnitude_step",
    "multiMFD": "magnitude_step",
}

# hazardlib copies a group's attributes onto its sources, so only harmless ones are passed on.
_KEPT = ("id", "name", "tectonicRegion")
_POISSON = {
    "src_interdep": "indep",
    "rup_interdep": "indep",
    "cluster": "false",
    "tom": "PoissonTOM",
    "grp_probability": "1",
}


class NoRuptures(InputError):
    """No rupture counts at the site. In a study of several regions, the others may have some."""


@dataclass(frozen=True)
class SourceModel:
    """Sources that all belong to the tree's regions, and the site."""

    xml: bytes
    origin: str
    """What to call it in a message."""
    site: Site
    description: str
    notices: tuple[Notice, ...] = ()
    inputs: tuple[Path, ...] = ()


def source_model(
    settings: HazardSettings, setting: Setting, folder: Path, regions: Sequence[str]
) -> SourceModel:
    """The study's area, or those sources of its NRML file that take this tree."""
    site = settings.site or Site(lon=0, lat=0)
    if settings.area:
        name = "SYNTHETIC placeholder" if settings is PLACEHOLDER else "The study's area source"
        steps = int(settings.spacing("area_rings")), settings.spacing("magnitude_step")
        root, description = area_model(settings.area, site, regions[0], name, setting, *steps)
        return SourceModel(xml_bytes(root), "hazard.area", site, description)
    path = Path(folder, settings.source_model or "")
    document = read_nrml(path, MAX_BYTES)
    count, notices = _select(document, settings.source_regions, regions)
    _with_usual_prefixes(document.root)
    description = f"{counted(count, 'source')} of {path.name}."
    return SourceModel(xml_bytes(document.root), str(path), site, description, notices, (path,))


def by_spacing(model: SourceModel) -> dict[tuple[str, ...], SourceModel]:
    """The model in parts, by the spacings on which their sources depend, that in space first."""
    root = fromstring(model.xml)
    _with_usual_prefixes(root)
    kinds: dict[tuple[str, ...], list[Element]] = {}
    for _, source, region in _sources(root[0]):
        names = {OWN_GRID if e.get(OWN_GRID) else _SPACED_BY.get(e.tag) for e in source.iter()}
        group = Element("sourceGroup", tectonicRegion=region)
        group.append(source)
        own = tuple(name for name in (OWN_GRID, *STEPS) if name in names)
        kinds.setdefault(own, []).append(source if root.get("xmlns", "").endswith("0.4") else group)
    parts = {}
    for own, elements in kinds.items():
        root[0][:] = elements
        parts[own] = replace(model, xml=xml_bytes(root))
    return parts


def only_regions(path: Path, regions: Sequence[str]) -> bytes:
    """A file's sources of these regions, all under the name of the first."""
    document = read_nrml(path, 2 * MAX_BYTES)
    present = {region for _, _, region in _sources(document.root[0])}
    _select(document, [name for name in regions if name in present], regions[:1])
    _with_usual_prefixes(document.root)
    return xml_bytes(document.root)


def regions_of(path: Path) -> Counter[str]:
    """How many sources a file has in each tectonic region."""
    root = read_nrml(path, MAX_BYTES).root
    return Counter(region for model in root for _, _, region in _sources(model))


def window(settings: HazardSettings, coverage: Coverage, setting: Setting) -> Coverage:
    """The magnitudes and rupture distances that count, which lie within the tables."""
    distance = settings.maximum_distance or setting.needed().distance
    if settings.maximum_distance and distance > coverage.distance:
        raise InputError(
            at_key(
                "hazard.maximum_distance",
                f"{distance:g} km lies beyond the {coverage.distance:g} km "
                "that the export covers. Lower it, or widen `target.distances`",
            )
        )
    low, high = coverage.magnitudes
    # The engine's `maximum_distance` takes no magnitude below 2.5.
    return Coverage((max(low, 2.5), min(high, 10.2)), min(distance, coverage.distance))


def _select(
    document: Document, chosen: Sequence[str], regions: Sequence[str]
) -> tuple[int, tuple[Notice, ...]]:
    """Keep the sources of the chosen regions, under the tree's names for them."""
    if [tag(element) for element in document.root] != ["sourceModel"]:
        raise InputError(
            f"{document.path}: it must hold one <sourceModel>. If this is a logic tree of source "
            "models, name one of the files that it lists"
        )
    [model] = document.root
    found: Counter[str] = Counter()
    problems: list[str] = []
    for parent, source, region in list(_sources(model)):
        found[region] += 1
        if region not in (chosen or regions):
            parent.remove(source)
            continue
        problems += _unsupported(document, parent, source)
        source.set("tectonicRegion", region if region in regions else regions[0])
    for group in [element for element in model if tag(element) == "sourceGroup"]:
        group.attrib = {key: value for key, value in group.attrib.items() if key in _KEPT}
        if len(group):
            group.set("tectonicRegion", group[0].attrib["tectonicRegion"])
        else:
            model.remove(group)
    present = ", ".join(map(repr, found)) or "none"
    problems += [
        f"{document.path}: hazard.source_regions names {name!r}, which has no source."
        f"{suggestion(name, found)} The file's regions: {present}"
        for name in chosen
        if name not in found
    ]
    used = [name for name in found if name in (chosen or regions)]
    if not used and not problems:
        raise NoRuptures(
            f"{document.path}: no source is in the tree's region, {' or '.join(map(repr, regions))}"
            f". Under `hazard.source_regions`, name those that take this tree from: {present}"
        )
    if problems:
        raise InputError(dict.fromkeys(problems))
    return sum(found[name] for name in used), tuple(_notices(found, used, regions))


def _sources(model: Element) -> Iterator[tuple[Element, Element, str]]:
    """Each source with its parent and its region. NRML 0.4 has no groups."""
    for element in model:
        grouped = tag(element) == "sourceGroup"
        for source in element if grouped else [element]:
            region = element.get("tectonicRegion") or source.get("tectonicRegion", "")
            yield element if grouped else model, source, region


def _unsupported(document: Document, parent: Element, source: Element) -> Iterator[str]:
    if tag(source) not in SOURCES:
        yield (
            f"{document.place(source)}: a <{tag(source)}> is not computed here."
            f"{suggestion(tag(source), SOURCES)} Leave it out, and run the whole in the engine"
        )
    for element in (parent, source):
        for key, value in element.attrib.items():
            other = key in _POISSON and value.removesuffix(".0") != _POISSON[key]
            if other or key == "occurrence_rate":
                yield (
                    f'{document.place(element)}: {key}="{value}": only independent Poisson '
                    "sources are computed here. Leave it out, and run the whole in the engine"
                )


def _notices(found: Counter[str], used: Sequence[str], regions: Sequence[str]) -> Iterator[Notice]:
    if left := [f"{count} in {name!r}" for name, count in found.items() if name not in used]:
        yield Notice.of(
            LEFT_OUT,
            f"This tree does not apply to these sources: {', '.join(left)}. The curves and the job "
            "show only the rest. `hazard.source_regions` chooses the regions.",
        )
    if len({name if name in regions else regions[0] for name in used}) > 1:
        yield Notice.of(
            "hazard_from_several_regions",
            "Each branch is applied to all regions at once. The engine combines the regions' "
            "branches independently, which gives nearly the same mean but narrower fractiles.",
        )


def _with_usual_prefixes(root: Element) -> None:
    """Write NRML's namespace as the default and GML's as `gml`, as people expect to read them."""
    spaces: dict[str, str] = {}
    for element in root.iter():
        space = element.tag[1:].partition("}")[0] if "}" in element.tag else ""
        prefix = "gml" if space.startswith("http://www.opengis.net/gml") else ""
        element.tag = f"{prefix}:{tag(element)}".lstrip(":")
        if space:
            spaces.setdefault(f"xmlns:{prefix}".rstrip(":"), space)
    root.attrib = spaces
