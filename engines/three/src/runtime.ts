// The functions of lmc/lmc.h in WebAssembly. Pointers are numbers, and structs are read at their offsets.

/** build.sh exports the functions that are named here. */
export interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(bytes: number): number;
  lmc_last_error(): number;
  lmc_open_memory(bytes: number, size: number, file: number): number;
  lmc_frame_count(file: number): number;
  lmc_frame_hours(file: number, frame: number): number;
  lmc_frame_name(file: number, frame: number): number;
  lmc_day_loops(file: number): number;
  lmc_layer_count(file: number): number;
  lmc_get_layer(file: number, layer: number, info: number): number;
  lmc_probe_positions(file: number): number;
  lmc_get_sun(file: number, hours: number, sun: number): number;
  lmc_lamp_count(file: number): number;
  lmc_lamp_name(file: number, lamp: number): number;
  lmc_get_texture(file: number, layer: number, format: number, flags: number, texture: number): number;
  lmc_level_create(workers: number, cacheBytes: number, level: number): number;
  lmc_level_add(level: number, file: number, layer: number, format: number, flags: number, texture: number): number;
  lmc_level_remove(level: number, texture: number): number;
  lmc_level_set_gain(level: number, texture: number, gain: number): number;
  lmc_level_set_fade(level: number, from: number, to: number, fraction: number): number;
  lmc_level_set_lamp(level: number, name: number, red: number, green: number, blue: number): number;
  lmc_level_set_steps(level: number, steps: number): number;
  lmc_level_update(level: number, hours: number, milliseconds: number, bytes: number): number;
  lmc_level_next(level: number): number;
  lmc_level_state(level: number, texture: number, state: number): number;
  lmc_level_reset(level: number): void;
}

const largestStructBytes = 64;

/** It frees nothing: its files live as long as the worker that holds it. */
export class Runtime {
  /** Room for what a function returns through a pointer. */
  readonly result: number;

  private constructor(readonly calls: Exports) {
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
    }).catch((cause: unknown) => {
      throw new Error(`the decoder needs WebAssembly with SIMD, which cannot run here (${String(cause)})`, { cause });
    });
    const calls = instance.exports as unknown as Exports;
    return new Runtime(calls);
  }

  /** Copies bytes into the runtime's memory. */
  keep(bytes: Uint8Array): number {
    const copy = this.calls.malloc(Math.max(bytes.length, 1));
    if (copy === 0) throw new Error('there is not enough memory');
    new Uint8Array(this.calls.memory.buffer).set(bytes, copy);
    return copy;
  }

  /** Checks the status of a call that has written to `result`, and gives the first number there. */
  returned(status: number): number {
    this.check(status);
    return this.integer(this.result, 0);
  }

  check(status: number): void {
    if (status !== 0) throw new Error(this.lastError());
  }

  lastError(): string {
    return this.text(this.calls.lmc_last_error());
  }

  integer(struct: number, index: number): number {
    return new DataView(this.calls.memory.buffer).getInt32(struct + 4 * index, true);
  }

  /** A copy. */
  bytes(start: number, count: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.calls.memory.buffer.slice(start, start + count));
  }

  /** A copy. */
  floats(start: number, count: number): Float32Array {
    return new Float32Array(this.bytes(start, 4 * count).buffer);
  }

  text(start: number): string {
    const text = new Uint8Array(this.calls.memory.buffer, start);
    return new TextDecoder().decode(text.subarray(0, text.indexOf(0)));
  }
}
