using System.Runtime.CompilerServices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Tags;

/// <summary>
/// The tag that a word all but always gets between neighbours of some likeliest tags, counted from the tagger's own
/// answers. One look-up here saves the sixteen of its features.
/// </summary>
internal sealed class SureTags(Sections sections, int tags)
{
    public const string Section = "first-pass.tags";

    /// <summary>Each value is a tag plus 1.</summary>
    public ScalarTable Table { get; } = new(sections, Section);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Key(WordId word, int left, int right) => PerfectHash.Key(0, word, left, right);

    /// <summary>The tag that a probe finds, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TagId At(Probe probe)
    {
        int value = Table.At(probe);
        return new TagId((byte)(Branchless.IfElse0((uint)value <= tags, value) - 1));
    }
}
