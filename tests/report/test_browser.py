"""The report in headless Chromium, used as a reviewer would."""

import io
import json
import os
import shutil
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
import yaml
from playwright.sync_api import sync_playwright
from small_study import MODELS, RECORDS, TARGET, small_study, write_study

import gmselect
from gmselect.export.branch_set import engine_name

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("GMSELECT_BROWSER", "chromium"), "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        stop = pytest.fail if os.environ.get("GMSELECT_REQUIRE_BROWSER") else pytest.skip
        stop("no Chromium on the PATH: install it, or set GMSELECT_BROWSER")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def visit(browser):
    """Opens a report, and fails the test on any console error or request."""
    faults, pages = [], []

    def open_report(folder, **options):
        address = (folder / "report.html").as_uri()
        pages.append(page := browser.new_page(**options))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", faults.append)
        page.on(
            "request",
            lambda r: r.url.startswith((address, "data:", "blob:")) or faults.append(r.url),
        )
        page.goto(address)
        return page

    yield open_report
    for page in pages:
        page.close()
    assert not faults


def test_a_table_sorts_by_number(visit, demo_folder):
    table = visit(demo_folder).locator("table", has_text="The ranking on")
    header, column = table.locator("th", has_text="LLH (bits)"), table.locator("td:nth-child(3)")
    header.click()
    header.click()
    values = [float(text) for text in column.all_inner_texts()]
    assert len(values) == 10 and values == sorted(values, reverse=True)
    assert "halved" in table.locator("tbody tr").first.inner_text()


def test_the_switch_shows_one_measure_and_print_shows_all(visit, demo_folder):
    page = visit(demo_folder)

    def shown():
        return set(
            page.locator("[data-imt]:visible").evaluate_all("all => all.map(e => e.dataset.imt)")
        )

    assert shown() == {"PGA"}
    page.get_by_role("button", name="SA(1.0)").click()
    assert shown() == {"SA(1.0)"}
    page.emulate_media(media="print")
    assert shown() == {"PGA", "SA(0.2)", "SA(1.0)"}
    assert page.pdf().startswith(b"%PDF")


def drawn(page, number):
    """The values on a what-if line, read back from its pixels."""
    curve = json.loads(page.locator("#what-if-data").text_content())["curves"][number]
    path = page.locator(f"#{curve['id']} path").get_attribute("d")
    pixels = np.array([float(word) for word in path.split() if word not in "ML"])[1::2]
    (bottom, top), (low, high) = curve["frame"]["bottom_top"], curve["frame"]["y"]
    return pd.Series(
        low * (high / low) ** ((pixels - bottom) / (top - bottom)), curve["x"][: len(pixels)]
    )


def test_a_slider_draws_what_a_run_with_its_yaml_gives(visit, tmp_path):
    study = small_study(tmp_path, data=[], hazard={"area": {"rate": 0.3}})
    first = gmselect.run(study, tmp_path / "out")
    page = visit(tmp_path / "out")
    before = drawn(page, 0)
    page.locator("#slider-2").fill("1")
    page.locator("#slider-1").press("Home")
    assert not np.allclose(drawn(page, 0), before, rtol=0.02)

    adopted = gmselect.run(
        study.changed(**yaml.safe_load(page.locator("#what-if textarea").input_value()))
    )
    assert first.branches[0].name not in set(adopted.weights["model"])
    spectrum = adopted.curves.composite_by_period.query("mag == 6 and distance == 20").set_index(
        "period"
    )["centre"]
    hazard = adopted.hazard.statistics.query("statistic == 'mean' and imt == 'PGA'").set_index(
        "level"
    )["annual_rate"]
    np.testing.assert_allclose(drawn(page, 0), spectrum[before.index], rtol=0.005)
    rates = drawn(page, 1).loc[:0.5]
    np.testing.assert_allclose(rates, hazard[rates.index], rtol=0.01)

    page.get_by_role("button", name="Back to the tree's weights").click()
    np.testing.assert_allclose(drawn(page, 0), before)


def test_a_backbones_sliders_move_its_median_branches(visit, tmp_path):
    backbone = {"centre": MODELS[0], "spread": 0.3, "reason": "Judgement"}
    study = small_study(tmp_path, data=[], candidates=MODELS[:1], tree={"backbone": backbone})
    gmselect.run(study, tmp_path / "out")
    page = visit(tmp_path / "out")
    before = drawn(page, 0)
    for slider in ("#slider-1", "#slider-2"):
        page.locator(slider).fill("0")
    np.testing.assert_allclose(drawn(page, 0) / before, np.exp(1.645 * 0.3), rtol=0.002)
    adopt = yaml.safe_load(page.locator("#what-if textarea").input_value())
    assert gmselect.run(study.changed(tree={"backbone": backbone | adopt})).weights[
        "weight"
    ].tolist() == [0, 0, 1]


