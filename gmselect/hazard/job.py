"""A job that runs the exported tree in the engine, on the same source and site as our curves."""

import json
import re
import shlex
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement
from xml.sax.saxutils import unescape

import numpy as np

from gmselect.core.wording import percent
from gmselect.export import paths
from gmselect.export.branch_set import TREE_FILE, BranchSet, engine_name
from gmselect.export.coverage import Coverage, Setting
from gmselect.export.groups import for_group, in_words, named
from gmselect.export.join import groups_in, joined
from gmselect.export.nrml import TABLES_TREE_FILE, Export
from gmselect.export.portability import LONG_TERM, with_usual_depths
from gmselect.export.safe_xml import tag
from gmselect.export.sites import job_sites, site_model
from gmselect.export.write_tree import NRML, xml_bytes
from gmselect.hazard.area import GML
from gmselect.hazard.settings import HazardSettings
from gmselect.hazard.sources import PLACEHOLDER, NoRuptures, SourceModel, source_model, window
from gmselect.hazard.spacing import for_the_job
from gmselect.target import Target, grids

if TYPE_CHECKING:
    from gmselect.compatibility.chain import Compatibility

_HEAD = """\
# Written by gmselect. Run it in this folder with: {command}
{remarks}
[general]
description = {description}
calculation_mode = {calculation}
{release}
[site]
site_model_file = {sites}

"""
_SOURCES = """\
[sources]
source_model_logic_tree_file = source_model_logic_tree.xml
investigation_time = {settings.investigation_time!r}
{spacing}

[ground_motion]
gsim_logic_tree_file = {tree}
{paths}
truncation_level = {settings.truncation!r}
intensity_measure_types_and_levels = {levels}
# Ruptures outside these magnitudes are left out. The export covers them, out to {reach:g} km.
maximum_distance = {window}
# Distant point sources keep all their planes and depths. Lower it to speed up a large job.
pointsource_distance = {distance!r}

"""
_CLASSICAL = """\
[output]
individual_rlzs = {individual}
mean = true
quantiles = {fractiles}
poes = {probabilities}
hazard_maps = true
uniform_hazard_spectra = {spectra}
"""
_EVENT_BASED = """\
[output]
ses_per_logic_tree_path = 10
ground_motion_fields = true
"""
_SCENARIO = """\
[rupture]
# A SYNTHETIC placeholder. Put your own here, or name a rupture_model_file.
rupture_dict = {rupture}
rupture_mesh_spacing = 2.0

[ground_motion]
gsim_logic_tree_file = {tree}
truncation_level = {settings.truncation!r}
intensity_measure_types = {imts}
maximum_distance = {reach!r}
number_of_ground_motion_fields = 100
"""
_JOBS = {
    "classical": _HEAD + _SOURCES + _CLASSICAL,
    "event_based": _HEAD + _SOURCES + _EVENT_BASED,
    "scenario": _HEAD + _SCENARIO,
}
_PERIODS = """\
# You may add periods. A shift or a spread that was fitted by period is interpolated between those
# periods, and held beyond them. Where a branch has no value, the engine stops: with a KeyError, a
# period outside a range, or "Total StdDev is zero". Add such a period to the study's target.imts.
"""
_SYNTHETIC = """\
# The source is a SYNTHETIC placeholder, there only to show that the tree runs. Its hazard means
# nothing: put your own source model and site in place of source_model.xml and site_model.csv.
"""
_UNKNOWN_DEPTHS = f"""\
# Engine {LONG_TERM} would misread the basin depths of -999.
minimum_engine_version = 3.25
"""
_RUN_EXACT = f'''\
"""Run a job on {TREE_FILE}. It takes the options of `oq run`. Written by gmselect.

In engines 3.25.1 and 3.26.2, AvgGMPE removes the weights from the parameters that it is given, and
the engine then fails to read the tree back from its datastore. Here the class gets a copy of them.
"""

import copy
import sys

from openquake.commands.__main__ import oq
from openquake.commonlib import readinput
from openquake.hazardlib.gsim.mgmpe.avg_gmpe import AvgGMPE

if __name__ == "__main__":
    build = AvgGMPE.__init__
    AvgGMPE.__init__ = lambda self, **models: build(self, **copy.deepcopy(models))
    read, tree = readinput.get_params, {{"gsim_logic_tree_file": "{TREE_FILE}"}}
    readinput.get_params = lambda job, kw={{}}: read(job, {{**kw, **tree}})
    named = any(word.endswith(".ini") for word in sys.argv[1:])
    sys.argv[1:1] = ["run"] if named else ["run", "job.ini"]
    oq()
'''
_MOST_CURVES = 1000
"""With more combinations of the regions' branches, the job keeps only their statistics."""
_MOST_CATALOGUES = 200
"""With more, an event-based job samples that many."""


