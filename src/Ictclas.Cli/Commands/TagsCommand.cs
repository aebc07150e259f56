using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class TagsCommand() : Subcommand("tags", "Explain each tag, in English and Chinese.", "tags")
{
    protected override int Run()
    {
        var table = new Table("pku", "pku1", "ud", "English", "中文");
        foreach (PartOfSpeech tag in PartOfSpeech.All.OrderBy(tag => tag.Name, StringComparer.OrdinalIgnoreCase))
        {
            (string level1, string universal) = (tag.NameIn(TagScheme.PkuLevel1), tag.NameIn(TagScheme.Universal));
            table.Add(tag.Name, level1, universal, tag.English, tag.Chinese);
        }

        Destination.WriteAll($"{table}\n{IctTable()}");
        return Program.Done;
    }

    // The tags that ICT's set has and the first table lacks.
    private static Table IctTable()
    {
        var table = new Table("ict", "ict1", "from", "English", "中文");
        IEnumerable<PartOfSpeech> renamed =
            PartOfSpeech.All.Where(
                tag => tag.Name is [_, 'g' or 'x'] && PartOfSpeech.Find(tag.NameIn(TagScheme.Ict)) is null);
        IEnumerable<PartOfSpeech> tags = renamed.Concat(PartOfSpeech.IctSubtypes);
        foreach (PartOfSpeech tag in tags.OrderBy(tag => tag.NameIn(TagScheme.Ict), StringComparer.Ordinal))
        {
            (string name, string level1) = (tag.NameIn(TagScheme.Ict), tag.NameIn(TagScheme.IctLevel1));
            table.Add(name, level1, tag.NameIn(TagScheme.Pku), tag.English, tag.Chinese);
        }

        return table;
    }
}
