"""From one item of a study's `data` to a `Dataset`."""

import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from functools import cache
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from gmselect.core.errors import InputError
from gmselect.data import events, felt, headings, regimes, selection, usability
from gmselect.data.binding import bind_all, named_in, unit_columns
from gmselect.data.dataset import Dataset
from gmselect.data.describe import describe
from gmselect.data.distances import settle_distances
from gmselect.data.layout import Layout, candidates, layout_file, recognise
from gmselect.data.log import ASSUMED, LEFT_OUT, Log
from gmselect.data.motion_columns import find_motions, with_components
from gmselect.data.motions import Motions
from gmselect.data.positions import settle_positions
from gmselect.data.row_components import row_components
from gmselect.data.settings import DataSpec
from gmselect.data.source import IN_STUDY, Source, column_at, only
from gmselect.data.twins import report_twins
from gmselect.data.unread import report_unread
from gmselect.files.cells import Column, Notation, code, decimal_mark
from gmselect.files.grid import Table, heading_key
from gmselect.files.header import Recogniser
from gmselect.files.table import read_table
from gmselect.quantities import measures
from gmselect.quantities.fields import BAND, FIELDS
from gmselect.target import Target
from gmselect.target.grids import PERIODS

if TYPE_CHECKING:
    from gmselect.compatibility.chain import Compatibility

Tables = dict[tuple[object, ...], Table]
"""Files that have been parsed, by their path and all that decides how. A table under `(name,)`
stands in for the file of that name."""

_SYNTHETIC = re.compile(r"^#.*(?<!not )(?<!non-)(?<!no )\bsynthetic\b", re.IGNORECASE)
_ONLY_FOR_READING = ["event_time", "regime", "sensor_depth", "rotd_percentile", *BAND]


def _recogniser(keys: frozenset[str]) -> Recogniser:
    def expected(heading: str) -> bool:
        without_unit = re.split(r"\s*[(\[]", heading)[0]
        known = heading_key(heading) in keys or heading_key(without_unit) in keys
        return known or headings.parse(heading) is not None

    return expected


def _tables(
    spec: DataSpec, folder: Path, layouts: Iterable[Layout], tables: Tables
) -> tuple[Table, Table | None]:
    """The main file and any events file. The faults of both are raised together."""
    problems: list[str] = []
    found: list[Table] = []

    def read(file: str, names: Iterable[str], **options: str | None) -> None:
        keys = frozenset(map(heading_key, names))
        key = (
            (file,) if (file,) in tables else (folder / file, keys, spec.encoding, *options.items())
        )
        try:
            if key not in tables:
                expected = _recogniser(keys)
                tables[key] = read_table(folder / file, expected, encoding=spec.encoding, **options)
            found.append(tables[key])
        except InputError as error:
            problems.extend(error.problems)

    names = chain(*(layout.headings() for layout in layouts), named_in(spec.columns))
    read(spec.file, names, sheet=spec.sheet, member=spec.member, separator=spec.separator)
    if spec.events:
        names = chain(*events.usual_columns().values(), named_in(spec.event_columns))
        read(spec.events, names, sheet=spec.event_sheet, member=spec.event_member)
    if problems:
        raise InputError(problems)
    return found[0], found[1] if spec.events else None


def _notation(source: Source, origin: str | None, amplitudes: list[Column]) -> Notation:
    """Of the main file, or of the events file."""
    numeric, small = list(amplitudes), []
    for name, columns in source.columns.items():
        own = [column for column in columns if column.origin == origin]
        numeric += own if FIELDS[name].kind == "number" else []
        if FIELDS[name].quantity == "angle" or name.startswith(("mag", "intensity")):
            small += own
    missing = frozenset(code(marker) for marker in source.spec.missing)
    return Notation(source.spec.decimal or decimal_mark(numeric, small), missing)


