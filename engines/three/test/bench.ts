// node bench.mjs WASM NATIVE_PROGRAM: measures level.lmc in the current folder.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import type { TextureFormat } from '../src/formats.js';
import { LevelDecoder } from '../src/level_decoder.js';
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
/** In hours a second: a day in 20 minutes, and one in 48 seconds, as the exported page plays it. */
const clocks = { slow: 24 / 1200, fast: 24 / 48 };
const frames = 360;
const targets = { gzipBytes: 150_000, overNative: 2.5, updateMilliseconds: 2, slowClockBytesPerTexel: 4 };

/** The least CPU milliseconds for the jumps, as tests/engines/decode_bench.c takes them. */
async function wasmMilliseconds(format: TextureFormat): Promise<number> {
  const decoder = new LevelDecoder(await Runtime.create(wasm));
  decoder.open({ atlas: 0, bytes: readFileSync('level.lmc'), format, mipmaps: false });
  const light = { fade: { from: null, to: null, fraction: 0 }, lamps: [], flipY: false };
  let least = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = process.cpuUsage();
    for (const hours of jumps) decoder.step({ light: { ...light, hours }, reset: false });
    const { user, system } = process.cpuUsage(start);
    least = Math.min(least, (user + system) / 1000);
  }
  return least;
}

/** A missed target makes the exit status 1. */
function against(target: number, figure: number): string {
  if (figure > target) process.exitCode = 1;
  return `${Number(figure.toFixed(2))} (target ${target}${figure > target ? ', MISSED' : ''})`;
}

console.log(
  `WebAssembly: ${wasm.length} B, gzipped ${against(targets.gzipBytes, gzipSync(wasm, { level: 9 }).length)}`,
);
for (const format of formats) {
  const native = Number(execFileSync(nativeProgram, ['level.lmc', format, String(rounds), ...jumps.map(String)]));
  const web = await wasmMilliseconds(format);
  const [webStep, nativeStep] = [web, native].map((all) => (all / jumps.length).toFixed(0));
  console.log(
    `A step as ${format}: ${webStep} ms, native ${nativeStep} ms, a ratio of ${against(targets.overNative, web / native)}`,
  );
}

const browser = await launch();
try {
  const { page } = await visit(browser, `${await serve()}/game/index.html`);
  const cases = [
    ...formats.flatMap((format) => (['slow', 'fast'] as const).map((clock) => ({ format, clock, mipmaps: false }))),
    { format: 'bc6h', clock: 'slow', mipmaps: true } as const,
  ];
  for (const { clock, ...setup } of cases) {
    const others = await page.evaluate(() => window.game.meter.restart());
    await page.evaluate((given) => window.game.load({ url: '/level.lmc', ...given }), setup);
    await page.tracing.start({ categories: ['devtools.timeline'] });
    await page.evaluate((speed, count) => window.game.timeUpdates(speed, count), clocks[clock], frames);
    const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop())) as {
      traceEvents: TraceEvent[];
    };
    const milliseconds = traceEvents
      .filter(({ name, args }) => name === 'FunctionCall' && args?.data?.functionName === 'timedUpdate')
      .map(({ tdur }) => (tdur ?? 0) / 1000)
      .sort((a, b) => a - b);
    const at = (share: number) => milliseconds[Math.floor(share * (milliseconds.length - 1))] ?? NaN;
    const bytesPerTexel = await page.evaluate((before) => {
      const { meter, lightmaps } = window.game;
      return (meter.mostBytes - before) / lightmaps.atlases.reduce((sum, { width, height }) => sum + width * height, 0);
    }, others);
    console.log(`${setup.format}${setup.mipmaps ? ' with mipmaps' : ''} on a ${clock} clock`);
    console.log(
      `  update(), in ms: median ${at(0.5).toFixed(2)}, 99% ${at(0.99).toFixed(2)}, most ${against(targets.updateMilliseconds, at(1))}`,
    );
    console.log(
      `  Most video memory, in B a texel: ${clock === 'slow' ? against(targets.slowClockBytesPerTexel, bytesPerTexel) : bytesPerTexel}`,
    );
    await page.evaluate(() => window.game.dispose());
  }
} finally {
  await browser.close();
}
