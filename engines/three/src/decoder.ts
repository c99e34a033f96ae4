import type { AtlasInfo, OpenRequest, Reply, Step, StepRequest } from './messages.js';

/** From bundle.js. With the worker and its WebAssembly inside the module, no bundler needs to know of them. */
declare const WORKER_SOURCE: string;

let builtInUrl: string | undefined;

/** The main thread's end of a worker. */
export class Decoder {
  private readonly worker: Worker;
  private readonly waiting: ((reply: Reply) => void)[] = [];
  private failure: string | undefined;

  constructor(url: string | undefined) {
    this.worker = new Worker(
      url ?? (builtInUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }))),
    );
    this.worker.onmessage = (event: MessageEvent<Reply>) => this.waiting.shift()?.(event.data);
    this.worker.onerror = () => {
      this.end(`the decoder's worker could not run${url ? ` from ${url}` : ': see LmcLoader.setWorkerUrl'}`);
    };
  }

  /** The bytes are copied. */
  open(request: Omit<OpenRequest, 'type'>): Promise<AtlasInfo> {
    return this.ask({ type: 'open', ...request }) as Promise<AtlasInfo>;
  }

  step(request: Omit<StepRequest, 'type'>): Promise<Step> {
    return this.ask({ type: 'step', ...request }) as Promise<Step>;
  }

  /** Waiting and later requests are rejected with the reason. */
  end(reason: string): void {
    this.failure ??= reason;
    this.worker.terminate();
    for (const settle of this.waiting.splice(0)) settle({ error: reason });
  }

  private ask(request: OpenRequest | StepRequest): Promise<AtlasInfo | Step> {
    if (this.failure !== undefined) return Promise.reject(new Error(this.failure));
    return new Promise((resolve, reject) => {
      this.waiting.push((reply) => {
        if ('error' in reply) reject(new Error(reply.error));
        else resolve(reply.value);
      });
      this.worker.postMessage(request);
    });
  }
}
