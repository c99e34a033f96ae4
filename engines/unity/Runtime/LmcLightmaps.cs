using System;
using System.Collections.Generic;
using UnityEngine;
using UnityEngine.Rendering;

namespace Lmc
{
    /// <summary>While it is enabled, the scene's lightmaps follow the time of day.</summary>
    [AddComponentMenu("Rendering/LMC Lightmaps"), DisallowMultipleComponent]
    public sealed class LmcLightmaps : MonoBehaviour
    {
        [Tooltip("The level's lmc-manifest.json. It fills the list of atlases.")]
        public TextAsset manifest;
        [Tooltip("By lightmap index. An empty place keeps the scene's own lightmap.")]
        public LmcAsset[] atlases = new LmcAsset[0];
        [Range(0, 24)]
        public float hours = 12;
        [Tooltip("BC6H and BC7 where the GPU has them: less memory and upload, at a small loss.")]
        public bool compress = true;
        [Tooltip("More follows a jump in time sooner, and takes more of each frame.")]
        public int uploadBytesPerFrame = 1 << 20;
        [Tooltip("For additive scenes: the lightmap index that this level's first atlas has once they are loaded.")]
        [Min(0)] public int firstIndex;

        /// <summary>Whether every atlas shows the light of the last frame's hours.</summary>
        public bool IsExact { get; private set; }

        readonly List<LayerTexture> layers = new List<LayerTexture>();
        LightmapData[] scenesOwn;
        DecodeThread decoder;
        Material blend;
        float lastHours;
        int firstInTurn;

        /// <summary>Goes to a time at once, however long that takes: for a cut or a loading screen.</summary>
        public void Seek(float newHours)
        {
            hours = newHours;
            foreach (LayerTexture layer in layers)
            {
                layer.Stream.UpdateFully(hours);
                layer.TakeUploads();
                layer.Draw(blend, clockRuns: false);
            }
            IsExact = layers.Count > 0;
        }

        void OnEnable()
        {
            try
            {
                Open();
            }
            catch (Exception error)
            {
                Debug.LogException(error, this);
                enabled = false;
            }
        }

        void Open()
        {
            const CopyTextureSupport copies = CopyTextureSupport.Basic | CopyTextureSupport.RTToTexture;
            if ((SystemInfo.copyTextureSupport & copies) != copies)
                throw new NotSupportedException("This graphics API cannot copy textures.");
            if (atlases.Length == 0)
                throw new InvalidOperationException("LMC Lightmaps has no atlases: give it the level's manifest.");
            blend = new Material(Resources.Load<Shader>("LmcBlend"));
            var lightmaps = new List<LightmapData>(LightmapSettings.lightmaps);
            while (lightmaps.Count < firstIndex + atlases.Length)
                lightmaps.Add(new LightmapData());
            for (int atlas = 0; atlas < atlases.Length; ++atlas)
                if (atlases[atlas] != null)
                    lightmaps[firstIndex + atlas] = Play(atlases[atlas], lightmaps[firstIndex + atlas]);
            decoder = new DecodeThread(layers.ConvertAll(layer => layer.Stream).ToArray());
            Seek(hours);
            scenesOwn = LightmapSettings.lightmaps;
            LightmapSettings.lightmaps = lightmaps.ToArray();
        }

        LightmapData Play(LmcAsset asset, LightmapData baked)
        {
            using (var file = new LightmapFile(asset.bytes))
                return new LightmapData
                {
                    lightmapColor = Play(file, 0, baked.lightmapColor),
                    lightmapDir = Play(file, file.FindLayer("direction"), baked.lightmapDir),
                    shadowMask = Play(file, file.FindLayer("shadowmask"), baked.shadowMask)
                };
        }

        Texture2D Play(LightmapFile file, int layer, Texture2D baked)
        {
            if (layer < 0)
                return baked;
            layers.Add(new LayerTexture(file, layer, compress));
            return layers[layers.Count - 1].Output;
        }

        void LateUpdate()
        {
            int bytesLeft = uploadBytesPerFrame;
            IsExact = true;
            for (int turn = 0; turn < layers.Count; ++turn)
            {
                LayerTexture layer = layers[(firstInTurn + turn) % layers.Count];
                layer.Stream.Update(hours, 0, bytesLeft);
                // A stream always gives one page, however little is left.
                if (bytesLeft > 0 || turn == 0)
                    bytesLeft -= layer.TakeUploads();
                IsExact &= layer.Draw(blend, hours != lastHours) == StreamState.Exact;
            }
            firstInTurn = firstInTurn + 1 < layers.Count ? firstInTurn + 1 : 0;
            lastHours = hours;
            decoder.Wake();
        }

        void OnDisable()
        {
            // Scenes may have come or gone since, so only the lightmaps that are still ours are put back.
            LightmapData[] lightmaps = LightmapSettings.lightmaps;
            for (int index = 0; scenesOwn != null && index < lightmaps.Length; ++index)
                if (layers.Exists(layer => layer.Output == lightmaps[index].lightmapColor))
                    lightmaps[index] = index < scenesOwn.Length ? scenesOwn[index] : new LightmapData();
            LightmapSettings.lightmaps = lightmaps;
            decoder?.Dispose();
            layers.ForEach(layer => layer.Dispose());
            layers.Clear();
            Destroy(blend);
            decoder = null;
            scenesOwn = null;
            IsExact = false;
        }

#if UNITY_EDITOR
        void OnValidate()
        {
            if (manifest == null)
                return;
            try
            {
                atlases = Manifest.LoadAtlases(manifest);
            }
            catch (Exception error)
            {
                Debug.LogError($"{manifest.name}: {error.Message}", this);
            }
        }
#endif
    }
}
