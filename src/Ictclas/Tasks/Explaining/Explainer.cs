using Ictclas.Cascade;
using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Schemes;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Tasks.Explaining;

/// <summary>Watches the real cascade analyze a text, and writes down what it sees.</summary>
internal sealed class Explainer
{
    private readonly List<ExplainedSentence> sentences = [];
    private readonly TextWorkspace scratch = new();

    // By offsets: the names that the last pass made, with its reasons. A model of format 2 gives none.
    private readonly Dictionary<(int Start, int End), (Candidate? Joined, string[] Reasons)> fromLastPass = [];
    private readonly List<(Entity Entity, string[] Reasons)> dropped = [];
    private readonly LexicalAnalyzer analyzer;
    private readonly string text;
    private List<ExplainedRole> roles = [];
    private int cost;

    private Explainer(LexicalAnalyzer analyzer, string text)
    {
        (this.analyzer, this.text) = (analyzer, text);
        LayerCascade cascade = analyzer.Pipeline.Cascade;
        IRecognizer Observed(IRecognizer layer) => layer is NameRecognizer names ? names.ObservedBy(NoteRoles) : layer;
        cascade = cascade with { Recognizers = Array.ConvertAll(cascade.Recognizers, Observed) };
        (analyzer.Pipeline with { Cascade = cascade }).Run(text, scratch, Detail.Entities, NoteSentence);
    }

    public static Explanation Explain(LexicalAnalyzer analyzer, string text)
    {
        var explainer = new Explainer(analyzer, text);
        Analysis analysis = analyzer.Analyze(text);
        return new Explanation(analysis, explainer.sentences, [.. analysis.Entities.Select(explainer.ExplainName)])
        {
            DroppedNames = [.. explainer.dropped.OrderBy(name => name.Entity.Start).Select(explainer.ExplainDrop)],
        };
    }

    private string TextOf(int start, int end)
    {
        ReadOnlySpan<Atom> atoms = scratch.Sentence.Sentence.Atoms;
        return text[atoms[start].Start..atoms[end - 1].End];
    }

    private void NoteRoles(RoleModel model)
    {
        foreach ((RoleToken token, int role) in scratch.Sentence.Trellis.BestSequence(model))
        {
            roles.Add(new ExplainedRole
            {
                Layer = (CandidateSource)model.Set.Source,
                Text = TextOf(token.Start, token.End),
                Start = token.Start,
                End = token.End,
                Letter = model.Set.Roles[role].Letter,
                Meaning = model.Set.Roles[role].Meaning,
            });
        }
    }

    private void NoteSentence(Workspace work)
    {
        int[] atoms = [.. Enumerable.Range(0, work.Sentence.Length)];
        sentences.Add(new ExplainedSentence
        {
            Atoms = [.. atoms.Select(atom => TextOf(atom, atom + 1))],
            Offsets = [.. atoms.Select(atom => work.Sentence[atom].Start)],
            SureCuts = [.. atoms.Skip(1).Where(gap => VerdictOn(gap, work) == Verdict.Cut)],
            SureJoins = [.. atoms.Skip(1).Where(gap => VerdictOn(gap, work) == Verdict.Join)],
            Candidates = CandidatesOf(work),
            Roles = roles,
        });
        cost += analyzer.Pipeline.Cascade.Decoder.CostOfPath(work);
        roles = [];
        foreach (LoneName name in work.LoneNames.Found)
        {
            if (work.Tagger.UserTagOf(name.Word) is null)
            {
                Edge edge = work.EdgeOf(name.Word);
                fromLastPass[(work.Sentence[edge.Start].Start, work.Sentence[edge.End - 1].End)] = (null, []);
            }
        }

        foreach (Decision change in ChangesOf(work))
        {
            NoteChange(change, work);
        }

        foreach (Compound name in work.Corrector.Names.Changed)
        {
            var span = new NameSpan { First = name.First, Last = name.End - 1 };
            NoteCorrection(span, name.Name, work);
        }
    }

    private void NoteCorrection(NameSpan span, WordClass name, Workspace work)
    {
        (int start, int end) = (work.EdgeOf(span.First).Start, work.EdgeOf(span.Last).End);
        (int offset, string spelling) = (work.Sentence[start].Start, TextOf(start, end));
        dropped.RemoveAll(other => other.Entity.Start == offset && other.Entity.Text == spelling);
        if (name.IsName)
        {
            string tag = analyzer.TagNames[TagId.OfName(name)];
            fromLastPass[(offset, offset + spelling.Length)] =
                (new(start, end, spelling, tag, name, CandidateSource.Tuning), []);
        }
    }

    private Verdict VerdictOn(int gap, Workspace work)
    {
        Sentence sentence = work.Sentence;
        if (analyzer.Pipeline.Cascade.Decoder is FastStep)
        {
            return work.Lattice.FirstStartingAt(gap) == Lattice.NoEdge ? Verdict.Join : Verdict.Cut;
        }

        return !sentence.IsSettled ? Verdict.Open
            : sentence.Joined[gap] ? Verdict.Join
            : sentence.SettledReach[gap - 1] == gap ? Verdict.Cut
            : Verdict.Open;
    }

