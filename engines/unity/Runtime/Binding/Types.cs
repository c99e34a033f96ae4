// The enums and structs of lmc/lmc.h, which documents them.
using System;
using System.Runtime.InteropServices;

namespace Lmc
{
    public enum Status { Ok, BadArgument, BadFile, OutOfMemory }

    public enum Role { Irradiance, Direction, DirectionRed, DirectionGreen, DirectionBlue, Probes, Light, SignedLight, Data }

    public enum TexelFormat { Rgba16F = 0, Rgb9E5 = 1, Rgba8 = 2, Rgb32F = 4, R11G11B10F = 5, Bc6H = 6, Bc7 = 7, Bc6HSigned = 8, AstcHdr = 9, AstcLdr = 10 }

    [Flags]
    public enum DecodeFlags : uint { None = 0, BottomUp = 1, Mipmaps = 2, WholeTextures = 8 }

    public enum StreamState { Empty, Behind, Exact }

    [StructLayout(LayoutKind.Sequential)]
    public struct LayerInfo
    {
        public Role Role;
        public TexelFormat Format;
        public int Width, Height, TexelBytes, LeafCount;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct TexelRect
    {
        public int X, Y, Width, Height;
    }

    /// <summary>Texels to copy into one of the game's textures. They stay valid until the next call that gives one.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Upload
    {
        public int Texture, Level;
        public TexelRect Rect;
        public IntPtr Texels;
        UIntPtr rowBytes, bytes;

        public int RowBytes => (int)rowBytes;
        public int Bytes => (int)bytes;
    }

    /// <summary>What to draw: First x (1 - Fraction) + Second x Fraction.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct StreamView
    {
        public int First, Second;
        public float Fraction;
        public StreamState State;
        public int PagesLeft;
    }

    /// <summary>The direction towards the sun in the mesh's axes, and what a white matte surface that faces it reflects.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Sun
    {
        public float X, Y, Z, Red, Green, Blue, Degrees;
        int traced;

        public bool IsTraced => traced != 0;
    }

    /// <summary>Has the runtime's message.</summary>
    public sealed class LmcException : Exception
    {
        public Status Status { get; }

        internal LmcException(Status status, string message) : base(message) { Status = status; }
    }
}
