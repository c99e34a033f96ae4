using System;
using System.Threading;

namespace Lmc
{
    /// <summary>One thread that decodes for many streams in turn. Dispose of it before them.</summary>
    public sealed class DecodeThread : IDisposable
    {
        readonly LightmapStream[] streams;
        readonly AutoResetEvent wake = new AutoResetEvent(false);
        readonly Thread thread;
        volatile bool stopping;

        public DecodeThread(params LightmapStream[] streams)
        {
            this.streams = (LightmapStream[])streams.Clone();
            thread = new Thread(Run) { Name = "LMC decoding", IsBackground = true };
            thread.Start();
        }

        /// <summary>Call it after each frame's uploads, which make room for more pages.</summary>
        public void Wake() => wake.Set();

        public void Dispose()
        {
            if (stopping)
                return;
            stopping = true;
            wake.Set();
            thread.Join();
            wake.Dispose();
        }

        void Run()
        {
            while (!stopping)
            {
                bool worked = false;
                for (int i = 0; i < streams.Length && !stopping; ++i)
                    worked |= streams[i].Work();
                if (!worked)
                    wake.WaitOne();
            }
        }
    }
}
