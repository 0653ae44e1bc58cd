"""Small studies drawn from all the options together. Every source and record is SYNTHETIC."""

from pathlib import Path

import numpy as np
import pandas as pd
import yaml
from export.made_up import tree_xml

from gmselect.models.adapter import HazardlibModel

WHY = {"reason": "Invented."}
MODELS = {
    "active_crust": (
        "BooreEtAl2014 ChiouYoungs2014 AkkarEtAlRjb2014 CauzziEtAl2014 BindiEtAl2011 "
        "AbrahamsonEtAl2014 ZhaoEtAl2006Asc KothaEtAl2020ESHM20 BooreAtkinson2008 SadighEtAl1997"
    ),
    "stable_crust": "AtkinsonBoore2006 YenierAtkinson2015BSSA ESHM20Craton",
    "subduction_interface": (
        "AbrahamsonEtAl2015SInter ZhaoEtAl2006SInter ParkerEtAl2020SInter "
        "AbrahamsonGulerce2020SInter"
    ),
    "subduction_slab": (
        "AbrahamsonEtAl2015SSlab ZhaoEtAl2006SSlab ParkerEtAl2020SSlab AtkinsonBoore2003SSlab"
    ),
}
ON_ROCK = {
    "active_crust": "Atkinson2015",
    "stable_crust": "Campbell2003 ToroEtAl2002 Boore2015NGAEastA04 DarraghEtAl2015NGAEast1CCSP",
}
"""These may borrow a site term. The last two are tables, which keep their own."""
SUITES = {
    "active_crust": "KothaEtAl2020ESHM20",
    "subduction_interface": "AbrahamsonGulerce2020SInter",
    "subduction_slab": "AbrahamsonGulerce2020SSlab",
}
PLACES = {  # magnitudes, distances and hypocentral depth
    "active_crust": ([5, 7], [0, 100], 9),
    "stable_crust": ([5, 7], [0, 100], 9),
    "subduction_interface": ([6.5, 8], [20, 200], 25),
    "subduction_slab": ([6, 7.5], [45, 200], 65),
}
RAKES = {"strike_slip": (0, 90), "normal": (-90, 55), "reverse": (90, 40)}
UNLISTED = (0.015, 0.035, 0.06, 0.13, 0.225, 0.333, 0.62, 0.9, 1.33, 1.7, 2.25, 3.3, 4.5, 8.0)
_POINT = """
<pointSource id="{id}" name="SYNTHETIC"><pointGeometry>
<gml:Point><gml:pos>{lon:.3f} {lat:.3f}</gml:pos></gml:Point>
<upperSeismoDepth>{top}</upperSeismoDepth><lowerSeismoDepth>{bottom}</lowerSeismoDepth>
</pointGeometry><magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1.5</ruptAspectRatio>
<incrementalMFD minMag="{mag}" binWidth="0.5"><occurRates>.01 .003 .001</occurRates>
</incrementalMFD>
<nodalPlaneDist><nodalPlane probability="1" strike="{strike}" dip="{dip}" rake="{rake}"/>
</nodalPlaneDist><hypoDepthDist><hypoDepth probability="1" depth="{depth}"/></hypoDepthDist>
</pointSource>"""


