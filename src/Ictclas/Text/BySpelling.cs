using System.Runtime.CompilerServices;

namespace Ictclas.Text;

/// <summary>
/// A table of the user's words, made once for each model that uses it. A word list belongs to no model, and each
/// model folds its words in its own way.
/// </summary>
internal sealed class BySpelling<TTable>(Func<Spelling, TTable> compile)
    where TTable : class
{
    private readonly ConditionalWeakTable<Spelling, object> tables = [];

    public TTable For(Spelling spelling) => (TTable)tables.GetValue(spelling, compile.Invoke);
}
