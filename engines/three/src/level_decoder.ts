import { formats } from './formats.js';
import type { Light } from './light.js';
import type { AtlasInfo, Layout, OpenRequest, Step, StepRequest, Texels } from './messages.js';
import type { Runtime } from './runtime.js';

/** From lmc/lmc.h. */
const lmc = { bottomUp: 1, mipmaps: 2, wholeBlocks: 4, wholeTextures: 8, rgb32f: 4, probes: 5, exact: 2, all: -1 };
const irradianceLayer = 0;
const floatsInSun = 7;
const minutesInDay = 24 * 60;
/** A bake holds the light that a white surface gives back. three.js wants irradiance, which is π times that. */
const irradianceGain = Math.PI;
/** The page chooses when to take a step, so each is as near to the light that it asks for as can be. */
const finestSteps = 1 << 15;
/** What lmc.h calls plenty, up to a size that a phone can spare. */
const cacheBytesPerTexel = 8;
const mostCacheBytes = 48 << 20;
/** A larger step comes in parts, so that a large level is never in memory twice. */
const mostStepBytes = 16 << 20;

interface Source {
  atlas: number;
  file: number;
  layer: number;
  format: number;
  flags: number;
  isProbes: boolean;
  isDamaged?: true;
}

/** Some atlases of a level, in an lmc_level. All are opened before the first step. */
export class LevelDecoder {
  private readonly sources: Source[] = [];
  /** By their numbers in the level. */
  private readonly textures = new Map<number, { source: Source; layout: Layout }>();
  /** The names that these atlases know, and where their files hold them. */
  private readonly bakes = new Map<string | null, number>();
  private readonly lamps = new Map<string | null, number>();
  private texelCount = 0;
  private hasSun = false;
  private level = 0;
  private flipY: boolean | undefined;

  constructor(private readonly runtime: Runtime) {}

  /** Throws the runtime's message if the file is damaged. */
  open({ atlas, bytes, format, mipmaps }: Omit<OpenRequest, 'type'>): AtlasInfo {
    const { runtime } = this;
    const { calls, result } = runtime;
    const file = runtime.returned(calls.lmc_open_memory(runtime.keep(bytes), bytes.length, result));
    const layers = numbers(calls.lmc_layer_count(file)).map((layer) => ({
      layer,
      role: runtime.returned(calls.lmc_get_layer(file, layer, result)),
      width: runtime.integer(result, 2),
      height: runtime.integer(result, 3),
    }));
    const { width = 0, height = 0 } = layers[irradianceLayer] ?? {};
    const flags = lmc.wholeTextures | lmc.wholeBlocks | (mipmaps ? lmc.mipmaps : 0);
    this.sources.push({ atlas, file, layer: irradianceLayer, format: formats[format].code, flags, isProbes: false });
    this.texelCount += width * height;

    const probes = layers.find(({ role }) => role === lmc.probes);
    const positions = calls.lmc_probe_positions(file);
    if (probes)
      this.sources.push({
        atlas,
        file,
        layer: probes.layer,
        format: lmc.rgb32f,
        flags: lmc.wholeTextures,
        isProbes: true,
      });
    const frames = numbers(calls.lmc_frame_count(file));
    return {
      width,
      height,
      // States stand off the clock, and have no time.
      times: frames.map((frame) => calls.lmc_frame_hours(file, frame)).filter((hours) => hours >= 0),
      loops: calls.lmc_day_loops(file) !== 0,
      bakes: frames.map((frame) => this.learn(calls.lmc_frame_name(file, frame), this.bakes)),
      lamps: numbers(calls.lmc_lamp_count(file)).map((lamp) => this.learn(calls.lmc_lamp_name(file, lamp), this.lamps)),
      sun: this.hasSun ? undefined : this.sunOf(file),
      probes: probes && {
        count: probes.height,
        positions: positions === 0 ? undefined : runtime.floats(positions, 3 * probes.height),
      },
    };
  }

