namespace Ictclas.Training.Corpora.Labels;

/// <summary>Knows what label files call the three kinds of name, and counts the labels that are none of them.</summary>
internal sealed class KindNames
{
    private const int MostShown = 20;

    private static readonly Dictionary<string, string> Tags = new (string Tag, string Names)[]
    {
        ("nr", "nr per person persons people name personname pername 人名 人物 姓名 人"),
        ("ns", "ns loc location locations gpe place placename address 地名 地点 地址 地理位置 位置 地點"),
        ("nt", "nt org organization organisation organizations orgname company companyname government"),
        ("nt", "机构 机构名 机构名称 机构团体 组织 组织名 组织机构 组织机构名 公司 公司名 機構 機構名 組織"),
    }
    .SelectMany(kind => kind.Names.Split(' ').Select(name => (name, kind.Tag)))
    .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, int> ignored = [];

    /// <summary>One line that names the ignored labels; null if there were none.</summary>
    public string? Warning
    {
        get
        {
            IEnumerable<string> shown = ignored.Take(MostShown).Select(label => $"{label.Key} ({label.Value})");
            string more = ignored.Count > MostShown ? $" and {ignored.Count - MostShown} more" : "";
            return ignored.Count == 0 ? null
                : $"ignored labels that are no person, place or organization: {string.Join(", ", shown)}{more}";
        }
    }

    public static bool IsKnown(string label) => Tags.ContainsKey(Plain(label));

    /// <summary><c>nr</c>, <c>ns</c> or <c>nt</c>; or empty for a label that is ignored, which it counts.</summary>
    public string TagOf(string label)
    {
        if (Tags.TryGetValue(Plain(label), out string? tag))
        {
            return tag;
        }

        ignored[label] = ignored.GetValueOrDefault(label) + 1;
        return "";
    }

    // The Weibo corpus marks a name .NAM, and a common noun .NOM.
    private static string Plain(string label)
    {
        string bare = label.EndsWith(".NAM", StringComparison.OrdinalIgnoreCase) ? label[..^".NAM".Length] : label;
        return string.Concat(bare.Where(unit => unit is not ('_' or '-' or ' ')));
    }
}
