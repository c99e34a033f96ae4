using System;

namespace Lmc
{
    /// <summary>
    /// Plays one layer into three textures of the game's. Each frame: Update, then Next until it is false, then View.
    /// None of them allocates. It belongs to one thread, and must be disposed of.
    /// </summary>
    public sealed unsafe class LightmapStream : IDisposable
    {
        public const int TextureCount = 3;

        readonly LightmapFile file;
        IntPtr handle;

        /// <param name="workers">How many threads will call Work at once.</param>
        public LightmapStream(LightmapFile file, int layer, TexelFormat format, DecodeFlags flags, int workers = 0)
        {
            IntPtr created;
            Native.Check(Native.lmc_stream_create(file.Handle, layer, format, flags, workers, &created));
            handle = created;
            this.file = file;
            file.Retain();
        }

        /// <summary>The mip levels that each texture must have.</summary>
        public int Levels => Native.lmc_stream_levels(Handle);

        /// <summary>Sets the time, and what this frame may spend. With 0 milliseconds, only the workers decode.</summary>
        public void Update(double hours, double milliseconds, int bytes) =>
            Native.Check(Native.lmc_stream_update(Handle, hours, milliseconds, (UIntPtr)Math.Max(bytes, 0)));

        /// <summary>An Update with no limits, after which the view is exact.</summary>
        public void UpdateFully(double hours) =>
            Native.Check(Native.lmc_stream_update(Handle, hours, double.PositiveInfinity, new UIntPtr((void*)-1L)));

        public bool Next(out Upload upload)
        {
            Upload* next = Native.lmc_stream_next(Handle);
            upload = next != null ? *next : default(Upload);
            return next != null;
        }

        /// <summary>Throws an LmcException if a page was damaged. It was given as zeros, and the stream plays on.</summary>
        public StreamView View()
        {
            StreamView view;
            Native.Check(Native.lmc_stream_view(Handle, &view));
            return view;
        }

        /// <summary>Starts again, for textures that were lost.</summary>
        public void Reset() => Native.lmc_stream_reset(Handle);

        /// <summary>Decodes one page, on any thread. False if there was none to decode.</summary>
        public bool Work() => Native.lmc_stream_work(Handle) != 0;

        /// <summary>No other thread may be inside Work.</summary>
        public void Dispose()
        {
            if (handle == IntPtr.Zero)
                return;
            Native.lmc_stream_destroy(handle);
            handle = IntPtr.Zero;
            file.Release();
        }

        IntPtr Handle => handle != IntPtr.Zero ? handle : throw new ObjectDisposedException(nameof(LightmapStream));
    }
}
