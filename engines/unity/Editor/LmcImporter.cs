using System;
using System.IO;
using System.Linq;
using UnityEditor.AssetImporters;
using UnityEngine;

namespace Lmc
{
    [ScriptedImporter(1, "lmc")]
    sealed class LmcImporter : ScriptedImporter
    {
        public override void OnImportAsset(AssetImportContext context)
        {
            byte[] bytes = File.ReadAllBytes(context.assetPath);
            string summary;
            try
            {
                summary = Describe(bytes);
            }
            catch (LmcException error)
            {
                context.LogImportError($"{context.assetPath}: {error.Message}");
                return;
            }
            catch (DllNotFoundException)
            {
                // In a fresh project, files may be imported before the library is.
                summary = "Not checked: the LMC runtime was not loaded. Reimport to check it.";
            }
            LmcAsset asset = ScriptableObject.CreateInstance<LmcAsset>();
            asset.bytes = bytes;
            asset.summary = summary;
            context.AddObjectToAsset("lightmaps", asset);
            context.SetMainObject(asset);
        }

        static string Describe(byte[] bytes)
        {
            using (var file = new LightmapFile(bytes))
                return $"{file.Layer(0).Width} x {file.Layer(0).Height}, {file.FrameCount} bakes, {bytes.Length / 1000} kB\n" +
                       string.Join(", ", Enumerable.Range(0, file.LayerCount).Select(file.LayerName));
        }
    }
}
