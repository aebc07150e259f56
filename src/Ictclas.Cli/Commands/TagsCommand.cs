using Ictclas.Cli.Output;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cli.Commands;

internal sealed class TagsCommand() : Subcommand("tags", "Explain each tag, in English and Chinese.")
{
    protected override int Run()
    {
        var table = new Table("pku", "pku1", "ud", "English", "中文");
        foreach (TagInfo tag in TagSet.All.OrderBy(tag => tag.Name, StringComparer.OrdinalIgnoreCase))
        {
            table.Add(tag.Name, tag.Level1, tag.Universal, tag.English, tag.Chinese);
        }

        Destination.WriteAll(table.ToString());
        return Program.Done;
    }
}
