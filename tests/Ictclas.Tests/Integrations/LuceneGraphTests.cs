using Ictclas.Lucene;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Ictclas.Tests.Integrations;

public class LuceneGraphTests
{
    private static readonly string[] Pieces =
        ["76%", "-5", "3.5亿", "iPhone15", "C++", "@", "a.b@c.cn", "www.x.cn/a", "中华人民共和国", "《三体》", "的", "，", " ", "\n", "¥", "Wi-Fi", "👍"];

    [Test]
    public void TokensAtOnePositionShareTheirOffset([Values("words", "index", "characters", "query")] string mode)
    {
        var factory = new IctclasTokenizerFactory(new Dictionary<string, string> { ["mode"] = mode });
        var random = new Random(23);
        for (int trial = 0; trial < 500; trial++)
        {
            string text = string.Concat(random.GetItems(Pieces, 8));
            using Tokenizer tokenizer = factory.Create(new StringReader(text));
            IOffsetAttribute offsets = tokenizer.GetAttribute<IOffsetAttribute>();
            (Dictionary<int, int> starts, Dictionary<int, int> ends) = ([], []);
            (int position, int lastStart) = (-1, 0);
            for (tokenizer.Reset(); tokenizer.IncrementToken(); lastStart = offsets.StartOffset)
            {
                position += tokenizer.GetAttribute<IPositionIncrementAttribute>().PositionIncrement;
                int after = position + tokenizer.GetAttribute<IPositionLengthAttribute>().PositionLength;
                starts.TryAdd(position, offsets.StartOffset);
                ends.TryAdd(after, offsets.EndOffset);
                Assert.That((offsets.StartOffset, offsets.EndOffset), Is.EqualTo((starts[position], ends[after])), text);
                Assert.That(offsets.StartOffset, Is.InRange(lastStart, offsets.EndOffset - 1), text);
            }
        }
    }

    [Test]
    public void TheFoldingFactoryMakesTheFilter()
    {
        var factory = new FoldingFilterFactory(new Dictionary<string, string>());
        using TokenStream stream = factory.Create(new IctclasTokenizer(new StringReader("臺灣")));
        stream.Reset();

        Assert.That(stream.IncrementToken(), Is.True);
        Assert.That(stream.GetAttribute<ICharTermAttribute>().ToString(), Is.EqualTo("台湾"));
        Assert.That(() => new FoldingFilterFactory(new Dictionary<string, string> { ["x"] = "y" }), Throws.ArgumentException);
    }
}
