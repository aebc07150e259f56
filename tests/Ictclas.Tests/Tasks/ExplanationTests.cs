namespace Ictclas.Tests.Tasks;

public class ExplanationTests
{
    [Test]
    public void ALoneNameHasTheSameReasonInEveryTagSet([Values("pku", "pku1", "ud", "ict")] string tagSet)
    {
        string report = Run.Ictclas("explain", "--tagset", tagSet, "--text", "腾讯发布了财报。").Succeeded();

        Assert.That(report, Does.Contain("The last pass made it an organization, for "));
    }

    private const string Text = "记者赵德茂在山西农业大学。详见 https://example.org/a";

    private static readonly LexicalAnalyzer Analyzer = new();

    [Test]
    public void TheWinnersAreTheTokensWithTheirTags()
    {
        Explanation explanation = Analyzer.Explain(Text);
        IEnumerable<string> winners = explanation.Sentences.SelectMany(sentence => sentence.Candidates
            .Where(candidate => candidate.Won && !candidate.IsCompound)
            .OrderBy(candidate => candidate.Start)
            .Select(candidate => $"{candidate.Text}/{candidate.Tag}"));
        Assert.That(string.Join(' ', winners), Is.EqualTo(Analyzer.Analyze(Text).ToString()));
    }

    [Test]
    public void ANameHasItsLayerItsRolesAndADearerRival()
    {
        ExplainedName name = Analyzer.Explain(Text).Names[0];
        Assert.That((name.Entity.Text, name.Winner.Source), Is.EqualTo(("赵德茂", CandidateSource.Person)));
        Assert.That(name.Roles.Select(role => role.Meaning), Does.Contain("surname"));
        Assert.That(name.Rival.Select(token => token.Text), Is.Not.Empty.And.None.EqualTo("赵德茂"));
        Assert.That(name.Lead, Is.Positive);
    }

    [Test]
    public void ATextPastTheLimitIsRefused() =>
        Assert.That(
            () => Analyzer.Explain(new string('好', Explanation.MaxTextLength + 1)),
            Throws.InstanceOf<ArgumentException>());

    [Test]
    public void ABufferHoldsTheLastAnalysisWithItsSentences()
    {
        var buffer = new AnalysisBuffer();
        Analyzer.AnalyzeInto("王小明来了。又走了。再见。", buffer);
        Analyzer.AnalyzeInto(Text, buffer);
        Analysis analysis = Analyzer.Analyze(Text);
        Assert.That(
            buffer.Tokens.ToArray(),
            Is.EqualTo(analysis.Tokens.Select(t => new TokenSpan(t.Start, t.End, t.Tag))));
        Assert.That(
            buffer.Entities.ToArray(),
            Is.EqualTo(analysis.Entities.Select(e => new EntitySpan(e.Start, e.End, e.Kind))));
        Assert.That(buffer.Sentences.ToArray().Select(range => Text[buffer.Tokens[range][0].Start]), Is.EqualTo("记详"));
    }
}
