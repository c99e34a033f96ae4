"""Whether triangles in a plane lie on top of each other."""
import numpy as np

from .surface import Array, ranges

TOLERATED_SHARE = 0.002
"""Of the covered samples. Unwrapping tools leave a few folded slivers."""
SAMPLES_AT_ONCE = 1 << 20


def cross(a: Array, b: Array) -> Array:
    result: Array = a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
    return result


def areas_of(triangles: Array) -> Array:
    result: Array = abs(cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])) / 2
    return result


def overlap(triangles: Array, side: int) -> bool:
    """`triangles` has the shape (n, 3, 2). They are sampled on a grid of `side` by `side` over their bounds."""
    least, most = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
    # The shift keeps the samples off the edges of regular meshes.
    scaled = (triangles - least) / np.maximum(most - least, 1e-30) * side - (0.5137, 0.4709)
    if areas_of(scaled).sum() > 1.01 * side**2:
        return True
    first = np.ceil(scaled.min(axis=1)).astype(int)
    spans = np.maximum(np.floor(scaled.max(axis=1)).astype(int) + 1 - first, 0)
    counts = spans.prod(axis=1)
    hits = np.zeros(side * side, int)
    batches = np.cumsum(counts) // SAMPLES_AT_ONCE
    for batch in np.split(np.arange(len(counts)), np.flatnonzero(np.diff(batches)) + 1):
        owner = np.repeat(batch, counts[batch])
        row, column = np.divmod(ranges(np.zeros_like(batch), counts[batch]), spans[owner, 0])
        samples = first[owner] + np.stack([column, row], axis=1)
        arms = scaled[owner] - samples[:, None]
        turns = cross(arms, np.roll(arms, 1, axis=1))
        inside = np.all(turns > 0, axis=1) | np.all(turns < 0, axis=1)
        hits += np.bincount(samples[inside] @ (1, side), minlength=len(hits))
    return bool(np.sum(hits > 1) > TOLERATED_SHARE * np.sum(hits > 0))
