import { SphericalHarmonics3, Vector3, type Object3D } from 'three';

import type { AtlasInfo, Texels } from './messages.js';
import { addProbeLight } from './probe_materials.js';

const floatsInProbe = 27;
/** As many as a cell of a grid has corners. */
const neighbourCount = 8;

interface Neighbour {
  probe: number;
  weight: number;
}

/** The level's light probes, which change with its lightmaps. */
export class Probes {
  readonly count: number;
  /** x, y and z of each, in the mesh's axes. Undefined if the bakes had none. */
  readonly positions: Float32Array | undefined;
  /** Nine RGB coefficients for each, as `SphericalHarmonics3.fromArray` takes them. */
  readonly coefficients: Float32Array;
  /** Where a cross-fade takes `coefficients`. */
  private readonly newest: Float32Array;
  /** For each atlas, the number of its first probe. */
  private readonly firsts: number[] = [];
  private readonly followers = new Map<Object3D, { light: SphericalHarmonics3; at: Vector3; near: Neighbour[] }>();

  /** @internal */
  constructor(atlases: readonly AtlasInfo['probes'][]) {
    this.count = 0;
    for (const probes of atlases) {
      this.firsts.push(this.count);
      this.count += probes?.count ?? 0;
    }
    this.coefficients = new Float32Array(floatsInProbe * this.count);
    this.newest = this.coefficients.slice();
    if (atlases.some((probes) => probes && !probes.positions)) return;
    this.positions = new Float32Array(3 * this.count);
    for (const [atlas, probes] of atlases.entries())
      this.positions.set(probes?.positions ?? [], 3 * (this.firsts[atlas] ?? 0));
  }

  /** The light at a place, mixed from the nearest probes. It suits `LightProbe.sh`. */
  sample(position: Vector3, target = new SphericalHarmonics3()): SphericalHarmonics3 {
    return this.mix(this.neighboursOf(position), target);
  }

  /** From now on, the probes around `root` light its lit materials, wherever it goes. A shared material is cloned. */
  apply(root: Object3D): void {
    const at = root.getWorldPosition(new Vector3());
    const near = this.neighboursOf(at);
    const light = this.mix(near, this.followers.get(root)?.light ?? new SphericalHarmonics3());
    addProbeLight(root, light);
    this.followers.set(root, { light, at, near });
  }

  /** Lets go of an object that apply() was given. It keeps its last light. */
  release(root: Object3D): void {
    this.followers.delete(root);
  }

  /** @internal */
  update(): void {
    const position = new Vector3();
    for (const [root, follower] of this.followers) {
      if (!root.getWorldPosition(position).equals(follower.at))
        follower.near = this.neighboursOf(follower.at.copy(position));
      this.mix(follower.near, follower.light);
    }
  }

  /** @internal */
  receive(textures: readonly Texels[], blends: boolean): void {
    for (const { atlas, layout, bytes } of textures.filter(({ isProbes }) => isProbes)) {
      const floats = new Float32Array(bytes.buffer);
      const first = floatsInProbe * (this.firsts[atlas] ?? 0);
      const rowFloats = 3 * layout.width;
      if (rowFloats === floatsInProbe) this.newest.set(floats, first);
      else
        for (let probe = 0; probe < layout.height; probe++)
          this.newest.set(floats.subarray(rowFloats * probe, rowFloats * (probe + 1)), first + floatsInProbe * probe);
    }
    if (!blends) this.blend(1);
  }

  /** @internal Goes that share of the rest of the way to the newest light. */
  blend(share: number): void {
    const { coefficients, newest } = this;
    if (share >= 1) coefficients.set(newest);
    else
      for (let at = 0; at < newest.length; at++)
        coefficients[at] = (coefficients[at] ?? 0) * (1 - share) + (newest[at] ?? 0) * share;
  }

  /**
   * Franke and Little's weights for Shepard's method. They reach 0 at the distance of the nearest probe that is left
   * out, so the light does not jump when the neighbours change.
   */
  private neighboursOf(position: Vector3): Neighbour[] {
    const { positions } = this;
    if (!positions) throw new Error('the probes have no positions: put probe-positions.csv beside the bakes');
    const nearest: { probe: number; distance: number }[] = [];
    const place = new Vector3();
    let reach = Infinity;
    for (let probe = 0; probe < this.count; probe++) {
      const distance = place.fromArray(positions, 3 * probe).distanceTo(position);
      if (distance === 0) return [{ probe, weight: 1 }];
      if (distance >= reach) continue;
      nearest.push({ probe, distance });
      if (nearest.length > neighbourCount)
        reach = nearest.sort((a, b) => a.distance - b.distance).pop()?.distance ?? reach;
    }
    const weights = nearest.map(({ distance }) => (1 / distance - 1 / reach) ** 2);
    const sum = weights.reduce((a, b) => a + b, 0);
    return nearest.map(({ probe }, at) => ({ probe, weight: sum > 0 ? (weights[at] ?? 0) / sum : 1 / nearest.length }));
  }

  private mix(neighbours: readonly Neighbour[], target: SphericalHarmonics3): SphericalHarmonics3 {
    const term = new Vector3();
    target.zero();
    for (const { probe, weight } of neighbours)
      for (const [index, sum] of target.coefficients.entries())
        sum.addScaledVector(term.fromArray(this.coefficients, floatsInProbe * probe + 3 * index), weight);
    return target;
  }
}
