"""The PEER verification cases (report 2018/03), from nshmp-haz's files to a study's."""

import json
from xml.etree import ElementTree

import numpy as np
import pandas as pd

MODELS = {"SADIGH_97": "SadighEtAl1997", "ASK_14": "AbrahamsonEtAl2014"}


def source_model(source):
    return (
        '<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">'
        '<sourceModel name="s"><sourceGroup name="g" tectonicRegion="Active Shallow Crust">'
        f"{source}</sourceGroup></sourceModel></nrml>"
    )


def layer(bottom):
    return f"<upperSeismoDepth>0</upperSeismoDepth><lowerSeismoDepth>{bottom}</lowerSeismoDepth>"


def fault(trace, law, dip=90, bottom=12, rake=0):
    return source_model(
        '<simpleFaultSource id="f" name="f"><simpleFaultGeometry><gml:LineString>'
        f"<gml:posList>{trace}</gml:posList></gml:LineString><dip>{dip}</dip>{layer(bottom)}"
        "</simpleFaultGeometry><magScaleRel>PeerMSR</magScaleRel>"
        f"<ruptAspectRatio>2</ruptAspectRatio>{law}<rake>{rake}</rake></simpleFaultSource>"
    )


def area(border, law, depths=((5, 1),), scaling="PointMSR"):
    hypocentres = "".join(f'<hypoDepth depth="{z}" probability="{p}"/>' for z, p in depths)
    return source_model(
        '<areaSource id="a" name="a"><areaGeometry><gml:Polygon><gml:exterior><gml:LinearRing>'
        f"<gml:posList>{border}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>"
        f"{layer(30)}</areaGeometry><magScaleRel>{scaling}</magScaleRel>"
        f"<ruptAspectRatio>2</ruptAspectRatio>{law}<nodalPlaneDist>"
        '<nodalPlane probability="1" strike="0" dip="90" rake="0"/></nodalPlaneDist>'
        f"<hypoDepthDist>{hypocentres}</hypoDepthDist></areaSource>"
    )


def listed_law(mags, rates):
    return (
        f"<arbitraryMFD><occurRates>{rates}</occurRates>"
        f"<magnitudes>{mags}</magnitudes></arbitraryMFD>"
    )


def read_case(folder):
    """The source as NRML, the model, the upper truncation, and the sites with their curves."""
    source = ElementTree.parse(folder / "source.xml").find("Source")
    law = {k: v.strip("[]").replace(",", " ") for k, v in source.find("IncrementalMfd").items()}
    law = listed_law(law.get("mags") or law["m"], law.get("rates") or law["rate"])
    lines = (source.findtext("Border") or source.findtext("Geometry/Trace")).split()
    points = " ".join(" ".join(line.split(",")[:2]) for line in dict.fromkeys(lines))
    if source.find("Border") is None:
        xml = fault(points, law)
    else:
        depths = source.find("SourceProperties").get("magDepthMap").split("::")[1].strip("[]")
        xml = area(points, law, [pair.strip().split(":") for pair in depths.split(",")])
    model = MODELS[ElementTree.parse(folder / "gmm.xml").find(".//Model").get("id")]
    truncation = json.loads((folder / "config.json").read_text())["hazard"].get("truncationLevel")
    return xml, model, truncation, pd.read_csv(folder / "curves.csv", index_col="name")


def misfit(levels, rates, their_levels, their_probabilities):
    """At each of their points above 1e-5 a year, the lesser of the differences in probability and
    in motion. Ours is a curve on many levels, among which are theirs."""
    counted = their_probabilities > 1e-5
    x, p = np.log(their_levels[counted]), np.log(their_probabilities[counted])
    ours = np.log(-np.expm1(-np.maximum(rates, 1e-30)))
    in_probability = np.interp(x, np.log(levels), ours) - p
    in_motion = np.interp(-p, -ours, np.log(levels)) - x
    return np.minimum(np.abs(np.expm1(in_probability)), np.abs(np.expm1(in_motion)))
