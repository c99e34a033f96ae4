import { DirectionalLight, Vector3, type Scene, type Sphere, type WebGLRenderer } from 'three';

import type { Lightmaps } from '../src/index.js';

/** As in the window. */
const shadowMapSide = 2048;
/** A surface is lifted by this many texels of the shadow map, past the filter's reach, so that it does not shade itself. */
const liftTexels = 2;

/** The direct sun, with one shadow map for the whole level. That is drawn again only when the sun has moved. */
export class LiveSun {
  private readonly light = new DirectionalLight();
  /** Where the sun stood for the shadow map. */
  private readonly drawn = new Vector3(NaN);
  private shone = true;

  constructor(renderer: WebGLRenderer, scene: Scene, { center, radius }: Sphere, lightmaps: Lightmaps) {
    const { light } = this;
    light.target.position.copy(center);
    light.position.copy(center).y += radius;
    light.castShadow = renderer.shadowMap.enabled = true;
    light.shadow.autoUpdate = false;
    light.shadow.mapSize.setScalar(shadowMapSide);
    light.shadow.normalBias = (liftTexels * 2 * radius) / shadowMapSide;
    light.shadow.bias = -liftTexels / shadowMapSide;
    Object.assign(light.shadow.camera, {
      left: -radius,
      right: radius,
      bottom: -radius,
      top: radius,
      near: 0,
      far: 2 * radius,
    });
    scene.add(light, light.target);
    lightmaps.sunLight = light;
  }

  /** After the lightmaps have moved the sun. Returns whether it has been switched. */
  update(shines: boolean): boolean {
    const { light, drawn, shone } = this;
    // Hiding it would compile every material again.
    if (!shines) light.intensity = 0;
    if (Number.isNaN(drawn.x) || (light.intensity > 0 && !drawn.equals(light.position))) {
      drawn.copy(light.position);
      light.shadow.needsUpdate = true;
    }
    this.shone = shines;
    return shines !== shone;
  }

  /** After a lost context. */
  forget(): void {
    this.drawn.x = NaN;
  }
}
