// Runs the Unity package's binding against the real library, in the folder that check.sh has filled.
using System;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;
using System.Threading;
using Lmc;

/// A stream, and the three textures that a game would keep for it.
sealed class Game : IDisposable
{
    public readonly LightmapStream Stream;
    public readonly LayerInfo Info;
    readonly byte[][] textures;

    public Game(LightmapFile file, int layer, int workers = 0)
    {
        Info = file.Layer(layer);
        Stream = new LightmapStream(file, layer, Info.Format, DecodeFlags.BottomUp, workers);
        textures = Enumerable.Range(0, LightmapStream.TextureCount)
                       .Select(_ => new byte[Info.Width * Info.Height * Info.TexelBytes]).ToArray();
    }

    public StreamView TakeUploads()
    {
        while (Stream.Next(out Upload upload))
            for (int row = 0; row < upload.Bytes / upload.RowBytes; ++row)
                Marshal.Copy(upload.Texels + row * upload.RowBytes, textures[upload.Texture],
                             ((upload.Rect.Y + row) * Info.Width + upload.Rect.X) * Info.TexelBytes, upload.RowBytes);
        return Stream.View();
    }

    /// Against what `lmc decode` wrote, whose rows run from the top.
    public void Compare(StreamView view, string dds)
    {
        byte[] file = File.ReadAllBytes(dds);
        byte[] expected = file.Skip(file.Length - textures[0].Length).ToArray();
        bool isLight = Info.Format == TexelFormat.Rgba16F;
        double sum = 0;
        for (int y = 0; y < Info.Height; ++y)
            for (int value = 0; value < 4 * Info.Width; ++value)
            {
                int up = 4 * Info.Width * y + value, down = 4 * Info.Width * (Info.Height - 1 - y) + value;
                double wanted = Read(expected, down);
                double shown = Read(textures[view.First], up) * (1 - view.Fraction) + Read(textures[view.Second], up) * view.Fraction;
                // Each side rounds a blend to the texel's format once.
                if (Math.Abs(shown - wanted) > (isLight ? wanted / 500 : 1))
                    throw new Exception($"{dds}: texel {value / 4}, {y} is {shown}, not {wanted}");
                sum += value % 4 == 3 ? 0 : shown;
            }
        BindingTest.Require(view.State == StreamState.Exact && sum > 0, $"{dds} is exact and lit");
    }

    double Read(byte[] texels, int index)
    {
        if (Info.Format == TexelFormat.Rgba8)
            return texels[index];
        int half = BitConverter.ToUInt16(texels, 2 * index), exponent = half >> 10 & 31;
        return ((half & 1023) + (exponent > 0 ? 1024 : 0)) * Math.Pow(2, Math.Max(exponent, 1) - 25);
    }

    public void Dispose() => Stream.Dispose();
}

static class BindingTest
{
    static LightmapFile Open() => new LightmapFile(File.ReadAllBytes("out/Lightmap-0.lmc"));

    public static void Require(bool holds, string claim)
    {
        if (!holds)
            throw new Exception("It is not so that " + claim);
    }

    static Error Thrown<Error>(Action action) where Error : Exception
    {
        try { action(); }
        catch (Error error) { return error; }
        throw new Exception("No " + typeof(Error).Name + " was thrown");
    }

    static void DescribesAFile()
    {
        using (LightmapFile file = Open())
        {
            Require(file.FrameCount == 4 && file.FrameHours(2) == 12 && file.Loops, "the day is as baked");
            Require(file.Layer(0).Width == 280 && file.Layer(0).Height == 148, "the size is as baked");
            Require(file.Layer(file.FindLayer("direction")).Role == Role.Direction, "there are directions");
            Require(file.Layer(file.FindLayer("shadowmask")).Role == Role.Data, "there is a shadow mask");
            Require(file.FindLayer("probes") == -1, "there are no probes");
            Require(file.CanDecode(0, TexelFormat.Bc6H, DecodeFlags.BottomUp), "light can be BC6H");
            Require(!file.CanDecode(0, TexelFormat.Bc7, DecodeFlags.None), "light cannot be BC7");
            using (var stream = new LightmapStream(file, 0, TexelFormat.Bc6H, DecodeFlags.Mipmaps))
                Require(stream.Levels == 9, "280 texels have 9 mip levels");
        }
    }

