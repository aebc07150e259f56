using Ictclas.Cascade;
using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Entities;

/// <summary>Trains the <see cref="LastPass"/>, from what the cascade makes of text that it has not learnt.</summary>
/// <param name="data">The labelled lines and the gazetteers.</param>
/// <param name="scouts">For each fold, a finished model that has neither counted it nor learnt from it.</param>
internal sealed class EntityTrainer(TrainingData data, ModelTables[] scouts)
{
    /// <summary>
    /// A head ends at least this many names of several words, in at least one of so many of its uses.
    /// </summary>
    private const int LeastHeadUses = 2;
    private const int HeadEvery = 60;

    // What an example counts for, where one of gold or of marked names counts for 1.
    private const float SilverWeight = 0.2f;
    private const float TaggedLabelWeight = 2;

    private readonly Pipeline[] pipelines =
        [.. scouts.Select(scout => new Pipeline(CascadePlan.For(scout, Layers.All, NBest.Usual)))];

    private readonly TextWorkspace scratch = new();
    private readonly SpanLearner learner = new();

    public void Write(Sections sections)
    {
        IEnumerable<GoldLine> lines = data.Corpus.Concat(data.Partial).Where(line => line.MarksNames);
        List<NameLesson> lessons = [.. lines.Concat(JointNames.Of(data.Corpus)).SelectMany(NameLesson.Of)];
        var names = new KnownNames<ulong>(data, text => (true, scouts[0].Spelling.KeyOfName(text)));
        sections.Set<byte>(EntityKnowledge.HeadSection, FindHeads(lessons));
        lessons.AddRange(LegalForms.LessonsFrom(lessons));
        foreach (IGrouping<int, NameLesson> fold in lessons.GroupBy(lesson => lesson.Line.Fold))
        {
            Sections own = sections.Fork();
            WriteGazetteer(own, names, fold.Key);
            EntityKnowledge knowledge = scouts[fold.Key].KnowledgeIn(own);
            Pipeline scout = pipelines[fold.Key];
            foreach (NameLesson lesson in fold)
            {
                scout.Run(lesson.Text, scratch, Detail.Entities, work => Note(lesson, work.LastPass, knowledge));
            }
        }

        WriteGazetteer(sections, names, KnownNames<ulong>.Whole);
        HashTableBuilder.Set(sections, EntityModel.Section, learner.Finish());
    }

    private static float WeightOf(GoldLine line) => line.Tier switch
    {
        Tier.Silver => SilverWeight,
        Tier.Labels when line.MarksTags => TaggedLabelWeight,
        _ => 1,
    };

    private static void WriteGazetteer(Sections sections, KnownNames<ulong> names, int fold)
    {
        IEnumerable<(ulong, int)> kinds =
            from key in names.Keys
            let known = names.In(fold, key)
            where known != Gazetted.PlainWord
            select (key, (int)known);
        HashTableBuilder.SetScalars(sections, EntityKnowledge.GazetteerSection, kinds);
    }

    private static bool Teaches(NameLesson lesson, NameSpan span, TaggedWords words) =>
        lesson.TeachesOnlyEndingAt is int end
            ? words.Lattice.Sentence[words[span.Last].End - 1].End == end
            : !lesson.IsRunTogether || words[span.First].Tag == TagId.Foreign;

    // A closing parenthesis may follow, as it does the 合伙 of （有限合伙）.
    private static bool EndsLongerName(Edge word, Sentence sentence, Dictionary<int, Mark> namesByEnd)
    {
        bool EndsWith(int atom) =>
            namesByEnd.TryGetValue(sentence[atom].End, out Mark name) && name.Start < sentence[word.Start].Start;

        return EndsWith(word.End - 1) || (sentence.CodeAt(word.End) == Symbols.LastCloser && EndsWith(word.End));
    }

    // A flag for each word and then for each character, as EntityKnowledge reads them.
    private byte[] FindHeads(List<NameLesson> lessons)
    {
        int words = scouts[0].Lexicon.Count;
        int[] uses = new int[words + scouts[0].Alphabet.Count], ends = new int[uses.Length];
        foreach (NameLesson lesson in lessons.Where(lesson => !lesson.Line.IsSilver && !lesson.IsRunTogether))
        {
            Lexicon lexicon = scouts[lesson.Line.Fold].Lexicon;
            Dictionary<int, Mark> byEnd = lesson.Marks.Where(mark => mark.IsName).ToDictionary(mark => mark.End);
            pipelines[lesson.Line.Fold].Run(lesson.Text, scratch, Detail.Words, work =>
            {
                for (int i = 0; i < work.Path.Count; i++)
                {
                    Edge edge = work.EdgeOf(i);
                    bool isCommon = lexicon.Entries[edge.Word].Band >= EntityKnowledge.CommonBand;
                    int index = isCommon ? edge.Word : words + work.Sentence.CodeAt(edge.End - 1);
                    bool isHead = EndsLongerName(edge, work.Sentence, byEnd);
                    uses[index]++;
                    ends[index] += isHead ? 1 : 0;
                }
            });
        }

        return [.. ends.Select((count, i) => (byte)(count >= LeastHeadUses && count * HeadEvery >= uses[i] ? 1 : 0))];
    }

    private void Note(NameLesson lesson, LastPass pass, EntityKnowledge knowledge)
    {
        pass.Words.Load(knowledge);
        var oracle = new SpanOracle(lesson, pass.Words);
        var features = new SpanFeatures(pass.Words, knowledge, lesson.Text, knowledge.Templates);
        var keys = new Buffer<ulong>();
        NameSpan[] spans = [.. pass.Finder.FindWords().ToArray(), .. pass.Finder.FindCompounds(knowledge)];
        foreach (NameSpan span in spans)
        {
            Answers right = oracle.For(span);
            if (right == Answers.Any || !Teaches(lesson, span, pass.Words))
            {
                continue;
            }

            keys.Clear();
            SpanFacts facts = features.FactsOf(span);
            features.ExtractFirst(new KeySink(keys), span, facts);
            int first = keys.Count;
            features.ExtractRest(new KeySink(keys), span, facts);
            learner.Add(new SpanExample([.. keys.Span], first, facts.Key, span.Chosen, right, WeightOf(lesson.Line)));
        }
    }
}