  step({ light, reset }: Omit<StepRequest, 'type'>): Step {
    const { runtime } = this;
    const { calls, result } = runtime;
    this.setLight(light);
    if (reset) calls.lmc_level_reset(this.level);
    runtime.check(calls.lmc_level_update(this.level, light.hours, Infinity, mostStepBytes));
    const textures: Texels[] = [];
    for (let upload; (upload = calls.lmc_level_next(this.level));) {
      const number = runtime.integer(upload, 0);
      const texture = this.textures.get(number);
      if (!texture) throw new Error(`the runtime gave the unknown texture ${number}`);
      const { source, layout } = texture;
      const bytes = runtime.bytes(runtime.integer(upload, 6), runtime.integer(upload, 8));
      const isNewDamage = !source.isDamaged && calls.lmc_level_state(this.level, number, result) !== 0;
      if (isNewDamage) source.isDamaged = true;
      const damage = isNewDamage ? runtime.lastError() : undefined;
      textures.push({ atlas: source.atlas, isProbes: source.isProbes, layout, bytes, damage });
    }
    calls.lmc_level_state(this.level, lmc.all, result);
    return { textures, complete: runtime.integer(result, 0) === lmc.exact };
  }

  private setLight({ fade, lamps, flipY }: Light): void {
    const { runtime, bakes } = this;
    const { calls } = runtime;
    if (this.level === 0) {
      const cacheBytes = Math.min(cacheBytesPerTexel * this.texelCount, mostCacheBytes);
      this.level = runtime.returned(calls.lmc_level_create(0, cacheBytes, runtime.result));
      runtime.check(calls.lmc_level_set_steps(this.level, finestSteps));
    }
    if (flipY !== this.flipY) this.addTextures(flipY);
    // A name that only other workers' atlases have is the day here.
    runtime.check(
      calls.lmc_level_set_fade(this.level, bakes.get(fade.from) ?? 0, bakes.get(fade.to) ?? 0, fade.fraction),
    );
    for (const { name, color } of lamps) {
      const known = this.lamps.get(name);
      if (known !== undefined) runtime.check(calls.lmc_level_set_lamp(this.level, known, ...color));
    }
  }

  private addTextures(flipY: boolean): void {
    const { runtime, level } = this;
    const { calls, result } = runtime;
    for (const number of this.textures.keys()) runtime.check(calls.lmc_level_remove(level, number));
    this.textures.clear();
    for (const source of this.sources) {
      const { file, layer, format, isProbes } = source;
      const flags = source.flags | (flipY && !isProbes ? lmc.bottomUp : 0);
      const width = runtime.returned(calls.lmc_get_texture(file, layer, format, flags, result));
      const [scaleU = 1, scaleV = 1, offsetU = 0, offsetV = 0] = runtime.floats(result + 12, 4);
      const [height, levels] = [runtime.integer(result, 1), runtime.integer(result, 2)];
      const number = runtime.returned(calls.lmc_level_add(level, file, layer, format, flags, result));
      if (!isProbes) runtime.check(calls.lmc_level_set_gain(level, number, irradianceGain));
      this.textures.set(number, {
        source,
        layout: { width, height, levels, uvScale: [scaleU, scaleV], uvOffset: [offsetU, offsetV] },
      });
    }
    this.flipY = flipY;
  }

  private learn(name: number, known: Map<string | null, number>): string {
    const text = this.runtime.text(name);
    known.set(text, name);
    return text;
  }

  /** The page moves the sun in every frame, so it needs the track itself. */
  private sunOf(file: number): AtlasInfo['sun'] {
    const { calls, result } = this.runtime;
    const minutes = new Float32Array(floatsInSun * (minutesInDay + 1));
    for (let minute = 0; minute <= minutesInDay; minute++) {
      if (calls.lmc_get_sun(file, minute / 60, result) === 0) return undefined;
      minutes.set(this.runtime.floats(result, floatsInSun), floatsInSun * minute);
    }
    this.hasSun = true;
    return { minutes, traced: this.runtime.integer(result, floatsInSun) !== 0 };
  }
}

function numbers(count: number): number[] {
  return [...Array(count).keys()];
}
