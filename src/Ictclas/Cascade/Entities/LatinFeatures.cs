using Ictclas.Cascade.Features;
using Ictclas.Model.Lexicons;
using Ictclas.Text;

namespace Ictclas.Cascade.Entities;

/// <summary>
/// The features of a name in Latin letters. Its parts are its words, even if only capitals part them.
/// </summary>
internal static class LatinFeatures
{
    private const int MostParts = 4;
    private const int EndingLength = 3;

    /// <summary>The numbers are part of the model format.</summary>
    private enum Case
    {
        Lower,
        Capitalized,
        Upper,
        Initial,
        HasDigit,
    }

    public static void Extract<TSink>(
        FeatureWriter<SpanTemplate, TSink> features,
        ReadOnlySpan<char> name,
        EntityKnowledge knowledge)
        where TSink : struct, IFeatureSink
    {
        int cases = 1, parts = 0;
        (Gazetted first, Gazetted last) = (Gazetted.None, Gazetted.None);
        for (int start = 0, end; start < name.Length && parts < MostParts; start = end)
        {
            end = EndOfPart(name, start);
            ReadOnlySpan<char> part = name[start..end];
            if (!char.IsLetterOrDigit(part[0]))
            {
                continue;
            }

            ulong key = knowledge.Spelling.KeyOfName(part);
            last = knowledge.KindsOf(key);
            first = parts == 0 ? last : first;
            cases = (cases << 3) | (int)CaseOf(part);
            parts++;
            if (part.Length < name.Length)
            {
                features.AddKey(SpanTemplate.InnerWord, ~key);
            }
        }

        features.Add(SpanTemplate.Case, cases, Math.Min(name.Length / 2, 8));
        features.Add(SpanTemplate.Case, cases, 0, 1);
        features.Add(SpanTemplate.GazetteersOfParts, (int)first, (int)last, cases);
        features.Add(SpanTemplate.GazetteersOfParts, (int)first, parts);
        features.Add(SpanTemplate.GazetteersOfParts, (int)last, MostParts + parts);
        ulong ending = knowledge.Spelling.KeyOf(name[Math.Max(name.Length - EndingLength, 0)..], before: 1);
        features.AddKey(SpanTemplate.LastLetters, ending);
    }

    // A part ends before anything but a letter or digit, and before a capital that follows a small letter.
    private static int EndOfPart(ReadOnlySpan<char> name, int start)
    {
        int end = start + 1;
        while (end < name.Length && char.IsLetterOrDigit(name[start]) && char.IsLetterOrDigit(name[end]) &&
            !(char.IsLower(name[end - 1]) && char.IsUpper(name[end])))
        {
            end++;
        }

        return end;
    }

    private static Case CaseOf(ReadOnlySpan<char> part)
    {
        foreach (char unit in part)
        {
            if (char.IsAsciiDigit(Characters.Narrow(unit)))
            {
                return Case.HasDigit;
            }
        }

        return !char.IsUpper(part[0]) ? Case.Lower
            : part.Length == 1 ? Case.Initial
            : char.IsUpper(part[^1]) ? Case.Upper
            : Case.Capitalized;
    }
}
