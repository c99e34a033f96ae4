// The functions of lmc/lmc.h in WebAssembly. Pointers are numbers, and structs are read at their offsets.
import type { AtlasInfo, Rect, TextureFormat, View } from './messages.js';

/** build.sh exports the functions that are named here. */
export interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(bytes: number): number;
  lmc_last_error(): number;
  lmc_open_memory(bytes: number, size: number, file: number): number;
  lmc_frame_count(file: number): number;
  lmc_frame_hours(file: number, frame: number): number;
  lmc_day_loops(file: number): number;
  lmc_get_layer(file: number, layer: number, info: number): number;
  lmc_stream_create(file: number, layer: number, format: number, flags: number, workers: number, out: number): number;
  lmc_stream_update(stream: number, hours: number, milliseconds: number, bytes: number): number;
  lmc_stream_next(stream: number): number;
  lmc_stream_view(stream: number, view: number): number;
  lmc_stream_reset(stream: number): void;
}

const formatCodes: Record<TextureFormat, number> = { rgb9e5: 1, bc6h: 6 };
const states = ['empty', 'behind', 'exact'] as const;
const irradianceLayer = 0;
const largestStructBytes = 32;

export interface PageTexels {
  texture: number;
  rect: Rect;
  /** Valid until the next call. */
  texels: Uint8Array;
}

/** It frees nothing: its files live as long as the worker that holds it. */
export class Runtime {
  private readonly result: number;

  private constructor(private readonly calls: Exports) {
    calls._initialize();
    this.result = calls.malloc(largestStructBytes);
  }

  static async create(wasm: BufferSource): Promise<Runtime> {
    const { instance } = await WebAssembly.instantiate(wasm, {
      env: { emscripten_notify_memory_growth: () => undefined },
      wasi_snapshot_preview1: {
        clock_time_get(_clock: number, _precision: bigint, nanoseconds: number) {
          new DataView(calls.memory.buffer).setBigUint64(
            nanoseconds,
            BigInt(Math.round(performance.now() * 1e6)),
            true,
          );
          return 0;
        },
        proc_exit() {
          throw new Error('the decoder has stopped');
        },
      },
    });
    const calls = instance.exports as unknown as Exports;
    return new Runtime(calls);
  }

  /** Throws the runtime's message if the file is damaged. */
  open(bytes: Uint8Array, format: TextureFormat): { stream: number; info: AtlasInfo } {
    const { calls, result } = this;
    const copy = calls.malloc(Math.max(bytes.length, 1));
    if (copy === 0) throw new Error('there is not enough memory');
    new Uint8Array(calls.memory.buffer).set(bytes, copy);
    this.check(calls.lmc_open_memory(copy, bytes.length, result));
    const file = this.integer(result, 0);
    this.check(calls.lmc_get_layer(file, irradianceLayer, result));
    const frames = calls.lmc_frame_count(file);
    const times = Array.from({ length: frames }, (_, frame) => calls.lmc_frame_hours(file, frame));
    const info = {
      width: this.integer(result, 2),
      height: this.integer(result, 3),
      // States stand off the clock, and have no time.
      times: times.filter((hours) => hours >= 0),
      loops: calls.lmc_day_loops(file) !== 0,
    };
    this.check(calls.lmc_stream_create(file, irradianceLayer, formatCodes[format], 0, 0, result));
    return { stream: this.integer(result, 0), info };
  }

  update(stream: number, hours: number, milliseconds: number, bytes: number): void {
    this.check(this.calls.lmc_stream_update(stream, hours, milliseconds, bytes));
  }

  next(stream: number): PageTexels | undefined {
    const upload = this.calls.lmc_stream_next(stream);
    if (upload === 0) return undefined;
    const field = (index: number) => this.integer(upload, index);
    return {
      texture: field(0),
      rect: { x: field(2), y: field(3), width: field(4), height: field(5) },
      texels: new Uint8Array(this.calls.memory.buffer, field(6), field(8)),
    };
  }

  /** The view is valid even with the `error` of a damaged page. */
  view(stream: number): { view: View; error: string | undefined } {
    const { result } = this;
    const failed = this.calls.lmc_stream_view(stream, result) !== 0;
    const view = {
      first: this.integer(result, 0),
      second: this.integer(result, 1),
      fraction: new DataView(this.calls.memory.buffer).getFloat32(result + 8, true),
      state: states[this.integer(result, 3)] ?? 'empty',
      pagesLeft: this.integer(result, 4),
    };
    return { view, error: failed ? this.lastError() : undefined };
  }

  reset(stream: number): void {
    this.calls.lmc_stream_reset(stream);
  }

  private integer(struct: number, index: number): number {
    return new DataView(this.calls.memory.buffer).getInt32(struct + 4 * index, true);
  }

  private lastError(): string {
    const text = new Uint8Array(this.calls.memory.buffer, this.calls.lmc_last_error());
    return new TextDecoder().decode(text.subarray(0, text.indexOf(0)));
  }

  private check(status: number): void {
    if (status !== 0) throw new Error(this.lastError());
  }
}
