using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Lmc
{
    /// <summary>Every argument is blittable, so no call allocates.</summary>
    static unsafe class Native
    {
#if UNITY_IOS && !UNITY_EDITOR
        const string Library = "__Internal";
#else
        const string Library = "lmc_runtime";
#endif
        const CallingConvention C = CallingConvention.Cdecl;

        [DllImport(Library, CallingConvention = C)]
        public static extern byte* lmc_last_error();
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_open_memory(IntPtr bytes, UIntPtr size, IntPtr* file);
        [DllImport(Library, CallingConvention = C)]
        public static extern void lmc_close(IntPtr file);
        [DllImport(Library, CallingConvention = C)]
        public static extern int lmc_frame_count(IntPtr file);
        [DllImport(Library, CallingConvention = C)]
        public static extern double lmc_frame_hours(IntPtr file, int frame);
        [DllImport(Library, CallingConvention = C)]
        public static extern int lmc_day_loops(IntPtr file);
        [DllImport(Library, CallingConvention = C)]
        public static extern int lmc_layer_count(IntPtr file);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_get_layer(IntPtr file, int layer, LayerInfo* info);
        [DllImport(Library, CallingConvention = C)]
        public static extern byte* lmc_layer_name(IntPtr file, int layer);
        [DllImport(Library, CallingConvention = C)]
        public static extern int lmc_can_decode(IntPtr file, int layer, TexelFormat format, DecodeFlags flags);
        [DllImport(Library, CallingConvention = C)]
        public static extern float* lmc_probe_positions(IntPtr file);
        [DllImport(Library, CallingConvention = C)]
        public static extern int lmc_get_sun(IntPtr file, double hours, Sun* sun);

        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_level_create(int workers, UIntPtr cacheBytes, IntPtr* level);
        [DllImport(Library, CallingConvention = C)]
        public static extern void lmc_level_destroy(IntPtr level);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_level_add(IntPtr level, IntPtr file, int layer, TexelFormat format, DecodeFlags flags,
                                                  int* texture);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_level_set_gain(IntPtr level, int texture, float gain);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_level_set_fade(IntPtr level, byte* from, byte* to, double fraction);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_level_set_lamp(IntPtr level, byte* name, float red, float green, float blue);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_level_update(IntPtr level, double hours, double milliseconds, UIntPtr bytes);
        [DllImport(Library, CallingConvention = C)]
        public static extern Upload* lmc_level_next(IntPtr level);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_level_state(IntPtr level, int texture, StreamState* state);
        [DllImport(Library, CallingConvention = C)]
        public static extern void lmc_level_serve(IntPtr level);
        [DllImport(Library, CallingConvention = C)]
        public static extern void lmc_level_stop(IntPtr level);

        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_stream_create(IntPtr file, int layer, TexelFormat format, DecodeFlags flags,
                                                      int workers, IntPtr* stream);
        [DllImport(Library, CallingConvention = C)]
        public static extern void lmc_stream_destroy(IntPtr stream);
        [DllImport(Library, CallingConvention = C)]
        public static extern int lmc_stream_levels(IntPtr stream);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_stream_update(IntPtr stream, double hours, double milliseconds, UIntPtr bytes);
        [DllImport(Library, CallingConvention = C)]
        public static extern Upload* lmc_stream_next(IntPtr stream);
        [DllImport(Library, CallingConvention = C)]
        public static extern Status lmc_stream_view(IntPtr stream, StreamView* view);
        [DllImport(Library, CallingConvention = C)]
        public static extern void lmc_stream_reset(IntPtr stream);
        [DllImport(Library, CallingConvention = C)]
        public static extern int lmc_stream_work(IntPtr stream);

        public static string Text(byte* utf8)
        {
            if (utf8 == null)
                return null;
            int length = 0;
            while (utf8[length] != 0)
                ++length;
            return Encoding.UTF8.GetString(utf8, length);
        }

        public static void Check(Status status)
        {
            if (status != Status.Ok)
                throw new LmcException(status, Text(lmc_last_error()));
        }
    }
}
