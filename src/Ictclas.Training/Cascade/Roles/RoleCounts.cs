using Ictclas.Cascade.Lattices;

namespace Ictclas.Training.Cascade.Roles;

/// <summary>One layer's counts of words in roles and of roles after roles.</summary>
internal sealed class RoleCounts(int words)
{
    /// <summary>In <see cref="Transitions"/>: the start or the end of a sentence.</summary>
    public const int Boundary = RoleId.Count;

    public double[,] Emissions { get; } = new double[words, RoleId.Count];

    public double[,] Transitions { get; } = new double[RoleId.Count + 1, RoleId.Count + 1];

    public void AddSentence(RoleStep[] steps, double weight)
    {
        Add(steps, weight);
        Transitions[Boundary, steps[0].Role] += weight;
        Transitions[steps[^1].Role, Boundary] += weight;
    }

    public void Add(RoleStep[] steps, double weight)
    {
        for (int i = 0; i < steps.Length; i++)
        {
            Emissions[steps[i].Word, steps[i].Role] += weight;
            if (i > 0)
            {
                Transitions[steps[i - 1].Role, steps[i].Role] += weight;
            }
        }
    }

    public RoleCounts Copy()
    {
        var copy = new RoleCounts(words);
        Array.Copy(Emissions, copy.Emissions, Emissions.Length);
        Array.Copy(Transitions, copy.Transitions, Transitions.Length);
        return copy;
    }
}
