using Ictclas.Cli.Formats;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Jobs;

/// <summary>The first pass of <c>analyze --adapt</c>.</summary>
internal static class Adaptation
{
    /// <summary>Adds the files' own words to the options, as a vocabulary that the user's own overrule.</summary>
    public static AnalyzerOptions To(
        IReadOnlyList<string> paths,
        string? field,
        AnalyzerOptions options,
        Decoding decoding)
    {
        using var progress = new ProgressBar(wanted: true);
        var inputs = new Inputs(paths, decoding, progress);
        NewWord[] words = new LexicalAnalyzer(options).Discover(paths.SelectMany(path => TextsOf(inputs, path, field)));
        var found = new UserVocabulary(words.Select(word => word.ToUserWord()));
        return options with { Vocabularies = [found, .. options.Vocabularies] };
    }

    private static IEnumerable<string> TextsOf(Inputs inputs, string path, string? field)
    {
        using LineReader? lines = TryOpen(inputs, path);
        while (lines is not null && TryRead(lines, field) is string text)
        {
            yield return text;
        }
    }

    // Here and below, a fault only ends the file. The second pass meets it again, and reports it.
    private static LineReader? TryOpen(Inputs inputs, string path)
    {
        try
        {
            using var file =
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return file.CanSeek
                ? inputs.Open(path)
                : throw new CommandException($"{path}: this is a pipe, and --adapt reads its input twice");
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static string? TryRead(LineReader lines, string? field)
    {
        try
        {
            return !lines.TryRead(out ReadOnlySpan<char> line) ? null
                : field is null || line.IsWhiteSpace() ? line.ToString()
                : RecordFormat.ReadField(line, new Origin(lines.Name, lines.Line), field);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
