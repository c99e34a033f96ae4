using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace Lmc
{
    /// <summary>The lines of sun.csv and probes.csv, as lmc reads them.</summary>
    public static class BakeTables
    {
        public const string SunHeader = "time,x,y,z,r,g,b";
        public static string ProbeHeader => "x,y,z," + string.Join(",", Enumerable.Range(0, 9).Select(term => $"r{term},g{term},b{term}"));

        public static string SunRow(int minutes, Sun sun) =>
            $"{minutes / 60:00}:{minutes % 60:00},{Row(new[] { sun.X, sun.Y, sun.Z, sun.Red, sun.Green, sun.Blue })}";

        public static string Row(IEnumerable<float> numbers) =>
            string.Join(",", numbers.Select(number => number.ToString("G9", CultureInfo.InvariantCulture)));
    }
}
