using System;
using UnityEngine;
using UnityEngine.Rendering;
using Object = UnityEngine.Object;

namespace Lmc
{
    /// <summary>One layer on the GPU, with its mipmaps, in the encoding that the project's shaders expect.</summary>
    sealed class LayerTexture : IDisposable
    {
        // What RGBM and dLDR multiply a texel by in a gamma project. In a linear one, it is these to the power of 2.2.
        const float RgbmRange = 5, DoubleLdrRange = 2, RangeGamma = 2.2f;
        const int BlockSide = 4;
        static readonly int LevelId = Shader.PropertyToID("_Level"), GainId = Shader.PropertyToID("_Gain");

        /// <summary>In the level.</summary>
        public readonly int Number;
        public readonly Texture2D Output;

        /// <summary>The same as Output, except for the light of a gamma project.</summary>
        readonly Texture2D decoded;
        readonly Material toGamma;

        /// <param name="range">What shaders multiply the light by, or 0 to ask Unity.</param>
        public LayerTexture(LightmapLevel level, LightmapFile file, int layer, bool compress, float range)
        {
            LayerInfo info = file.Layer(layer);
            bool isLight = info.Format != TexelFormat.Rgba8, isGamma = QualitySettings.activeColorSpace == ColorSpace.Gamma;
            const CopyTextureSupport copies = CopyTextureSupport.Basic | CopyTextureSupport.RTToTexture;
            if (isGamma && (SystemInfo.copyTextureSupport & copies) != copies)
                throw new NotSupportedException("In a gamma project, the graphics API must be able to copy textures.");

            compress &= Mathf.IsPowerOfTwo(info.Width) && Mathf.IsPowerOfTwo(info.Height) && Math.Min(info.Width, info.Height) >= BlockSide;
            TexelFormat format = ChooseFormat(isLight, compress);
            Number = level.Add(file, layer, format, DecodeFlags.BottomUp | DecodeFlags.Mipmaps | DecodeFlags.WholeTextures);
            Output = decoded = NewTexture(info, UnityFormat(format));
            if (!isLight)
                return;

            // Every format of light samples with an alpha of 1, which leaves only the range of RGBM to divide by.
            float gain = 1 / (range > 0 ? range : Mathf.Pow(GammaRange(), isGamma ? 1 : RangeGamma));
            if (!isGamma)
            {
                level.SetGain(Number, gain);
                return;
            }
            toGamma = new Material(Resources.Load<Shader>("LmcGamma"));
            toGamma.SetFloat(GainId, gain);
            Output = NewTexture(info, TextureFormat.RGBAHalf);
            Output.Apply(updateMipmaps: false, makeNoLongerReadable: true);
        }

        public void Take(Upload upload)
        {
            decoded.LoadRawTextureData(upload.Texels, upload.Bytes);
            decoded.Apply(updateMipmaps: false, makeNoLongerReadable: false);
            if (toGamma == null)
                return;
            // LightmapData takes no render texture, so each mip level is drawn into one and copied.
            RenderTexture active = RenderTexture.active;
            for (int mip = 0; mip < Output.mipmapCount; ++mip)
            {
                RenderTexture drawn = RenderTexture.GetTemporary(Math.Max(Output.width >> mip, 1), Math.Max(Output.height >> mip, 1),
                                                                 0, RenderTextureFormat.ARGBHalf);
                toGamma.SetFloat(LevelId, mip);
                Graphics.Blit(decoded, drawn, toGamma);
                Graphics.CopyTexture(drawn, 0, 0, Output, 0, mip);
                RenderTexture.active = active;
                RenderTexture.ReleaseTemporary(drawn);
            }
        }

        public void Dispose()
        {
            Object.Destroy(decoded);
            if (toGamma == null)
                return;
            Object.Destroy(Output);
            Object.Destroy(toGamma);
        }

        static float GammaRange() =>
            GraphicsSettings.HasShaderDefine(BuiltinShaderDefine.UNITY_LIGHTMAP_RGBM_ENCODING) ? RgbmRange :
            GraphicsSettings.HasShaderDefine(BuiltinShaderDefine.UNITY_LIGHTMAP_DLDR_ENCODING) ? DoubleLdrRange : 1;

        static TexelFormat ChooseFormat(bool isLight, bool compress)
        {
            foreach (TexelFormat blocks in isLight ? new[] { TexelFormat.Bc6H, TexelFormat.AstcHdr } : new[] { TexelFormat.Bc7, TexelFormat.AstcLdr })
                if (compress && SystemInfo.SupportsTextureFormat(UnityFormat(blocks)))
                    return blocks;
            return isLight ? TexelFormat.Rgb9E5 : TexelFormat.Rgba8;
        }

        static TextureFormat UnityFormat(TexelFormat format)
        {
            switch (format)
            {
            case TexelFormat.Bc6H: return TextureFormat.BC6H;
            case TexelFormat.Bc7: return TextureFormat.BC7;
            case TexelFormat.AstcHdr: return TextureFormat.ASTC_HDR_4x4;
            case TexelFormat.AstcLdr: return TextureFormat.ASTC_4x4;
            case TexelFormat.Rgb9E5: return TextureFormat.RGB9e5Float;
            default: return TextureFormat.RGBA32;
            }
        }

        static Texture2D NewTexture(LayerInfo info, TextureFormat format) =>
            new Texture2D(info.Width, info.Height, format, mipChain: true, linear: true)
            {
                wrapMode = TextureWrapMode.Clamp,
                hideFlags = HideFlags.HideAndDontSave
            };
    }
}
