using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary>The corpus's own format: fine words, and compounds as <c>[中国/ns 人民/n 银行/n]nt</c>.</summary>
internal sealed class PkuFormat(AnalyzerOptions options) : LineFormat
{
    private readonly LexicalAnalyzer analyzer =
        new(options with { Granularity = Granularity.Fine, TagScheme = TagScheme.Pku });

    // Brackets depend on the corpus's own tags, so another scheme's come from an analysis of their own.
    private readonly LexicalAnalyzer? renamer =
        options.TagScheme == TagScheme.Pku ? null : new(options with { Granularity = Granularity.Fine });

    public static string TagOf(EntityKind kind) => kind switch
    {
        EntityKind.Person => "nr",
        EntityKind.Place => "ns",
        _ => "nt",
    };

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        analyzer.AnalyzeInto(text, scratch.Analysis);
        renamer?.AnalyzeInto(text, scratch.Renamed);
        ReadOnlySpan<TokenSpan> named = (renamer is null ? scratch.Analysis : scratch.Renamed).Tokens;
        int next = 0;
        ReadOnlySpan<EntitySpan> entities = scratch.Analysis.Entities;
        EntitySpan bracket = default;
        ReadOnlySpan<byte> separator = [];
        ReadOnlySpan<TokenSpan> tokens = scratch.Analysis.Tokens;
        foreach (TokenSpan token in tokens)
        {
            output.Settle();
            output.Add(separator);
            separator = " "u8;
            for (; !entities.IsEmpty && entities[0].Start == token.Start; entities = entities[1..])
            {
                if (token.Start >= bracket.End && NeedsBracket(entities[0], tokens[next..], text))
                {
                    bracket = entities[0];
                    output.Add('[');
                }
            }

            output.Add(text[token.Start..token.End]);
            output.Add('/');
            output.Add(named[next++].Tag);
            if (bracket.End == token.End)
            {
                output.Add(']');
                output.Add(TagOf(bracket.Kind));
            }
        }

        output.Add('\n');
    }

    // None is needed where the tags already say what the name is: for one word, or a surname and its given name.
    private static bool NeedsBracket(EntitySpan entity, ReadOnlySpan<TokenSpan> tokens, ReadOnlySpan<char> text)
    {
        const int LongestSurname = 2;
        TokenSpan first = tokens[0];
        bool isTaggedSo = first.Tag.StartsWith(TagOf(entity.Kind), StringComparison.Ordinal);
        if (first.End == entity.End || entity.Kind != EntityKind.Person)
        {
            return !isTaggedSo || first.End < entity.End;
        }

        bool isSurname =
            isTaggedSo && text[first.Start..first.End].ToString().EnumerateRunes().Count() <= LongestSurname;
        return !(isSurname && tokens[1].End == entity.End && tokens[1].Tag == first.Tag);
    }
}
