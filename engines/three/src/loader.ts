import { FileLoader, Loader, LoaderUtils, type WebGLRenderer } from 'three';

import type { AtlasName } from './atlas.js';
import { Decoder } from './decoder.js';
import { nearestFormat, type TextureFormat } from './formats.js';
import { Lightmaps } from './lightmaps.js';
import { isManifest, isWebPage, readManifest } from './manifest.js';

export interface AtlasFile extends AtlasName {
  readonly bytes: Uint8Array;
}

type OnProgress = (event: ProgressEvent) => void;

/** Past this, uploads are the limit, not decoding. */
const usualWorkerLimit = 4;

/** Puts a file's name before the message of whatever goes wrong with it. */
async function about<Result>(file: string, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (cause) {
    throw new Error(`${file}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

/** Loads one .lmc file, or the lmc-manifest.json of a level. */
export class LmcLoader extends Loader<Lightmaps> {
  private renderer: WebGLRenderer | undefined;
  private format: TextureFormat = 'bc6h';
  private mipmaps = false;
  private hours = 12;
  private flipY = false;
  private workerUrl: string | undefined;
  private workerLimit = Math.min(usualWorkerLimit, Math.max(navigator.hardwareConcurrency - 1, 1));

  /** Needed before loading. */
  setRenderer(renderer: WebGLRenderer): this {
    this.renderer = renderer;
    return this;
  }

  /** The default is `bc6h`. Where the GPU lacks a block format, the other is used, or else `rgb9e5`. */
  setFormat(format: TextureFormat): this {
    this.format = format;
    return this;
  }

  /** Distant light then does not sparkle, but charts that lie close together mix. They take a third more memory. */
  setMipmaps(mipmaps: boolean): this {
    this.mipmaps = mipmaps;
    return this;
  }

  /** The time of day that is ready when loading ends. */
  setHours(hours: number): this {
    this.hours = hours;
    return this;
  }

  /** See Lightmaps.flipY. */
  setFlipY(flipY: boolean): this {
    this.flipY = flipY;
    return this;
  }

  /** An atlas is decoded by one worker, so only a level of several uses more. */
  setWorkerLimit(workers: number): this {
    this.workerLimit = workers;
    return this;
  }

  /** For a content security policy that forbids blob: workers. Serve this package's worker.js there. */
  setWorkerUrl(url: string): this {
    this.workerUrl = url;
    return this;
  }

  override load(
    url: string,
    onLoad: (lightmaps: Lightmaps) => void,
    onProgress?: OnProgress,
    onError?: (error: unknown) => void,
  ): void {
    // The manager must wait for the decoding too, not only for the downloads.
    this.manager.itemStart(url);
    void this.download(this.path + url, onProgress)
      .then((files) => this.parseAsync(files))
      .then(onLoad, (error: unknown) => {
        (onError ?? console.error)(error);
        this.manager.itemError(url);
      })
      .finally(() => {
        this.manager.itemEnd(url);
      });
  }

  /** For files that are in memory already. Their bytes are copied. */
  async parseAsync(files: readonly AtlasFile[]): Promise<Lightmaps> {
    const renderer = this.checkedRenderer();
    if (files.length === 0) throw new Error('there are no lightmaps to load');
    const encoding = { format: nearestFormat(this.format, renderer), mipmaps: this.mipmaps };
    const decoders: Decoder[] = [];
    let lightmaps: Lightmaps | undefined;
    try {
      const opened = files.map(({ bytes, ...name }, atlas) => {
        const decoder = (decoders[atlas % Math.max(this.workerLimit, 1)] ??= new Decoder(this.workerUrl));
        return about(name.name, async () => {
          const info = await decoder.open({ atlas, bytes, ...encoding });
          const { maxTextureSize } = renderer.capabilities;
          if (Math.max(info.width, info.height) > maxTextureSize)
            throw new Error(`this GPU's textures end at ${String(maxTextureSize)} texels a side`);
          return { ...name, ...info };
        });
      });
      lightmaps = new Lightmaps(renderer, encoding.format, await Promise.all(opened), decoders);
      lightmaps.flipY = this.flipY;
      await lightmaps.seek(this.hours);
      return lightmaps;
    } catch (error) {
      lightmaps?.dispose();
      for (const decoder of decoders) decoder.end('loading has failed');
      throw error;
    }
  }

  private checkedRenderer(): WebGLRenderer {
    const { renderer } = this;
    if (!renderer || !('isWebGLRenderer' in renderer))
      throw new Error('LmcLoader needs setRenderer() with a WebGLRenderer');
    return renderer;
  }

  private async download(url: string, onProgress?: OnProgress): Promise<AtlasFile[]> {
    this.checkedRenderer();
    // A manifest's own progress would reach the end before the level's begins.
    const bytes = await this.fetch(url, /\.json([?#]|$)/.test(url) ? undefined : onProgress);
    if (!isManifest(bytes)) return [{ name: url.replace(/[?#].*/, '').replace(/.*\//, ''), bytes }];

    const atlases = await about(url, () => readManifest(bytes));
    const total = atlases.reduce((sum, atlas) => sum + atlas.bytes, 0);
    const shares = atlases.map(() => 0);
    return Promise.all(
      atlases.map(async (atlas, index) => {
        const address = LoaderUtils.extractUrlBase(url) + atlas.file.split('/').map(encodeURIComponent).join('/');
        const report = ({ loaded }: { loaded: number }) => {
          shares[index] = Math.min(loaded, atlas.bytes);
          onProgress?.(
            new ProgressEvent('progress', { lengthComputable: true, loaded: shares.reduce((a, b) => a + b), total }),
          );
        };
        return { ...atlas, bytes: await this.fetch(address, report) };
      }),
    );
  }

  private async fetch(url: string, onProgress?: OnProgress): Promise<Uint8Array> {
    const loader = new FileLoader(this.manager)
      .setRequestHeader(this.requestHeader)
      .setWithCredentials(this.withCredentials);
    return about(url, async () => {
      const bytes = new Uint8Array(
        (await loader.setResponseType('arraybuffer').loadAsync(url, onProgress)) as ArrayBuffer,
      );
      // Vite, like other servers of single-page programs, answers so in place of a 404.
      if (isWebPage(bytes)) throw new Error('the server gave a web page, so the file is probably not there');
      return bytes;
    });
  }
}
