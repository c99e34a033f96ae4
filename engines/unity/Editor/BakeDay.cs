using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using UnityEditor;
using UnityEngine;

namespace Lmc
{
    /// <summary>Bakes the open scenes at a list of times, each into a folder such as 06h30.</summary>
    public sealed class BakeDay : ScriptableWizard
    {
        /// <summary>Gets the hours before each bake, after the sun has moved: for lamps and the sky.</summary>
        public static event Action<float> Preparing;

        public string times = BakeTimes.Default;
        [Tooltip("It rises at 06:00 and sets at 18:00, and keeps its heading. Leave it empty to move the lights yourself.")]
        public Light sun;
        [Tooltip("Relative to the project. Keep it outside Assets, so that Unity does not import the bakes.")]
        public string folder = "Bakes";

        [MenuItem("Tools/LMC/Bake a Day...")]
        static void Open() => DisplayWizard<BakeDay>("Bake a Day", "Bake").sun = RenderSettings.sun;

        void OnWizardUpdate()
        {
            try
            {
                helpString = $"{BakeTimes.Parse(times).Length} bakes. The editor waits while each one runs.";
                errorString = "";
            }
            catch (FormatException error)
            {
                errorString = error.Message;
            }
            isValid = errorString == "";
        }

        void OnWizardCreate() => Bake(times, sun, folder);

        /// <summary>For build scripts too. Whatever goes wrong is an exception, and the finished folders stay.</summary>
        public static void Bake(string times, Light sun, string folder)
        {
            int[] minutes = BakeTimes.Parse(times);
            Quaternion rotation = sun != null ? sun.transform.rotation : Quaternion.identity;
            float intensity = sun != null ? sun.intensity : 0;
            Tuple<int, Vector4>[] firstLayout = null;
            var sunRows = new List<string> { BakeTables.SunHeader };
            try
            {
                for (int bake = 0; bake < minutes.Length; ++bake)
                {
                    string name = BakeTimes.FolderName(minutes[bake]);
                    if (EditorUtility.DisplayCancelableProgressBar("Bake a Day", name, (float)bake / minutes.Length))
                        return;
                    if (sun != null)
                        MoveSun(sun, minutes[bake] / 60f, rotation.eulerAngles.y, intensity);
                    Preparing?.Invoke(minutes[bake] / 60f);
                    if (!Lightmapping.Bake() || LightmapSettings.lightmaps.Length == 0)
                        throw new InvalidOperationException($"The bake of {name} gave no lightmaps.");
                    firstLayout = firstLayout ?? Layout();
                    if (!Layout().SequenceEqual(firstLayout))
                        throw new InvalidOperationException($"The bake of {name} packed the atlases anew, so it cannot " +
                                                            "be blended with the others. Change only lights between bakes.");
                    CopyLightmaps(Path.Combine(folder, name));
                    WriteTable(Path.Combine(folder, name, "probes.csv"), SceneProbes.Table());
                    Light shown = sun != null ? sun : RenderSettings.sun;
                    if (shown != null && shown.lightmapBakeType != LightmapBakeType.Baked)
                        sunRows.Add(BakeTables.SunRow(minutes[bake], SceneSun.Read(shown)));
                    WriteTable(Path.Combine(folder, "sun.csv"), sunRows);
                }
                Debug.Log($"The day is baked. Next: lmc batch \"{folder}\" -o Assets/Lightmaps/ --shadow-masks");
            }
            finally
            {
                EditorUtility.ClearProgressBar();
                if (sun != null)
                {
                    sun.transform.rotation = rotation;
                    sun.intensity = intensity;
                }
            }
        }

        static void MoveSun(Light sun, float hours, float heading, float intensity)
        {
            sun.transform.rotation = Quaternion.Euler(BakeTimes.SunDegrees(hours), heading, 0);
            sun.intensity = intensity * BakeTimes.SunStrength(hours);
        }

        /// <summary>A table with only its header removes that of an earlier bake.</summary>
        static void WriteTable(string path, List<string> lines)
        {
            File.Delete(path);
            if (lines.Count < 2)
                return;
            File.WriteAllLines(path + ".tmp", lines);
            File.Move(path + ".tmp", path);
        }

        /// <summary>Where each renderer lies in the atlases.</summary>
        static Tuple<int, Vector4>[] Layout() =>
            FindObjectsByType<MeshRenderer>(FindObjectsSortMode.InstanceID)
                .Select(renderer => Tuple.Create(renderer.lightmapIndex, renderer.lightmapScaleOffset))
                .ToArray();

        static void CopyLightmaps(string folder)
        {
            // Those of an earlier bake may be more than this one has.
            foreach (FileInfo old in Directory.CreateDirectory(folder).GetFiles("Lightmap-*_comp_*"))
                old.Delete();
            LightmapData[] lightmaps = LightmapSettings.lightmaps;
            for (int index = 0; index < lightmaps.Length; ++index)
            {
                string stem = Path.Combine(folder, $"Lightmap-{index}_comp_");
                Copy(lightmaps[index].lightmapColor, stem + "light");
                Copy(lightmaps[index].lightmapDir, stem + "dir");
                Copy(lightmaps[index].shadowMask, stem + "shadowmask");
            }
        }

        static void Copy(Texture2D texture, string stem)
        {
            if (texture == null)
                return;
            string source = AssetDatabase.GetAssetPath(texture);
            File.Copy(source, stem + Path.GetExtension(source));
        }
    }
}