class Part(NamedTuple):
    """One region of a study."""

    export: Export | None
    target: Target
    compatibility: "Compatibility"
    regions: Sequence[str]
    """The engine's names for its branch set."""
    hazard: HazardSettings | None = None
    """Its own source and maximum distance, where they are not the study's."""

    @property
    def setting(self) -> Setting:
        return Setting(self.target, self.compatibility)

    @property
    def coverage(self) -> Coverage:
        return self.export.coverage if self.export else self.setting.wanted()


def engine_folder(
    parts: Sequence[Part],
    settings: HazardSettings | None,
    folder: Path,
    sources: SourceModel | None = None,
) -> dict[str, bytes]:
    """The whole `openquake` folder: one tree with a branch set for each region, and its job.

    Parameters
    ----------
    parts
        The regions, each with its export.
    settings
        The study's `hazard` section. Without one, each region gets a synthetic placeholder source.
    folder
        Where a source model's file is looked for.
    sources
        The sources of all regions. By default those of each part are joined.
    """
    tree = joined([part.export for part in parts if part.export]).files
    return {**tree, **_job(parts, settings, folder, sources)}


def job_files(
    settings: HazardSettings | None,
    target: Target,
    compatibility: "Compatibility",
    folder: Path,
    regions: Sequence[str],
    export: Export | None = None,
) -> Mapping[str, bytes]:
    """job.ini with its source model and site model, to go beside the exported tree.

    With `export`, the job keeps within the tables' real ranges and not only the intended ones.
    """
    return _job([Part(export, target, compatibility, regions)], settings, folder, None)


def _job(
    parts: Sequence[Part],
    settings: HazardSettings | None,
    folder: Path,
    sources: SourceModel | None,
) -> dict[str, bytes]:
    """The job, and its variants for the releases that need one."""
    parts = [part._replace(hazard=part.hazard or settings or PLACEHOLDER) for part in parts]
    chosen, spacing = for_the_job(parts, folder)
    parts = [part._replace(hazard=own) for part, own in zip(parts, chosen, strict=True)]
    sources = sources or _sources(parts, folder)
    sites = job_sites(sources.site.lon, sources.site.lat, [part.setting for part in parts])
    exports = [part.export for part in parts if part.export]
    variants = [*exports, *(export.closest for export in exports)]
    portable = [one for export in variants for one in export.portability.values()]
    engine = next((export.engine for export in exports), None)
    misread = any(one.depth_error is not None for one in portable)

    files = {
        "site_model.csv": site_model(
            with_usual_depths(sites) if misread and engine == LONG_TERM else sites
        ),
        "source_model.xml": _with_engine_names(sources.xml),
        "source_model_logic_tree.xml": _source_tree(),
    }
    if any(export.exact for export in exports):
        files["run_exact.py"] = _RUN_EXACT.encode()
    jobs = _jobs(parts, sources)
    older = {named(name, LONG_TERM): dict(own) for name, own in jobs.items()}
    for own in jobs.values() if misread and engine != LONG_TERM else ():
        own["release"] = _UNKNOWN_DEPTHS
    if misread and not engine and not any(LONG_TERM in one.stopping for one in portable):
        files[name := named("site_model.csv", LONG_TERM)] = site_model(with_usual_depths(sites))
        jobs |= {job: own | {"sites": name} for job, own in older.items()}
    for name, own in jobs.items():
        command = f"oq run {shlex.quote(name)}"
        files[name] = (
            _JOBS[own["calculation"]].format(command=command, spacing=spacing, **own).encode()
        )
    return dict(sorted(files.items()))


