using System.Text;

namespace Ictclas.Cli.Output;

/// <summary>Standard error, which is UTF-8 whatever the locale.</summary>
internal static class Terminal
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Writes one line. A message may quote the user's file, so its control characters are disarmed.</summary>
    public static void Complain(string message) => Say("ictclas: " + Disarm(message));

    public static string Disarm(string text) => string.Concat(text.Select(unit => char.IsControl(unit) ? ' ' : unit));

    public static void Say(string line)
    {
        if (OperatingSystem.IsWindows() && !Console.IsErrorRedirected)
        {
            Console.OutputEncoding = Utf8;
        }

        using Stream error = Console.OpenStandardError();
        error.Write(Utf8.GetBytes(line + "\n"));
    }
}
