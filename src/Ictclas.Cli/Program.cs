using System.CommandLine;
using System.CommandLine.Invocation;
using System.Runtime.CompilerServices;
using System.Text;
using Ictclas.Cli.Commands;
using Ictclas.Cli.Output;

namespace Ictclas.Cli;

/// <summary>The command was used wrongly, in a way that parsing alone does not show.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>The command cannot do as it was asked, for the reason that the message gives in one line.</summary>
internal sealed class CommandException(string message, Exception? inner = null) : Exception(message, inner);
internal static class Program
{
    public const int Done = 0;
    public const int BadInput = 1;
    public const int BadUsage = 2;

    public static int Main(string[] args)
    {
        // Compiling the cascade takes as long as parsing the arguments, so another processor does it meanwhile.
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1 && args is ["analyze", ..])
        {
            new Thread(() => new LexicalAnalyzer().Analyze("记者赵德茂在山西农业大学。")) { IsBackground = true }.Start();
        }

        if (args.Length == 0)
        {
            Run(["--help"]);
            return BadUsage;
        }

        return Run(args);
    }

    private static int Run(string[] args)
    {
        var root = new Command("ictclas", "Chinese word segmentation, part-of-speech tags and names.")
        {
            new System.CommandLine.Help.HelpOption { Recursive = true, Action = new Help() },
            new VersionOption(),
        };
        foreach (Command command in Commands(args))
        {
            root.Add(command);
        }

        // A text may well start with @, so there are no response files.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = root.Parse(args, parsing);
        try
        {
            if (parsed.CommandResult.Command is Subcommand chosen &&
                parsed.Action is not Help)
            {
                chosen.CheckUsage(parsed);
            }

            return parsed.Action is ParseErrorAction
                ? throw new UsageException(FirstError(parsed))
                : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (UsageException error)
        {
            Terminal.Complain(
                error.Message.EndsWith('?') ? error.Message : $"{error.Message.TrimEnd('.')}; see --help");
            return BadUsage;
        }
        catch (OutOfMemoryException)
        {
            Terminal.Complain("out of memory; split the longest lines, or use fewer --threads");
            return BadInput;
        }
        catch (ClosedPipeException)
        {
            return Done;
        }
        catch (Exception error)
            when (error is IctclasException or CommandException or IOException or UnauthorizedAccessException)
        {
            Terminal.Complain(Terminal.MessageOf(error));
            return BadInput;
        }
    }

    // The parser says that a command is missing before it names the word that was meant for one.
    private static string FirstError(ParseResult parsed) =>
        parsed.UnmatchedTokens is [string word, ..] && parsed.CommandResult.Command is not Subcommand
            ? $"there is no {(word.StartsWith('-') ? "option" : "command")} '{word}'" +
                AdviceOn(word, parsed.CommandResult.Command)
            : parsed.Errors[0].Message;

    private static string AdviceOn(string word, Command parent) => Ascii.IsValid(word) && !Path.Exists(word)
        ? Help.Suggest(word, parent.Subcommands.Select(command => command.Name))
        : $"; did you mean analyze {(Path.Exists(word) ? "" : "--text ")}{word}?";

    // Building every command's options would be a good part of the time that one sentence takes.
    private static Command[] Commands(string[] args) => args is ["analyze", ..]
        ? [new AnalyzeCommand()]
        : AllCommands();

    private static Command[] AllCommands() =>
        [
            new AnalyzeCommand(),
            new ExplainCommand(),
            new DiscoverCommand(),
            new KeywordsCommand(),
            new CountCommand(),
        new SentencesCommand(),
            new TuneCommand(),
        new TrainCommand(),
            new EvaluateCommand(),
            new ModelCommand(),
            new TagsCommand(),
        ];
}
