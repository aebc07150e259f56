using Ictclas.Cli.Output;

namespace Ictclas.Cli.Formats;

/// <summary>
/// A block of CoNLL-U for each sentence. Its id is the line's number, then the sentence's within the line.
/// </summary>
internal sealed class ConlluFormat(AnalyzerOptions options) : LineFormat
{
    private readonly LexicalAnalyzer analyzer = new(options with { TagScheme = TagScheme.Pku });

    // UPOS has a column of its own, so XPOS is never in that scheme.
    private readonly TagScheme own = options.TagScheme == TagScheme.Universal ? TagScheme.Pku : options.TagScheme;

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        analyzer.AnalyzeInto(text, scratch.Analysis);
        ReadOnlySpan<EntitySpan> entities = scratch.Analysis.Entities;
        int number = 0;
        foreach (Range sentence in scratch.Analysis.Sentences)
        {
            ReadOnlySpan<TokenSpan> tokens = scratch.Analysis.Tokens[sentence];
            output.Add(FormattableString.Invariant($"# sent_id = {origin.Line}-{++number}\n# text = "));
            AddField(text[tokens[0].Start..tokens[^1].End], output);
            output.Add('\n');
            for (int i = 0; i < tokens.Length; i++)
            {
                output.Add(i + 1);
                WriteRow(text, tokens[i], IsEntity(tokens[i], ref entities), output);
            }

            output.Add('\n');
        }
    }

    // Passes over the entities that start before the token ends.
    private static bool IsEntity(TokenSpan token, ref ReadOnlySpan<EntitySpan> entities)
    {
        bool found = false;
        for (; !entities.IsEmpty && entities[0].Start < token.End; entities = entities[1..])
        {
            found |= entities[0].Start == token.Start && entities[0].End == token.End;
        }

        return found;
    }

    // A field may hold a space, but no tab and nothing that ends a line.
    private static void AddField(ReadOnlySpan<char> text, Utf8Buffer output)
    {
        foreach (Range part in text.SplitAny("\t\n\v\f\r\u001C\u001D\u001E\u0085\u2028\u2029"))
        {
            output.Add(part.Start.Value > 0 ? " "u8 : []);
            output.Add(text[part]);
        }
    }

    private void WriteRow(ReadOnlySpan<char> text, TokenSpan token, bool isEntity, Utf8Buffer output)
    {
        bool spaceAfter = token.End == text.Length || char.IsWhiteSpace(text[token.End]);
        output.Add('\t');
        AddField(text[token.Start..token.End], output);
        output.Add("\t_\t"u8);
        output.Add(isEntity ? "PROPN" : PartOfSpeech.Find(token.Tag)?.NameIn(TagScheme.Universal) ?? "X");
        output.Add('\t');
        output.Add(Rename(token.Tag, own));
        output.Add(spaceAfter ? "\t_\t_\t_\t_\t_\n"u8 : "\t_\t_\t_\t_\tSpaceAfter=No\n"u8);
    }
}
