"""What the figures show is where it should be."""

from xml.etree import ElementTree

import matplotlib as mpl
import numpy as np
import pandas as pd
import pytest
from matplotlib.path import Path
from small_study import small_study

import gmselect
from gmselect.report.figures import canvas, records
from gmselect.report.figures import map as maps
from gmselect.report.figures.svg import svg
from gmselect.report.figures.tree import layout
from gmselect.report.part import Part
from gmselect.report.rows import rows
from gmselect.report.views.choice import ChoiceView
from gmselect.tree.branch import Branch
from gmselect.tree.graph import as_graph


def test_a_tick_lies_where_matplotlib_draws_its_value():
    with mpl.rc_context(canvas.STYLE):
        figure, grid = canvas.panels(1, 1, legend=[canvas.key("a <b> & c", marker="^")])
        axes = grid[0, 0]
        canvas.log_axis(axes, "x", [0.3, 400])
        axes.set_ylim(7.3, 4.2)
        axes.plot([10], [6], "o", gid="live-point")
        drawing = ElementTree.fromstring(svg(figure, "salt"))
    point = drawing.find(".//*[@id='live-point']//{*}use")
    texts = {text.text: text for text in drawing.findall(".//{*}text")}
    assert float(texts["10"].get("x")) == pytest.approx(float(point.get("x")), abs=0.1)
    assert float(texts["6.0"].get("y")) == pytest.approx(float(point.get("y")) + 2.8, abs=0.1)
    assert "a <b> & c" in texts


@pytest.mark.parametrize(
    ("lon", "lat", "on_land"),
    [
        (21.43, 42.0, True),  # Skopje
        (18.0, 42.0, False),  # the Adriatic
        (176.07, -38.69, True),  # Taupo
        (183.45, -43.95, True),  # Chatham Island, past 180 degrees
        (180.5, -41.0, False),
        (51.0, 42.0, False),  # the Caspian
    ],
)
def test_known_places_are_on_land_or_at_sea(lon, lat, on_land):
    place = np.array([lon, lat])
    inside = [Path(ring).contains_point(place) for ring in maps.land(place - 3, place + 3)]
    assert sum(inside) % 2 == on_land


def test_a_map_across_180_degrees_is_not_of_the_whole_world():
    table = pd.DataFrame({"event": "e", "station": ["a", "b"], "mag": 6.0})
    table = table.assign(event_lon=179.0, event_lat=-40.0, lon=[176.0, -177.0], lat=[-41.0, -44.0])
    drawing = maps.epicentres(maps.positions(table), "station")
    west, east = drawing.figure.axes[0].get_xlim()
    assert 165 < west < 176 and 183 < east < 195 and len(drawing.data) == 3


def test_only_a_true_repeat_is_folded_in_a_large_tree():
    def of(name, weights):
        path = {"regime": "r", "model": name}
        return [
            Branch(f"{name}{n}", name, None, weight / 3, choices=path | {"median": str(n)})
            for n, weight in enumerate(weights)
        ]

    even, uneven = [0.125] * 8, [0.3] + [0.1] * 7
    graph = as_graph([*of("A", even), *of("B", uneven), *of("C", even)])
    label = {node: graph.nodes[node]["label"] for node in graph}
    assert {label[node]: label[same] for node, same in layout(graph)[1].items()} == {"C": "A"}


def test_a_record_at_a_panels_own_scenario_is_drawn_at_its_observed_value(demo):
    curve = rows(demo.curves.composite_by_distance, imt="PGA")
    spot = rows(curve, mag=6.0).iloc[20]
    residual = np.log(0.123 / spot["centre"])
    one = pd.DataFrame(
        {"row": 1, "mag": [6.0, 9.0], "distance": spot["distance"], "residual": residual}
    )
    drawn = records.over_medians(one, curve, "PGA", demo.study.target).data
    assert drawn["scaled"].tolist() == pytest.approx([0.123])


def test_the_groups_on_the_map_are_those_of_the_reasons(tmp_path):
    twins = ["BooreEtAl2014", {"model": "BooreEtAl2014", "name": "Twin", "median_factor": 1.05}]
    sections = {"candidates": twins, "data": [], "tree": {"max_models": 1, "min_spread": 0}}
    demo = gmselect.run(small_study(tmp_path, format=2, **sections))
    leaders = ChoiceView(Part(demo)).leaders()
    passed_over = {name: leader for name, leader in leaders.items() if name != leader}
    assert passed_over
    for name, leader in passed_over.items():
        assert demo.summaries[name].status == "not chosen" and leader in demo.summaries[name].reason