def _jobs(parts: Sequence[Part], sources: SourceModel) -> dict[str, dict]:
    """By file, the values of job.ini, of the jobs by group of measures, and of those for risk."""
    exports = [part.export for part in parts if part.export]
    imts = tuple(i for i in parts[0].target.imts if all(i in p.target.imts for p in parts))
    groups, sets = groups_in(exports), [one for export in exports for one in export.sets]
    closest = [one for export in exports for one in export.closest.sets]
    trees = {group[0]: (group, [for_group(one, group) for one in closest]) for group in groups}
    whole = _values(parts, "", imts, sets)
    jobs = {named("job.ini", name): _values(parts, name, *own) for name, own in trees.items()}
    if groups:
        text = f"The models or their weights differ by measure. Prefer {in_words(groups)}."
        if paths.sampled(sets):
            whole = dict(next(iter(jobs.values())))
            text += " This job is the first of those, as sampling ignores weights by measure."
        elif tables := [max(f.errors) for one in exports for f in one.forms.values() if f.apart]:
            text += (
                f" This job has TABLES, which miss their branches by up to {percent(max(tables))}."
            )
        whole["remarks"] += _comment(text)
    jobs["job.ini"] = whole
    kind = next((export.calculation for export in exports), "classical")
    for name, own in (trees or {"": (imts, sets)}).items():
        values = _values(parts, name, *own, kind)
        if kind == "event_based":
            jobs[named("job.ini", kind, name)] = values
        owners = [part for part in parts for _ in part.regions] if kind == "scenario" else []
        for number, part in enumerate(owners, 1):
            label = f"r{number}" * (len(owners) > 1)
            tree = {"tree": named(values["tree"], label), "rupture": _rupture(part, sources)}
            jobs[named("job.ini", kind, name, label)] = values | tree
    return jobs


def _rupture(part: Part, sources: SourceModel) -> dict[str, float]:
    """A typical earthquake of the target, due north or south of the site."""
    mag = np.clip([6.5], *part.setting.needed().magnitudes)
    km, site = grids.two_distances(part.target)[:1], sources.site
    row = part.setting.scenarios(mag, "repi", km).iloc[0]
    values = {"lon": site.lon, "lat": site.lat - np.copysign(km[0] / 111.2, site.lat), "strike": 90}
    values |= {"dep": row["depth"], **row[["mag", "rake", "dip"]]}
    return {key: round(float(value), 4) for key, value in values.items()}


def _with_engine_names(xml: bytes) -> bytes:
    def rename(found: re.Match[str]) -> str:
        return f'tectonicRegion="{engine_name(unescape(found[1], {"&quot;": chr(34)}))}"'

    return re.sub('tectonicRegion="([^"]*)"', rename, xml.decode()).encode()


def _comment(text: str) -> str:
    return textwrap.fill(text, 100, initial_indent="# ", subsequent_indent="# ") + "\n"


