"""Anchors and their forces, with no check round them."""

import numpy as np

import anchorcalc
from anchorcalc import Geometry
from designs import design


def geometry(*places, **more):
    return Geometry(np.array(places, float).T, more.pop("edges", {}), **more)


def row(*xs, **changes):
    return design(layout={"points": [[x, 0] for x in xs]}, plate={"size": None}, **changes)


def forces(fixing, *loads):
    job = anchorcalc.prepare(fixing | {"loads": list(loads)})
    return job.subject.solve(job.loads)
