using System;
using System.Collections.Generic;
using System.Text;
using System.Threading;

namespace Lmc
{
    /// <summary>
    /// Keeps one texture of the game's up to date for each layer that is added, and decodes on threads of its own. Each
    /// frame: Update, then Next until it is false. It belongs to one thread, and must be disposed of.
    /// </summary>
    public sealed unsafe class LightmapLevel : IDisposable
    {
        const int AllTextures = -1;

        readonly List<LightmapFile> files = new List<LightmapFile>();
        readonly List<Thread> threads = new List<Thread>();
        /// <summary>As C strings, so that a name allocates only once.</summary>
        readonly Dictionary<string, byte[]> names = new Dictionary<string, byte[]>();
        IntPtr handle;

        public LightmapLevel(int workers, int cacheBytes)
        {
            IntPtr created;
            Native.Check(Native.lmc_level_create(workers, (UIntPtr)cacheBytes, &created));
            IntPtr level = handle = created;
            for (int worker = 0; worker < workers; ++worker)
                threads.Add(new Thread(() => Native.lmc_level_serve(level)) { Name = "LMC decoding", IsBackground = true });
            threads.ForEach(thread => thread.Start());
        }

        /// <summary>The runtime's message, once State has met a damaged page. That was given as zeros.</summary>
        public string Damage { get; private set; }

        /// <summary>The worst of all textures, after this frame's uploads.</summary>
        public StreamState State
        {
            get
            {
                StreamState state;
                if (Native.lmc_level_state(Handle, AllTextures, &state) != Status.Ok)
                    Damage = Damage ?? Native.Text(Native.lmc_last_error());
                return state;
            }
        }

        /// <summary>Returns the number that its uploads have.</summary>
        public int Add(LightmapFile file, int layer, TexelFormat format, DecodeFlags flags)
        {
            int texture;
            Native.Check(Native.lmc_level_add(Handle, file.Handle, layer, format, flags, &texture));
            file.Retain();
            files.Add(file);
            return texture;
        }

        /// <summary>Multiplies that texture's light.</summary>
        public void SetGain(int texture, float gain) => Native.Check(Native.lmc_level_set_gain(Handle, texture, gain));

        /// <summary>Each end is the name of a bake, or null for the running day.</summary>
        public void SetFade(string from, string to, double fraction)
        {
            fixed (byte* first = Utf8(from), second = Utf8(to))
                Native.Check(Native.lmc_level_set_fade(Handle, first, second, fraction));
        }

        public void SetLamp(string name, float red, float green, float blue)
        {
            fixed (byte* lamp = Utf8(name))
                Native.Check(Native.lmc_level_set_lamp(Handle, lamp, red, green, blue));
        }

        /// <summary>Sets the time, and what this frame may spend. With 0 milliseconds, only the workers decode.</summary>
        public void Update(double hours, double milliseconds, int bytes) =>
            Native.Check(Native.lmc_level_update(Handle, hours, milliseconds, (UIntPtr)Math.Max(bytes, 0)));

        /// <summary>An Update with no limits, after whose uploads the light is exact.</summary>
        public void UpdateFully(double hours) =>
            Native.Check(Native.lmc_level_update(Handle, hours, double.PositiveInfinity, new UIntPtr((void*)-1L)));

        public bool Next(out Upload upload)
        {
            Upload* next = Native.lmc_level_next(Handle);
            upload = next != null ? *next : default(Upload);
            return next != null;
        }

        public void Dispose()
        {
            if (handle == IntPtr.Zero)
                return;
            Native.lmc_level_stop(handle);
            threads.ForEach(thread => thread.Join());
            Native.lmc_level_destroy(handle);
            handle = IntPtr.Zero;
            files.ForEach(file => file.Release());
        }

        IntPtr Handle => handle != IntPtr.Zero ? handle : throw new ObjectDisposedException(nameof(LightmapLevel));

        byte[] Utf8(string name)
        {
            byte[] bytes = null;
            if (name != null && !names.TryGetValue(name, out bytes))
                names[name] = bytes = Encoding.UTF8.GetBytes(name + '\0');
            return bytes;
        }
    }
}
