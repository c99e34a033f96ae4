// Reads what app/web/site.cpp writes.
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Group,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  PlaneGeometry,
  ShaderChunk,
  type Vector3Tuple,
} from 'three';
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';

import { bytesOfBase64 } from '../src/base64.js';
import type { Atlas, AtlasFile } from '../src/index.js';

export interface Viewpoint {
  name: string;
  position: Vector3Tuple;
  target: Vector3Tuple;
  hours: number;
}

export interface Level {
  title: string;
  notes: string[];
  atlases: { name: string; script: string }[];
  /** An `atlas` of −1 is none. */
  parts: { atlas: number; vertices: string; indices: string }[];
  viewpoints: Viewpoint[];
}

const floatsInVertex = 5;
/** An edge that is sharper than this is not smoothed. */
const creaseRadians = Math.PI / 6;
/** Of a square that holds a flat atlas. The rest is the gap. */
const flatShare = 0.95;

/** Each file is a script that calls lmcData(), so only one may be loading at a time. */
function readScript(name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    Object.assign(window, { lmcData: resolve });
    const script = document.createElement('script');
    script.src = name;
    script.onload = script.onerror = () => {
      script.remove();
      reject(new Error(`${name} is missing or damaged. Unpack or copy the whole folder.`));
    };
    document.head.append(script);
  });
}

export async function readLevel(): Promise<Level> {
  return (await readScript('lmc-level.js')) as Level;
}

export async function readAtlases(level: Level, onProgress: (done: number) => void): Promise<AtlasFile[]> {
  const files: AtlasFile[] = [];
  for (const { name, script } of level.atlases) {
    onProgress(files.length);
    files.push({ name, bytes: bytesOfBase64((await readScript(script)) as string) });
  }
  return files;
}

function materialOf(atlas: Atlas | undefined, inSun = false): MeshBasicMaterial | MeshLambertMaterial {
  if (!atlas) return new MeshBasicMaterial({ color: 'magenta', toneMapped: false });
  const material = new (inSun ? MeshLambertMaterial : MeshBasicMaterial)({ lightMap: atlas.texture });
  // With antialiasing, a thin triangle is otherwise sampled beyond its chart, and sparkles.
  material.onBeforeCompile = (shader) => {
    const centred = (chunk: string) => chunk.replace('varying vec2 vLightMapUv', 'centroid $&');
    shader.vertexShader = shader.vertexShader.replace('#include <uv_pars_vertex>', centred(ShaderChunk.uv_pars_vertex));
    shader.fragmentShader = shader.fragmentShader.replace(
      '#include <uv_pars_fragment>',
      centred(ShaderChunk.uv_pars_fragment),
    );
  };
  return material;
}

function flatAtlases(atlases: readonly Atlas[]): Mesh[] {
  const columns = Math.ceil(Math.sqrt(atlases.length));
  return atlases.map((atlas, index) => {
    const scale = flatShare / Math.max(atlas.width, atlas.height);
    const geometry = new PlaneGeometry(atlas.width * scale, atlas.height * scale);
    geometry.setAttribute('uv1', new BufferAttribute(new Float32Array([0, 0, 1, 0, 0, 1, 1, 1]), 2));
    return new Mesh(geometry.translate(index % columns, -Math.floor(index / columns), 0), materialOf(atlas));
  });
}

/** White surfaces, so that only the light shows. */
export function meshesOf(level: Level, atlases: readonly Atlas[], inSun: boolean): Group {
  const meshes = level.parts.map((part) => {
    const vertices = new InterleavedBuffer(new Float32Array(bytesOfBase64(part.vertices).buffer), floatsInVertex);
    const geometry = new BufferGeometry()
      .setAttribute('position', new InterleavedBufferAttribute(vertices, 3, 0))
      .setAttribute('uv1', new InterleavedBufferAttribute(vertices, 2, 3))
      .setIndex(new BufferAttribute(new Uint32Array(bytesOfBase64(part.indices).buffer), 1));
    const mesh = new Mesh(
      inSun ? toCreasedNormals(geometry, creaseRadians) : geometry,
      materialOf(atlases[part.atlas], inSun),
    );
    // Every triangle casts a shadow, as it does when lmc traces the sun.
    mesh.material.shadowSide = DoubleSide;
    mesh.castShadow = mesh.receiveShadow = inSun;
    return mesh;
  });
  return new Group().add(...(meshes.length > 0 ? meshes : flatAtlases(atlases)));
}
