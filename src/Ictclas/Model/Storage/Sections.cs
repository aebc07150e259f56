using System.Runtime.CompilerServices;

namespace Ictclas.Model.Storage;

/// <summary>A model's named arrays, whether they lie in a file or come straight from the trainer.</summary>
internal sealed class Sections(string origin)
{
    private readonly Dictionary<string, Section> byName = new(StringComparer.Ordinal);

    public IEnumerable<string> Names => byName.Keys.Order(StringComparer.Ordinal);

    public bool Has(string name) => byName.ContainsKey(name);

    /// <summary>Whether it has the sections of a hash table.</summary>
    public bool HasTable(string name) => Has(name + ".slots");

    /// <summary>The section, which must hold at least <paramref name="least"/> whole items.</summary>
    public FlatArray<T> Get<T>(string name, int least = 1)
        where T : unmanaged
    {
        FlatArray<byte> bytes = Bytes(name);
        FlatArray<T> items = bytes.Cast<T>();
        return items.Length >= least && bytes.Length % Unsafe.SizeOf<T>() == 0 ? items : throw Damaged(name);
    }

    public FlatArray<byte> Bytes(string name) =>
        byName.TryGetValue(name, out Section? section) ? section.Bytes : throw Damaged(name);

    public void Map(string name, FlatArray<byte> bytes) => byName[name] = new Section(bytes);

    public void Remove(string name) => byName.Remove(name);

    public void RemoveTable(string name)
    {
        Remove(name + ".pilots");
        Remove(name + ".slots");
    }

    public void Set<T>(string name, ReadOnlySpan<T> items)
        where T : unmanaged => Map(name, FlatArray<T>.CopyOf(items).Cast<byte>());

    /// <summary>A set that shares these arrays and can be added to on its own.</summary>
    public Sections Fork()
    {
        var fork = new Sections(origin);
        foreach ((string name, Section section) in byName)
        {
            fork.byName[name] = section;
        }

        return fork;
    }

    public ModelException Damaged(string name) =>
        new(origin, $"the model is damaged: section '{name}' is missing or malformed");

    // A class, so that start-up finds the dictionary's code already compiled.
    private sealed class Section(FlatArray<byte> bytes)
    {
        public FlatArray<byte> Bytes { get; } = bytes;
    }
}
