using System.Security;
using System.Text;
using Ictclas.Shared.Files;

namespace Ictclas.Cli.Output;

/// <summary>Collects weighted words, from any thread, and draws the heaviest as one self-contained SVG file.</summary>
internal sealed class WordCloud : IDisposable
{
    public const string Help = "Also draw a word cloud, as SVG.";

    private const int MostWords = 150;
    private const string Fonts = "'Noto Sans CJK SC', 'PingFang SC', 'Microsoft YaHei', sans-serif";

    private static readonly string[] Colours = ["#1d4ed8", "#c2410c", "#15803d", "#a21caf", "#0e7490", "#55606e"];

    private readonly Dictionary<string, long> weights = [];
    private readonly Destination destination;

    private WordCloud(Destination destination) => this.destination = destination;

    /// <summary>Null if no cloud is wanted.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="inputs">The files that it must not replace.</param>
    /// <param name="output">The command's other output.</param>
    public static WordCloud? Open(string? path, string[] inputs, string? output)
    {
        if (path is not null && output is not null && FileIdentity.Of(path) == FileIdentity.Of(output))
        {
            throw new UsageException("--cloud and -o name the same file");
        }

        return path is null ? null
            : Path.GetExtension(path).ToUpperInvariant() is ".PNG" or ".JPG" or ".JPEG" or ".PDF"
            ? throw new UsageException("--cloud writes SVG, so name a file that ends in .svg")
            : new WordCloud(Destination.Open(path, inputs));
    }

    public void Add(IEnumerable<(string Text, long Weight)> words)
    {
        lock (weights)
        {
            foreach ((string text, long weight) in words)
            {
                weights[text] = weights.GetValueOrDefault(text) + weight;
            }
        }
    }

    public void Commit()
    {
        IEnumerable<(string, long)> heaviest = weights
            .OrderByDescending(word => word.Value)
            .ThenBy(word => word.Key, StringComparer.Ordinal)
            .Take(MostWords)
            .Select(word => (Printable(word.Key), word.Value));
        destination.Write(Terminal.Utf8.GetBytes(Draw(CloudLayout.Place([.. heaviest]))));
        destination.Commit();
    }

    public void Dispose() => destination.Dispose();

    // XML can hold neither a control character nor the two that Unicode sets aside, even escaped.
    private static string Printable(string text) => string.Concat(
        text.EnumerateRunes().Select(
            rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    // Each word is given its width, so that it keeps to its box whatever font the reader has.
    private static string Draw(List<PlacedWord> words)
    {
        const int Margin = 20;
        (int left, int top) =
            (words.Min(word => (int?)word.Left) - Margin ?? 0, words.Min(word => (int?)word.Top) - Margin ?? 0);
        int width = (words.Max(word => (int?)word.Right) ?? 0) + Margin - left;
        int height = (words.Max(word => (int?)word.Bottom) ?? 0) + Margin - top;
        IEnumerable<string> texts = words.Select((word, rank) =>
            $"""<text x="{word.Left - left}" y="{word.Baseline - top}" font-size="{word.Size}" """ +
            $"""textLength="{word.Width}" lengthAdjust="spacingAndGlyphs" """ +
            $"""fill="{Colours[rank % Colours.Length]}">{SecurityElement.Escape(word.Text)}</text>""");
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
              font-family="{Fonts}" xml:lang="zh">
            <rect width="100%" height="100%" fill="#fff"/>
            {string.Join('\n', texts)}
            </svg>

            """;
    }
}
