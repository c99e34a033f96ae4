using System;
using System.Runtime.InteropServices;
using System.Threading;

namespace Lmc
{
    /// <summary>An .lmc file of lightmaps. It must be disposed of; its streams and levels keep working after that.</summary>
    public sealed unsafe class LightmapFile : IDisposable
    {
        IntPtr handle;
        GCHandle pin;
        /// <summary>This object, its streams and its levels, which all read the pinned bytes.</summary>
        int owners = 1;

        /// <summary>The bytes are checked and pinned, not copied. A damaged file throws an LmcException.</summary>
        public LightmapFile(byte[] bytes)
        {
            if (bytes == null)
                throw new ArgumentNullException(nameof(bytes));
            pin = GCHandle.Alloc(bytes, GCHandleType.Pinned);
            IntPtr opened;
            Status status = Native.lmc_open_memory(pin.AddrOfPinnedObject(), (UIntPtr)bytes.Length, &opened);
            if (status != Status.Ok)
                pin.Free();
            Native.Check(status);
            handle = opened;
        }

        public int FrameCount => Native.lmc_frame_count(Handle);
        public bool Loops => Native.lmc_day_loops(Handle) != 0;
        /// <summary>Layer 0 is irradiance.</summary>
        public int LayerCount => Native.lmc_layer_count(Handle);

        public double FrameHours(int frame) => Native.lmc_frame_hours(Handle, frame);
        public string LayerName(int layer) => Native.Text(Native.lmc_layer_name(Handle, layer));

        public LayerInfo Layer(int layer)
        {
            LayerInfo info;
            Native.Check(Native.lmc_get_layer(Handle, layer, &info));
            return info;
        }

        /// <summary>The layer of that name, such as "direction" or "shadowmask", or -1.</summary>
        public int FindLayer(string name)
        {
            int layer = LayerCount - 1;
            while (layer >= 0 && LayerName(layer) != name)
                --layer;
            return layer;
        }

        /// <summary>False if the file has no sun track.</summary>
        public bool TryGetSun(double hours, out Sun sun)
        {
            Sun found = default(Sun);
            bool hasTrack = Native.lmc_get_sun(Handle, hours, &found) != 0;
            sun = found;
            return hasTrack;
        }

        /// <summary>x, y and z of each probe, in the mesh's axes. Null if the file has none.</summary>
        public float[] ProbePositions()
        {
            float* first = Native.lmc_probe_positions(Handle);
            if (first == null)
                return null;
            var positions = new float[3 * Layer(FindLayer("probes")).Height];
            Marshal.Copy((IntPtr)first, positions, 0, positions.Length);
            return positions;
        }

        public bool CanDecode(int layer, TexelFormat format, DecodeFlags flags) =>
            Native.lmc_can_decode(Handle, layer, format, flags) != 0;

        public void Dispose()
        {
            if (handle == IntPtr.Zero)
                return;
            Native.lmc_close(handle);
            handle = IntPtr.Zero;
            Release();
        }

        internal IntPtr Handle => handle != IntPtr.Zero ? handle : throw new ObjectDisposedException(nameof(LightmapFile));

        internal void Retain() => Interlocked.Increment(ref owners);

        internal void Release()
        {
            if (Interlocked.Decrement(ref owners) == 0)
                pin.Free();
        }
    }
}
