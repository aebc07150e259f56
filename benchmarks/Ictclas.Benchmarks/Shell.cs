using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Ictclas.Benchmarks;

/// <summary>Runs other programs.</summary>
internal static class Shell
{
    public static string Output(params string[] command)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardOutput = true,
                StandardOutputEncoding = Encoding.UTF8,
            }
        )!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}");
    }

    /// <summary>The peak resident memory of a command, by GNU time.</summary>
    public static double Megabytes(params string[] command)
    {
        string report = Scratch.PathOf("memory.txt");
        Output(["/usr/bin/time", "-f", "%M", "-o", report, .. command]);
        return double.Parse(File.ReadAllText(report), CultureInfo.InvariantCulture) / 1024;
    }
}
