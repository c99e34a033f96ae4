export type { Atlas, AtlasName } from './atlas.js';
export type { ChooseAtlas } from './light_meshes.js';
export type { Lightmaps } from './lightmaps.js';
export { LmcLoader, type AtlasFile } from './loader.js';
export type { State, TextureFormat } from './messages.js';
