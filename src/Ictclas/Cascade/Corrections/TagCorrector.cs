using Ictclas.Cascade.Features;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Corrections;

/// <summary>Asks of each doubtful word whether the user's labels would tag it otherwise.</summary>
internal sealed class TagCorrector(Tagger tagger, Question question)
{
    private const int Presumption = 3 * Cost.PerNat;

    public void Run(ref CorrectedWords words, TextResult result)
    {
        if (words.Model.Cues[(int)Topic.Tag] is not CueSet doubtful)
        {
            return;
        }

        for (int i = 0; i < words.Count; i++)
        {
            // A whole Chinese name, an address and a word with the user's tag have no choice.
            if (CuesOf(words, i) is var cues && doubtful.HasAny(cues) &&
                words[i].Surname == 0 && words[i].Tag < words.Model.Tags.Count && tagger.UserTagOf(i) is null)
            {
                Change(ref words[i], Ask(ref words, i, cues, doubtful), words.Model, result);
            }
        }
    }

    private static Cues CuesOf(in CorrectedWords words, int index)
    {
        (int tag, int first, int last) = (words.TagOf(index), words.FirstCodeOf(index), words.LastCodeOf(index));
        int length = words.LengthOf(index, index);
        return Cues.Of(
            PerfectHash.Key(CueKind.TaggedWord, first, last, (tag << 3) | length),
            PerfectHash.Key(CueKind.TaggedEnding, last, tag),
            PerfectHash.Key(CueKind.TaggedOpening, first, tag),
            PerfectHash.Key(CueKind.TaggedShape, length, words.EntryOf(index).Band / 4, tag));
    }

    private static void Change(ref Word word, int answer, CorrectionModel model, TextResult result)
    {
        if (answer == word.Tag)
        {
            return;
        }

        // The word stays an entity only if it was one despite its tag.
        bool isOwn = answer >= model.Tags.Count;
        WordClass name = isOwn ? WordClass.None : new TagId((byte)answer).NameClass;
        bool isInCompound = result.IsInCompound(word);
        word.Name = isInCompound || word.Name.IsNone ? name : word.Name;
        word.Tag = isOwn ? ~result.UserTags.Count : answer;
        if (isOwn)
        {
            result.UserTags.Add(model.OwnTags[answer - model.Tags.Count]);
        }
    }

    private int Ask(ref CorrectedWords words, int index, in Cues cues, CueSet doubtful)
    {
        (int usual, int start, int window) = (words[index].Tag, words[index].Start, words.WindowOf(index, index));
        question.Ask(Topic.Tag, words[index].End, cues, ref words.Surroundings);
        question.Offer(new Option { Answer = usual, Start = start }, usual, window);
        MetCues met = doubtful.Among(cues);
        for (int tag = 0; tag < words.Model.Tags.Count + words.Model.OwnTags.Length; tag++)
        {
            if (tag != usual && met.Offer(tag))
            {
                question.Offer(new Option { Answer = tag, Start = start, Prior = Presumption }, tag, window);
                Extract(words, index, usual);
            }
        }

        return question.Options[words.Model.Judge!.Choose(question)].Answer;
    }

    private void Extract(in CorrectedWords words, int index, int usual)
    {
        (int word, int before, int after) = (words.KeyOf(index), words.KeyOf(index - 1), words.KeyOf(index + 1));
        question.Add(CorrectionTemplate.Tag, usual, words[index].Name);
        question.Add(CorrectionTemplate.Spelling, word);
        question.Add(CorrectionTemplate.Spelling, word, usual + 1);
        question.Add(CorrectionTemplate.Shape, usual, words.LengthOf(index, index), (int)words.EdgeOf(index).Source);
        question.Add(CorrectionTemplate.FirstCluster, words.EntryOf(index).Cluster, usual);
        question.Add(CorrectionTemplate.FirstCharacter, words.FirstCodeOf(index));
        question.Add(CorrectionTemplate.LastCharacter, words.LastCodeOf(index));
        question.Add(CorrectionTemplate.WordBefore, before, usual);
        question.Add(CorrectionTemplate.WordAfter, after, usual);
        question.Add(CorrectionTemplate.TagBefore, words.TagOf(index - 1), usual);
        question.Add(CorrectionTemplate.TagAfter, words.TagOf(index + 1), usual);
        question.Add(CorrectionTemplate.WordBeforeAndWord, before, word);
        question.Add(CorrectionTemplate.WordAndWordAfter, word, after);
    }
}
