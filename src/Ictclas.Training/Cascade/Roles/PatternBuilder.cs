using Ictclas.Cascade.Roles;

namespace Ictclas.Training.Cascade.Roles;

/// <summary>Compiles a layer's patterns into the automaton of <see cref="RoleModel.Patterns"/>.</summary>
internal static class PatternBuilder
{
    // Zhang 2002, §1.3, a prefix before a given name, then the same with a U or V token at either end.
    private const string PersonPatterns = "BBCD BBE BBZ BCD BE BG BXD BZ CD FS FE XD Y Z S UCD UE UZ BCV BV XV UCV UV";

    /// <param name="set">The layer.</param>
    /// <param name="names">
    /// The role sequences of the names that were seen, from which all but persons learn their patterns.
    /// </param>
    public static RoleCosts[] Build(RoleSet set, IEnumerable<int[]> names)
    {
        bool exact = set == RoleSet.Person;
        var states = new Dictionary<(int Memory, int Role), int>();
        var rows = new List<RoleCosts> { default };
        int[] RolesOf(string letters) => [.. letters.Select(letter => (int)set[letter])];

        foreach (int[] pattern in exact ? PersonPatterns.Split(' ').Select(RolesOf) : names)
        {
            int state = 0;
            foreach (int role in pattern)
            {
                // A learnt state remembers only how the name opened and its last role, so modifiers may recur.
                if (states.TryAdd((exact ? state : pattern[0], role), rows.Count))
                {
                    rows.Add(default);
                }

                RoleCosts row = rows[state];
                row[role] = (ushort)states[(exact ? state : pattern[0], role)];
                (rows[state], state) = (row, row[role]);
            }
        }

        return [.. rows];
    }
}
