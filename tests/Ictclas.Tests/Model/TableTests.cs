using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Tests.Model;

public class TableTests
{
    [Test]
    public void TheTrieHoldsWhatADictionaryHolds([Values(3, 40, 3000)] int symbols)
    {
        var random = new Random(symbols);
        string Key() =>
            string.Concat(Enumerable.Range(0, random.Next(1, 6)).Select(_ => (char)random.Next(1, symbols)));
        Dictionary<string, int> keys = Enumerable
            .Range(0, 2000)
            .Select(_ => Key())
            .Distinct()
            .Skip(5)
            .ToDictionary(key => key, _ => random.Next(1, TrieNode.Limit));

        var trie = new DoubleArray(FlatArray<TrieNode>.CopyOf(DoubleArrayBuilder.Build(keys, symbols)));

        string[] queries =
        [
            .. keys.Keys,
            .. keys.Keys.Select(key => key[..^1]),
            .. keys.Keys.Select(key => key + "\0"),
            .. keys.Keys.Select(_ => Key()),
        ];
        Assert.That(
            queries.Select(key => key.Aggregate(DoubleArray.Root, (node, symbol) => trie.Step(node, symbol)).Value),
            Is.EqualTo(queries.Select(key => keys.GetValueOrDefault(key))));
    }

    [Test]
    public void ThePerfectHashFindsEveryKeyAndAlmostNoOther([Values(0, 1, 20_000)] int count)
    {
        var sections = new Sections("test");
        int[] numbers = [.. Enumerable.Range(0, count)];
        HashTableBuilder.SetScalars(
            sections,
            "table",
            numbers.Select(number => (PerfectHash.Key(1, number), number - 10_000)));

        var table = new ScalarTable(sections, "table");

        Assert.That(
            numbers.Select(number => table[PerfectHash.Key(1, number)]),
            Is.EqualTo(numbers.Select(number => number - 10_000)));
        Assert.That(
            Enumerable.Range(0, 100_000).Count(number => table[PerfectHash.Key(2, number)] != 0),
            Is.LessThan(12));
    }
}
