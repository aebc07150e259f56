using System.Text.RegularExpressions;

namespace Ictclas.Tests.Support;

/// <summary>Shell commands, each on a line that starts with <c>$</c> and followed by what it prints.</summary>
internal static class Transcript
{
    private const string FromAClone = "dotnet run --project src/Ictclas.Cli -c Release --";

    /// <summary>Runs the commands in turn, and holds each to its output.</summary>
    public static void Replay(string transcript, Folder folder)
    {
        MatchCollection steps = Regex.Matches(transcript, @"^\$ (.*)\n((?:(?!\$ ).*\n)*)", RegexOptions.Multiline);
        Assert.That(steps, Is.Not.Empty);
        using IDisposable everyFailure = Assert.EnterMultipleScope();
        foreach (Match step in steps)
        {
            string command = step.Groups[1].Value.Replace(FromAClone, "ictclas", StringComparison.Ordinal);
            Run run = Run.Shell(folder, command);
            Assert.That((run.Output + run.Error).TrimEnd(), Is.EqualTo(step.Groups[2].Value.TrimEnd()), command);
        }
    }
}