def _open(source: Source, second: Table | None, target: Target) -> tuple[Motions | None, list[str]]:
    """Find every column that will be needed, and split them all out in one pass.

    It gives the motions, and a sentence on the columns that are not read.
    """
    spec, log = source.spec, source.log
    for remark in source.table.remarks:
        log.remark("", "kept", remark)
        log.notice(ASSUMED, f"{remark}.", "info")
    for line, reason in source.table.rejected:
        log.remark("", "left out", reason, line)
    for text in log.left_out():
        log.notice(LEFT_OUT, f"{text}.")

    binding = bind_all(source, target.component)
    table = source.table
    tested = {key: table.find(key) for key in (*spec.where, *spec.exclude)}
    in_rows = unit_columns(table, binding)
    bound = {p for found in binding.values() for p in found}
    positions = {*bound, *in_rows.values(), *(p for found in tested.values() for p in found)}
    ruled = (selection.rule_position(table, rule) for rule in selection.rules_of(source.layout))
    positions |= {position for position in ruled if position is not None}
    source.row_units = {name: column_at(table, position) for name, position in in_rows.items()}
    source.bound = {table.names[position] for position in positions}
    motions = None
    if spec.records:
        found = find_motions(source, bound)
        if all(motion.component for motion in found):
            binding.pop("component", None)
        for name in {"rotd_percentile", "component"} & binding.keys():
            source.columns[name] = [column_at(table, position) for position in binding[name]]
        by_row = row_components(source)
        imts = list(dict.fromkeys([*target.imts, *selection.tested_measures(spec)]))
        columns = with_components(source, found, by_row)
        motions = Motions(source, columns, imts, target.component, by_row)
        source.bound |= {table.names[motion.position] for motion in found}
        positions |= {motion.position for motion in motions.columns}
    table.load(positions)

    for name, found_at in binding.items():
        source.columns[name] = [column_at(table, p, FIELDS[name].quantity) for p in found_at]
    for key, found_at in tested.items():
        for position in found_at[:1] if key in binding else only(table, found_at, log):
            source.tested[key] = column_at(table, position)
    if second is not None:
        events.join_events(source, second)
        source.events_notation = _notation(source, second.origin, [])
    amplitudes = [column_at(table, m.position) for m in motions.columns] if motions else []
    source.notation = _notation(source, None, amplitudes)
    if spec.event:
        events.add_event(source)
    if spec.regime:
        stated = Column("regime", np.full(len(table.rows), spec.regime, dtype=object), IN_STUDY)
        source.columns.setdefault("regime", []).append(stated)
    selection.check_names(source)
    usability.require_legible(source)
    usability.require_columns(source)
    return motions, report_unread(source)


