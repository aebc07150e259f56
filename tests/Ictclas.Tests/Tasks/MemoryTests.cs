using System.Runtime.CompilerServices;
using Ictclas.Tasks.Keywords;

namespace Ictclas.Tests.Tasks;

public class MemoryTests
{
    [Test]
    public void KeywordsLetTheirLinesGo()
    {
        var extractor = new KeywordExtractor(new LexicalAnalyzer(), new KeywordOptions());
        WeakReference line = ReadOneLine(extractor);
        extractor.Read("好");

        GC.Collect();

        Assert.That(line.IsAlive, Is.False);
        Assert.That(extractor.Finish().Select(keyword => keyword.Text), Does.Contain("中国人民银行"));
    }

    [Test]
    public void LongPhrasesFillTheTableToo()
    {
        var table = new PhraseTable(capacity: 100);
        for (ulong key = 1; key <= 50; key++)
        {
            table.MakeRoom();
            table.Want(table.Find(key), wanted: true, new string('a', 1000));
        }

        Assert.That(table.Count, Is.InRange(1, 4));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference ReadOneLine(KeywordExtractor extractor)
    {
        string line = Texts.Repeat(Texts.Sentence + "。", 3);
        extractor.Read(line);
        return new WeakReference(line);
    }
}