def test_a_figure_is_saved_as_svg_with_its_data(visit, demo, demo_folder):
    page = visit(demo_folder)
    with page.expect_download() as download:
        page.locator("#figure-1").get_by_role("button", name="Save SVG").click()
    data = (
        ElementTree.parse(download.value.path()).find("{http://www.w3.org/2000/svg}metadata").text
    )
    weights = pd.read_csv(io.StringIO(data)).query("level == 'model'")["weight"]
    of_models = demo.weights.groupby("model", sort=False)["weight"].sum()
    assert weights.tolist() == pytest.approx(of_models.tolist(), abs=1e-4)


def test_adopted_weights_keep_the_shift_and_the_floor(visit, demo_folder):
    adopt = yaml.safe_load(visit(demo_folder).locator("#what-if textarea").input_value())
    assert adopt["tree"] == {"update": "shift", "min_spread": 0.25}


def test_it_reads_without_javascript(visit, demo, demo_folder):
    page = visit(demo_folder, java_script_enabled=False)
    numbers = page.locator("figcaption b:visible").all_inner_texts()
    assert numbers == [f"Figure {n}." for n in range(1, len(numbers) + 1)] and len(numbers) > 20
    assert page.locator("button:visible").count() == 0
    assert demo.study.justifications["summary"] in page.locator("#summary").inner_text()
    page.locator("#model-1 > summary").click()
    assert "Outcome: in tree" in page.locator("#model-1").inner_text()


def test_every_link_leads_somewhere_and_nothing_overflows(visit, demo_folder):
    page = visit(demo_folder, viewport={"width": 1100, "height": 800})
    assert (
        page.evaluate(
            "[...document.links].filter(a => !document.getElementById(a.hash.slice(1))).length"
        )
        == 0
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= 1100
    page.set_viewport_size({"width": 1340, "height": 800})
    clipped = "all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.innerText)"
    assert page.locator(".scroll").evaluate_all(clipped) == []
    page.locator("#summary a", has_text="BooreEtAl2014").first.click()
    assert page.locator("#model-1").get_attribute("open") is not None


def test_text_from_files_stays_text(visit, tmp_path):
    text = '=</script></template><b id="x">$\\frac{ {{7*7}} &amp;'
    records = pd.read_csv(RECORDS["records"], comment="#").replace(
        {"synthetic-01": text, "SYN01": text}
    )
    records.to_csv(tmp_path / "records.csv", index=False)
    study = small_study(
        tmp_path,
        title=text,
        candidates=[{"model": MODELS[0], "name": text, "reason": text}, MODELS[1]],
        data=[RECORDS | {"name": text, "records": "records.csv"}],
        justifications={"target": text},
        tree={"region": text},
    )
    gmselect.run(study, tmp_path / "out")
    page = visit(tmp_path / "out")
    assert page.locator("#x").count() == 0
    assert page.title() == page.locator("h1").inner_text() == text
    assert (
        yaml.safe_load(page.locator("#what-if textarea").input_value())["weights"]["models"][0][
            "model"
        ]
        == text
    )
    residuals = pd.read_csv(tmp_path / "out/residuals.csv")
    assert {f"'{text}"} <= set(residuals["event"]) & set(residuals["station"]) & set(
        residuals["model"]
    )
    branch_set = ElementTree.parse(tmp_path / "out/openquake/gmm_logic_tree.xml").find(
        ".//{*}logicTreeBranchSet"
    )
    assert branch_set.get("applyToTectonicRegionType") == engine_name(text)


def test_the_findings_fit_one_screen_and_the_appendices_print_on_request(visit, demo_folder):
    page = visit(demo_folder, viewport={"width": 1340, "height": 900})
    box = page.locator("#summary .findings").bounding_box()
    assert box["y"] + box["height"] <= 900
    for wanted in (False, True):
        page.emulate_media(media="screen")
        page.get_by_label("Print the appendices too").set_checked(wanted)
        page.emulate_media(media="print")
        assert page.locator("#scores").is_visible()
        assert (
            page.locator("#models").is_visible() == page.locator(".matrix").is_visible() == wanted
        )


def test_each_region_has_its_own_anchors_and_sliders(visit, tmp_path):
    regions = [{"name": name, "candidates": MODELS[:2]} for name in ("North", "South")]
    target = TARGET | {"imts": ["PGA"]}
    gmselect.run(write_study(tmp_path, target=target, data=[], regions=regions), tmp_path / "out")
    page = visit(tmp_path / "out")
    ids = page.locator("[id]").evaluate_all("all => all.map(e => e.id)")
    links = page.evaluate("[...document.links].map(a => a.hash.slice(1))")
    assert len(ids) == len(set(ids)) and set(links) <= set(ids)
    page.locator("#region-2-slider-1").press("Home")
    weights = [
        yaml.safe_load(text.input_value())["weights"]["models"][0]["weight"]
        for text in page.locator(".what-if textarea").all()
    ]
    assert weights == [0.5, 0]
