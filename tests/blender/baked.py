"""Reads a baked folder as an engine would: through the mesh's UVs, with bilinear filtering."""
from collections import namedtuple

import numpy as np
import OpenImageIO as oiio
from scipy import ndimage

Face = namedtuple("Face", "object atlas points uvs normals")
UP, DOWN, EAST, WEST, SOUTH = (0, 1, 0), (0, -1, 0), (1, 0, 0), (-1, 0, 0), (0, 0, 1)


class Baked:
    def __init__(self, folder, lamp=None):
        self.folder, self.faces = folder / "lamps" / lamp if lamp else folder, []
        rows, name, atlas = {"v": [], "vt": [], "vn": []}, "", "irradiance"
        for keyword, *words in map(str.split, (folder / "scene.obj").read_text().splitlines()):
            if keyword in rows:
                rows[keyword].append(list(map(float, words)))
            elif keyword == "f":
                corners = [[int(number) - 1 for number in word.split("/")] for word in words]
                self.faces.append(Face(name, atlas, np.array([rows["v"][v] for v, _, _ in corners]),
                                       np.array([rows["vt"][uv] for _, uv, _ in corners]),
                                       np.array([rows["vn"][vn] for _, _, vn in corners])))
            else:
                name, atlas = (words[0], atlas) if keyword == "o" else (name, words[0])

    def frame(self, number, atlas="irradiance"):
        return oiio.ImageBuf(str(self.folder / f"{atlas}.{number:04}.exr")).get_pixels(oiio.FLOAT)

    def face(self, name, direction):
        """By its winding."""
        return next(face for face in self.faces if face.object == name and normal_of(face) @ direction > 0.99)

    def light(self, face, frame, point=None):
        """At a point of a parallelogram, or in the middle of any face."""
        uv = face.uvs.mean(axis=0)
        if point:
            weights = np.linalg.lstsq((face.points[1:3] - face.points[0]).T, point - face.points[0], rcond=None)[0]
            uv = face.uvs[0] + weights @ (face.uvs[1:3] - face.uvs[0])
        image = self.frame(frame, face.atlas)
        place = [[(1 - uv[1]) * len(image) - 0.5], [uv[0] * len(image) - 0.5]]
        return np.array([ndimage.map_coordinates(image[..., channel], place, order=1)[0] for channel in range(3)])

    def floor(self, frame, x=4, z=4):
        return self.light(self.face("Plane", UP), frame, (x, -1, z))


def normal_of(face):
    vector = np.cross(face.points, np.roll(face.points, -1, axis=0)).sum(axis=0)
    return vector / np.linalg.norm(vector)


def uv_area_of(face):
    return abs(np.linalg.det(np.stack([face.uvs, np.roll(face.uvs, -1, axis=0)], axis=1)).sum()) / 2


def reflected(probe, normal):
    """What a white matte surface reflects under a probe's light, by Ramamoorthi and Hanrahan's table."""
    x, y, z = normal
    terms = [0.282095, 0.325735 * y, 0.325735 * z, 0.325735 * x, 0.273137 * x * y, 0.273137 * y * z,
             0.078848 * (3 * z * z - 1), 0.273137 * x * z, 0.136569 * (x * x - y * y)]
    return terms @ probe
