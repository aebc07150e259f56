using System.Runtime.CompilerServices;

namespace Ictclas;

/// <summary>Checks of what callers pass in.</summary>
internal static class Arguments
{
    /// <summary>Refuses a list that is null, or holds a null.</summary>
    public static void CheckItems<T>(
        IReadOnlyList<T>? items,
        [CallerArgumentExpression(nameof(items))] string name = "")
        where T : class
    {
        ArgumentNullException.ThrowIfNull(items, name);
        for (int i = 0; i < items.Count; i++)
        {
            if (items[i] is null)
            {
                throw new ArgumentNullException(name, $"Item {i} is null.");
            }
        }
    }
}
