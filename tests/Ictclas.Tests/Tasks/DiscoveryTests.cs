using Ictclas.Tasks.Discovery;

namespace Ictclas.Tests.Tasks;

public class DiscoveryTests
{
    internal static readonly string[] Story =
    [
        "赵德茂把雾隐石放在桌上。", "雾隐石发出了微弱的光。", "没有人见过雾隐石，赵德茂也没有。", "他用雾隐石打开了门。", "我们都在寻找雾隐石的下落。", "记者问赵德茂是否知道雾隐石从哪里来。",
    ];

    private static readonly LexicalAnalyzer Analyzer = new();

    [Test]
    public void RecurringWordsAndNamesAreListedWithoutTheirFragments()
    {
        NewWord[] words = Analyzer.Discover(Story);

        Assert.That(words.Select(word => (word.Text, word.Count)), Is.EquivalentTo(new[] { ("雾隐石", 6L), ("赵德茂", 3L) }));
        Assert.That(words.Single(word => word.Text == "赵德茂").Tag, Is.EqualTo("nr"));
    }

    [Test]
    public void WordsThatAreRareOrAlreadyTheUsersAreLeftOut()
    {
        Assert.That(Analyzer.Discover(Story, minimumCount: 4).Select(word => word.Text), Is.EqualTo(new[] { "雾隐石" }));
        Assert.That(
            Analyzer.WithWords(Analyzer.Discover(Story).Select(word => word.ToUserWord())).Discover(Story),
            Is.Empty);
    }

    [Test]
    public void MemoryIsBoundedAndACommonWordOutlivesTheNoise()
    {
        (var random, var discoverer, int most) = (new Random(11), new Discoverer(Analyzer, capacity: 5000), 0);
        for (int line = 0; line < 1500; line++)
        {
            discoverer.Read(
                string.Concat(Enumerable.Range(0, 30).Select(_ => (char)random.Next(0x4E00, 0x9FA0))) +
                    "。" +
                    Story[line % Story.Length]);
            most = Math.Max(most, discoverer.Size);
        }

        Assert.That(most, Is.InRange(4000, 5500));
        Assert.That(discoverer.Finish(100).Select(word => word.Text), Does.Contain("雾隐石"));
    }

    [Test]
    public void ArbitraryTextGivesEntriesThatLoad()
    {
        NewWord[] words = Analyzer.Discover(Texts.Arbitrary(12, 1000));

        Assert.That(
            new UserDictionary(words.Select(word => word.ToUserWord())).Count,
            Is.EqualTo(words.Length).And.Positive);
    }
}