def read_dataset(
    spec: DataSpec,
    folder: Path,
    target: Target,
    compatibility: "Compatibility",
    format: int = 1,
    tables: Tables | None = None,
    shared: bool = False,
) -> Dataset:
    """Read a set of records or of felt intensities.

    Parameters
    ----------
    spec
        One item of a study's `data`.
    folder
        The folder to which its paths are relative.
    target
        Records come in its component and measures, and rows of other regimes are left out.
    compatibility
        The study's conversions of magnitudes and components.
    format
        The study's format, which chooses the defaults.
    tables
        A dictionary in which parsed files are kept from one call to the next.
    shared
        Whether several regions take their rows from this set. A row then needs a regime.

    Raises
    ------
    InputError
        With all the problems that can be seen at once, of the header and of the values.
    """
    layouts, tables = candidates(spec, folder), {} if tables is None else tables
    table, second = _tables(spec, folder, layouts.values(), tables)
    layout_name, layout = recognise(table, layouts, spec.kind)
    log = Log(spec.name, table.origin, table.lines)
    source = Source(spec, layout, table, log, format=format, shared=shared)
    motions, unread = _open(source, second, target)
    header_is_sound = not log.problems

    selection.apply_rules(source)
    rows = describe(source)
    settle_positions(source, rows)
    settle_distances(rows, log)
    rows, conversions = compatibility.moment_magnitudes(rows)
    log.adopt(conversions, ASSUMED)
    if not header_is_sound:
        log.stop_if_problems()
    if motions and motions.by_row:  # so that only wanted rows are joined into records
        selection.select(source, rows, compatibility, measures=False)
    if motions:
        observed = motions.observed(rows, compatibility)
    else:
        observed = felt.intensities(source, rows.index)
    selection.select(source, rows.join(observed), compatibility)
    regimes.select_regime(source, rows, target)
    if motions:
        observed = observed[[imt for imt in target.imts if imt in observed.columns]]
    usability.require_values(source, rows, observed)
    usability.check_events(rows, log)
    log.stop_if_problems()
    if not log.used.any():
        raise InputError([f"{table.origin}: no row is left to score", *log.why_left_out()])
    usability.report_duplicates(source, rows)
    report_twins(rows[log.used], log)
    usability.check_depths(rows, target, log)

    scale = None if motions else felt.intensity_scale(source)
    synthetic = spec.synthetic or any(_SYNTHETIC.match(line) for line in table.preamble)
    if synthetic:
        log.notice("synthetic_data", "these observations are simulated, not recorded.", "act")
    labels = rows.reindex(columns=["regime"])["regime"].astype(object)
    times = rows.reindex(columns=["event_time"])["event_time"][log.used].astype(object)
    rows, observed = _tidy(rows[log.used], log), _with_values(observed[log.used], log)
    files = [folder / name for name in (spec.file, spec.events) if name and (name,) not in tables]

    def other_measures() -> pd.DataFrame:
        """A kind of measure that cannot be read, as for want of a unit, is passed over."""
        further, parts = _further(motions.in_the_file if motions else (), target.imts), []
        for kind in dict.fromkeys(map(measures.kind, further)):
            imts = tuple(imt for imt in further if measures.kind(imt) == kind)
            other = target.model_copy(update={"imts": imts})
            with suppress(InputError):
                found = read_dataset(spec, folder, other, compatibility, format, tables, shared)
                parts.append(found.observed)
        return pd.concat([rows[[]], *parts], axis=1).reindex(rows.index)

    return Dataset(
        name=spec.name,
        kind=spec.kind,
        rows=rows,
        observed=observed,
        notes=log.notes(),
        component=target.component if motions else None,
        intensity_scale=scale,
        layout=layout_name,
        origin=layout.origin,
        files=tuple(path for path in (*files, layout_file(spec, folder)) if path),
        n_read=len(table.rows) + len(table.rejected),
        synthetic=synthetic,
        notices=log.notices(),
        weight=spec.weight,
        columns=_columns_read(source, motions),
        left_out=(*log.left_out(), *unread),
        regimes=labels,
        spec=spec,
        compatibility=compatibility,
        times=times,
        other_measures=cache(other_measures),
    )


def _further(in_the_file: Collection[str], known: Collection[str]) -> tuple[str, ...]:
    """PGA, PGV, and the file's period that is nearest to each of the usual ones."""
    own = np.array(list(filter(None, map(measures.period, in_the_file))))
    nearest = [own[np.abs(np.log(own / t)).argmin()] for t in (*PERIODS, 7.5, 10) if len(own)]
    inside = (float(f"{t:.3g}") if own.min() < t < own.max() else float(t) for t in nearest)
    wanted = [
        *(imt for imt in ("PGA", "PGV") if imt in in_the_file),
        *map(measures.spectral, inside),
    ]
    return tuple(imt for imt in dict.fromkeys(wanted) if imt not in known)


def _tidy(rows: pd.DataFrame, log: Log) -> pd.DataFrame:
    """Only scenario columns that have values, with longitudes from -180 to 180."""
    empty = [name for name in rows.columns[2:] if rows[name].isna().all()]
    if "mag_std" in rows.columns and not (rows["mag_std"] > 0).any():
        empty.append("mag_std")
    rows = rows.drop(columns=[*empty, *_ONLY_FOR_READING], errors="ignore")
    for name in ("event_lon", "lon"):
        if name in rows.columns and (rows[name] > 180).any():
            log.remark(name, "converted", "brought into the range -180 to 180 degrees")
            rows[name] = rows[name].where(~(rows[name] > 180), rows[name] - 360)
    return rows


def _with_values(observed: pd.DataFrame, log: Log) -> pd.DataFrame:
    if empty := [imt for imt in observed.columns if observed[imt].isna().all()]:
        log.notice("measures_without_data", f"no record has a usable {', '.join(empty)}.")
    return observed.drop(columns=empty)


def _columns_read(source: Source, motions: Motions | None) -> dict[str, tuple[str, ...]]:
    read = {
        name: tuple(column.heading for column in columns)
        for name, columns in source.columns.items()
        if columns[0].origin != IN_STUDY
    }
    for imt, routes in motions.routes.items() if motions else ():
        parts = routes[0][1]
        read[imt] = tuple(source.table.names[m.position] for part in parts for m in part)
    return read
