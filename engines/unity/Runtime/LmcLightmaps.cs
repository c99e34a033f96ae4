using System;
using System.Collections.Generic;
using UnityEngine;

namespace Lmc
{
    /// <summary>While it is enabled, the scene's lightmaps, light probes and sun follow the time of day.</summary>
    [AddComponentMenu("Rendering/LMC Lightmaps"), DisallowMultipleComponent]
    public sealed class LmcLightmaps : MonoBehaviour
    {
        [Tooltip("The level's lmc-manifest.json. It fills the list of atlases.")]
        public TextAsset manifest;
        [Tooltip("By lightmap index. An empty place keeps the scene's own lightmap.")]
        public LmcAsset[] atlases = new LmcAsset[0];
        [Range(0, 24)]
        public float hours = 12;
        [Tooltip("BC6H and BC7, or ASTC, where the GPU has them: less memory and upload, at a small loss.")]
        public bool compress = true;
        [Tooltip("More follows a jump in time sooner, and takes more of each frame.")]
        public int uploadBytesPerFrame = 1 << 20;
        [Tooltip("For additive scenes: the lightmap index that this level's first atlas has once they are loaded.")]
        [Min(0)] public int firstIndex;
        [Tooltip("It follows the sun track, if the files have one. Empty takes the Sun Source of the Lighting window.")]
        public Light sun;
        [Tooltip("What the project's shaders multiply a lightmap by. 0 takes it from the Lightmap Encoding.")]
        [Min(0)] public float encodingRange;

        /// <summary>Whether every atlas shows the light of the last frame's hours.</summary>
        public bool IsExact { get; private set; }

        // What lmc.h calls plenty for four atlases of 1024 x 1024.
        const int CacheBytes = 32 << 20;

        // By their numbers in the level.
        readonly Dictionary<int, LayerTexture> layers = new Dictionary<int, LayerTexture>();
        readonly Dictionary<int, SceneProbes> probes = new Dictionary<int, SceneProbes>();
        LightmapData[] scenesOwn;
        LightmapLevel level;
        SceneSun sceneSun;
        float dayShare;
        bool toldOfDamage;

        LightmapLevel Level => level ?? throw new InvalidOperationException("LMC Lightmaps is not enabled.");

        /// <summary>Goes to a time at once, however long that takes: for a cut or a loading screen.</summary>
        public void Seek(float newHours)
        {
            hours = newHours;
            level?.UpdateFully(hours);
            if (level != null)
                ShowLight();
        }

        /// <summary>Shows that fraction of the way between two states. Null is the running day, which alone has the sun.</summary>
        public void SetFade(string from, string to, float fraction)
        {
            Level.SetFade(from, to, fraction);
            dayShare = (from == null ? 1 - fraction : 0) + (to == null ? fraction : 0);
        }

        /// <summary>White is the lamp as it was baked, and black is off. The colour is linear.</summary>
        public void SetLamp(string name, Color color) => Level.SetLamp(name, color.r, color.g, color.b);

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
            if (atlases.Length == 0)
                throw new InvalidOperationException("LMC Lightmaps has no atlases: give it the level's manifest.");
            level = new LightmapLevel(workers: 1, cacheBytes: CacheBytes);
            dayShare = 1;
            var lightmaps = new List<LightmapData>(LightmapSettings.lightmaps);
            while (lightmaps.Count < firstIndex + atlases.Length)
                lightmaps.Add(new LightmapData());
            for (int atlas = 0; atlas < atlases.Length; ++atlas)
                if (atlases[atlas] != null)
                    lightmaps[firstIndex + atlas] = Play(atlases[atlas], lightmaps[firstIndex + atlas]);
            Seek(hours);
            scenesOwn = LightmapSettings.lightmaps;
            LightmapSettings.lightmaps = lightmaps.ToArray();
        }

        LightmapData Play(LmcAsset asset, LightmapData baked)
        {
            using (var file = new LightmapFile(asset.bytes))
            {
                Light light = sun != null ? sun : RenderSettings.sun;
                if (sceneSun == null && light != null && file.TryGetSun(hours, out Sun track))
                    sceneSun = new SceneSun(light, new LightmapFile(asset.bytes));
                if (file.FindLayer("probes") >= 0)
                    probes[level.Add(file, file.FindLayer("probes"), TexelFormat.Rgb32F, DecodeFlags.WholeTextures)] =
                        new SceneProbes(file);
                return new LightmapData
                {
                    lightmapColor = Play(file, 0, baked.lightmapColor),
                    lightmapDir = Play(file, file.FindLayer("direction"), baked.lightmapDir),
                    shadowMask = Play(file, file.FindLayer("shadowmask"), baked.shadowMask)
                };
            }
        }

        Texture2D Play(LightmapFile file, int layer, Texture2D baked)
        {
            if (layer < 0)
                return baked;
            var texture = new LayerTexture(level, file, layer, compress, encodingRange);
            layers[texture.Number] = texture;
            return texture.Output;
        }

        void LateUpdate()
        {
            level.Update(hours, 0, uploadBytesPerFrame);
            ShowLight();
        }

        void ShowLight()
        {
            while (level.Next(out Upload upload))
                if (layers.TryGetValue(upload.Texture, out LayerTexture layer))
                    layer.Take(upload);
                else
                    probes[upload.Texture].Take(upload);
            sceneSun?.Move(hours, dayShare);
            IsExact = level.State == StreamState.Exact;
            if (!toldOfDamage && level.Damage != null)
                Debug.LogError(level.Damage, this);
            toldOfDamage = level.Damage != null;
        }

        void OnDisable()
        {
            // Scenes may have come or gone since, so only the lightmaps that are still ours are put back.
            LightmapData[] lightmaps = LightmapSettings.lightmaps;
            foreach (LayerTexture layer in layers.Values)
            {
                int index = Array.FindIndex(lightmaps, data => data.lightmapColor == layer.Output);
                if (index >= 0)
                    lightmaps[index] = index < scenesOwn.Length ? scenesOwn[index] : new LightmapData();
                layer.Dispose();
            }
            LightmapSettings.lightmaps = lightmaps;
            foreach (SceneProbes ofOneFile in probes.Values)
                ofOneFile.Dispose();
            sceneSun?.Dispose();
            level?.Dispose();
            layers.Clear();
            probes.Clear();
            level = null;
            sceneSun = null;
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
