using System.Text.RegularExpressions;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Corpora;

/// <summary>
/// Those who mark names in posts often skip an @handle, so an unmarked one says nothing of the names in it.
/// </summary>
internal static partial class Handles
{
    public static GoldLine LeaveOpen(GoldLine line)
    {
        if (line.MarksWords)
        {
            return line;
        }

        IEnumerable<Tagged> unmarked =
            from match in Handle().Matches(line.Text)
            let end = line.Spaces.Where(space => space > match.Index).Append(match.Index + match.Length).Min()
            where !line.Compounds.Exists(name => name.Start < end && match.Index < name.End)
            select new Tagged(match.Index, end, "");
        return line with { Compounds = [.. line.Compounds, .. unmarked] };
    }

    [GeneratedRegex(@"(?<=@)[\w-]{1,15}")]
    private static partial Regex Handle();
}
