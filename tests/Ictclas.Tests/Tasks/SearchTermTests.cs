using Ictclas.Text;

namespace Ictclas.Tests.Tasks;

public class SearchTermTests
{
    private static readonly LexicalAnalyzer Analyzer = new();

    [TestCase("中国人民银行", "中国人民银行@0+3 中国@0+1 人民@1+1 银行@2+1")]
    [TestCase("中华人民共和国", "中华人民共和国@0+4 中华@0+1 人民共和国@1+3 人民@1+1 共和国@2+2 共和@2+1 国@3+1")]
    [TestCase("比尔·克林顿", "比尔·克林顿@0+2 比尔@0+1 克林顿@1+1")]
    [TestCase("2024年", "2024年@0+2 2024@0+1 年@1+1")]
    [TestCase("iPhone15", "iPhone15@0+2 iPhone@0+1 15@1+1")]
    [TestCase("3.14", "3.14@0+1")]
    public void AWholeComesBeforeItsPartsAndSpansThem(string text, string terms) =>
        Assert.That(
            string.Join(
                ' ',
                Analyzer.SegmentForSearch(text).Select(term => $"{term.Text}@{term.Position}+{term.PositionLength}")),
            Is.EqualTo(terms));

    [Test]
    public void TermsAreSlicesThatNeverGoBackwardsAndHoldEveryWord()
    {
        LexicalAnalyzer analyzer = Analyzer.WithWords(new UserWord("人民 银行"), new UserWord("中国大学", "nr"));
        foreach (string text in Texts.Arbitrary(10, 1000))
        {
            SearchToken[] terms = analyzer.SegmentForSearch(text);
            Assert.That(terms.All(term => term.Text == text[term.Start..term.End] && term.PositionLength > 0));
            Assert.That(
                terms
                    .Zip(terms.Skip(1))
                    .All(pair =>
                        pair.First.Start <= pair.Second.Start && pair.Second.Position - pair.First.Position is 0 or 1));
            Assert.That(
                analyzer
                    .Analyze(text)
                    .Tokens.Where(token => !Characters.IsInvisible(token.Text[0]))
                    .Except(terms.Select(term => new Token(term.Text, term.Tag, term.Start))),
                Is.Empty);
        }
    }
}
