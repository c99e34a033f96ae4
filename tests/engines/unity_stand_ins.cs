// The parts of Unity's scripting API that the package uses, written from its reference. They let Mono compile the
// package and run its logic. They prove nothing about Unity itself, and draw nothing.
#pragma warning disable 649
using System;
using System.Runtime.InteropServices;
using UnityEngine.Rendering;

namespace UnityEngine
{
    public class Object
    {
        public string name;
        public HideFlags hideFlags;
        public bool destroyed;
        public static void Destroy(Object doomed) => doomed.destroyed = true;
        public static T[] FindObjectsByType<T>(FindObjectsSortMode mode) => new T[0];
    }
    public class MonoBehaviour : Object { public bool enabled = true; }
    public class ScriptableObject : Object { public static T CreateInstance<T>() where T : new() => new T(); }
    public class TextAsset : Object { public string text; }
    public class Shader : Object { public static int PropertyToID(string name) => name.GetHashCode(); }
    public class MeshRenderer { public int lightmapIndex; public Vector4 lightmapScaleOffset; }
    public class Material : Object
    {
        public readonly System.Collections.Generic.Dictionary<int, float> floats = new System.Collections.Generic.Dictionary<int, float>();
        public Material(Shader shader) { }
        public void SetFloat(int id, float value) => floats[id] = value;
    }

    public class TooltipAttribute : Attribute { public TooltipAttribute(string text) { } }
    public class AddComponentMenu : Attribute { public AddComponentMenu(string path) { } }
    public class RangeAttribute : Attribute { public RangeAttribute(float least, float most) { } }
    public class MinAttribute : Attribute { public MinAttribute(float least) { } }
    public class DisallowMultipleComponent : Attribute { }
    public class PreferBinarySerialization : Attribute { }
    public class HideInInspector : Attribute { }
    public class TextAreaAttribute : Attribute { }

    public enum HideFlags { HideAndDontSave }
    public enum FindObjectsSortMode { InstanceID }
    public enum ColorSpace { Gamma, Linear }
    public enum LightmapBakeType { Mixed, Baked, Realtime }
    public enum TextureWrapMode { Clamp }
    public enum RenderTextureFormat { ARGBHalf }
    public enum TextureFormat { BC6H, BC7, ASTC_HDR_4x4, ASTC_4x4, RGB9e5Float, RGBA32, RGBAHalf }

    public struct Vector4 { }
    public struct Vector3
    {
        public float x, y, z;
        public Vector3(float x, float y, float z) { this.x = x; this.y = y; this.z = z; }
        public static Vector3 operator *(Vector3 v, float by) => new Vector3(v.x * by, v.y * by, v.z * by);
        public static Vector3 operator -(Vector3 v) => v * -1;
    }
    public struct Vector3Int
    {
        public int x, y, z;
        public static Vector3Int RoundToInt(Vector3 v) => new Vector3Int { x = Convert.ToInt32(v.x), y = Convert.ToInt32(v.y), z = Convert.ToInt32(v.z) };
    }
    /// Without roll.
    public struct Quaternion
    {
        public Vector3 eulerAngles, forward;
        public static Quaternion identity => Euler(0, 0, 0);
        public static Quaternion Euler(float x, float y, float z)
        {
            double pitch = x * Math.PI / 180, yaw = y * Math.PI / 180;
            var forward = new Vector3((float)(Math.Cos(pitch) * Math.Sin(yaw)), (float)-Math.Sin(pitch), (float)(Math.Cos(pitch) * Math.Cos(yaw)));
            return new Quaternion { eulerAngles = new Vector3(x, y, z), forward = forward };
        }
    }
    public class Transform
    {
        public Quaternion rotation;
        public Vector3 forward { get => rotation.forward; set => rotation.forward = value; }
    }
    public struct Color
    {
        public float r, g, b;
        public Color(float r, float g, float b) { this.r = r; this.g = g; this.b = b; }
        public static Color operator *(Color c, float by) => new Color(c.r * by, c.g * by, c.b * by);
        public float maxColorComponent => Math.Max(r, Math.Max(g, b));
        public Color linear => Power(2.2f);
        public Color gamma => Power(1 / 2.2f);
        Color Power(float to) => new Color(Mathf.Pow(r, to), Mathf.Pow(g, to), Mathf.Pow(b, to));
    }
    public class Light : Object
    {
        public Transform transform = new Transform();
        public Color color;
        public float intensity;
        public bool isActiveAndEnabled = true;
        public LightmapBakeType lightmapBakeType;
    }

    public class Texture2D : Object
    {
        public readonly int width, height, mipmapCount;
        public readonly TextureFormat format;
        public TextureWrapMode wrapMode;
        public byte[] bytes;
        public int copiedLevels;

        public Texture2D(int width, int height, TextureFormat format, bool mipChain, bool linear)
        {
            this.width = width; this.height = height; this.format = format;
            for (int side = mipChain ? Math.Max(width, height) : 1; side > 0; side >>= 1)
                ++mipmapCount;
        }

