import type { AtlasName } from './atlas.js';

export interface ManifestAtlas extends AtlasName {
  file: string;
  bytes: number;
}

type Fields = Partial<Record<string, unknown>>;

const newestVersion = 1;

function numberOrNone(value: unknown): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

function firstLetter(bytes: Uint8Array): string | undefined {
  return new TextDecoder().decode(bytes.subarray(0, 64)).trimStart()[0];
}

/** Whether the bytes start as a JSON object does. An .lmc never does. */
export function isManifest(bytes: Uint8Array): boolean {
  return firstLetter(bytes) === '{';
}

export function isWebPage(bytes: Uint8Array): boolean {
  return firstLetter(bytes) === '<';
}

/** The lightmaps that lmc-manifest.json lists. A level that lacks an atlas is an error. */
export function readManifest(bytes: Uint8Array): ManifestAtlas[] {
  const { format, version, atlases, missing } = JSON.parse(new TextDecoder().decode(bytes)) as Fields;
  if (format !== 'lmc-manifest' || !Array.isArray(atlases))
    throw new Error('this is neither an .lmc file nor a manifest');
  if (version !== newestVersion)
    throw new Error(`the manifest has version ${String(version)}, which this package cannot read`);
  if (Array.isArray(missing) && missing.length > 0)
    throw new Error(`these atlases were not encoded: ${missing.join(', ')}`);
  return (atlases as Fields[])
    .filter(({ kind }) => kind === 'lightmaps')
    .map(({ file, system, bytes, index, udim }) => {
      if (typeof file !== 'string' || typeof system !== 'string')
        throw new Error('an atlas lacks its "file" or its "system"');
      return {
        name: system,
        file,
        bytes: numberOrNone(bytes) ?? 0,
        index: numberOrNone(index),
        udim: numberOrNone(udim),
      };
    });
}
