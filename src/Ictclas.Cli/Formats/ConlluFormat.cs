using Ictclas.Cascade;
using Ictclas.Cascade.Tags;
using Ictclas.Cli.Output;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cli.Formats;

/// <summary>A block of CoNLL-U for each sentence. Its id is the line's number, then the sentence's within the line.</summary>
internal sealed class ConlluFormat(LexicalAnalyzer analyzer) : LineFormat(analyzer)
{
    private readonly TagNames own = new(analyzer.Pipeline.Model.File.Manifest.Tags, TagScheme.Pku);
    private readonly Dictionary<string, string> universal = TagSet.All.ToDictionary(tag => tag.Name, tag => tag.Universal);

    public override void Write(ReadOnlySpan<char> text, Origin origin, TextWorkspace work, Utf8Buffer output)
    {
        TextResult result = Analyzer.Pipeline.Run(text, work, tag: true);
        ReadOnlySpan<Word> words = result.Tokens(Analyzer.Granularity);
        for (int sentence = 1; !words.IsEmpty; sentence++)
        {
            int count = 1;
            while (count < words.Length && !words[count].OpensSentence)
            {
                count++;
            }

            output.Add(FormattableString.Invariant($"# sent_id = {origin.Line}-{sentence}\n# text = "));
            AddField(text[words[0].Start..words[count - 1].End], output);
            output.Add('\n');
            for (int i = 0; i < count; i++)
            {
                WriteRow(text, i + 1, words[i], result, output);
            }

            output.Add('\n');
            words = words[count..];
        }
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

    private void WriteRow(ReadOnlySpan<char> text, int id, in Word word, TextResult result, Utf8Buffer output)
    {
        string tag = result.TagOf(word, own);
        output.Add(id);
        output.Add('\t');
        AddField(text[word.Start..word.End], output);
        output.Add("\t_\t"u8);
        output.Add(word.Name != WordClass.None ? "PROPN" : universal.GetValueOrDefault(tag, "X"));
        output.Add('\t');
        output.Add(Analyzer.TagNames.Scheme == TagScheme.PkuLevel1 ? Analyzer.TagNames.Rename(tag) : tag);
        output.Add(word.End < text.Length && !char.IsWhiteSpace(text[word.End]) ? "\t_\t_\t_\t_\tSpaceAfter=No\n"u8 : "\t_\t_\t_\t_\t_\n"u8);
    }
}
