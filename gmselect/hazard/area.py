"""The study's simple source as NRML: a circle about the site, cut into cells."""

import math
from xml.etree.ElementTree import Element, SubElement

import numpy as np

from gmselect.core.errors import InputError, at_key
from gmselect.export.coverage import Setting
from gmselect.export.write_tree import NRML
from gmselect.hazard.faults import NEAR
from gmselect.hazard.settings import AreaSource, Site
from gmselect.models import openquake
from gmselect.quantities.scenarios import Array
from gmselect.target import Target

GML = "http://www.opengis.net/gml"
BIN_WIDTH = 0.1
RINGS, SECTORS = 40, 6
_NEAR = 10.0
"""km. Rings are evenly spaced in ln(distance + _NEAR), as ground motion roughly is."""
_LAYER = 15.0
_GOLDEN = (math.sqrt(5) - 1) / 2
_SCALING = {"subduction_interface": "StrasserInterface", "subduction_slab": "StrasserIntraslab"}


def cells(radius: float, rings: int = RINGS) -> tuple[Array, Array, Array]:
    """The distance, azimuth and share of the area of each cell."""
    sectors = round(SECTORS * rings / RINGS)
    edges = np.geomspace(_NEAR, radius + _NEAR, rings + 1) - _NEAR
    inner, outer = edges[:-1], edges[1:]
    mean_radius = 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2)
    share = (outer**2 - inner**2) / radius**2 / sectors
    # Each ring is turned by another angle, so that no direction from the strike is favoured.
    turns = np.arange(sectors) + (np.arange(rings)[:, None] * _GOLDEN) % 1
    return mean_radius.repeat(sectors), 360 / sectors * turns.ravel(), share.repeat(sectors)


def gathered(
    away: Array, azimuth: Array, reach: float, distance: float, share: float
) -> tuple[Array, Array, Array]:
    """The points of a grid in cells about the site: each cell's distance, azimuth and count.

    A ring is as wide as `share` of its distance, and one ends at the largest `distance`. Direction
    matters as far as ruptures `reach` from their points, so small ruptures need few sectors.
    """
    ring = np.floor(np.log((away + NEAR) / (distance + NEAR)) / share)
    radius = (distance + NEAR) * np.exp(share * ring)
    sectors = np.ceil(np.pi * np.minimum(reach / radius, 2) / share).clip(min=SECTORS)
    turn = 360 * ring * _GOLDEN
    turned = (azimuth - turn) % 360
    cell = np.unique(ring * sectors.max() + turned * sectors // 360, return_inverse=True)[1]
    count = np.bincount(cell).astype(float)
    return np.bincount(cell, away) / count, np.bincount(cell, turned + turn) / count, count


def area_has_mechanism(area: AreaSource, target: Target) -> bool:
    """Whether the study says how the area's earthquakes slip."""
    if area.mechanism:
        return area.mechanism != "unspecified"
    return target.mechanism != "unspecified" or "rake" in target.inputs


def area_model(
    area: AreaSource,
    site: Site,
    region: str,
    name: str,
    setting: Setting,
    rings: int = RINGS,
    bin_width: float = BIN_WIDTH,
) -> tuple[Element, str]:
    """The source model, and a sentence that gives every value in it."""
    target, needed = setting.target, setting.needed()
    low, high = area.magnitudes or needed.magnitudes
    radius = area.radius or needed.distance
    mechanism = {"mechanism": area.mechanism} if area.mechanism else {}
    typical = setting.scenarios(
        np.array([(low + high) / 2]), "repi", np.array([radius / 2]), **mechanism
    ).iloc[0]
    rake, dip = float(typical["rake"]), area.dip or round(float(typical["dip"]), 1)
    depths = area.depths or (round(float(typical["depth"]), 1),)
    top, bottom = area.seismogenic_depths or (max(min(depths) - _LAYER, 0), max(depths) + _LAYER)
    if not top <= depths[0] <= bottom:
        raise InputError(
            at_key(
                "hazard.area",
                f"the default depth of {depths[0]:g} km lies outside "
                "`seismogenic_depths`. Give `depths` too",
            )
        )
    between = 10 ** (-area.b_value * low) - 10 ** (-area.b_value * high)
    rate = area.rate or 10 ** (area.a_value or 0.0) * between
    scaling = _SCALING.get(target.regime[0], "WC1994")

    distance, azimuth, share = cells(radius, rings)
    lons, lats = openquake.hazardlib("geo.geodetic").point_at(site.lon, site.lat, azimuth, distance)
    root = Element("nrml", {"xmlns": NRML, "xmlns:gml": GML})
    model = SubElement(root, "sourceModel", name=name)
    group = SubElement(model, "sourceGroup", name=name, tectonicRegion=region)
    source = SubElement(group, "multiPointSource", id="area", name=name)
    geometry = SubElement(source, "multiPointGeometry")
    _values(geometry, "gml:posList", np.column_stack([lons, lats]).ravel().round(5))
    _values(geometry, "upperSeismoDepth", [top])
    _values(geometry, "lowerSeismoDepth", [bottom])
    SubElement(source, "magScaleRel").text = scaling
    _values(source, "ruptAspectRatio", [1.5])
    law = SubElement(source, "multiMFD", kind="truncGutenbergRichterMFD", size=str(len(share)))
    _values(law, "bin_width", [bin_width])
    _values(law, "min_mag", [low])
    _values(law, "max_mag", [high])
    _values(law, "a_val", np.log10(share * rate / between))
    _values(law, "b_val", [area.b_value])
    plane = {"probability": "1", "strike": "0", "dip": f"{dip:g}", "rake": f"{rake:g}"}
    SubElement(SubElement(source, "nodalPlaneDist"), "nodalPlane", plane)
    hypocentres = SubElement(source, "hypoDepthDist")
    for depth in depths:
        SubElement(hypocentres, "hypoDepth", probability=repr(1 / len(depths)), depth=f"{depth:g}")
    description = (
        f"A circle of {radius:g} km about the site, with {rate:.3g} earthquakes a year of Mw "
        f"{low:g} to {high:g} and b = {area.b_value:g}; hypocentres at "
        f"{', '.join(f'{depth:g}' for depth in depths)} km in a layer from {top:g} to {bottom:g} "
        f"km; rake {rake:g}, dip {dip:g}; rupture areas by {scaling}, 1.5 times as long as wide."
    )
    if not area_has_mechanism(area, target):
        description += (
            " The mechanism is unspecified, so the rake is that of the region's most frequent"
            + ("." if area.dip or "dip" in target.inputs else ", and the dip the mean over all.")
        )
    return root, description


def _values(parent: Element, name: str, values: Array | list[float]) -> None:
    SubElement(parent, name).text = " ".join(f"{value:.9g}" for value in values)
