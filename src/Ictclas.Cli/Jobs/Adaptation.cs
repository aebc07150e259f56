using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Jobs;

/// <summary>The first reading of <c>analyze --adapt</c>.</summary>
internal static class Adaptation
{
    /// <summary>Adds the files' own words to the options, as a vocabulary that the user's own overrule.</summary>
    public static AnalyzerOptions To(
        IReadOnlyList<string> paths, Func<LineReader, Texts> textsOf, AnalyzerOptions options, Decoding decoding)
    {
        using var progress = new ProgressBar(wanted: true);
        var inputs = new Inputs(paths, decoding, progress);
        IEnumerable<string> texts =
            paths.Select(path => TryOpen(inputs, path)).OfType<LineReader>().Select(textsOf).SelectMany(UpToAFault);
        NewWord[] words = new LexicalAnalyzer(options).Discover(texts);
        var found = new UserVocabulary(words.Select(word => word.ToUserWord()));
        return options with { Vocabularies = [found, .. options.Vocabularies] };
    }

    // Here and below, a fault only ends the file. The second reading meets it again, and reports it.
    private static IEnumerable<string> UpToAFault(Texts texts)
    {
        using (texts)
        {
            while (TryRead(texts) is string text)
            {
                yield return text;
            }
        }
    }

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

    private static string? TryRead(Texts texts)
    {
        try
        {
            return texts.TryRead(out ReadOnlySpan<char> text, out _) ? text.ToString() : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
