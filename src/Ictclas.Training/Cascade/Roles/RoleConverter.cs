using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;
using Ictclas.UserWords;

namespace Ictclas.Training.Cascade.Roles;

internal readonly record struct RoleStep(WordId Word, RoleId Role);

/// <summary>
/// Converts tags to roles, over the tokens that a layer will really meet: the rough cut of a model that has not seen
/// the text.
/// </summary>
internal sealed class RoleConverter(NameOrigins origins, RoleSet set)
{
    private readonly Workspace work = new();

    public RoleStep[] Convert(Sample sample, Fold fold)
    {
        Name[] all = [.. origins.NamesOf(sample)];
        Name[] own = Outermost(all.Where(name => name.Origin.Layer == set));
        Load(sample.Atoms, Outermost(all.Where(IsSeenAsToken)));
        List<Edge> free = set == RoleSet.Person && own.Length > 0 ? fold.RoughCut(work) : [];
        foreach (Name name in own)
        {
            WallUnlessSplit(name.Start, name, own, free);
            WallUnlessSplit(name.End, name, own, free);
        }

        List<Edge> tokens = fold.RoughCut(work);
        RoleId[] roles = Spell(tokens, own, fold);
        RoleId RoleOf(int i) => roles[i] != RoleId.Other ? roles[i] : OuterRole(roles, i, tokens[i], fold);

        return [.. tokens.Select((token, i) => new RoleStep(token.Word, RoleOf(i)))];
    }

    /// <summary>The roles of a listed name, cut as if it were unknown.</summary>
    public RoleStep[] Convert(ListedName listed, Fold fold)
    {
        Load(listed.Atoms, []);
        if (listed.Name.Origin != Origin.Chinese || fold.Entries[fold.RoughCut(work)[0].Word].Name.IsName)
        {
            work.Sentence.Forbid(0, listed.Atoms.Length);
        }

        List<Edge> tokens = fold.RoughCut(work);
        RoleId[] roles = Spell(tokens, [listed.Name], fold);
        IEnumerable<RoleStep> steps = roles.Select((role, i) => new RoleStep(tokens[i].Word, role));
        return [.. steps.Where(step => step.Role != RoleId.Other)];
    }

    private static Name[] Outermost(IEnumerable<Name> names)
    {
        var outer = new List<Name>();
        foreach (Name name in names.OrderBy(name => name.Start).ThenByDescending(name => name.End))
        {
            if (outer.Count == 0 || name.Start >= outer[^1].End)
            {
                outer.Add(name);
            }
        }

        return [.. outer];
    }

    private bool IsSeenAsToken(Name name) =>
        set.Sees.Has(name.Origin.Layer.Source) && name.Origin is not (Origin.PlaceCompound or Origin.Surname);
    // What the layers below find stands as one token of its class.
    private void Load(Atom[] atoms, Name[] lower)
    {
        work.Sentence.Load(atoms);
        foreach (Name name in lower)
        {
            work.Sentence.Fix(new UserSpan(name.Start, name.End, new UserTag(name.Origin.IsPerson ? "nr" : "ns")));
        }
    }

    // A word of two characters may straddle the end of a Chinese name: Zhang's U and V.
    private void WallUnlessSplit(int position, Name name, Name[] names, List<Edge> free)
    {
        bool split = name is { Origin: Origin.Chinese, Surname: 1 } &&
            free.Exists(token => token.Start == position - 1 && token.End == position + 1) &&
            names.Count(other => other.Start == position || other.End == position) == 1;
        if (!split)
        {
            work.Sentence.Wall(position);
        }
    }

    private RoleId[] Spell(List<Edge> tokens, Name[] names, Fold fold)
    {
        var spelling = new RoleSpelling(origins, fold.Entries, work.Sentence);
        RoleId[] roles = new RoleId[tokens.Count];
        foreach (Name name in names)
        {
            int first = tokens.FindIndex(token => token.End > name.Start);
            int last = tokens.FindLastIndex(token => token.Start < name.End);
            string letters = spelling.Of(name, tokens[first..(last + 1)]);
            foreach ((int i, char letter) in letters.Take(last + 1 - first).Index())
            {
                roles[first + i] = set[letter];
            }
        }

        return roles;
    }

    private RoleId OuterRole(RoleId[] roles, int index, Edge token, Fold fold)
    {
        bool after = index > 0 && roles[index - 1] != RoleId.Other;
        bool before = index + 1 < roles.Length && roles[index + 1] != RoleId.Other;
        bool isWhole = set == RoleSet.Organization && fold.Entries[token.Word].Name == WordClass.Organization;
        return before && after ? RoleId.Between
            : before ? RoleId.Before
            : after ? RoleId.After
            : isWhole ? set['W']
            : RoleId.Other;
    }
}