    static void PlaysEveryLayerAsLmcDecodesIt()
    {
        using (LightmapFile file = Open())
            foreach (string layer in new[] { "irradiance", "direction", "shadowmask" })
                using (var game = new Game(file, file.FindLayer(layer)))
                    foreach (string folder in Directory.GetDirectories("expected/Lightmap-0"))
                    {
                        game.Stream.UpdateFully(BakeTimes.Parse(Path.GetFileName(folder))[0] / 60.0);
                        game.Compare(game.TakeUploads(), Directory.GetFiles(folder, $"*{layer}*.dds").Single());
                    }
    }

    static void AThreadDecodesAfterTheFileIsClosedAndNothingIsAllocated()
    {
        Game game;
        using (LightmapFile file = Open())
            game = new Game(file, 0, workers: 1);
        GC.Collect();
        using (game)
        using (var decoder = new DecodeThread(game.Stream))
        {
            Stopwatch waited = Stopwatch.StartNew();
            Func<double, StreamView> reach = hours =>
            {
                for (;; Thread.Sleep(1))
                {
                    game.Stream.Update(hours, 0, 1 << 16);
                    StreamView view = game.TakeUploads();
                    decoder.Wake();
                    if (view.State == StreamState.Exact || waited.Elapsed.TotalMinutes > 2)
                        return view;
                }
            };
            reach(0);
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int hour = 1; hour < 24; ++hour)
                reach(hour);
            game.Stream.Reset();
            StreamView last = reach(7.5);
            Require(GC.GetAllocatedBytesForCurrentThread() == before, "a day allocates nothing");
            game.Compare(last, Directory.GetFiles("expected/Lightmap-0/07h30", "irradiance*").Single());
            Require(GC.GetAllocatedBytesForCurrentThread() > before, "this Mono counts allocations");
        }
    }

    static void RefusesDamageAndMisuse()
    {
        byte[] bytes = File.ReadAllBytes("out/Lightmap-0.lmc");
        bytes[bytes.Length / 2] ^= 1;
        LmcException damaged = Thrown<LmcException>(() => new LightmapFile(bytes));
        Require(damaged.Status == Status.BadFile && damaged.Message.Contains("damaged"), "damage is named: " + damaged.Message);
        Thrown<LmcException>(() => new LightmapFile(new byte[0]));

        LightmapFile file = Open();
        var stream = new LightmapStream(file, 0, TexelFormat.Rgb9E5, DecodeFlags.None);
        Require(Thrown<LmcException>(() => stream.Update(double.NaN, 1, 1)).Status == Status.BadArgument, "NaN is refused");
        Thrown<LmcException>(() => new LightmapStream(file, 9, TexelFormat.Rgb9E5, DecodeFlags.None));
        foreach (IDisposable twice in new IDisposable[] { file, file, stream, stream })
            twice.Dispose();
        Thrown<ObjectDisposedException>(() => file.Layer(0));
        Thrown<ObjectDisposedException>(() => stream.View());
    }

    static void NamesTheFoldersThatLmcHasRead()
    {
        var folders = Directory.GetDirectories("bakes").Select(Path.GetFileName).OrderBy(name => name);
        foreach (string list in new[] { "12:00, 0:00,06:00 18:00", " 00h00;\u00a006:00;\r\n12:00;\t18:00; " })
            Require(BakeTimes.Parse(list).Select(BakeTimes.FolderName).SequenceEqual(folders), list + " names the bakes");
        foreach (string list in new[] { "", "24:00", "6.5", "6:00 pm", "6:60", "6:00, 06:00" })
            Thrown<FormatException>(() => BakeTimes.Parse(list));
    }

    static void Main()
    {
        foreach (Action test in new Action[] { DescribesAFile, PlaysEveryLayerAsLmcDecodesIt,
                                               AThreadDecodesAfterTheFileIsClosedAndNothingIsAllocated,
                                               RefusesDamageAndMisuse, NamesTheFoldersThatLmcHasRead })
        {
            test();
            Console.WriteLine("ok " + test.Method.Name);
        }
    }
}
