"""The ruptures that float on a fault: the engine's own, on its mesh, but as arrays.

hazardlib builds each rupture as an object, which takes minutes on a fine mesh. Here a rupture is a
window of the mesh's cells, and its distances are the least over that window.
"""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import map_coordinates

from gmselect.hazard.settings import Site
from gmselect.models.openquake import hazardlib
from gmselect.quantities.scenarios import Array

NEAR = 5.0
"""km. Ruptures are taken together within a share of their distance plus this."""
_DOWN_DIP = 2.0
"""km. The most over which they are taken together, as depth matters at any distance."""


class Fault:
    """A simple, complex or kite fault source, on a map that has the site at its origin."""

    def __init__(self, source: Any, site: Site) -> None:
        geo, geodetic = hazardlib("geo"), hazardlib("geo.geodetic")
        self.source, self.site, spacing = source, site, source.rupture_mesh_spacing
        if source.code == b"S":
            depths = source.upper_seismogenic_depth, source.lower_seismogenic_depth
            plane = source.fault_trace, *depths, source.dip
            self.mesh = geo.SimpleFaultSurface.from_fault_data(*plane, spacing).mesh
        elif source.code == b"C":
            self.mesh = geo.ComplexFaultSurface.from_fault_data(source.edges, spacing).mesh
            _, self.cell_length, _, self.cell_area = self.mesh.get_cell_dimensions()
        else:
            self.mesh = source.surface.mesh
        lons, lats, self.depth = self.mesh.lons, self.mesh.lats, self.mesh.depths
        turn = np.exp(-1j * np.radians(geodetic.azimuth(site.lon, site.lat, lons, lats)))
        self.place = 1j * turn * geodetic.geodetic_distance(site.lon, site.lat, lons, lats)
        """Of each node, as km east + i km north."""
        xyz = geodetic.spherical_to_cartesian
        nodes = np.linalg.norm(xyz(lons, lats, self.depth) - xyz(site.lon, site.lat), axis=-1)
        self.rrup = sliding_window_view(nodes, (2, 2)).min(axis=(2, 3))
        """Of each cell. NaN in the holes of a kite fault."""
        points = np.stack([self.place.real, self.place.imag, self.depth], axis=-1)
        self.along, self.down = np.diff(points, axis=1)[:-1], np.diff(points, axis=0)[:, :-1]

    def windows(self, mag: float) -> np.ndarray:
        """The top and bottom row, and the left and right column, of the nodes of each rupture."""
        source, (rows, columns) = self.source, self.rrup.shape
        step, ratio = source.rupture_mesh_spacing, source.rupture_aspect_ratio
        area = source.magnitude_scaling_relationship.get_median_area(mag, source.rake)
        if source.code == b"C":
            return _floated(area, np.sqrt(area * ratio), self.cell_area, self.cell_length)
        if source.code == b"S":
            nodes = source._get_rupture_dimensions(columns * step, rows * step, mag)
            long, wide = nodes[0] - 1, nodes[1] - 1
        else:
            steps = step, source.profiles_sampling
            fitted = hazardlib("source.kite_fault").get_discrete_dimensions
            long, wide = np.round(np.divide(fitted(area, step, ratio, steps[1]), steps)).astype(int)
            if min(long, wide) < 1:  # hazardlib would leave this magnitude out
                raise ValueError(f"mesh spacing {step} is too high for ruptures of magnitude {mag}")
        top, left = np.indices((max(rows - wide + 1, 0), max(columns - long + 1, 0))).reshape(2, -1)
        found = np.array([top, top + wide, left, left + long])
        return found[:, _sum(np.isnan(self.rrup), found) == 0] if source.code == b"K" else found

    def ruptures(self, distance: float, share: float) -> tuple[dict[str, Array], Counter[str]]:
        """As columns, and their tally. Of neighbours that lie within `share` of their distance
        from the site, the middle one takes the rate of all."""
        # hazardlib takes eight times as long over a node of the other kinds.
        tally = Counter(work=self.rrup.size * (1 if self.source.code == b"S" else 8))
        parts = [np.empty((6, 0))]
        nearest = [np.nan_to_num(np.fmin.reduce(self.rrup, axis=axis)) for axis in (1, 0)]
        steps = [np.nanmax(np.linalg.norm(edge, axis=-1)) for edge in (self.down, self.along)]
        for mag, rate in self.source.get_annual_occurrence_rates():
            if not rate or not (found := self.windows(mag)).size:
                tally.update(unplaced=int(rate > 0))
                continue
            blocks = []
            for (start, end), near, step, most in zip(
                (found[:2], found[2:]), nearest, steps, (_DOWN_DIP, np.inf), strict=True
            ):
                size = (end - start).min()
                away = sliding_window_view(near, size).min(axis=1)[: start.max() + 1]
                km = np.minimum(share * (away + NEAR), np.abs(distance - away) / 2).clip(max=most)
                blocks.append(_blocks(km / step)[start])
            block = blocks[0] * self.mesh.shape[1] + blocks[1]
            sizes = np.bincount(block)[np.bincount(block) > 0]
            middle = np.argsort(block, kind="stable")[sizes.cumsum() - (sizes + 1) // 2]
            mags = np.full(len(sizes), round(float(mag), 3))
            parts.append(np.vstack([found[:, middle], mags, rate * sizes / len(block)]))
            tally.update(ruptures=len(block), work=len(block) // 50)
        *window, mags, rates = np.hstack(parts)
        rows = self._geometry(np.array(window, dtype=int)) | {"mag": mags, "annual_rate": rates}
        each = [rows | own for own in self._hypocentres(np.array(window), rates)]
        return {name: np.concatenate([own[name] for own in each]) for name in each[0]}, tally

    def _geometry(self, window: np.ndarray) -> dict[str, Array]:
        top, bottom, left, right = window
        place, upper = self.place, np.array([top, top + 1, left, right])
        (along, to_row), (down, to_column) = _sides(place), (side.T for side in _sides(place.T))
        rjb = np.minimum.reduce([to_row[:-1], to_row[1:], to_column[:, :-1], to_column[:, 1:]])
        above = along.imag[:-1] * along.imag[1:], down.imag[:, :-1] * down.imag[:, 1:]
        rjb[np.maximum(*above) < -1e-6] = 0
        # Rx is to the nearest part of the top edge, whose first and last parts run on for ever.
        first, last = along[top, left], along[top, right - 1]
        rx = [
            _least(np.where(along.imag <= 0, to_row, np.inf), upper),
            -_least(np.where(along.imag > 0, to_row, np.inf), upper),
            np.where(first.real < 0, -first.imag, np.inf),
            np.where(last.real > 0, -last.imag, np.inf),
        ]
        ends = place[top, left], place[top, right]
        strike = ends[1] - ends[0] + place[bottom, right] - place[bottom, left]
        before, after = ((end / strike).real * np.abs(strike) for end in ends)
        normal, widths = np.cross(self.along, self.down), np.linalg.norm(self.down, axis=-1)
        areas = np.linalg.norm(normal, axis=-1)
        dips = np.arccos(np.abs(normal[..., 2]) / areas)
        if self.source.code == b"K":  # hazardlib takes its dip along the profiles
            dips = np.arcsin(self.down[..., 2] / widths)
        corners = [xy[top, column] for column in (left, right) for xy in self.mesh.array[:2]]
        return {
            "rake": np.full(len(top), float(self.source.rake)),
            "dip": np.degrees(_sum(dips * areas, window) / _sum(areas, window)).round(4),
            "strike": hazardlib("geo.geodetic").azimuth(*corners),
            "ztor": _least(np.minimum(self.depth[:, :-1], self.depth[:, 1:]), upper),
            "width": _sum(widths * areas, window) / _sum(areas, window) * (bottom - top),
            "rrup": _least(self.rrup, window),
            "rjb": _least(rjb, window),
            "rx": np.choose(np.abs(rx).argmin(axis=0), rx),
            "ry0": np.maximum(before, -after).clip(min=0),
        }

    def _hypocentres(self, window: Array, rate: Array) -> Iterator[dict[str, Array]]:
        start, size = window[::2], window[1::2] - window[::2]
        middle = np.round((size + 1) / 2) if self.source.code == b"K" else size / 2
        given = getattr(self.source, "hypo_list", ())
        offsets = [(np.round(size * [[down], [along]]), weight) for along, down, weight in given]
        for offset, weight in offsets or [(middle, 1.0)]:
            east, north, depth = (
                map_coordinates(np.nan_to_num(values), start + offset, order=1)
                for values in (self.place.real, self.place.imag, self.depth)
            )
            repi, azimuth = np.hypot(east, north), np.degrees(np.arctan2(east, north))
            at = hazardlib("geo.geodetic").point_at(self.site.lon, self.site.lat, azimuth, repi)
            own = {"depth": depth, "repi": repi, "rhypo": np.hypot(repi, depth)}
            yield own | {"event_lon": at[0], "event_lat": at[1], "annual_rate": rate * weight}


def _floated(area: float, length: float, cell_area: Array, cell_length: Array) -> np.ndarray:
    """The windows of hazardlib's `_float_ruptures` on a complex fault, found a row at a time."""
    rows, columns = cell_area.shape
    if area >= cell_area.sum():
        return np.array([[0], [rows], [0], [columns]])
    areas = np.pad(cell_area.cumsum(0).cumsum(1), ((1, 0), (1, 0)))
    found, left = [], np.arange(columns)
    for top, edge in enumerate(np.pad(cell_length.cumsum(1), ((0, 0), (1, 0)))):
        right = _nearest(edge, left, length)
        fits = (right < columns) | (edge[right] - edge[left] >= length) | (left == 0)
        start, right, below = left[fits], right[fits], areas[top + 1 :] - areas[top]
        covered = below[:, right] - below[:, start]
        bottom = top + 1 + np.abs(covered - area).argmin(axis=0)
        short = (bottom == rows) & (covered[-1] < area)
        if top == 0:  # a rupture that is too wide grows longer, until it meets the fault's end
            right = np.where(short, _nearest(areas[-1], start, area), right)
            stuck = short & (right == columns) & (areas[-1, -1] - areas[-1, start] < area)
        found.append(np.array([np.full(len(start), top), bottom, start, right]))
        if top == 0 and stuck.any():
            return found[0][:, : stuck.argmax()]
        left = np.setdiff1d(left, start[short]) if top else left
    return np.hstack(found)


def _nearest(totals: Array, start: np.ndarray, size: float) -> np.ndarray:
    """The end after each start at which the running total has grown most nearly by `size`."""
    halves = (totals[1:] + totals[:-1]) / 2
    return np.maximum(np.searchsorted(halves, totals[start] + size), start + 1)


def _blocks(most: Array) -> np.ndarray:
    """The block of each position. A block has an odd size, so that one position is its middle."""
    sizes, at = [], 0
    while at < len(most):
        sizes.append(max((int(min(most[at], len(most) - at)) - 1) // 2, 0) * 2 + 1)
        at += sizes[-1]
    return np.repeat(np.arange(len(sizes)), sizes)


def _sides(place: np.ndarray) -> tuple[np.ndarray, Array]:
    """From each node to the next in its row: the site as km ahead + i km left, and its distance."""
    side = np.diff(place, axis=1)
    site = -place[:, :-1] * np.exp(-1j * np.angle(side))
    return site, np.abs(site - site.real.clip(0, np.abs(side)))


def _least(cells: Array, window: np.ndarray) -> Array:
    found, rows = np.empty(window.shape[1]), window[0] * (len(cells) + 1) + window[1]
    order = np.argsort(rows, kind="stable")
    for own in np.split(order, np.unique(rows[order], return_index=True)[1])[1:]:
        line = np.append(cells[slice(*window[:2, own[0]])].min(axis=0), np.inf)
        found[own] = np.minimum.reduceat(line, window[2:, own].T.ravel())[::2]
    return found


def _sum(cells: np.ndarray, window: np.ndarray) -> Array:
    top, bottom, left, right = window
    total = np.pad(np.nan_to_num(cells).cumsum(0).cumsum(1), ((1, 0), (1, 0)))
    return total[bottom, right] - total[top, right] - total[bottom, left] + total[top, left]