class Draw:
    """Writes `study.yaml` and its inputs. `options` names what was drawn."""

    def __init__(self, seed: int, release: str, folder: Path) -> None:
        self.rng, self.folder, self.options = np.random.default_rng(seed), folder, set()
        self.unlisted = f"SA({self.pick(*UNLISTED)})"
        self.imts = [self.pick("PGA", "PGA", "SA(0.1)"), self.pick("SA(0.2)", "SA(1.0)")]
        if self.takes("missing measures", 0.3):
            self.imts[1] = self.pick("PGV", "SA(7.5)", "SA(5.0)")
        self.site = self.pick("plain", "plain", "soil", "soil", "rock")
        vs30 = {"plain": (760, 500), "soil": (270, 400), "rock": (1100, 1500)}[self.site]
        target = {"imts": self.imts, "vs30": self.pick(*vs30)}
        target["component"] = self.pick("geometric_mean", "rotd50", "rotd50", "larger")
        if self.site != "rock" and self.takes("range of sites", 0.2):
            target["vs30_range"] = [250, 800]
        study = {"format": 2, "title": f"SYNTHETIC, seed {seed}", "target": target, "output": {}}
        study["output"]["calculation"] = self.pick(*["classical"] * 4, "scenario", "event_based")
        self.options.add(study["output"]["calculation"])
        if self.takes("one release", 0.3):
            study["output"]["engine"] = release
        regimes = [self.pick("active_crust", "stable_crust", *MODELS, "active_crust")]
        if self.takes("regions", 0.15):
            regimes.append(self.pick(*(name for name in MODELS if name not in regimes)))
        self.groups, self.data = [], []
        regions = [self.region(f"Zone {n}", regime) for n, regime in enumerate(regimes, 1)]
        if regions[1:]:
            study["regions"] = regions
        else:
            [own] = regions
            own["tree"]["region"] = own.pop("name")
            study |= own | {"target": target | own["target"]}
        study |= {"data": self.data, "scoring": {"resamples": 0, "compare_with_own_tree": False}}
        levels = [float(f"{level:.3g}") for level in np.geomspace(2e-4, 10, 24)]
        study["hazard"] = {"source_model": "sources.xml", "site": {"lon": 0, "lat": 0}}
        study["hazard"] |= {"levels": levels, "truncation": self.pick(3, 3, 4)}
        (folder / "sources.xml").write_text(
            '<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" '
            'xmlns:gml="http://www.opengis.net/gml"><sourceModel name="SYNTHETIC">'
            f"{''.join(self.groups)}</sourceModel></nrml>"
        )
        self.file = folder / "study.yaml"
        self.file.write_text(yaml.safe_dump(study, sort_keys=False))

    def pick(self, *choices):
        return choices[self.rng.integers(len(choices))]

    def takes(self, option, chance):
        if taken := self.rng.random() < chance:
            self.options.add(option)
        return taken

    def by_measure(self, low, high):
        return {imt: round(self.rng.uniform(low, high), 2) for imt in self.imts}

    def region(self, name, regime):
        magnitudes, distances, _ = PLACES[regime]
        mechanism = self.pick("unspecified", *RAKES) if "crust" in regime else "reverse"
        target = {"regime": regime, "magnitudes": magnitudes, "distances": distances}
        target |= {"mechanism": mechanism, "distance_metric": "rrup"}
        self.sources(name, regime, mechanism)
        tree, screening = {"min_spread": 0}, {"criteria": "none", "admit": False}
        own = {"name": name, "target": target, "screening": screening, "tree": tree}
        models = self.rng.permutation(MODELS[regime].split())[: self.pick(2, 2, 2, 3)].tolist()
        if self.site == "rock" and "crust" in regime:
            models = self.host_to_target(own)
        elif regime in ON_ROCK and self.takes("borrowed site term", 0.2 + 0.4 * ("ble" in regime)):
            models[0] = self.pick(*ON_ROCK[regime].split())
            screening["borrow_site_term"] = "all"
        elif self.takes("imported tree", 0.25):
            return own | {"candidates": self.imported(name, models)}
        own["candidates"] = list(models)
        if regime in SUITES and "host_to_target" not in own and self.takes("suite", 0.25):
            branches = [
                {"label": label, "weight": weight, "params": {"sigma_mu_epsilon": z}}
                for label, weight, z in (("low", 0.4, -1.0), ("high", 0.6, 0.7))
            ]
            own["candidates"][-1] = {"model": SUITES[regime], "name": "Suite", "branches": branches}
        if self.takes("backbone", 0.25):
            spread = self.pick("candidates", "candidates_by_scenario", 0.3) if models[1:] else 0.3
            tree["backbone"] = {"centre": "mean", "spread": spread, **WHY}
        elif "nodes" not in self.options and self.takes("widening", 0.15):
            tree["min_spread"] = 0.35
        if self.takes("given shift", 0.25):
            tree["shift"] = {"ln_factor": self.by_measure(-0.4, 0.4), **WHY}
        elif "crust" in regime and not self.data and self.takes("shift from records", 0.4):
            tree["update"] = self.pick(*["shift"] * 5, "full")
            self.records(regime)
        if "missing measures" in self.options and "backbone" not in tree:
            tree["missing_measures"] = "reweight"
        if self.takes("sigma", 0.45):
            tree["sigma"] = self.sigma()
        return own

    def host_to_target(self, own):
        """Gives the models, whose hosts need no fit."""
        method = self.pick("vs30", "vs_kappa", "vs_kappa", "adaptable_backbone")
        section = own["host_to_target"] = {"method": method}
        self.options.add("host to target")
        node, values = "kappa0", (0.01, 0.025)
        if method == "adaptable_backbone":
            own["target"] |= {"region": {"preset": "boore2015_ena"}, "kappa0": 0.01}
            models, node, values = ["ChiouYoungs2014"], "stress", (150, 300)
        else:
            models = ["BooreEtAl2014", "AkkarEtAlRjb2014"][: self.pick(1, 1, 2)]
            section["factor"] = self.pick(*["by_period"] * 4, "by_scenario")
            section["hosts"] = {name: {"kappa0": 0.04} for name in models}
            own["target"]["kappa0"] = 0.015
        if method != "vs30" and self.takes("nodes", 0.8):
            section["nodes"] = {node: [{"value": value, "weight": 0.5} for value in values]}
        return models

    def imported(self, name, models):
        first, second, *_ = models
        scaled = "set_scale_median_scalar.scaling_factor = 1.2"
        last = self.pick(
            f"[ModifiableGMPE]\ngmpe.{first} = {{}}\n{scaled}",
            f"[AvgGMPE]\na.{first}.weight = 0.4\nb.{second}.weight = 0.6",
            f'[MultiGMPE."{self.imts[0]}".{first}]\n[MultiGMPE."{self.imts[1]}".{second}]',
        )
        file = self.folder / f"tree_{name[-1]}.xml"
        tree_xml(file, **{name: [(first, 0.5), (second, 0.3), (last, 0.2)]})
        return {"tree": file.name}

    def sigma(self):
        steps = [{"magnitude": 5.5, "value": 0.5}, {"magnitude": 6.5, "value": 0.4}]
        kinds = [
            {"kind": "single_station", "tau": 0.35, "phi_ss": 0.45},
            {"kind": "single_station", "tau": 0.3, "phi_ss": self.by_measure(0.35, 0.55)},
            {"kind": "single_station", "tau": 0.4, "phi_ss": steps},
            {"kind": "analyst", "factor": 0.85},
            {"kind": "analyst", "value": self.pick(0.6, self.by_measure(0.5, 0.8))},
            {"kind": "al_atik_2015", "variant": self.pick("global", "cena")},
            {"kind": "published"},
        ]
        chosen = self.rng.permutation(len(kinds))[: self.pick(1, 1, 2)]
        return [kinds[n] | {"name": f"s{n}", "weight": 1 / len(chosen), **WHY} for n in chosen]

    def sources(self, name, regime, mechanism):
        """Two points, near and far, with three magnitudes each."""
        (low, _), _, depth = PLACES[regime]
        points = []
        for number, degrees in enumerate((0.12, 0.45)):
            rake, dip = RAKES.get(mechanism) or self.pick(*RAKES.values())
            angle = self.rng.uniform(0, 2 * np.pi)
            where = {"lon": degrees * np.sin(angle), "lat": degrees * np.cos(angle), "depth": depth}
            where |= {
                "top": max(depth - 15, 0),
                "bottom": depth + 12,
                "mag": low + 0.3 + number / 10,
            }
            plane = {"strike": self.rng.integers(360), "dip": dip, "rake": rake}
            points.append(_POINT.format(id=f"{name[-1]}{number}", **where, **plane))
        self.groups.append(f'<sourceGroup tectonicRegion="{name}">{"".join(points)}</sourceGroup>')

    def records(self, regime):
        """Twelve earthquakes of Boore et al. (2014), with a bias that differs by measure."""
        rng, event = self.rng, np.repeat(np.arange(12), 5)
        rows = pd.DataFrame({"event": [f"e{n}" for n in event], "depth": 9.0, "rake": 0.0})
        rows["mag"] = rng.uniform(5, 7, 12).round(1)[event]
        rows["rjb"], rows["vs30"] = rng.uniform([5, 300], [90, 900], (len(event), 2)).round().T
        imts = list(dict.fromkeys([*self.imts, "SA(0.07)", "SA(0.35)", "SA(1.3)"]))
        ln = HazardlibModel("BooreEtAl2014").predict(rows, imts).ln_median
        ln = ln + rng.uniform(-0.2, 0.7, (len(imts), 1)) + rng.normal(0, 0.3, 12)[event]
        rows[imts] = np.exp(ln + rng.normal(0, 0.45, ln.shape)).T
        rows.to_csv(self.folder / "records.csv", index=False, float_format="%.4g")
        about = {"synthetic": True, "regime": regime, "component": "rotd50"}
        about["units"] = {"PGA": "g", "SA": "g", "PGV": "cm/s"}
        self.data.append({"name": "synthetic", "records": "records.csv", **about})
