// Runs the Unity package's bake command and component against the real library and unity_stand_ins.cs.
using System;
using System.Diagnostics;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Threading;
using Lmc;
using UnityEngine;
using UnityEngine.Rendering;

static class ComponentTest
{
    static void Require(bool holds, string claim)
    {
        if (!holds)
            throw new Exception("It is not so that " + claim);
    }

    static void RequireNear(double value, double wanted, double share, string what) =>
        Require(Math.Abs(value - wanted) <= share * Math.Abs(wanted) + 1e-5, $"{what} is {wanted}: it is {value}");

    static void Send(LmcLightmaps component, string message) =>
        typeof(LmcLightmaps).GetMethod(message, BindingFlags.NonPublic | BindingFlags.Instance).Invoke(component, null);

    static void Play(string file, Action<LmcLightmaps> check)
    {
        var component = new LmcLightmaps { atlases = new[] { new LmcAsset { bytes = File.ReadAllBytes(file) } } };
        Send(component, "OnEnable");
        check(component);
        Send(component, "OnDisable");
    }

    /// At the bottom left, of RGB9E5.
    static double FirstRed()
    {
        uint texel = BitConverter.ToUInt32(LightmapSettings.lightmaps[0].lightmapColor.bytes, 0);
        return (texel & 511) * Math.Pow(2, (int)(texel >> 27) - 24);
    }

    /// The same in what `lmc decode` wrote.
    static double ExpectedRed(string light)
    {
        byte[] dds = File.ReadAllBytes($"expected/lit/Lightmap-0/{light}/irradiance.0000.dds");
        int half = BitConverter.ToUInt16(dds, dds.Length - 8 * 280);
        return ((half & 1023) + 1024) * Math.Pow(2, (half >> 10) - 25);
    }

    static void OneProbeAt(float x) =>
        LightmapSettings.lightProbes = new LightProbes { positions = new[] { new Vector3(x, 0, 0) }, bakedProbes = new SphericalHarmonicsL2[1] };

    static void LightIsDividedByTheRangeOfItsEncoding()
    {
        OneProbeAt(0);
        var ranges = new[] { Tuple.Create(1, 1.0), Tuple.Create(5, 34.493), Tuple.Create(2, 4.595) };
        foreach (BuiltinShaderDefine encoding in Enum.GetValues(typeof(BuiltinShaderDefine)).Cast<BuiltinShaderDefine>().Reverse())
        {
            GraphicsSettings.encoding = encoding;
            QualitySettings.activeColorSpace = ColorSpace.Gamma;
            Play("lit/Lightmap-0.lmc", _ =>
            {
                RequireNear(1 / Graphics.lastMaterial.floats[Shader.PropertyToID("_Gain")], ranges[(int)encoding].Item1, 0.001, "the range");
                Require(LightmapSettings.lightmaps[0].lightmapColor.copiedLevels == 511, "all 9 mip levels are converted");
            });
            QualitySettings.activeColorSpace = ColorSpace.Linear;
            Play("lit/Lightmap-0.lmc", _ => RequireNear(FirstRed() * ranges[(int)encoding].Item2, ExpectedRed("noon"), 0.005, $"red as {encoding}"));
        }
    }

    static void FramesReachAStateAndLamps()
    {
        OneProbeAt(-3);
        var own = new LightmapData();
        LightmapSettings.lightmaps = new[] { own };
        Play("lit/Lightmap-0.lmc", component =>
        {
            // From make_level.py, at x = 3: the constant term, and that of x.
            RequireNear(LightmapSettings.lightProbes.bakedProbes[0][0, 0], 6 * 0.282095, 0.05, "the probe's ambient red");
            RequireNear(LightmapSettings.lightProbes.bakedProbes[0][0, 3], 6 * 0.075 * 0.325735, 0.3, "its red along Unity's x");
            Action<string> requireLight = light =>
            {
                Stopwatch waited = Stopwatch.StartNew();
                do
                {
                    Thread.Sleep(1);
                    Send(component, "LateUpdate");
                } while (!component.IsExact && waited.Elapsed.TotalMinutes < 2);
                RequireNear(FirstRed(), ExpectedRed(light), 0.005, light);
            };
            component.SetFade(null, "Storm", 1);
            requireLight("storm");
            component.SetFade(null, null, 0);
            component.SetLamp("Porch", new Color(0.5f, 0.5f, 0.5f));
            component.SetLamp("Sign å", new Color(1, 0, 0));
            requireLight("lamps");
            Require(LightmapSettings.lightmaps[0].lightmapDir.bytes != null && LightmapSettings.lightmaps[0].shadowMask.bytes != null, "all layers play");
        });
        Require(LightmapSettings.lightmaps[0] == own && LightmapSettings.lightProbes.bakedProbes[0][0, 0] == 0, "the scene is as it was");
    }

    static void ABakedDayPlaysItsSunAndProbes()
    {
        var sun = RenderSettings.sun = new Light { color = new Color(1, 0.8f, 0.5f), intensity = 1.5f };
        sun.transform.rotation = Quaternion.Euler(50, 30, 0);
        var lightmap = new Texture2D(70, 50, TextureFormat.RGBAHalf, false, true) { name = "bakes/12h00/Lightmap-1_comp_light.pfm" };
        OneProbeAt(2.5f);
        UnityEditor.Lightmapping.Bake = () =>
        {
            LightmapSettings.lightmaps = new[] { new LightmapData { lightmapColor = lightmap } };
            for (int value = 0; value < 27; ++value)
                LightmapSettings.lightProbes.bakedProbes[0][value % 3, value / 3] = (0.1f + sun.intensity) / (1 + value);
            return true;
        };
        // Its decimal commas must not reach the tables.
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        BakeDay.Bake(BakeTimes.Default, sun, "unity-bakes");
        Process encoder = Process.Start(Environment.GetEnvironmentVariable("LMC"), "encode unity-bakes -o unity.lmc --preset high");
        encoder.WaitForExit();
        Require(encoder.ExitCode == 0, "lmc reads the bakes");

        Play("unity.lmc", component =>
        {
            component.Seek(9);
            Vector3 baked = Quaternion.Euler(45, 30, 0).forward, played = sun.transform.forward;
            RequireNear(baked.x * played.x + baked.y * played.y + baked.z * played.z, 1, 1e-4, "the cosine between the two suns");
            RequireNear(sun.intensity, 1.5, 0.001, "the intensity");
            RequireNear(sun.color.b, 0.5, 0.001, "the sun's blue");
            for (int value = 0; value < 27; ++value)
                Require(Math.Abs(LightmapSettings.lightProbes.bakedProbes[0][value % 3, value / 3] - 1.6 / (1 + value)) < 0.03, $"coefficient {value} is as baked");
            foreach (float hours in new[] { 18, 21, 0, 3, 6 })
            {
                component.Seek(hours);
                Require(sun.intensity == 0, $"the sun is off at {hours}");
                RequireNear(LightmapSettings.lightProbes.bakedProbes[0][0, 0], 0.1, 0.05, $"the baked light at {hours}");
            }
        });
        Require(sun.intensity == 1.5f && sun.transform.forward.y == Quaternion.Euler(50, 30, 0).forward.y, "the sun is as it was");
    }

    static void Main()
    {
        foreach (Action test in new Action[] { LightIsDividedByTheRangeOfItsEncoding, FramesReachAStateAndLamps, ABakedDayPlaysItsSunAndProbes })
        {
            test();
            Console.WriteLine("ok " + test.Method.Name);
        }
    }
}
