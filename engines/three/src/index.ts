export type { Atlas, AtlasName } from './atlas.js';
export type { TextureFormat } from './formats.js';
export type { Fade } from './light.js';
export type { ChooseAtlas } from './light_meshes.js';
export type { Lamp, Lightmaps, State } from './lightmaps.js';
export { LmcLoader, type AtlasFile } from './loader.js';
export type { Probes } from './probes.js';
export type { Sun } from './sun.js';
