using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;
using Ictclas.Cli.Jobs;
using Lexeme = System.CommandLine.Parsing.Token;

namespace Ictclas.Cli.Commands;

/// <summary>
/// A command whose options are all read as text and checked here, so that each fault is one plain line.
/// </summary>
internal abstract class Subcommand : Command
{
    // By each name of an option: what throws if its value is bad.
    private readonly Dictionary<string, Action> checks = [];
    private ParseResult? parsed;

    /// <param name="name">What the user types.</param>
    /// <param name="description">One line for the list of commands.</param>
    /// <param name="example">A command line, without the program's name.</param>
    protected Subcommand(string name, string description, string example)
        : base(name, description)
    {
        Example = example;
        SetAction(result =>
        {
            parsed = result;
            return Run();
        });
    }

    public string Example { get; }

    /// <summary>
    /// Throws for the first thing on the command line that is wrong, as far as one argument can show.
    /// </summary>
    public void CheckUsage(ParseResult result)
    {
        parsed = result;
        foreach (Lexeme token in result.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            if (token.Type == TokenType.Option && checks.TryGetValue(token.Value, out Action? check))
            {
                check();
            }
            else if (token.Value is ['-', _, ..] && token.Type == TokenType.Argument && !IsValue(token) &&
                !Path.Exists(token.Value))
            {
                string suggestion = Help.Suggest(token.Value.Split('=')[0], Options.Select(option => option.Name));
                throw new UsageException($"there is no option '{token.Value}'{suggestion}");
            }
        }
    }

    public Func<string?> Text(string name, string value, string description, params string[] aliases)
    {
        var option = new Option<string>(name, aliases) { HelpName = value, Description = description };
        Add(option);
        return () => parsed!.GetValue(option);
    }

    public Func<string[]> Repeated(string name, string description)
    {
        var option = new Option<string[]>(name) { HelpName = "FILE", Description = description + " Repeatable." };
        Add(option);
        return () => Wildcards.Expand(parsed!.GetValue(option) ?? []);
    }

    public Func<bool> Flag(string name, string description)
    {
        var option = new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero };
        Add(option);
        return () => parsed!.GetResult(option) is { Implicit: false };
    }

    /// <summary>The index of the choice, or −1 if the option is absent.</summary>
    public Func<int> Choice(string name, string description, params string[] choices)
    {
        Func<string?> text = Text(name, string.Join('|', choices), description);
        return Checked(name, () => text() is not string value ? -1
            : Array.IndexOf(choices, value) is int index and >= 0 ? index
            : throw new UsageException($"{name} must be one of {string.Join(", ", choices)}, not '{value}'"));
    }

    public Func<int> Number(string name, string description, int usual, int most)
    {
        Func<string?> text = Text(name, "N", description);
        int Parse(string value) =>
            int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int number) &&
            number >= 1 &&
            number <= most
                ? number
                : throw new UsageException($"{name} must be a number from 1 to {most}, not '{value}'");

        return Checked(name, () => text() is string value ? Parse(value) : usual);
    }

    public Func<int> Threads() =>
        Number("--threads", "Default: one for each processor.", Environment.ProcessorCount, 1024);

    public Func<string[]> Files(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = arity };
        Add(argument);
        return () => Wildcards.Expand(parsed!.GetValue(argument) ?? []);
    }

    public Func<string[]> InputFiles(string name, string description) =>
        Files(name, description, ArgumentArity.ZeroOrMore);

    public Func<string?> OneFile(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<string>(name) { Description = description, Arity = arity };
        Add(argument);
        return () => parsed!.GetValue(argument);
    }

    public Func<Decoding> Decoding()
    {
        Func<string?> name =
            Text("--encoding", "NAME", "The encoding of the files that are read. By default each one's is detected.");
        Func<bool> replace = Flag("--replace-invalid", "Read undecodable bytes as U+FFFD instead of stopping.");
        static Encoding Find(string given) =>
            Ictclas.Decoding.FindEncoding(given) ?? throw new UsageException($"there is no encoding '{given}'");

        return Checked("--encoding", () => new Decoding(name() is string given ? Find(given) : null, replace()));
    }

    public Func<Layers> Layers(string description)
    {
        string choices = $"all (the default), none, or some of {string.Join(',', LayerNames.Each)}.";
        Func<string?> text = Text("--layers", "LIST", $"{description} {choices}");
        return Checked("--layers", () => text() is string list ? LayerNames.Parse(list) : Ictclas.Layers.All);
    }

    protected abstract int Run();

    private Func<T> Checked<T>(string name, Func<T> read)
    {
        checks[name] = () =>
        {
            // The parser's own error follows for an option that has no value, or two.
            if (parsed!.GetResult(name) is { Tokens.Count: 1 })
            {
                read();
            }
        };
        return read;
    }

    private bool IsValue(Lexeme token) =>
        Options.Any(option => parsed!.GetResult(option)?.Tokens.Any(value => ReferenceEquals(value, token)) == true);
}

/// <summary>The layers as the command line spells them.</summary>
internal static class LayerNames
{
    public static readonly string[] Each = ["person", "transliteration", "place", "organization", "chunk", "context"];

    public static Layers Parse(string list) =>
        list.Split(',', StringSplitOptions.TrimEntries).Aggregate(Layers.None, (layers, name) => layers | Named(name));

    public static string Of(Layers layers) =>
        layers == Layers.None
            ? "none"
            : string.Join(',', Each.Where((_, index) => layers.HasFlag((Layers)(1 << index))));

    private static Layers Named(string name) => name switch
    {
        "all" => Layers.All,
        "none" => Layers.None,
        _ when Array.IndexOf(Each, name) is int index and >= 0 => (Layers)(1 << index),
        _ => throw new UsageException($"there is no layer '{name}'"),
    };
}
