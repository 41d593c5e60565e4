"""Invariants of splines, keys and retaining rings, which catch a misread figure."""

from collections.abc import Iterator
from math import isclose, pi

from kb.language import msg
from kb.store.dataset import Problem, problem
from kb.store.rows import Datasets


def problems(data: Datasets) -> Iterator[Problem]:
    for spline in data["straight_splines"]:
        if spline["teeth"] * spline["width"] >= pi * spline["inner_diameter"]:
            yield problem(spline, msg("the splines do not fit round the inner diameter"))
    for involute in data["involute_splines"]:
        if not 0 < involute["nominal_diameter"] / involute["module"] - involute["teeth"] < 3:
            yield problem(involute, msg("the tooth count does not match the diameter and the module"))
    for sae in data["sae_splines"]:
        if not isclose(sae["inner_ratio"] + 2 * sae["depth_ratio"], 1):
            yield problem(sae, msg("the inner diameter and two depths must make up the outer diameter"))
    for shaft in data["pto_shafts"]:
        if not (shaft["inch_diameter"] or shaft["nominal_diameter"]):
            yield problem(shaft, msg("needs an inch_diameter or a nominal_diameter"))
    for key in data["parallel_keys"]:
        if key["shaft_depth"] + key["hub_depth"] <= key["height"]:
            yield problem(key, msg("the two keyways must be deeper than the key is high"))
    for ring in data["retaining_rings"]:
        if (ring["groove_diameter"] < ring["diameter"]) != (ring["seat"] == "shaft"):
            yield problem(ring, msg("the groove must be cut into its seat"))
