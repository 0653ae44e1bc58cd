"""Our arrays of ruptures, against hazardlib's own objects."""

import numpy as np
import pandas as pd
import pytest
from hazard.peer import area, listed_law
from hazard.synthetic_sources import SOURCES

from gmselect.hazard import ruptures
from gmselect.hazard.faults import Fault, _floated
from gmselect.hazard.settings import HazardSettings, Site
from gmselect.hazard.sources import SourceModel
from gmselect.models.openquake import hazardlib

HYPOCENTRES = (
    '<hypoList><hypo alongStrike="0.2" downDip="0.7" weight="0.4"/>'
    '<hypo alongStrike="0.9" downDip="0.3" weight="0.6"/></hypoList>'
    '<slipList><slip weight="1">90</slip></slipList>'
)
CHANGES = {
    "plain": {},
    "bent and uneven": {
        "19.9 59.9 20 60.2": "19.9 59.9 20.02 60.05 20 60.2",
        "20.2 59.9 18 20.2 60.2 18": "20.15 59.9 14 20.25 60.2 22",
        "19.9 60.2 0 20.1 60.2 18": "19.9 60.2 0 20.15 60.2 22.5",
    },
    "vertical, with hypocentres": {
        "<dip>60": "<dip>90",
        "<rake>-90</rake>": f"<rake>0</rake>{HYPOCENTRES}",
    },
}


def sources(xml, **spacings):
    settings = HazardSettings(source_model="s", site={"lon": 0, "lat": 0}, **spacings)
    return ruptures._sources(SourceModel(xml.encode(), "s", settings.site, ""), settings)


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("code", [b"S", b"C", b"K"], ids=["simple", "complex", "kite"])
def test_every_floating_rupture_is_hazardlibs(code, change):
    xml = SOURCES
    for old, new in CHANGES[change].items():
        xml = xml.replace(old, new)
    [source] = [s for s in sources(xml, mesh_spacing=4, magnitude_step=0.2) if s.code == code]
    places = np.array([(20.1, 60.05), (19.7, 60.3), (20.6, 59.5), (19.9, 59.8)])
    mesh = hazardlib("geo").Mesh(*places.T, np.zeros(len(places)))
    theirs = [ruptures._rows(r, mesh, r.occurrence_rate, 0, 0) for r in source.iter_ruptures()]
    for index, (lon, lat) in enumerate(places):
        rows, _ = Fault(source, Site(lon=lon, lat=lat)).ruptures(300, 0)
        ours = pd.DataFrame(rows)
        if len(getattr(source, "hypo_list", ())):  # hazardlib lists them rupture by rupture
            ours = ours.iloc[np.arange(len(ours)).reshape(2, -1).T.ravel()]
        elif code == b"K":  # and these column by column
            ours = ours.iloc[np.lexsort([ours["depth"], ours["event_lat"].round(2), ours["mag"]])]
        # hazardlib's strike, which Ry0 follows, is some degrees off on an edge that plunges.
        askew = (code, change) == (b"C", "bent and uneven")
        limit = {"annual_rate": 1e-12, "dip": 0.5, "width": 0.4}
        limit |= {"strike": 8, "ry0": 5} if askew else {"strike": 3, "ry0": 0.6}
        for name in ours.columns.drop(["event_lon", "event_lat"]):
            off = ours[name] - [row[name][index] for row in theirs]
            off = (off + 90) % 180 - 90 if name == "strike" else off
            assert off.abs().max() < limit.get(name, 0.1), (name, index)


def test_ruptures_float_on_any_complex_fault_as_in_hazardlib():
    rng, theirs = np.random.default_rng(1), hazardlib("source.complex_fault")._float_ruptures
    for _ in range(200):
        rows, columns = rng.integers(1, 12, 2)
        length = rng.uniform(0.8, 1.2, (rows, columns))
        cells = length * np.linspace(1, rng.uniform(0.3, 3), columns)
        size = rng.uniform(0.01, 0.99) ** 2 * cells.sum()
        shape = size, np.sqrt(size * rng.uniform(0.5, 4)), cells, length
        expected = [[r.start, r.stop - 1, c.start, c.stop - 1] for r, c in theirs(*shape)]
        assert _floated(*shape).T.tolist() == expected


@pytest.mark.parametrize("border", ["20 60 21 60.1 20.4 60.3 20.5 61", "179.6 -9 -179.5 -9 180 -8"])
def test_an_areas_grid_is_hazardlibs(border):
    [source] = sources(area(border, listed_law(6, 1)), area_spacing=4)
    theirs = source.polygon.discretize(4)
    ours = ruptures._grid(source)
    np.testing.assert_allclose(ours % 360, np.array([theirs.lons, theirs.lats]) % 360, atol=1e-7)
