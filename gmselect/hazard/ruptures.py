"""Every rupture of a source model as a row of the scenario table."""

import io
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from gmselect.core.errors import InputError
from gmselect.hazard.area import gathered
from gmselect.hazard.faults import Fault
from gmselect.hazard.settings import STEPS, HazardSettings, Site
from gmselect.hazard.sources import OWN_GRID, SourceModel, by_spacing
from gmselect.models.openquake import hazardlib
from gmselect.quantities.scenarios import Array

MAX_POINT_RUPTURES = MAX_FAULT_RUPTURES = 3_000_000
MOST_WORK = 1_500_000
"""The nodes of faults, or as much other work, beyond which a spacing is not refined."""
_TOGETHER = 0.08
"""Ruptures within this share of their distance from the site are taken together."""
_LEAST_NEEDED = 0.1
"""km. A source that hazardlib refuses at this spacing has some other fault."""
_DISTANCES = ("rrup", "rjb", "rhypo", "repi", "rx", "ry0")
_RUPTURE = ("mag", "rake", "dip", "strike", "depth", "ztor", "width", "event_lon", "event_lat")
_COLUMNS = ("annual_rate", *_RUPTURE, *_DISTANCES)
_LONGEST_HALF = 500.0
"""km. No rupture about a point reaches farther than this from its epicentre."""


class TooLarge(InputError):
    """The sources have too many ruptures at these spacings."""


@contextmanager
def _in_hazardlib(model: SourceModel) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except Exception as error:  # hazardlib's checks raise every kind
        mend = ". Lower `hazard.mesh_spacing`, or leave it out" * ("mesh spacing" in str(error))
        raise InputError(
            f"{model.origin}: hazardlib cannot use it ({type(error).__name__}: {error}){mend}"
        ) from error


def require_usable(model: SourceModel, settings: HazardSettings) -> None:
    """Raise `InputError` if hazardlib refuses one of the sources."""
    with _in_hazardlib(model):
        _sources(model, coarsest(model, settings))


def coarsest(model: SourceModel, settings: HazardSettings) -> HazardSettings:
    """With each spacing that is not given at the coarsest that holds every source's ruptures."""
    found = {name: settings.spacing(name) for name in STEPS}
    bins = {"magnitude_step": settings.magnitude_step or 0.01}  # fine bins have smaller ruptures
    for names, part in by_spacing(model).items():
        name = names[0] if names else OWN_GRID
        if name in (OWN_GRID, "magnitude_step") or settings.given(name):
            continue
        for step in STEPS[name][STEPS[name].index(found[name]) :]:
            found[name] = step
            try:
                with _in_hazardlib(model):
                    for source in _sources(part, settings.model_copy(update=found | bins)):
                        if source.code == b"A":
                            _grid(source)
                        elif source.code in b"SCK":
                            fault, rates = (
                                Fault(source, model.site),
                                source.get_annual_occurrence_rates(),
                            )
                            for mag, _ in rates if source.code == b"K" else ():
                                fault.windows(mag)
                break
            except InputError:
                if step <= _LEAST_NEEDED:
                    raise
    return settings.model_copy(update=found)


def ruptures(
    model: SourceModel, settings: HazardSettings, distance: float, own_grid: float | None = None
) -> pd.DataFrame:
    """Those closer than `distance`, with their `annual_rate`. Far from the site, one stands for
    its neighbours. `own_grid` is the coarsest grid of the area sources that state theirs, in km.

    `attrs` has the number of `ruptures` that the engine takes, that of the magnitudes that are
    `unplaced` on a fault, and the `work` of finding them.
    """
    # With little scatter, a curve follows single ruptures.
    share = _TOGETHER * float(np.clip(settings.truncation / 2, 0.25, 1))
    parts, size, tally = [], 0, Counter[str]()
    with _in_hazardlib(model):
        for part in _parts(_sources(model, settings), model, distance, share, own_grid, tally):
            near = (part["rrup"] < distance) & (part["annual_rate"] > 0)
            parts.append({name: part[name][near] for name in _COLUMNS})
            if (size := size + near.sum()) > MAX_POINT_RUPTURES or tally["work"] > 4 * MOST_WORK:
                raise TooLarge(
                    f"{model.origin}: too large for a sensitivity run, which takes "
                    f"{MAX_POINT_RUPTURES:,} ruptures. Keep the sources that matter at the site, "
                    "or raise `area_spacing`, `mesh_spacing` or `magnitude_step` under `hazard`"
                )
    rows = pd.DataFrame({n: np.concatenate([p[n] for p in parts] or [[]]) for n in _COLUMNS})
    rows.attrs = {name: tally[name] for name in ("ruptures", "unplaced", "work")}
    return rows


