using System.ComponentModel;
using System.Runtime.InteropServices;
using Ictclas.Cascade;
using Ictclas.Cascade.Results;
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
    private readonly List<string> universalTags = [];

    /// <summary>The words, in order.</summary>
    public ReadOnlySpan<TokenSpan> Tokens => tokens.Span;

    /// <summary>The names, in order of start. One that holds others comes before them.</summary>
    public ReadOnlySpan<EntitySpan> Entities => entities.Span;

    /// <summary>
    /// The stretches that were analyzed together, as ranges of <see cref="Tokens"/>, <b>not of the text</b>. For a
    /// text's sentences, use <see cref="LexicalAnalyzer.SplitSentences"/>.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ReadOnlySpan<Range> Sentences => sentences.Span;

    /// <summary>Whether to fill <see cref="UniversalTags"/> too, whatever the analyzer's scheme.</summary>
    public bool KeepsUniversalTags { get; init; }

    /// <summary>For each token, its tag of Universal Dependencies.</summary>
    public ReadOnlySpan<string> UniversalTags => CollectionsMarshal.AsSpan(universalTags);

    /// <summary>Makes room at once for a long text, since growing by steps would leave as much again behind.</summary>
    internal void Clear(int textLength)
    {
        tokens.Clear();
        entities.Clear();
        sentences.Clear();
        universalTags.Clear();
        tokens.Reserve(textLength > Pipeline.Window ? textLength : 0);
    }

    /// <summary>Adds whole sentences.</summary>
    internal void Append(ReadOnlySpan<char> text, TextResult result, LexicalAnalyzer analyzer)
    {
        int before = tokens.Count;
        ReadOnlySpan<Word> words = result.Tokens(analyzer.Granularity);
        var passage = analyzer.TagNames.PassageOf(text, words, result);
        Span<TokenSpan> spans = tokens.Extend(words.Length);
        for (int i = 0, first = 0; i < words.Length; i++)
        {
            spans[i] = new TokenSpan(words[i].Start, words[i].End, analyzer.TagNames.Of(passage, i));
            if (KeepsUniversalTags)
            {
                universalTags.Add(analyzer.UniversalNames.Of(passage, i));
            }

            if (i + 1 == words.Length || words[i + 1].OpensSentence)
            {
                sentences.Add() = (before + first)..(before + i + 1);
                first = i + 1;
            }
        }

        foreach (ref readonly Word name in result.Entities())
        {
            entities.Add() = new EntitySpan(name.Start, name.End, name.Name.Kind);
        }
    }
}
