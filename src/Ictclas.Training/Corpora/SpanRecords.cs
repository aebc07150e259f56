using System.Text;
using System.Text.Json;

namespace Ictclas.Training.Corpora;

/// <summary>Reads JSON Lines that have a <c>text</c> and its <c>entities</c>, with offsets in code points.</summary>
internal static class SpanRecords
{
    public static GoldLine Parse(string record, Func<string, InputException> error)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(record);
            JsonElement root = document.RootElement;
            IEnumerable<Tagged> names =
                from entity in root.GetProperty("entities").EnumerateArray()
                let tag = TagOf(entity.GetProperty("kind").GetString())
                select new Tagged(entity.GetProperty("start").GetInt32(), entity.GetProperty("end").GetInt32(), tag);
            return LineOf(root.GetProperty("text").GetString() ?? "", [.. names], error);
        }
        catch (Exception cause)
            when (cause is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw error("the record is not a text with entities, each with a start, an end and a kind");
        }
    }

    private static string TagOf(string? kind) =>
        kind switch { "person" => "nr", "place" => "ns", "organization" => "nt", _ => "" };

    private static GoldLine LineOf(string text, List<Tagged> names, Func<string, InputException> error)
    {
        var bare = new StringBuilder();
        List<int> offsets = [], spaces = [];
        foreach (Rune point in text.EnumerateRunes())
        {
            offsets.Add(bare.Length);
            if (Rune.IsWhiteSpace(point))
            {
                spaces.Add(bare.Length);
            }
            else
            {
                bare.Append(point.ToString());
            }
        }

        offsets.Add(bare.Length);
        int length = offsets.Count - 1;
        Tagged Packed(Tagged name) => name.Start >= 0 && name.Start < name.End && name.End <= length
            ? name with { Start = offsets[name.Start], End = offsets[name.End] }
            : throw error($"the span from {name.Start} to {name.End} is not within its text of {length} characters");
        List<Tagged> packed = [.. names.Select(Packed).Where(name => name.Length > 0)];
        return new GoldLine(bare.ToString(), [], packed) { Spaces = [.. spaces] };
    }
}