def _sources(model: SourceModel, settings: HazardSettings) -> list[Any]:
    nrml = hazardlib("nrml")
    converter = hazardlib("sourceconverter").SourceConverter(
        investigation_time=settings.investigation_time,
        rupture_mesh_spacing=settings.spacing("mesh_spacing"),
        complex_fault_mesh_spacing=settings.spacing("complex_mesh_spacing"),
        width_of_mfd_bin=settings.spacing("magnitude_step"),
        area_source_discretization=settings.spacing("area_spacing"),
    )
    [node] = nrml.read(io.BytesIO(model.xml))
    return [source for group in nrml.node_to_obj(node, model.origin, converter) for source in group]


def _parts(
    sources: Sequence[Any],
    model: SourceModel,
    distance: float,
    share: float,
    own_grid: float | None,
    tally: Counter[str],
) -> Iterator[dict]:
    site, point = model.site, hazardlib("geo").Point(model.site.lon, model.site.lat)
    near = hazardlib("calc.filters").SourceFilter(
        hazardlib("site").SiteCollection.from_points([site.lon], [site.lat]),
        hazardlib("calc.filters").IntegrationDistance.new(str(distance)),
    )
    here = hazardlib("geo").Mesh(np.array([site.lon]), np.array([site.lat]), np.zeros(1))
    alike: dict[Any, list[Any]] = defaultdict(list)
    for source in sources:
        if source.code != b"M" and near.get_close_sites(source) is None:
            continue
        if source.code in b"PM":
            for each in [source] if source.code == b"P" else source:
                if each.location.distance(point) < distance + _LONGEST_HALF:
                    alike[_shape(each)].append(each)
                    tally.update(ruptures=each.count_ruptures())
        elif source.code == b"A":
            source.area_discretization = min(source.area_discretization, own_grid or np.inf)
            yield from _of_area(source, site, distance, share, tally)
        elif source.code == b"X":
            for rupture in source.iter_ruptures():
                at = rupture.hypocenter
                tally.update(ruptures=1, work=rupture.surface.mesh.lons.size)
                yield _rows(rupture, here, rupture.occurrence_rate, at.longitude, at.latitude)
        else:
            rows, counts = Fault(source, site).ruptures(distance, share)
            tally.update(counts)
            yield rows
    for points in alike.values():
        yield from _about_points(points, site)


def _grid(area: Any) -> Array:
    """The longitudes and latitudes of hazardlib's `Polygon.discretize`, found a row at a time."""
    polygon, step, point_at = (
        area.polygon,
        area.area_discretization,
        hazardlib("geo.geodetic").point_at,
    )
    polygon._init_polygon2d()
    west, east, lat, south = polygon._bbox
    rows, contains = [], hazardlib("geo.polygon").shapely.contains_xy
    while lat > south:
        lons = west + np.arange(
            0, (east - west) % 360, (point_at(west, lat, 90, step)[0] - west) % 360
        )
        row = np.array([(lons + 180) % 360 - 180, np.full(len(lons), lat)])
        rows.append(row[:, contains(polygon._polygon2d, *polygon._projection(*row))])
        lat = point_at(west, lat, 180, step)[1]
    if not (points := np.hstack(rows)).size:
        raise ValueError(f"area {area.source_id!r} holds no point of a grid of {step:g} km")
    return points


