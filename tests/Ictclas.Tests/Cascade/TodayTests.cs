namespace Ictclas.Tests.Cascade;

/// <summary>A sentence of our own for each kind of name that newsprint of 1998 does not teach.</summary>
public class TodayTests
{
    private static readonly LexicalAnalyzer Analyzer = new();

    [TestCase("华为发布了新的芯片", "华为/Organization")]
    [TestCase("他考上了清华", "清华/Organization")]
    [TestCase("NASA宣布了新的计划", "NASA/Organization")]
    [TestCase("日韩两国举行会谈", "韩/Place")]
    [TestCase("原告是瑞泰（苏州）电子科技有限公司", "瑞泰（苏州）电子科技有限公司/Organization")]
    [TestCase("他住在南京市中山北路", "中山北路/Place")]
    [TestCase("阿芳昨天去找小磊了", "阿芳/Person")]
    [TestCase("耶律洪基笑着说", "耶律洪基/Person")]
    [TestCase("导演是山田健一", "山田健一/Person")]
    [TestCase("诗人T·S·艾略特写过这句话", "T·S·艾略特/Person")]
    public void FindsTheName(string text, string name) => Assert.That(Analyzer.Names(text), Does.Contain(name));

    [TestCase("我买了三斤苹果")]
    [TestCase("每天服用阿莫西林和布洛芬")]
    [TestCase("泪泪泪泪，太难过了")]
    public void FindsNoName(string text) => Assert.That(Analyzer.Names(text), Is.Empty);

    [Test]
    public void ACompoundNeverHoldsHalfAPairOfParentheses()
    {
        string[] texts = ["瑞泰（苏州电子科技有限公司", "（苏州）电子科技有限公司", "瑞泰苏州）电子科技有限公司"];

        IEnumerable<Entity> entities = texts.SelectMany(text => Analyzer.Analyze(text).Entities);

        Assert.That(entities.Select(entity => entity.Text), Is.Not.Empty.And.None.Match("[（）]"));
    }
}
