// A LightProbe of three.js lights the whole scene, lightmapped surfaces too. This gives one object a probe of its own.
import { Material, type Mesh, type Object3D, type SphericalHarmonics3 } from 'three';

type Hooks = Pick<Material, 'onBeforeCompile' | 'customProgramCacheKey'>;

/** The materials that have a probe, and the game's own hooks on them. */
const probeLit = new WeakMap<Material, { light: SphericalHarmonics3; own: Hooks }>();

const declaration = `#include <lights_pars_begin>
uniform vec3 lmcProbe[9];`;
const lighting = `#include <lights_fragment_begin>
#ifndef USE_LIGHTMAP
irradiance += max(getLightProbeIrradiance(lmcProbe, geometryNormal), 0.0);
#endif`;

function hook(material: Material, light: SphericalHarmonics3, own: Hooks): Material {
  probeLit.set(material, { light, own });
  material.onBeforeCompile = (shader, renderer) => {
    own.onBeforeCompile(shader, renderer);
    shader.uniforms.lmcProbe = { value: light.coefficients };
    shader.fragmentShader = shader.fragmentShader
      .replace('#include <lights_pars_begin>', declaration)
      .replace('#include <lights_fragment_begin>', lighting);
  };
  material.customProgramCacheKey = () => `lmcProbe ${own.customProgramCacheKey()}`;
  material.needsUpdate = true;
  return material;
}

function hooksOf(material: Material): Hooks {
  // The default key is the text of onBeforeCompile, so it is read before that is replaced.
  const key = material.customProgramCacheKey();
  const hasDefaultKey = material.customProgramCacheKey === Material.prototype.customProgramCacheKey;
  return {
    onBeforeCompile: material.onBeforeCompile.bind(material),
    customProgramCacheKey: hasDefaultKey ? () => key : material.customProgramCacheKey.bind(material),
  };
}

export function addProbeLight(root: Object3D, light: SphericalHarmonics3): void {
  const clones = new Map<Material, Material>();
  const lit = (material: Material) => {
    const known = probeLit.get(material);
    if (!known) return hook(material, light, hooksOf(material));
    if (known.light === light) return material;
    const clone = clones.get(material) ?? hook(material.clone(), light, known.own);
    clones.set(material, clone);
    return clone;
  };
  root.traverse((object) => {
    if (!('isMesh' in object)) return;
    const mesh = object as Mesh;
    mesh.material = Array.isArray(mesh.material) ? mesh.material.map(lit) : lit(mesh.material);
  });
}
