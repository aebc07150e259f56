using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class TagsCommand() : Subcommand("tags", "Explain each tag, in English and Chinese.")
{
    protected override int Run()
    {
        var table = new Table("pku", "pku1", "ud", "English", "中文");
        foreach (PartOfSpeech tag in PartOfSpeech.All.OrderBy(tag => tag.Name, StringComparer.OrdinalIgnoreCase))
        {
            (string level1, string universal) = (tag.NameIn(TagScheme.PkuLevel1), tag.NameIn(TagScheme.Universal));
            table.Add(tag.Name, level1, universal, tag.English, tag.Chinese);
        }

        Destination.WriteAll(table.ToString());
        return Program.Done;
    }
}
