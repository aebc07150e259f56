using Ictclas.Cascade.Features;
using Ictclas.Cascade.Formats;
using Ictclas.Model.Storage;

namespace Ictclas.Tests.Releases;

public class FormatProfileTests
{
    [TestCase(1, 0xFFFF01FFEUL, 0x3FFFFUL, 0UL, 0UL)]
    [TestCase(2, 0x1FFFFFFFFFFEUL, 0xFFFFFFFUL, 0xFFFUL, 0x1FFUL)]
    public void AReleasedFormatKeepsItsTemplates(int version, ulong words, ulong tags, ulong loneNames, ulong advice)
    {
        FormatProfile profile = FormatProfile.Of(version);

        Assert.That(
            (profile.WordTemplates.Bits, profile.TagTemplates.Bits, profile.LoneTemplates.Bits, profile.AdviceTemplates.Bits),
            Is.EqualTo((words, tags, loneNames, advice)));
    }

    [Test]
    public void TheCurrentFormatHasEveryTemplate()
    {
        FormatProfile profile = FormatProfile.Current;

        Assert.That(Enum.GetValues<Template>(), Is.Unique.And.All.Matches<Template>(profile.WordTemplates.Has));
        Assert.That(Enum.GetValues<TagTemplate>(), Is.Unique.And.All.Matches<TagTemplate>(profile.TagTemplates.Has));
        Assert.That(Enum.GetValues<SpanTemplate>(), Is.Unique.And.All.Matches<SpanTemplate>(profile.SpanTemplates.Has));
        Assert.That(
            Enum.GetValues<CorrectionTemplate>(),
            Is.Unique.And.All.Matches<CorrectionTemplate>(profile.CorrectionTemplates.Has));
        Assert.That(Enum.GetValues<AdviceTemplate>(), Is.Unique.And.All.Matches<AdviceTemplate>(profile.AdviceTemplates.Has));
    }

    [Test]
    public void AReleasedModelIsNeverAskedForANewFeature([Values(1, 2)] int version)
    {
        const Template Unused = (Template)63;
        var keys = new Buffer<ulong>();
        var writer = new FeatureWriter<Template, KeySink>(new KeySink(keys), FormatProfile.Of(version).WordTemplates);

        writer.Add(Unused, 7);
        writer.Add(Template.WordBefore, 7);

        Assert.That(keys.Span.ToArray(), Is.EqualTo(new[] { PerfectHash.Key((int)Template.WordBefore, 7) }));
    }
}
