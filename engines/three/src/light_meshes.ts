// Which atlas lights a mesh, by the rules that the window follows.
import { Vector2, type BufferGeometry, type Material, type Mesh, type Object3D, type Texture } from 'three';

import type { Atlas } from './atlas.js';

/** Undefined leaves the material as it is. */
export type ChooseAtlas = (mesh: Mesh, material: Material) => Atlas | undefined;

type LitMaterial = Material & { lightMap: Texture | null };

const firstTile = 1001;
const tilesInRow = 10;

/** Exporters swap spaces, hyphens and underscores freely. */
function wordsOf(name: string): string {
  return ` ${name} `.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ');
}

/** The longest, so that "hall 2" wins over "hall". */
function atlasNamedIn(name: string, atlases: readonly Atlas[]): Atlas | undefined {
  const words = wordsOf(name);
  return atlases
    .filter((atlas) => words.includes(wordsOf(atlas.name)))
    .sort((a, b) => b.name.length - a.name.length)[0];
}

/** The tile that all triangles have their middles in, if there is one. */
function tileOf(geometry: BufferGeometry, flipY: boolean): number | undefined {
  const uvs = geometry.getAttribute('uv1');
  const tiles = new Set<number>();
  const middle = new Vector2();
  for (let first = 0; first < (geometry.index ?? uvs).count && tiles.size < 2; first += 3) {
    middle.set(0, 0);
    for (let corner = first; corner < first + 3; corner++) {
      const vertex = geometry.index?.getX(corner) ?? corner;
      middle.x += uvs.getX(vertex) / 3;
      middle.y += uvs.getY(vertex) / 3;
    }
    tiles.add(firstTile + Math.floor(middle.x) + tilesInRow * Math.floor(flipY ? middle.y : 1 - middle.y));
  }
  return tiles.size === 1 ? [...tiles][0] : undefined;
}

function atlasOf(mesh: Mesh, material: Material, atlases: readonly Atlas[], flipY: boolean): Atlas | undefined {
  if (atlases.length === 1) return atlases[0];
  const index: unknown = mesh.userData.lightmapIndex;
  if (typeof index === 'number') return atlases.find((atlas) => atlas.index === index);
  let named = atlasNamedIn(material.name, atlases);
  for (let object: Object3D | null = mesh; object && !named; object = object.parent)
    named = atlasNamedIn(object.name, atlases);
  if (named) return named;
  const tile = tileOf(mesh.geometry, flipY);
  return tile === undefined ? undefined : atlases.find((atlas) => atlas.udim === tile);
}

function moveToTile({ texture, udim }: Atlas, flipY: boolean): void {
  if (udim === undefined) return;
  const row = Math.floor((udim - firstTile) / tilesInRow);
  texture.offset.set(-((udim - firstTile) % tilesInRow), flipY ? -row : row);
}

export function lightMeshes(root: Object3D, atlases: readonly Atlas[], flipY: boolean, choose?: ChooseAtlas): Mesh[] {
  // A material has one lightmap, so one that several atlases share is copied for all but the first.
  const variants = new Map<Material, Map<Atlas, LitMaterial>>();
  const litBy = (material: LitMaterial, atlas: Atlas) => {
    const known = variants.get(material) ?? new Map<Atlas, LitMaterial>();
    const variant = known.get(atlas) ?? (known.size === 0 ? material : material.clone());
    variants.set(material, known.set(atlas, variant));
    variant.lightMap = atlas.texture;
    variant.needsUpdate = true;
    return variant;
  };

  const unlit = new Set<Mesh>();
  const reasons = new Set<string>();
  root.traverse((object) => {
    if (!('isMesh' in object)) return;
    const mesh = object as Mesh;
    const { geometry } = mesh;
    if (!geometry.hasAttribute('uv1') && geometry.hasAttribute('uv'))
      geometry.setAttribute('uv1', geometry.getAttribute('uv'));
    const lit = (material: Material) => {
      const obstacle = !geometry.hasAttribute('uv1')
        ? 'has no UVs'
        : 'lightMap' in material
          ? undefined
          : 'has a material without lightMap';
      const atlas = choose ? choose(mesh, material) : obstacle ? undefined : atlasOf(mesh, material, atlases, flipY);
      if (atlas && !obstacle) return litBy(material as LitMaterial, atlas);
      unlit.add(mesh);
      if (atlas || !choose) reasons.add(`"${mesh.name}" ${obstacle ?? 'names no atlas'}`);
      return material;
    };
    mesh.material = Array.isArray(mesh.material) ? mesh.material.map(lit) : lit(mesh.material);
  });
  for (const atlas of atlases) moveToTile(atlas, flipY);
  if (reasons.size > 0) console.warn(`Lightmaps.apply() left meshes unlit: ${[...reasons].join(', ')}`);
  return [...unlit];
}
