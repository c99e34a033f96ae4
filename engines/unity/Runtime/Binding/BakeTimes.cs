using System;
using System.Collections.Generic;
using System.Text.RegularExpressions;

namespace Lmc
{
    /// <summary>The times of a day of bakes, and the folders that lmc reads them from.</summary>
    public static class BakeTimes
    {
        /// <summary>Closest around sunrise and sunset, with a dark bake at each end of the night.</summary>
        public const string Default = "05:00, 06:00, 07:00, 09:00, 12:00, 15:00, 17:00, 18:00, 19:00";
        const double Sunrise = 6, Sunset = 18;

        /// <summary>From 0 at sunrise to 180 at sunset.</summary>
        public static float SunDegrees(double hours) => (float)(180 * (hours - Sunrise) / (Sunset - Sunrise));

        /// <summary>From 0 at the horizon to 1 at 30 degrees above it, so that no sunlight is blended into the night.</summary>
        public static float SunStrength(double hours) =>
            hours <= Sunrise || hours >= Sunset ? 0 : (float)Math.Min(2 * Math.Sin(SunDegrees(hours) * Math.PI / 180), 1);

        /// <summary>Reads "06:00, 12:30" as minutes after midnight, in order. Anything else is a FormatException.</summary>
        public static int[] Parse(string list)
        {
            var minutes = new SortedSet<int>();
            foreach (string time in Regex.Split(list, @"[\s,;]+"))
            {
                if (time == "")
                    continue;
                Match clock = Regex.Match(time, "^([01]?[0-9]|2[0-3])[:h]([0-5][0-9])$");
                if (!clock.Success)
                    throw new FormatException($"\"{time}\" is no time from 00:00 to 23:59.");
                if (!minutes.Add(60 * int.Parse(clock.Groups[1].Value) + int.Parse(clock.Groups[2].Value)))
                    throw new FormatException($"{time} is listed twice.");
            }
            if (minutes.Count == 0)
                throw new FormatException("List the times to bake, such as 06:00, 12:00, 18:30.");
            return new List<int>(minutes).ToArray();
        }

        public static string FolderName(int minutes) => $"{minutes / 60:00}h{minutes % 60:00}";
    }
}
