using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using UnityEngine;
using UnityEngine.Rendering;

namespace Lmc
{
    /// <summary>The scene's light probes and those of a file. They are paired by position, which scenes that come and go leave alone.</summary>
    public sealed class SceneProbes : IDisposable
    {
        // Unity's coefficient over the file's. Unity folds in the basis's constant and the cosine lobe, and the terms
        // that are odd in x change their sign with that axis.
        static readonly float[] Factors = { 0.282095f, 0.325735f, 0.325735f, -0.325735f, -0.273137f, 0.273137f, 0.078848f, -0.273137f, 0.136569f };
        const float PlacesPerUnit = 1000;

        /// <summary>The file's probes, by their places.</summary>
        readonly Dictionary<Vector3Int, int> rows = new Dictionary<Vector3Int, int>();
        /// <summary>What the scene had there.</summary>
        readonly Dictionary<Vector3Int, SphericalHarmonicsL2> scenesOwn = new Dictionary<Vector3Int, SphericalHarmonicsL2>();
        readonly int terms;
        readonly float[] coefficients;

        internal SceneProbes(LightmapFile file)
        {
            LayerInfo info = file.Layer(file.FindLayer("probes"));
            terms = info.Width;
            coefficients = new float[3 * terms * info.Height];
            float[] positions = file.ProbePositions() ?? new float[0];
            for (int row = 0; 3 * row < positions.Length; ++row)
                rows[PlaceOf(new Vector3(-positions[3 * row], positions[3 * row + 1], positions[3 * row + 2]))] = row;
            if (!Array.Exists(Positions(), position => rows.ContainsKey(PlaceOf(position))))
                Debug.LogWarning("None of the file's light probes stands where one of the scene does, so the scene's stay as baked.");
        }

        /// <summary>The lines of probes.csv for the last bake.</summary>
        public static List<string> Table()
        {
            var lines = new List<string> { BakeTables.ProbeHeader };
            Vector3[] positions = Positions();
            SphericalHarmonicsL2[] baked = positions.Length > 0 ? LightmapSettings.lightProbes.bakedProbes : null;
            for (int probe = 0; probe < positions.Length; ++probe)
            {
                var row = new List<float> { -positions[probe].x, positions[probe].y, positions[probe].z };
                for (int value = 0; value < 3 * Factors.Length; ++value)
                    row.Add(baked[probe][value % 3, value / 3] / Factors[value / 3]);
                lines.Add(BakeTables.Row(row));
            }
            return lines;
        }

        internal void Take(Upload upload)
        {
            Marshal.Copy(upload.Texels, coefficients, 0, coefficients.Length);
            Change((place, old) =>
            {
                if (!scenesOwn.ContainsKey(place))
                    scenesOwn[place] = old;
                var light = new SphericalHarmonicsL2();
                for (int value = 0, first = 3 * terms * rows[place]; value < 3 * terms; ++value)
                    light[value % 3, value / 3] = coefficients[first + value] * Factors[value / 3];
                return light;
            });
        }

        /// <summary>Puts the probes back as they were, since the editor would keep a change after Play mode.</summary>
        public void Dispose() => Change((place, old) => scenesOwn.ContainsKey(place) ? scenesOwn[place] : old);

        void Change(Func<Vector3Int, SphericalHarmonicsL2, SphericalHarmonicsL2> lightAt)
        {
            Vector3[] positions = Positions();
            if (positions.Length == 0)
                return;
            SphericalHarmonicsL2[] baked = LightmapSettings.lightProbes.bakedProbes;
            for (int probe = 0; probe < positions.Length; ++probe)
                if (rows.ContainsKey(PlaceOf(positions[probe])))
                    baked[probe] = lightAt(PlaceOf(positions[probe]), baked[probe]);
            LightmapSettings.lightProbes.bakedProbes = baked;
        }

        static Vector3[] Positions() => LightmapSettings.lightProbes != null ? LightmapSettings.lightProbes.positions : new Vector3[0];

        static Vector3Int PlaceOf(Vector3 position) => Vector3Int.RoundToInt(position * PlacesPerUnit);
    }
}
