using Ictclas.Cascade;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.UserWords;

namespace Ictclas.Tasks.Explaining;

/// <summary>Watches the real cascade analyze a text, and writes down what it sees.</summary>
internal sealed class Explainer
{
    /// <summary>The text is analyzed once more for each of its names.</summary>
    public const int MaxLength = 2000;

    private readonly List<ExplainedSentence> sentences = [];
    private readonly LexicalAnalyzer analyzer;
    private readonly string text;
    private List<ExplainedRole> roles = [];
    private int cost;

    private Explainer(LexicalAnalyzer analyzer, string text)
    {
        (this.analyzer, this.text) = (analyzer, text);
        var work = new TextWorkspace();
        work.Sentence.RolesTagged = model => NoteRoles(model, work.Sentence);
        analyzer.Pipeline.Run(text, work, tag: true, NoteSentence);
    }

    public static Explanation Explain(LexicalAnalyzer analyzer, string text)
    {
        var explainer = new Explainer(analyzer, text);
        Analysis analysis = analyzer.Analyze(text);
        return new Explanation(analysis, explainer.sentences, [.. analysis.Entities.Select(explainer.ExplainName)]);
    }

    private string TextOf(Sentence sentence, int start, int end) => text[sentence.Atoms[start].Start..sentence.Atoms[end - 1].End];

    private void NoteRoles(RoleModel model, Workspace work) => roles.AddRange(work.Trellis.BestSequence(model).Select(step =>
        new ExplainedRole(model.Set.Source, step.Token.Start, step.Token.End, TextOf(work.Sentence, step.Token.Start, step.Token.End), model.Set.Roles[step.Role])));

    private void NoteSentence(Workspace work)
    {
        Sentence sentence = work.Sentence;
        var tags = new Dictionary<int, string>();
        for (int i = 0, user = 0; i < work.Path.Words.Count; i++)
        {
            string? own = work.Lattice.Edges[work.Path.Words[i]].Source == Source.User ? sentence.Fixed[user++].Tag : null;
            tags[work.Path.Words[i]] = own ?? analyzer.TagNames[work.Path.Tags[i]];
        }

        foreach (Bracket bracket in work.Path.Brackets.Span)
        {
            tags[bracket.Edge] = analyzer.TagNames[TagSet.TagOfName(work.Lattice.Edges[bracket.Edge].Class)];
        }

        // Pruning has since overwritten which edges survived rough segmentation.
        var rough = new Lattice();
        analyzer.Pipeline.Cascade.Model.Rough.Build(sentence, rough, work.Finder, work.NBest, analyzer.Pipeline.Cascade.Paths);
        List<ExplainedEdge> edges =
        [
            .. work.Lattice.Edges.Span.ToArray().Index()
                .Where(edge => edge.Index >= rough.RoughCount || rough.Edges[edge.Index].Live || edge.Item.Live)
                .Select(edge => new ExplainedEdge(edge.Item, TextOf(sentence, edge.Item.Start, edge.Item.End), tags.GetValueOrDefault(edge.Index))),
        ];
        int[] atoms = [.. Enumerable.Range(0, sentence.Length)];
        sentences.Add(new ExplainedSentence([.. atoms.Select(i => sentence.Atoms[i].Start)], [.. atoms.Select(i => TextOf(sentence, i, i + 1))], edges, roles));
        cost += analyzer.Pipeline.Cascade.CostOfPath(work);
        roles = [];
    }

    private ExplainedName ExplainName(Entity entity)
    {
        ExplainedSentence sentence = sentences.FindLast(other => other.Offsets[0] <= entity.Start)!;
        ExplainedEdge winner = sentence.Edges.Find(edge => edge.Won && sentence.Offsets[edge.Edge.Start] == entity.Start && edge.Text == entity.Text)!;
        List<ExplainedRole> around = sentence.Roles.FindAll(role => role.Layer == winner.Layer && role.End >= winner.Edge.Start && role.Start <= winner.Edge.End);
        if (winner.Edge.Length == 1 || entity.Text.Length > WordTable.MaxWord)
        {
            return new ExplainedName(entity, winner, around, [], 0);
        }

        (List<Token> rival, int rivalCost) = ReadWithout(entity);
        return new ExplainedName(entity, winner, around, rival, rivalCost - cost);
    }

    // The tokens over a name once a dictionary forbids it, and what the whole text then costs.
    private (List<Token> Tokens, int Cost) ReadWithout(Entity name)
    {
        Pipeline without = analyzer.WithWords(new UserWord(name.Text) { IsForbidden = true }).Pipeline;
        using LexicalAnalyzer.Lease lease = analyzer.Rent();
        int total = 0;
        TextResult result = without.Run(text, lease.Work, tag: true, work => total += without.Cascade.CostOfPath(work));
        IEnumerable<Word> over = result.Tokens(analyzer.Granularity).ToArray().Where(word => word.End > name.Start && word.Start < name.End);
        return ([.. over.Select(word => new Token(text[word.Start..word.End], result.TagOf(word, analyzer.TagNames), word.Start))], total);
    }
}
