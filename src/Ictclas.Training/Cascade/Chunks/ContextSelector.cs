using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Chunks;

/// <summary>Chooses which contexts the output model keeps (Zhou 2005, §2.3).</summary>
internal static class ContextSelector
{
    private const int MaxLoops = 4;

    /// <summary>
    /// Template by template, keeps each context that corrects more errors than it makes on the half that it was not
    /// learnt from.
    /// </summary>
    public static bool[] ByErrors(ChunkData data)
    {
        bool[] useful = [.. data.Contexts.Select(context => context.Template == 0)];
        for (int loop = 0, found = int.MaxValue; loop < MaxLoops && found > useful.Count(kept => kept) / 10; loop++)
        {
            found = Enumerable.Range(1, ChunkData.Templates - 1).Sum(template => AddUseful(data, useful, template));
        }

        return useful;
    }

    public static bool[] ByFrequency(ChunkData data, int count)
    {
        bool[] kept = new bool[data.Contexts.Count];
        IEnumerable<int> ranked = Enumerable.Range(0, kept.Length)
            .OrderBy(id => data.Contexts[id].Template != ChunkData.PatternTemplate)
            .ThenByDescending(id => data.Contexts[id].Count);
        foreach (int id in ranked.Take(count))
        {
            kept[id] = true;
        }

        return kept;
    }

    // Zhou's equation 6.
    private static int AddUseful(ChunkData data, bool[] useful, int template)
    {
        bool[] widened = [.. useful.Select((kept, id) => kept || data.Contexts[id].Template == template)];
        bool[] before = Errors(data, useful), after = Errors(data, widened);
        int[] corrections = new int[useful.Length];
        for (int atom = 0; atom < before.Length; atom++)
        {
            if (data.Features[(atom * ChunkData.Templates) + template] is int context and not ChunkData.NoContext)
            {
                corrections[context] += (before[atom] ? 1 : 0) - (after[atom] ? 1 : 0);
            }
        }

        int[] added = [.. Enumerable.Range(0, useful.Length).Where(id => !useful[id] && corrections[id] > 0)];
        Array.ForEach(added, id => useful[id] = true);
        return added.Length;
    }

    private static bool[] Errors(ChunkData data, bool[] selected)
    {
        bool[] wrong = new bool[data.States.Count];
        Parallel.For(0, 2, half =>
        {
            ILookup<bool, ChunkSentence> heldOut =
                data.Sentences.ToLookup(sentence => Sample.HalfOf(sentence.Fold) == half);
            var model = new Miim(data, selected, [.. heldOut[false]], epochs: 2);
            foreach (ChunkSentence sentence in heldOut[true])
            {
                model.MarkErrors(sentence, wrong);
            }
        });
        return wrong;
    }
}
