namespace Ictclas;
internal static class Tune { public static int Get(string n, int d) => Environment.GetEnvironmentVariable("T_" + n) is string s ? int.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : d; }
