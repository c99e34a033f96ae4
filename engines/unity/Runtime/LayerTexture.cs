using System;
using System.Collections.Generic;
using UnityEngine;
using Object = UnityEngine.Object;

namespace Lmc
{
    /// <summary>One layer on the GPU: the stream's three textures, and their blend.</summary>
    sealed class LayerTexture : IDisposable
    {
        // While the clock runs, a smaller move waits: on screen it is less than one step of 8 bits.
        const float LeastVisibleFraction = 1f / 512;
        const int BlockSide = 4;
        static readonly int SecondId = Shader.PropertyToID("_Second"), FractionId = Shader.PropertyToID("_Fraction");

        public readonly LightmapStream Stream;
        /// <summary>LightmapData takes no render texture, so the blend is copied here.</summary>
        public readonly Texture2D Output;

        readonly Texture2D[] keys = new Texture2D[LightmapStream.TextureCount];
        // Unity uploads only whole textures, so a page goes through one of its own size.
        readonly Dictionary<long, Texture2D> staging = new Dictionary<long, Texture2D>();
        readonly TextureFormat keyFormat;
        readonly RenderTextureFormat blendFormat;
        StreamView drawn = new StreamView { First = -1 };

        public LayerTexture(LightmapFile file, int layer, bool compress)
        {
            LayerInfo info = file.Layer(layer);
            bool isLight = info.Format != TexelFormat.Rgba8;
            TextureFormat plain = isLight ? TextureFormat.RGBAHalf : TextureFormat.RGBA32;
            TextureFormat blocks = isLight ? TextureFormat.BC6H : TextureFormat.BC7;
            compress &= info.Width % BlockSide == 0 && info.Height % BlockSide == 0 && SystemInfo.SupportsTextureFormat(blocks);
            keyFormat = compress ? blocks : plain;
            blendFormat = isLight ? RenderTextureFormat.ARGBHalf : RenderTextureFormat.ARGB32;

            TexelFormat format = isLight ? (compress ? TexelFormat.Bc6H : TexelFormat.Rgba16F)
                                         : (compress ? TexelFormat.Bc7 : TexelFormat.Rgba8);
            Stream = new LightmapStream(file, layer, format, DecodeFlags.BottomUp, workers: 1);
            for (int key = 0; key < keys.Length; ++key)
                keys[key] = GpuOnly(NewTexture(info.Width, info.Height, keyFormat, FilterMode.Point));
            Output = GpuOnly(NewTexture(info.Width, info.Height, plain, FilterMode.Bilinear));
        }

        /// <summary>Makes the uploads of the stream's last update, and returns their bytes.</summary>
        public int TakeUploads()
        {
            int bytes = 0;
            while (Stream.Next(out Upload upload))
            {
                TexelRect rect = upload.Rect;
                long size = (long)rect.Width << 32 | (uint)rect.Height;
                if (!staging.TryGetValue(size, out Texture2D page))
                    staging[size] = page = NewTexture(rect.Width, rect.Height, keyFormat, FilterMode.Point);
                page.LoadRawTextureData(upload.Texels, upload.Bytes);
                page.Apply(false);
                Graphics.CopyTexture(page, 0, 0, 0, 0, rect.Width, rect.Height, keys[upload.Texture], 0, 0, rect.X, rect.Y);
                if (upload.Texture == drawn.First || upload.Texture == drawn.Second)
                    drawn.First = -1;
                bytes += upload.Bytes;
            }
            return bytes;
        }

        public StreamState Draw(Material blend, bool clockRuns)
        {
            StreamView view = Stream.View();
            if (view.First == drawn.First && view.Second == drawn.Second &&
                Mathf.Abs(view.Fraction - drawn.Fraction) <= (clockRuns ? LeastVisibleFraction : 0))
                return view.State;

            RenderTexture active = RenderTexture.active;
            RenderTexture mixed = RenderTexture.GetTemporary(Output.width, Output.height, 0, blendFormat, RenderTextureReadWrite.Linear);
            blend.SetTexture(SecondId, keys[view.Second]);
            blend.SetFloat(FractionId, view.Fraction);
            Graphics.Blit(keys[view.First], mixed, blend);
            RenderTexture.active = active;
            Graphics.CopyTexture(mixed, Output);
            RenderTexture.ReleaseTemporary(mixed);
            drawn = view;
            return view.State;
        }

        public void Dispose()
        {
            Stream.Dispose();
            foreach (Texture2D texture in keys)
                Object.Destroy(texture);
            foreach (Texture2D texture in staging.Values)
                Object.Destroy(texture);
            Object.Destroy(Output);
        }

        static Texture2D NewTexture(int width, int height, TextureFormat format, FilterMode filter) =>
            new Texture2D(width, height, format, mipChain: false, linear: true)
            {
                filterMode = filter,
                wrapMode = TextureWrapMode.Clamp,
                hideFlags = HideFlags.HideAndDontSave
            };

        static Texture2D GpuOnly(Texture2D texture)
        {
            texture.Apply(updateMipmaps: false, makeNoLongerReadable: true);
            return texture;
        }
    }
}
