// node bench.mjs WASM NATIVE_PROGRAM: measures level.lmc in the current folder.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import type { TextureFormat } from '../src/messages.js';
import { Runtime } from '../src/runtime.js';
import { launch, serve, visit } from './browser.js';

interface TraceEvent {
  name: string;
  /** The thread's CPU time, in microseconds. */
  tdur?: number;
  args?: { data?: { functionName?: string } };
}

const [wasmPath = '', nativeProgram = ''] = process.argv.slice(2);
const wasm = readFileSync(wasmPath);
const formats = ['bc6h', 'rgb9e5'] as const;
const jumps = [7.5, 13.5, 19.5];
/** The first rounds also let V8 finish compiling. */
const rounds = 4;
/** A day in 48 seconds at 60 frames a second, as the exported page plays it. */
const hoursPerFrame = 24 / (48 * 60);
const frames = 360;

/** The least CPU milliseconds for the jumps, as tests/engines/decode_bench.c takes them. */
async function wasmMilliseconds(format: TextureFormat): Promise<number> {
  const runtime = await Runtime.create(wasm);
  const { stream } = runtime.open(readFileSync('level.lmc'), format);
  let least = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = process.cpuUsage();
    for (const hours of jumps) {
      runtime.reset(stream);
      runtime.update(stream, hours, Infinity, -1);
      while (runtime.next(stream));
    }
    const { user, system } = process.cpuUsage(start);
    least = Math.min(least, (user + system) / 1000);
  }
  return least;
}

function spread(milliseconds: number[]): string {
  const sorted = [...milliseconds].sort((a, b) => a - b);
  const at = (share: number) => sorted[Math.floor(share * (sorted.length - 1))]?.toFixed(2) ?? 'none';
  return `median ${at(0.5)}, 99% ${at(0.99)}, most ${at(1)} ms`;
}

console.log(`WebAssembly: ${wasm.length} B, ${gzipSync(wasm, { level: 9 }).length} B gzipped (target 150000)`);
for (const format of formats) {
  const native = Number(execFileSync(nativeProgram, ['level.lmc', format, String(rounds), ...jumps.map(String)]));
  const web = await wasmMilliseconds(format);
  console.log(
    `Decoding to ${format}: ${web.toFixed(0)} ms, native ${native.toFixed(0)} ms, ${(web / native).toFixed(2)} times (target 2.5)`,
  );
}

const browser = await launch();
try {
  const { page } = await visit(browser, `${await serve()}/game/index.html`);
  for (const format of formats) {
    await page.evaluate((chosen) => window.game.load({ url: '/level.lmc', format: chosen }), format);
    await page.tracing.start({ categories: ['devtools.timeline'] });
    const elapsed = await page.evaluate((step, count) => window.game.timeUpdates(step, count), hoursPerFrame, frames);
    const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop())) as {
      traceEvents: TraceEvent[];
    };
    const calls = traceEvents.filter(
      ({ name, args }) => name === 'FunctionCall' && args?.data?.functionName === 'timedUpdate',
    );
    console.log(
      `update() with ${format} (target 2 ms): CPU ${spread(calls.map(({ tdur }) => (tdur ?? 0) / 1000))}; elapsed ${spread(elapsed)}`,
    );
    await page.evaluate(() => window.game.dispose());
  }
} finally {
  await browser.close();
}
