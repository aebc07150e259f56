using Ictclas.Cli.Sources;
using Ictclas.Training;

namespace Ictclas.Cli.Commands;

/// <summary>The options that choose words, which several commands share.</summary>
internal sealed class FilterArguments(Subcommand command, AnalyzerArguments arguments)
{
    private const string Builtin = "builtin";

    private readonly Func<string?> tags = command.Text("--tags", "LIST", "Keep only these tags, such as n,ns,vn.");
    private readonly Func<string[]> stopLists =
        command.Repeated("--stop-words", $"Words to drop, or {Builtin} for our own.");

    public bool IsGiven => tags() is not null || stopLists().Length > 0;

    public string[] StopFiles => Array.FindAll(stopLists(), name => name != Builtin || File.Exists(name));

    public WordFilter Load(AnalyzerOptions options)
    {
        string[] wanted = tags()?.Split([',', ' ', '，'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (wanted.Length > 0)
        {
            CheckTags(wanted, options);
        }

        IEnumerable<string> own = StopFiles.SelectMany(path => arguments.ReadList(path, StopList.Read));
        return new WordFilter(
            wanted, StopFiles.Length < stopLists().Length ? own.Concat(WordFilter.BuiltinStopWords) : own);
    }

    private void CheckTags(string[] wanted, AnalyzerOptions options)
    {
        TagScheme scheme = options.TagScheme;
        IEnumerable<string> ofModel =
            new ModelInspector(options.Model!).Tags.Where(tag => PartOfSpeech.Find(tag) is null);
        IEnumerable<string> standard =
            PartOfSpeech.All.Concat(PartOfSpeech.IctSubtypes).Select(tag => tag.NameIn(scheme));

        // These two are given by a word's neighbours alone, and are no tag's usual name.
        string[] known = [.. standard.Union(ofModel).Union(scheme == TagScheme.Universal ? ["AUX", "SCONJ"] : [])];
        string[] unknown = [.. wanted.Except(known)];
        if (unknown.Length > 0 && unknown.Except(arguments.UserTags()).FirstOrDefault() is string wrong)
        {
            string listed = string.Join(' ', known.Order(StringComparer.OrdinalIgnoreCase));
            throw new UsageException($"there is no tag '{wrong}'; the tags are {listed}");
        }
    }
}
