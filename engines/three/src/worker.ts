// Decodes some atlases, off the main thread.
import { bytesOfBase64 } from './base64.js';
import { LevelDecoder } from './level_decoder.js';
import type { OpenRequest, Reply, StepRequest } from './messages.js';
import { Runtime } from './runtime.js';

/** From bundle.js. */
declare const WASM_BASE64: string;

const ready = (async () => new LevelDecoder(await Runtime.create(bytesOfBase64(WASM_BASE64))))();

async function answer(request: OpenRequest | StepRequest): Promise<void> {
  try {
    const decoder = await ready;
    if (request.type === 'open') {
      postMessage({ value: decoder.open(request) } satisfies Reply);
    } else {
      const step = decoder.step(request);
      postMessage({ value: step } satisfies Reply, { transfer: step.textures.map(({ bytes }) => bytes.buffer) });
    }
  } catch (error) {
    postMessage({ error: error instanceof Error ? error.message : String(error) } satisfies Reply);
  }
}

onmessage = (event: MessageEvent<OpenRequest | StepRequest>) => void answer(event.data);
