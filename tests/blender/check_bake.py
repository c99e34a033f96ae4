"""The floor must be dark at midnight, and at noon lit but for the cube's shadow, where the mesh's UVs say it is."""
import os

import bpy

lines = [line.split() for line in open("day/scene.obj")]
points = [[float(word) for word in line[1:]] for line in lines if line[0] == "v"]
uvs = [[float(word) for word in line[1:]] for line in lines if line[0] == "vt"]
faces = [[[int(number) - 1 for number in word.split("/")] for word in line[1:]] for line in lines if line[0] == "f"]
assert len(faces) == 7, "the sphere was not chosen"
floor = next(face for face in faces if abs(points[face[0][0]][0]) == 5)


def light_on_floor(frame, x, z):
    weights = [(1 + x * points[point][0] / 25) * (1 + z * points[point][2] / 25) / 4 for point, _ in floor]
    u, v = (sum(weight * uvs[uv][axis] for weight, (_, uv) in zip(weights, floor)) for axis in (0, 1))
    image = bpy.data.images.load(os.path.abspath(f"day/irradiance.{frame:04}.exr"))
    return image.pixels[4 * (int(v * 64) * 64 + int(u * 64))]


assert light_on_floor(4, 0, 4) > 5 * light_on_floor(0, 0, 4) > 0
assert light_on_floor(4, 0, 4) > 3 * light_on_floor(4, 0, -1.8)
