namespace Ictclas.Tests.UserWords;

public class UserWordTests
{
    private static readonly LexicalAnalyzer Plain = new();

    [TestCase("云计算平台", "雲計算平臺")]
    [TestCase("Rust语言", "ＲＵＳＴ语言")]
    [TestCase("New York", "new  york")]
    [TestCase("好。坏", "好。坏")]
    public void AWordMatchesAcrossWidthCaseAndScript(string entry, string written) =>
        Assert.That(
            Plain.WithWords(new UserWord(entry, "own")).Tagged($"关于{written}的书"),
            Does.Contain(written + "/own"));

    [TestCase("cat", "concatenate")]
    [TestCase("12号", "312号")]
    [TestCase("3", "3.14")]
    [TestCase("十五", "三百二十五个")]
    public void AWordNeverCutsALatinWordOrANumber(string entry, string text) =>
        Assert.That(Plain.WithWords(new UserWord(entry, "own")).Tagged(text), Is.EqualTo(Plain.Tagged(text)));

    [Test]
    public void OfOverlappingWordsTheLongestWinsThenTheLeftmost()
    {
        var random = new Random(8);
        string Draw(int least, int most) => new(random.GetItems("山水风".AsSpan(), random.Next(least, most)));
        for (int trial = 0; trial < 300; trial++)
        {
            (string text, string[] words) = (Draw(1, 40), [.. Enumerable.Range(0, 8).Select(_ => Draw(1, 6))]);
            var won = new List<Token>();
            IEnumerable<Token> longestFirst =
                from start in Enumerable.Range(0, text.Length)
                from word in words
                where text.AsSpan(start).StartsWith(word)
                orderby word.Length descending
                select new Token(word, "own", start);
            foreach (Token match in longestFirst)
            {
                won.AddRange(won.Exists(other => other.Start < match.End && match.Start < other.End) ? [] : [match]);
            }

            Assert.That(
                Plain
                    .WithWords(words.Select(word => new UserWord(word, "own")))
                    .Analyze(text)
                    .Tokens.Where(token => token.Tag == "own"),
                Is.EquivalentTo(won));
        }
    }

    [TestCase("nr", EntityKind.Person)]
    [TestCase("ns", EntityKind.Place)]
    [TestCase("nt", EntityKind.Organization)]
    public void ANameTagMakesAnEntity(string tag, EntityKind kind) =>
        Assert.That(
            Plain.WithWords(new UserWord("风很大", tag)).Analyze("今天风很大").Entities,
            Does.Contain(new Entity("风很大", kind, 2)));

    [TestCase("王小明")]
    [TestCase("银行")]
    [TestCase("中国人民银行")]
    public void AForbiddenWordIsNeitherATokenNorAName(string word)
    {
        Analysis analysis = Plain.WithWords(new UserWord(word) { IsForbidden = true }).Analyze(Texts.Sentence);

        Assert.That(
            analysis.Tokens.Select(token => token.Text).Concat(analysis.Entities.Select(entity => entity.Text)),
            Does.Not.Contain(word));
    }

    [Test]
    public void DerivingLeavesTheParentAlone()
    {
        LexicalAnalyzer added = Plain.WithWords(new UserWord("银行工作")), removed = added.WithoutWords("银行工作");

        Assert.That(added.Segment(Texts.Sentence), Does.Contain("银行工作"));
        Assert.That(
            Plain.Segment(Texts.Sentence),
            Does.Not.Contain("银行工作").And.EqualTo(removed.Segment(Texts.Sentence)));
    }

    [Test]
    public void AfterManyDerivationsTheLastRulingOnEachWordCounts()
    {
        (var random, var rulings, LexicalAnalyzer analyzer) = (new Random(9), new Dictionary<string, string>(), Plain);
        for (int step = 0; step < 1500; step++)
        {
            (string word, bool remove) = ($"w{random.Next(200)}", random.Next(3) == 0);
            rulings[word] = remove ? "nx" : $"t{step}";
            analyzer = remove ? analyzer.WithoutWords(word) : analyzer.WithWords(new UserWord(word, rulings[word]));
        }

        Assert.That(
            analyzer.Tagged(string.Join(' ', rulings.Keys)),
            Is.EqualTo(rulings.Select(ruling => $"{ruling.Key}/{ruling.Value}")));
    }

    [Test]
    public void AnEntryPastALimitIsRefused()
    {
        Assert.That(
            () => new UserDictionary(new UserWord(new string('长', 129))),
            Throws.ArgumentException.With.Message.Contains("128"));
        Assert.That(
            () => new UserDictionary(new UserWord(" ")),
            Throws.ArgumentException.With.Message.Contains("empty"));
        Assert.That(
            () => new UserDictionary(new UserWord("词", "a\tb")),
            Throws.ArgumentException.With.Message.Contains("tag"));
    }
}
