using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary>
/// A block of CoNLL-U for each sentence. Its id is the line's number, counted on through all the files of one output,
/// then the sentence's within the line.
/// </summary>
internal sealed class ConlluFormat(AnalyzerOptions options) : LineFormat
{
    // UPOS has a column of its own, so XPOS is never in that scheme.
    private readonly LexicalAnalyzer analyzer =
        new(options.TagScheme == TagScheme.Universal ? options with { TagScheme = TagScheme.Pku } : options);

    private long earlierLines;

    public override void EndFile(long lines) => earlierLines += lines;

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        AnalysisBuffer analysis = scratch.UniversalAnalysis;
        analyzer.AnalyzeInto(text, analysis);
        ReadOnlySpan<TokenSpan> tokens = analysis.Tokens;
        int number = 0;
        foreach (Range sentence in SentencesOf(text, tokens))
        {
            (int first, int end) = (sentence.Start.Value, sentence.End.Value);
            output.Add(FormattableString.Invariant($"# sent_id = {earlierLines + origin.Line}-{++number}\n# text = "));
            for (int i = first; i < end; i++)
            {
                output.Add(i > first && tokens[i - 1].End < tokens[i].Start ? " "u8 : []);
                output.Add(FormOf(text[tokens[i].Start..tokens[i].End]));
            }

            output.Add('\n');
            for (int i = first; i < end; i++)
            {
                output.Settle();
                output.Add(i - first + 1);
                output.Add('\t');
                output.Add(FormOf(text[tokens[i].Start..tokens[i].End]));
                output.Add($"\t_\t{analysis.UniversalTags[i]}\t{Nfc.Of(tokens[i].Tag)}\t_\t_\t_\t_\t");
                output.Add(MiscOf(text, tokens, i));
                output.Add('\n');
            }

            output.Add('\n');
        }
    }

    // As ranges of the tokens. A sentence that would end within a word goes on.
    private static List<Range> SentencesOf(ReadOnlySpan<char> text, ReadOnlySpan<TokenSpan> tokens)
    {
        var sentences = new List<Range>();
        int first = 0, next = 0;
        foreach (Range sentence in LexicalAnalyzer.SplitSentences(text))
        {
            while (next < tokens.Length && tokens[next].End <= sentence.End.Value)
            {
                next++;
            }

            if (next > first && next < tokens.Length && tokens[next].Start >= sentence.End.Value)
            {
                sentences.Add(first..next);
                first = next;
            }
        }

        return first < tokens.Length ? [.. sentences, first..tokens.Length] : sentences;
    }

    // A form is in NFC. It may hold single spaces, but not at its ends, and nothing that some reader ends a line at.
    private static ReadOnlySpan<char> FormOf(ReadOnlySpan<char> word)
    {
        foreach (char unit in word)
        {
            if (char.IsWhiteSpace(unit) || char.IsControl(unit))
            {
                string[] parts = word.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
                return Nfc.Of(
                    string.Concat(string.Join(' ', parts).Select(other => char.IsControl(other) ? '\uFFFD' : other)));
            }
        }

        return Nfc.Of(word);
    }

    // All that is needed to restore the line from its forms.
    private static string MiscOf(ReadOnlySpan<char> text, ReadOnlySpan<TokenSpan> tokens, int index)
    {
        bool isLast = index == tokens.Length - 1;
        ReadOnlySpan<char> word = text[tokens[index].Start..tokens[index].End];
        ReadOnlySpan<char> after = text[tokens[index].End..(isLast ? text.Length : tokens[index + 1].Start)];
        string misc = after.IsEmpty ? isLast ? "" : "SpaceAfter=No"
            : after is " " && !isLast ? ""
            : "SpacesAfter=" + Escape(after);
        misc += index == 0 && tokens[0].Start > 0 ? "|SpacesBefore=" + Escape(text[..tokens[0].Start]) : "";
        misc = FormOf(word).SequenceEqual(word)
            ? misc
            : $"Original={Escape(word)}|{misc}".Replace("||", "|", StringComparison.Ordinal);
        return misc.Length > 0 ? misc.Trim('|') : "_";
    }

    private static string Escape(ReadOnlySpan<char> text) => string.Concat(text.ToString().Select(unit => unit switch
    {
        ' ' => @"\s",
        '\t' => @"\t",
        '\n' => @"\n",
        '\r' => @"\r",
        _ when char.IsAsciiLetterOrDigit(unit) => $"{unit}",
        _ => $"\\u{(int)unit:X4}",
    }));
}