    private static IEnumerable<Decision> ChangesOf(Workspace work)
    {
        Decision[] compounds = work.LastPass.Compounds.ToArray();
        IEnumerable<Decision> lostBrackets =
            from bracket in work.LastPass.HasRun ? work.Path.Brackets.ToArray() : []
            where !compounds.Any(other => other.Span.First < bracket.End && other.Span.Last >= bracket.First)
            select new Decision(NameSpan.Of(bracket, work.Lattice), WordClass.None, Cost: 0);
        return [.. compounds.Where(compound => compound.IsAChange), .. work.LastPass.ChangedWords, .. lostBrackets];
    }

    private void NoteChange(Decision change, Workspace work)
    {
        string[] reasons = LastPassReasons.For(change, work.LastPass.Words, analyzer.Model.Tables.Entities!, text);
        (int start, int end) = (work.EdgeOf(change.Span.First).Start, work.EdgeOf(change.Span.Last).End);
        (int offset, string spelling) = (work.Sentence[start].Start, TextOf(start, end));
        if (change.Name.IsNone)
        {
            dropped.Add((new Entity(spelling, change.Span.Chosen.Kind, offset), reasons));
            return;
        }

        string tag = analyzer.TagNames[TagId.OfName(change.Name)];
        Candidate? joined =
            change.Span.IsOneWord ? null : new(start, end, spelling, tag, change.Name, CandidateSource.LastPass);
        fromLastPass[(offset, offset + spelling.Length)] = (joined, reasons);
    }

    private ExplainedSentence SentenceOf(Entity entity) =>
        sentences.FindLast(other => other.Offsets[0] <= entity.Start)!;

    private Candidate WinnerOver(Entity entity) => SentenceOf(entity).Candidates.First(candidate =>
        candidate.Won && SentenceOf(entity).Offsets[candidate.Start] == entity.Start && candidate.Text == entity.Text);

    private ExplainedName ExplainDrop((Entity Entity, string[] Reasons) name) =>
        new(name.Entity, WinnerOver(name.Entity)) { IsFromLastPass = true, Reasons = name.Reasons };

    private List<Candidate> CandidatesOf(Workspace work)
    {
        IDecoder decoder = analyzer.Pipeline.Cascade.Decoder;
        Dictionary<int, string> tags = TagsOfWinners(work);
        var candidates = new List<Candidate>();
        for (int index = 0; index < work.Lattice.Edges.Length; index++)
        {
            Edge edge = work.Lattice[index];
            if (!edge.IsRough || edge.Standing.HasFlag(Standing.Survivor) || decoder is FastStep ||
                work.Shortlist.Holds(index))
            {
                int added = decoder.AddedTo(work, index);
                candidates.Add(new Candidate(edge, TextOf(edge.Start, edge.End), tags.GetValueOrDefault(index), added));
            }
        }

        return candidates;
    }

    // By edge. The sentence's words are the last that the result has.
    private Dictionary<int, string> TagsOfWinners(Workspace work)
    {
        var tags = new Dictionary<int, string>();
        Span<Word> words = scratch.Result.Words.Span[^work.Path.Count..];
        Passage passage = analyzer.TagNames.PassageOf(text, words, scratch.Result);
        for (int i = 0; i < words.Length; i++)
        {
            tags[work.Path.Words[i]] = analyzer.TagNames.Of(passage, i);
        }

        foreach (Bracket bracket in work.Path.Brackets)
        {
            tags[bracket.Edge] = analyzer.TagNames[TagId.OfName(work.Lattice[bracket.Edge].Class)];
        }

        return tags;
    }

    private ExplainedName ExplainName(Entity entity)
    {
        ExplainedSentence sentence = SentenceOf(entity);
        bool isChanged =
            fromLastPass.TryGetValue((entity.Start, entity.End), out (Candidate? Joined, string[] Reasons) change);
        Candidate winner = change.Joined ?? WinnerOver(entity);
        List<ExplainedRole> around =
        [
            .. sentence.Roles.Where(role =>
                role.Layer == winner.Source && role.End >= winner.Start && role.Start <= winner.End),
        ];
        bool canForbid = winner.Length > 1 && entity.Text.Length <= WordList.MaxWord;
        (List<Token> rival, int rivalCost) = canForbid ? ReadWithout(entity) : ([], cost);
        return new ExplainedName(entity, winner)
        {
            IsFromLastPass = isChanged && winner.Source != CandidateSource.Tuning,
            Reasons = change.Reasons ?? [],
            Roles = around,
            Rival = rival,
            Lead = Cost.ToNats(rivalCost - cost),
        };
    }

    // The tokens over a name once a dictionary forbids it, and what the whole text then costs.
    private (List<Token> Tokens, int Cost) ReadWithout(Entity name)
    {
        Pipeline without = analyzer.WithWords(new UserWord(name.Text) { IsForbidden = true }).Pipeline;
        using LexicalAnalyzer.Lease lease = analyzer.Rent();
        int total = 0;
        TextResult result =
            without.Run(text, lease.Work, Detail.Entities, work => total += without.Cascade.Decoder.CostOfPath(work));
        var tokens = new List<Token>();
        foreach (Word word in result.Tokens(analyzer.Granularity))
        {
            if (word.End > name.Start && word.Start < name.End)
            {
                string tag = analyzer.TagNames.OfLone(text, word, result);
                tokens.Add(new Token(text[word.Start..word.End], tag, word.Start));
            }
        }

        return (tokens, total);
    }
}
