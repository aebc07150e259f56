using System.CommandLine;
using Ictclas.Cli.Output;
using Ictclas.Model.Storage;
using Ictclas.Training;

namespace Ictclas.Cli.Commands;

internal sealed class ModelCommand : Command
{
    public ModelCommand()
        : base("model", "Look into a model.")
    {
        Add(new Query("info", "Print its layers, sources, counts and sections.", Describe));
        Add(new Query("verify", "Check every checksum.", Verify));
        Add(new Query("export", "Print its dictionary, as a word list: word, count and tag.", model => string.Concat(LexiconExport.Words(model).Select(word => $"{word.Text}\t{word.Frequency}\t{word.Tag}\n"))));
    }

    private static string Describe(LexicalModel model)
    {
        Manifest manifest = model.File.Manifest;
        Table sources = new("source", "use", "entries"), sections = new("section", "bytes");
        manifest.Sources.ForEach(source => sources.Add(Terminal.Disarm(source.Name), source.Use, $"{source.Entries}"));
        manifest.Sections.ForEach(section => sections.Add(section.Name, $"{section.Length}"));
        return $"model: {model.Name}\nformat: {ModelFile.Version}\nbytes: {model.File.Length}\nlayers: {LayerNames.Of(model.Layers)}\ntags: {string.Join(' ', manifest.Tags)}\n" +
            $"{string.Concat(manifest.Counts.Select(count => $"{count.Name}: {count.Value}\n"))}\n{sources}\n{sections}";
    }

    private static string Verify(LexicalModel model)
    {
        model.File.Verify();
        return $"{model.Name}: all {model.File.Manifest.Sections.Count} sections are whole\n";
    }

    private sealed class Query : Subcommand
    {
        private readonly Func<LexicalModel, string> answer;
        private readonly Func<string?> file, option, output;

        public Query(string name, string description, Func<LexicalModel, string> answer)
            : base(name, description)
        {
            this.answer = answer;
            file = OneFile("MODEL", "Default: the embedded model.", ArgumentArity.ZeroOrOne);
            option = Text("--model", "FILE", "The same as MODEL.");
            output = Text("--output", "FILE", "Write here instead of to standard output.", "-o");
        }

        protected override int Run()
        {
            string[] paths = [.. new[] { option(), file() }.OfType<string>()];
            using LexicalModel model = paths switch
            {
                [] => LexicalModel.Default,
                [string path] => LexicalModel.Open(path),
                _ => throw new UsageException("name one model"),
            };
            Destination.WriteAll(answer(model), output(), paths);
            return Program.Done;
        }
    }
}
