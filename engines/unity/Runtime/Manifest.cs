#if UNITY_EDITOR
using System;
using System.IO;
using UnityEditor;
using UnityEngine;

namespace Lmc
{
    /// <summary>lmc-manifest.json. The editor turns its file names into references, which a build then includes.</summary>
    [Serializable]
    sealed class Manifest
    {
        [Serializable]
        public sealed class Atlas
        {
            public string file = "", kind = "";
            public int index = -1;
        }

        public string format = "";
        public int version = 0;
        public Atlas[] atlases = new Atlas[0];
        public string[] missing = new string[0];

        /// <summary>By lightmap index.</summary>
        public static LmcAsset[] LoadAtlases(TextAsset text)
        {
            Manifest manifest = JsonUtility.FromJson<Manifest>(text.text);
            if (manifest.format != "lmc-manifest" || manifest.version != 1)
                throw new InvalidDataException("this is no LMC manifest of version 1");
            if (manifest.missing.Length > 0)
                throw new InvalidDataException("these atlases were not encoded: " + string.Join(", ", manifest.missing));

            string folder = Path.GetDirectoryName(AssetDatabase.GetAssetPath(text)).Replace('\\', '/');
            Atlas[] lightmaps = Array.FindAll(manifest.atlases, atlas => atlas.kind == "lightmaps");
            var assets = new LmcAsset[0];
            foreach (Atlas atlas in lightmaps)
            {
                int index = atlas.index < 0 && lightmaps.Length == 1 ? 0 : atlas.index;
                if (index < 0 || (index < assets.Length && assets[index] != null))
                    throw new InvalidDataException($"{atlas.file} needs a lightmap index of its own, as in Lightmap-3");
                Array.Resize(ref assets, Math.Max(assets.Length, index + 1));
                assets[index] = AssetDatabase.LoadAssetAtPath<LmcAsset>($"{folder}/{atlas.file}");
                if (assets[index] == null)
                    throw new InvalidDataException($"{atlas.file} has not been imported");
            }
            return assets;
        }
    }
}
#endif