def _values(
    parts: Sequence[Part],
    group: str,
    imts: Sequence[str],
    sets: Sequence[BranchSet],
    calculation: str = "classical",
) -> dict:
    """Those of one job. `group` is the name of its group of measures, if it is of one."""
    chosen = parts[0].hazard or PLACEHOLDER
    synthetic = any(part.hazard is PLACEHOLDER for part in parts)
    levels = [f'"{imt}": {json.dumps(chosen.levels_of(imt))}' for imt in imts]
    windows: dict[str, list[tuple[float, float]]] = {}
    for part in parts:
        counted = window(part.hazard or chosen, part.coverage, part.setting)
        limits = [(magnitude, float(counted.distance)) for magnitude in counted.magnitudes]
        windows |= dict.fromkeys(map(engine_name, part.regions), limits)
    by_region = ",".join(f"\n    {json.dumps(name)}: {limits}" for name, limits in windows.items())
    curves, how = paths.count(sets), "number_of_logic_tree_samples = "
    if calculation == "event_based" and curves > _MOST_CATALOGUES:
        how += f"{_MOST_CATALOGUES}\nsampling_method = early_latin"
    elif paths.sampled(sets):
        how += f"{paths.SAMPLES}\nsampling_method = early_latin"
    else:
        how += "0" + f"\nmax_potential_paths = {curves}" * (curves > paths.MOST_PATHS)
    remarks = _SYNTHETIC * (synthetic and calculation != "scenario") + _PERIODS
    if group:
        remarks += _comment(f"This tree is that of {', '.join(imts)}; other measures may differ.")
    if mean := any(part.export and part.export.exact for part in parts):
        remarks += _comment("A mean of models is approximated. For the mean: python run_exact.py")
    probabilities = -np.expm1(-chosen.investigation_time / np.array(chosen.years()))
    return {
        "remarks": remarks,
        "calculation": calculation,
        "paths": how,
        "imts": ", ".join(imts),
        "description": "gmselect logic tree" + " on a SYNTHETIC source" * synthetic,
        "release": "",
        "settings": chosen,
        "sites": "site_model.csv",
        "tree": TABLES_TREE_FILE if mean and not group else named(TREE_FILE, group),
        "levels": "{\n    " + ",\n    ".join(levels) + "}",
        "reach": min(part.coverage.distance for part in parts),
        "window": limits if len(parts) == 1 else f"{{{by_region}}}",
        "distance": max(limits[0][1] for limits in windows.values()),
        "individual": str(bool(curves <= _MOST_CURVES)).lower(),
        "fractiles": " ".join(map(repr, chosen.fractiles)),
        "probabilities": " ".join(f"{p:.9g}" for p in probabilities),
        "spectra": str(sum(imt != "PGV" for imt in imts) > 1).lower(),
    }


def _sources(parts: Sequence[Part], folder: Path) -> SourceModel:
    """Those of each region, in one file. A region may have none, if another has some."""
    models, absent = [], []
    for part in parts:
        try:
            models.append(
                source_model(part.hazard or PLACEHOLDER, part.setting, folder, part.regions)
            )
        except NoRuptures as error:
            absent.append(error)
    if not models:
        raise absent[0]
    if len(models) == 1:
        return models[0]
    root = Element("nrml", {"xmlns": NRML, "xmlns:gml": GML})
    whole, ids = SubElement(root, "sourceModel", name="The sources of all regions"), set()
    for number, model in enumerate(models, 1):
        for group in _groups(model.xml):
            whole.append(group)
            for source in group:
                if source.get("id") in ids:
                    source.set("id", f"{source.get('id')}_r{number}")
                ids.add(source.get("id"))
    return SourceModel(xml_bytes(root), models[0].origin, models[0].site, "")


def _groups(xml: bytes) -> list[Element]:
    """The source groups of a model that gmselect wrote. NRML 0.4 has none, and is given them."""
    [model] = ElementTree.fromstring(xml)
    for element in model.iter():
        element.tag = "gml:" * element.tag.startswith(f"{{{GML}") + tag(element)
    groups = [element for element in model if element.tag == "sourceGroup"]
    loose: dict[str, Element] = {}
    for source in model:
        if source.tag != "sourceGroup":
            region = source.attrib["tectonicRegion"]
            loose.setdefault(region, Element("sourceGroup", tectonicRegion=region)).append(source)
    return [*groups, *loose.values()]


def _source_tree() -> bytes:
    """A logic tree of the one source model, since engine 3.23 takes none without."""
    root = Element("nrml", xmlns=NRML)
    tree = SubElement(root, "logicTree", logicTreeID="sources")
    kind = {"uncertaintyType": "sourceModel", "branchSetID": "bs0"}
    branch = SubElement(
        SubElement(tree, "logicTreeBranchSet", kind), "logicTreeBranch", branchID="s"
    )
    SubElement(branch, "uncertaintyModel").text = "source_model.xml"
    SubElement(branch, "uncertaintyWeight").text = "1.0"
    return xml_bytes(root)
