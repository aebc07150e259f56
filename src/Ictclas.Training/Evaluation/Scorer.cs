using Ictclas.Model.Lexicons;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Evaluation;

/// <summary>Counts exact matches of spans, line by line.</summary>
/// <param name="isNew">Whether training never saw a word.</param>
/// <param name="rename">Gives a tag of the corpus its name in the scheme that is scored.</param>
/// <param name="loneNames">Whether a bracket round one word counts. A tagged corpus marks no such names.</param>
internal sealed class Scorer(Func<string, bool> isNew, Func<string, string> rename, bool loneNames)
{
    private static readonly string[] Order =
    [
        "seg",
        "oov",
        "seg_whole",
        "pos",
        "pos_level1",
        "per",
        "per_new",
        "translit",
        "loc",
        "loc_new",
        "org",
        "org_new",
        "crossed",
    ];
    private static readonly string[] NameTags = ["nr", "ns", "nt"];
    private static readonly string[] NameFigures = ["per", "loc", "org"];

    private readonly Dictionary<string, Score> scores = Order.ToDictionary(name => name, _ => default(Score));

    public Dictionary<string, Score> Scores => scores.Where(score => score.Value.Gold > 0).ToDictionary();

    /// <summary>The outermost names, with a surname and its given name as one.</summary>
    public static List<Tagged> Entities(GoldLine line)
    {
        if (line.ListsNames)
        {
            return [.. PartialSamples.Outermost(line.Compounds.Where(name => NameTags.Contains(name.Tag)))];
        }

        List<Tagged> compounds =
            line.Compounds.FindAll(compound => NameTags.Contains(compound.Tag) && !line.IsLone(compound));
        return
        [
            .. compounds,
            .. line.WholeNames()
                .Select(name =>
                    name.Word with
                    {
                        Tag = name.Word.Tag.Length > 2 ? name.Word.Tag[..2] : name.Word.Tag,
                    })
                .Where(word => NameTags.Contains(word.Tag))
                .Where(word =>
                    !compounds.Exists(compound => compound.Start <= word.Start && word.Start < compound.End)),
        ];
    }

    public void Add(GoldLine gold, Analysis analysis)
    {
        GoldLine found = Annotate(analysis);
        IEnumerable<Tagged> New(IEnumerable<Tagged> spans) => spans.Where(span => isNew(gold.TextOf(span)));

        Count("seg", Cuts(gold.Words), Cuts(found.Words));
        Count("oov", New(Cuts(gold.Words)), Cuts(found.Words), recallOnly: true);
        Score crossed = scores["crossed"];
        int count = Crossed(gold.Words, found.Words, gold.Text.Length);
        scores["crossed"] = new Score(crossed.Right + count, crossed.Gold + gold.Words.Count, Found: 0);
        if (gold.MarksTags)
        {
            List<Tagged> wanted = gold.Words.ConvertAll(word => word with { Tag = rename(word.Tag) });
            List<Tagged> given =
                [.. analysis.Tokens.Select(token => new Tagged(token.Start, token.End, rename(token.Tag)))];
            Count("seg_whole", WholeCuts(gold), WholeCuts(found));
            Count("pos", wanted, given);
            Count("pos_level1", FirstLevel(wanted), FirstLevel(given));
            Count("translit", gold.Words.Where(IsTransliterated), found.Words.Where(IsTransliterated));
        }

        (List<Tagged> goldNames, List<Tagged> foundNames) = (Entities(gold), Entities(found));
        foreach ((string tag, string figure) in NameTags.Zip(NameFigures))
        {
            List<Tagged> wanted = goldNames.FindAll(name => name.Tag == tag);
            List<Tagged> given = foundNames.FindAll(name => name.Tag == tag);
            Count(figure, wanted, given);
            Count(figure + "_new", New(wanted), given, recallOnly: true);
        }
    }

    // The analysis as the corpus would write it: each word of a name tagged as one, and the outermost compounds.
    private GoldLine Annotate(Analysis analysis)
    {
        var tags = new string?[analysis.Text.Length];
        var compounds = new List<Tagged>();
        foreach (Entity entity in analysis.Entities)
        {
            string tag = NameTags[(int)entity.Kind];
            Token first =
                analysis.Tokens.FirstOrDefault(token => token.Start == entity.Start && token.End <= entity.End);
            if (first.Text is null)
            {
                continue;
            }

            // The corpus writes a Chinese person as two words with no bracket, and any other long name with one.
            bool isCutPerson = entity.Kind == EntityKind.Person && IsSurnameAndGiven(entity, first, analysis);
            if (first.End < entity.End && !isCutPerson)
            {
                compounds.Add(new Tagged(entity.Start, entity.End, tag));
            }
            else if (loneNames)
            {
                tags.AsSpan(entity.Start..entity.End).Fill(tag);
            }
            else if (TagSet.NameClassOf(first.Tag) is { IsName: true } tagged)
            {
                tags.AsSpan(entity.Start..entity.End).Fill(NameTags[(int)tagged.Kind]);
            }
        }

        return new GoldLine(
            analysis.Text,
            [.. analysis.Tokens.Select(token => new Tagged(token.Start, token.End, tags[token.Start] ?? ""))],
            compounds);
    }

    private static bool IsSurnameAndGiven(Entity person, Token first, Analysis analysis)
    {
        Token second = analysis.Tokens.FirstOrDefault(token => token.Start == first.End);
        return first.Text.EnumerateRunes().Count() <= 2 && TagSet.NameClassOf(first.Tag) == WordClass.Person &&
            second.Tag == first.Tag && second.End == person.End;
    }

    // The gold words that an output word overlaps, with neither inside the other.
    private static int Crossed(List<Tagged> gold, List<Tagged> found, int length)
    {
        var holding = new Tagged[length];
        found.ForEach(word => holding.AsSpan(word.Start..word.End).Fill(word));
        bool CrossesStart(Tagged word) =>
            holding[word.Start] is var other && other.Start < word.Start && other.End < word.End;
        bool CrossesEnd(Tagged word) =>
            holding[word.End - 1] is var other && other.Start > word.Start && other.End > word.End;
        return gold.Count(word => CrossesStart(word) || CrossesEnd(word));
    }

    private static IEnumerable<Tagged> Cuts(IEnumerable<Tagged> words) => words.Select(word => word with { Tag = "" });

    private static IEnumerable<Tagged> WholeCuts(GoldLine line) => Cuts(line.WholeNames().Select(name => name.Word));
    private static IEnumerable<Tagged> FirstLevel(List<Tagged> words) =>
        words.Select(word => word with { Tag = word.Tag[..1].ToUpperInvariant() });

    // The corpus does not mark foreign names, but it cuts every Chinese one into parts of one or two characters.
    private static bool IsTransliterated(Tagged word) => word.Tag == "nr" && word.Length > 2;

    private void Count(string figure, IEnumerable<Tagged> gold, IEnumerable<Tagged> found, bool recallOnly = false)
    {
        HashSet<Tagged> wanted = [.. gold], given = [.. found];
        Score score = scores[figure];
        int right = wanted.Count(given.Contains);
        scores[figure] =
            new Score(score.Right + right, score.Gold + wanted.Count, recallOnly ? 0 : score.Found + given.Count);
    }
}
