using System.Text;

namespace Ictclas.Cli.Output;

/// <summary>Standard error, which is UTF-8 whatever the locale.</summary>
internal static class Terminal
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Writes one line. A message may quote the user's file, so its control characters are disarmed.</summary>
    public static void Complain(string message) => Say("ictclas: " + Disarm(message));

    public static void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Complain(warning);
        }
    }

    /// <summary>An error's message, with the command's own options in place of the library's settings.</summary>
    public static string MessageOf(Exception error) =>
        error is InputException input ? input.Problem + AdviceFor(input.Remedies) : error.Message;

    public static string Disarm(string text) => string.Concat(text.Select(unit => char.IsControl(unit) ? ' ' : unit));

    /// <summary>
    /// A Windows console keeps its code page after the process has ended, so the old one is put back.
    /// </summary>
    public static void UseUtf8()
    {
        if (Console.OutputEncoding.CodePage != Utf8.CodePage)
        {
            // Without the provider, .NET reports code page 936 as an encoding that it cannot set again.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            Encoding before = Encoding.GetEncoding(Console.OutputEncoding.CodePage);
            Console.OutputEncoding = Utf8;
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
            Console.CancelKeyPress += (_, _) => Console.OutputEncoding = before;
        }
    }

    public static void Say(string line)
    {
        if (OperatingSystem.IsWindows() && !Console.IsErrorRedirected)
        {
            UseUtf8();
        }

        using Stream error = Console.OpenStandardError();
        error.Write(Utf8.GetBytes(line + "\n"));
    }

    private static string AdviceFor(DecodingRemedies remedies) => remedies switch
    {
        DecodingRemedies.None => "",
        DecodingRemedies.NameEncoding => "; name it with --encoding",
        DecodingRemedies.DetectEncoding => "; leave out --encoding",
        DecodingRemedies.ReplaceInvalid => "; or pass --replace-invalid",
        _ => "; name the encoding with --encoding, or pass --replace-invalid",
    };
}