        public void Apply(bool updateMipmaps, bool makeNoLongerReadable) { }

        /// Unity refuses data that does not fill every mip level.
        public void LoadRawTextureData(IntPtr data, int size)
        {
            int wanted = 0;
            for (int mip = 0; mip < mipmapCount; ++mip)
            {
                int columns = Math.Max(width >> mip, 1), rows = Math.Max(height >> mip, 1);
                wanted += format < TextureFormat.RGB9e5Float ? 16 * ((columns + 3) / 4) * ((rows + 3) / 4) : 4 * columns * rows;
            }
            if (size != wanted)
                throw new Exception($"LoadRawTextureData got {size} bytes, not {wanted}");
            Marshal.Copy(data, bytes = new byte[size], 0, size);
        }
    }
    public class RenderTexture
    {
        public static RenderTexture active;
        public static RenderTexture GetTemporary(int width, int height, int depth, RenderTextureFormat format) => new RenderTexture();
        public static void ReleaseTemporary(RenderTexture texture) { }
    }
    public static class Graphics
    {
        public static Material lastMaterial;
        public static void Blit(Texture2D source, RenderTexture target, Material material) => lastMaterial = material;
        public static void CopyTexture(RenderTexture source, int element, int mip, Texture2D target, int targetElement, int targetMip) => target.copiedLevels |= 1 << targetMip;
    }

    public class LightmapData { public Texture2D lightmapColor, lightmapDir, shadowMask; }
    public class LightProbes { public Vector3[] positions; public SphericalHarmonicsL2[] bakedProbes; }
    public static class LightmapSettings { public static LightmapData[] lightmaps = new LightmapData[0]; public static LightProbes lightProbes; }
    public static class RenderSettings { public static Light sun; }
    public static class QualitySettings { public static ColorSpace activeColorSpace = ColorSpace.Linear; }
    public static class Resources { public static T Load<T>(string path) where T : new() => new T(); }
    public static class JsonUtility { public static T FromJson<T>(string text) => throw new NotSupportedException(); }
    public static class SystemInfo
    {
        public static CopyTextureSupport copyTextureSupport = CopyTextureSupport.Basic | CopyTextureSupport.RTToTexture;
        public static bool SupportsTextureFormat(TextureFormat format) => true;
    }
    public static class Mathf
    {
        public static float Pow(float value, float power) => (float)Math.Pow(value, power);
        public static bool IsPowerOfTwo(int value) => (value & (value - 1)) == 0;
    }
    /// Any complaint fails the test.
    public static class Debug
    {
        public static void Log(string text) { }
        public static void LogWarning(string text) => throw new Exception(text);
        public static void LogError(string text, Object about) => throw new Exception(text);
        public static void LogException(Exception error, Object about) => throw new Exception("logged", error);
    }
}

namespace UnityEngine.Rendering
{
    [Flags] public enum CopyTextureSupport { Basic = 1, RTToTexture = 2 }
    public enum BuiltinShaderDefine { UNITY_LIGHTMAP_FULL_HDR, UNITY_LIGHTMAP_RGBM_ENCODING, UNITY_LIGHTMAP_DLDR_ENCODING }
    public static class GraphicsSettings
    {
        public static bool lightsUseLinearIntensity;
        public static BuiltinShaderDefine encoding;
        public static bool HasShaderDefine(BuiltinShaderDefine define) => define == encoding;
    }
    public struct SphericalHarmonicsL2
    {
        float[] values;
        public float this[int rgb, int term]
        {
            get => values?[9 * rgb + term] ?? 0;
            set => (values = (float[])values?.Clone() ?? new float[27])[9 * rgb + term] = value;
        }
    }
}

namespace UnityEditor
{
    public class MenuItem : Attribute { public MenuItem(string path) { } }
    public class ScriptableWizard : UnityEngine.ScriptableObject
    {
        public string helpString, errorString;
        public bool isValid;
        public static T DisplayWizard<T>(string title, string button) where T : new() => new T();
    }
    public static class EditorUtility
    {
        public static bool DisplayCancelableProgressBar(string title, string text, float progress) => false;
        public static void ClearProgressBar() { }
    }
    public static class Lightmapping { public static Func<bool> Bake; }
    public static class AssetDatabase
    {
        public static string GetAssetPath(UnityEngine.Object asset) => asset.name;
        public static T LoadAssetAtPath<T>(string path) => throw new NotSupportedException();
    }
}

namespace UnityEditor.AssetImporters
{
    public class ScriptedImporterAttribute : Attribute { public ScriptedImporterAttribute(int version, string extension) { } }
    public abstract class ScriptedImporter { public abstract void OnImportAsset(AssetImportContext context); }
    public class AssetImportContext
    {
        public string assetPath;
        public void LogImportError(string text) { }
        public void AddObjectToAsset(string id, UnityEngine.Object asset) { }
        public void SetMainObject(UnityEngine.Object asset) { }
    }
}
