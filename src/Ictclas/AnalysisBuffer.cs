using Ictclas.Cascade;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Storage;

namespace Ictclas;

/// <summary>A name as a place in the caller's text.</summary>
/// <param name="Start">The offset of its first UTF-16 unit.</param>
/// <param name="End">The offset after its last.</param>
/// <param name="Kind">What it names.</param>
public readonly record struct EntitySpan(int Start, int End, EntityKind Kind);

/// <summary>
/// Holds one text's analysis at a time, for <see cref="LexicalAnalyzer.AnalyzeInto"/>. It grows as it must and then
/// allocates nothing. Give each thread its own.
/// </summary>
public sealed class AnalysisBuffer
{
    private readonly Buffer<TokenSpan> tokens = new();
    private readonly Buffer<EntitySpan> entities = new();
    private readonly Buffer<Range> sentences = new();

    /// <summary>The words, in order.</summary>
    public ReadOnlySpan<TokenSpan> Tokens => tokens.Span;

    /// <summary>The names, in order of start. One that holds others comes before them.</summary>
    public ReadOnlySpan<EntitySpan> Entities => entities.Span;

    /// <summary>Each sentence, as a range of <see cref="Tokens"/>.</summary>
    public ReadOnlySpan<Range> Sentences => sentences.Span;

    internal void Fill(TextResult result, Granularity granularity, TagNames names)
    {
        tokens.Clear();
        entities.Clear();
        sentences.Clear();
        ReadOnlySpan<Word> words = result.Tokens(granularity);
        Span<TokenSpan> spans = tokens.Extend(words.Length);
        for (int i = 0, first = 0; i < words.Length; i++)
        {
            spans[i] = new TokenSpan(words[i].Start, words[i].End, result.TagOf(words[i], names));
            if (i + 1 == words.Length || words[i + 1].OpensSentence)
            {
                sentences.Add() = first..(i + 1);
                first = i + 1;
            }
        }

        foreach (ref readonly Word name in result.Entities())
        {
            entities.Add() = new EntitySpan(name.Start, name.End, TextResult.KindOf(name));
        }
    }
}
