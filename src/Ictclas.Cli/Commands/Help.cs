using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Fastenshtein;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

/// <summary>The parser's own help, with an example after it.</summary>
internal sealed class Help : SynchronousCommandLineAction
{
    private const string FirstExample = "analyze --text 王小明在北京上班";

    /// <summary>A word is taken for a slip if at most one letter in so many must change.</summary>
    private const int LettersForASlip = 3;

    public override bool ClearsParseErrors => true;

    /// <summary>Words to end a message with; none if no name is near enough.</summary>
    public static string Suggest(string typed, IEnumerable<string> names)
    {
        string plain = typed.TrimStart('-').ToLowerInvariant();
        int DistanceTo(string name) =>
            plain.Length >= LettersForASlip && name.TrimStart('-').StartsWith(plain, StringComparison.Ordinal)
            ? 1
            : Levenshtein.Distance(plain, name.TrimStart('-'));

        return names.MinBy(DistanceTo) is string nearest && DistanceTo(nearest) <= (plain.Length + 1) / LettersForASlip
            ? $"; did you mean {nearest}?"
            : "";
    }

    public override int Invoke(ParseResult parseResult)
    {
        using var text = new StringWriter { NewLine = "\n" };
        parseResult.InvocationConfiguration.Output = text;
        new HelpAction().Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        Subcommand? shown =
            command as Subcommand ?? (command.Parents.Any() ? command.Subcommands[0] as Subcommand : null);
        Destination.WriteAll($"{text.ToString().TrimEnd()}\n\nExample:\n  ictclas {shown?.Example ?? FirstExample}\n");
        return Program.Done;
    }
}