def _of_area(
    area: Any, site: Site, distance: float, share: float, tally: Counter[str]
) -> Iterator[dict]:
    geodetic, (lons, lats) = hazardlib("geo.geodetic"), _grid(area)
    away = geodetic.geodetic_distance(site.lon, site.lat, lons, lats)
    azimuth, rates = (
        geodetic.azimuth(site.lon, site.lat, lons, lats),
        area.get_annual_occurrence_rates(),
    )
    tally.update(work=len(lons) // 5)

    @cache
    def cells(reach: float) -> tuple[Any, Array, Array, Array]:
        far, towards, count = gathered(away, azimuth, reach, distance, share)
        lon, lat = geodetic.point_at(site.lon, site.lat, towards, far)
        return _seen_from(lon, lat, site), count / len(lons), lon, lat

    for rupture in _template(area, *zip(*rates, strict=True)).iter_ruptures():
        size = np.hypot(rupture.surface.length, rupture.surface.width)
        seen_from, part, *places = cells(2 ** np.ceil(np.log2(max(size / 2, 1))))
        tally.update(ruptures=len(lons))
        yield _rows(rupture, seen_from, rupture.occurrence_rate * part, *places)


def _shape(point: Any) -> tuple:
    """Point sources that agree in this have the same ruptures, at other places and rates."""
    return (
        type(point.magnitude_scaling_relationship),
        repr(vars(point.magnitude_scaling_relationship)),
        point.rupture_aspect_ratio,
        point.upper_seismogenic_depth,
        point.lower_seismogenic_depth,
        tuple((p, n.strike, n.dip, n.rake) for p, n in point.nodal_plane_distribution.data),
        tuple(point.hypocenter_distribution.data),
    )


def _about_points(points: Sequence[Any], site: Site) -> Iterator[dict]:
    lons, lats = np.array([(p.location.longitude, p.location.latitude) for p in points]).T
    rates: dict[float, np.ndarray] = defaultdict(lambda: np.zeros(len(points)))
    for index, point in enumerate(points):
        for mag, rate in point.get_annual_occurrence_rates():
            rates[round(float(mag), 3)][index] += rate
    seen_from = _seen_from(lons, lats, site)
    for rupture in _template(points[0], sorted(rates), [1.0] * len(rates)).iter_ruptures():
        yield _rows(rupture, seen_from, rupture.occurrence_rate * rates[rupture.mag], lons, lats)


def _seen_from(lons: Array, lats: Array, site: Site) -> Any:
    """Where the site lies relative to each point, if that point is moved to 0, 0.

    On a sphere only that distance and azimuth matter, so this is exact, and each rupture is built
    once and not once a point.
    """
    geodetic = hazardlib("geo.geodetic")
    azimuth = geodetic.azimuth(lons, lats, site.lon, site.lat)
    away = geodetic.geodetic_distance(lons, lats, site.lon, site.lat)
    return hazardlib("geo").Mesh(*geodetic.point_at(0.0, 0.0, azimuth, away), np.zeros(len(lons)))


def _template(like: Any, mags: Sequence[float], rates: Sequence[float]) -> Any:
    """A point source at 0, 0."""
    return hazardlib("source").PointSource(
        "template",
        "template",
        like.tectonic_region_type,
        hazardlib("mfd").ArbitraryMFD(list(mags), list(rates)),
        1.0,
        like.magnitude_scaling_relationship,
        like.rupture_aspect_ratio,
        like.temporal_occurrence_model,
        like.upper_seismogenic_depth,
        like.lower_seismogenic_depth,
        hazardlib("geo").Point(0.0, 0.0),
        like.nodal_plane_distribution,
        like.hypocenter_distribution,
    )


def _rows(rupture: Any, sites: Any, rate: Any, lon: Any, lat: Any) -> dict:
    surface, get_distances = rupture.surface, hazardlib("calc.filters").get_distances
    values = {
        "annual_rate": rate,
        "mag": round(float(rupture.mag), 3),
        "rake": rupture.rake,
        "dip": surface.get_dip(),
        "strike": surface.get_strike(),
        "depth": rupture.hypocenter.depth,
        "ztor": surface.get_top_edge_depth(),
        "width": surface.get_width(),
        "event_lon": lon,
        "event_lat": lat,
        **{name: np.ravel(get_distances(rupture, sites, name)) for name in _DISTANCES},
    }
    return {name: np.full(len(sites), value, dtype=float) for name, value in values.items()}
