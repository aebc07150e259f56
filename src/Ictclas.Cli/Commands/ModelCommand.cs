using System.CommandLine;
using Ictclas.Cli.Output;
using Ictclas.Training;

namespace Ictclas.Cli.Commands;

internal sealed class ModelCommand : Command
{
    public ModelCommand()
        : base("model", "Look into a model.")
    {
        Add(new Query("info", "Print its layers, sources, counts and sections.", Describe));
        Add(new Query("verify", "Check every checksum.", Verify));
        Add(new Query("export", "Print its dictionary, as a word list: word, count and tag.", Export));
    }

    private static string Describe(ModelInspector model)
    {
        Table sources = new("source", "use", "entries"), sections = new("section", "bytes");
        foreach ((string name, string use, long entries) in model.Sources)
        {
            sources.Add(Terminal.Disarm(name), use, $"{entries}");
        }

        foreach ((string name, long bytes) in model.Sections)
        {
            sections.Add(name, $"{bytes}");
        }

        string[] lines =
        [
            $"model: {model.Name}",
            $"format: {model.Format}",
            $"bytes: {model.Bytes}",
            $"layers: {LayerNames.Of(model.Layers)}",
            $"tags: {string.Join(' ', model.Tags)}",
            .. model.Counts.Select(count => $"{count.Name}: {count.Value}"),
        ];
        return $"{string.Join('\n', lines)}\n\n{sources}\n{sections}";
    }

    private static string Export(ModelInspector model) =>
        string.Concat(model.Words().Select(word => $"{word.Text}\t{word.Count}\t{word.Tag}\n"));

    private static string Verify(ModelInspector model)
    {
        model.Verify();
        return $"{model.Name}: all {model.Sections.Count} sections are whole\n";
    }

    private sealed class Query : Subcommand
    {
        private readonly Func<ModelInspector, string> answer;
        private readonly Func<string?> file, option, output;

        public Query(string name, string description, Func<ModelInspector, string> answer)
            : base(name, description, $"model {name} own.model")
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
            Destination.WriteAll(answer(new ModelInspector(model)), output(), paths);
            return Program.Done;
        }
    }
}
