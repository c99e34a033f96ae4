// Runs the streams of some atlases, off the main thread.
import { bytesOfBase64 } from './base64.js';
import type { OpenRequest, Reply, Step, StepRequest, Upload } from './messages.js';
import { Runtime } from './runtime.js';

/** From bundle.js. */
declare const WASM_BASE64: string;

const ready = (async () => Runtime.create(bytesOfBase64(WASM_BASE64)))();
const streams: number[] = [];
/** The atlas that gets the first share of the next budget. */
let firstInTurn = 0;

function step(runtime: Runtime, request: StepRequest): Step[] {
  const end = performance.now() + request.milliseconds;
  let bytesLeft = request.bytes;
  const steps = new Array<Step>(streams.length);
  const numbered = [...streams.entries()];
  for (const [atlas, stream] of [...numbered.slice(firstInTurn), ...numbered.slice(0, firstInTurn)]) {
    if (request.reset) runtime.reset(stream);
    const milliseconds = bytesLeft > 0 ? Math.max(end - performance.now(), 0) : 0;
    runtime.update(stream, request.hours, milliseconds, Math.max(bytesLeft, 0));
    const uploads: Upload[] = [];
    for (let page = runtime.next(stream); page; page = runtime.next(stream)) {
      uploads.push({ ...page, texels: page.texels.slice() });
      bytesLeft -= page.texels.length;
    }
    steps[atlas] = { uploads, ...runtime.view(stream) };
  }
  firstInTurn = nextInTurn(steps);
  return steps;
}

/** An atlas that shows the wrong light goes before one that only decodes ahead. */
function nextInTurn(steps: Step[]): number {
  for (let offset = 1; offset <= steps.length; offset++) {
    const atlas = (firstInTurn + offset) % steps.length;
    if (steps[atlas]?.view.state !== 'exact') return atlas;
  }
  return (firstInTurn + 1) % steps.length;
}

async function answer(request: OpenRequest | StepRequest): Promise<void> {
  try {
    const runtime = await ready;
    if (request.type === 'open') {
      const { stream, info } = runtime.open(request.bytes, request.format);
      streams.push(stream);
      postMessage({ value: info } satisfies Reply);
    } else {
      const steps = step(runtime, request);
      const transfer = steps.flatMap(({ uploads }) => uploads.map(({ texels }) => texels.buffer));
      postMessage({ value: steps } satisfies Reply, { transfer });
    }
  } catch (error) {
    postMessage({ error: error instanceof Error ? error.message : String(error) } satisfies Reply);
  }
}

onmessage = (event: MessageEvent<OpenRequest | StepRequest>) => void answer(event.data);
