namespace Ictclas.Benchmarks;

/// <summary>Measures the command as whole processes, beside the peers'.</summary>
internal static class Processes
{
    private const string Sentence = "记者黄振中在中国人民银行采访了克林顿";
    private const int SmallCopies = 2;
    private const int LargeCopies = 100;

    public static readonly Lazy<string> Native = new(() => Publish("native", "ictclas", "-p:PublishAot=true"));

    private static readonly Lazy<string> Portable = new(() => Publish("portable", "Ictclas.Cli"));

    public static string Run() => string.Join('\n', OneSentence(), SmallFile(), LargeFile());

    public static string RunOnAGigabyte()
    {
        string Row(int copies)
        {
            var file = new FileInfo(Sighan.Write(copies));
            string row =
                $"{file.Length / 1e6:N0} MB | " +
                    $"{Shell.Megabytes(Portable.Value, "analyze", file.FullName, "-o", "/dev/null"):F0}";
            file.Delete();
            return row;
        }

        return Markdown.Table("The command on a file of | Peak MB", Row(20), Row(200), Row(2000));
    }

    private static string Publish(string folder, string name, params string[] settings)
    {
        Shell.Output([
            "dotnet",
            "publish",
            Path.Combine(Scratch.Repository, "src", "Ictclas.Cli"),
            "-o",
            Scratch.PathOf(folder),
            .. settings,
        ]);
        return Path.Combine(Scratch.PathOf(folder), name);
    }

    private static string OneSentence()
    {
        (string Name, string[] Command)[] processes =
        [
            ("`ictclas`, as the .NET tool", [Portable.Value, "analyze", "--text", Sentence]),
            ("`ictclas`, Native AOT", [Native.Value, "analyze", "--text", Sentence]),
            ("jieba.NET", [Environment.ProcessPath!, "jieba.NET", Sentence]),
        ];
        double[] seconds =
            Timing.InTurn(1, 9, [.. processes.Select(process => (Action)(() => Shell.Output(process.Command)))]);
        return Markdown.Table(
            "A process that tags one sentence | Milliseconds | Of jieba.NET's | Peak MB",
            from i in Enumerable.Range(0, processes.Length)
            let megabytes = Shell.Megabytes(processes[i].Command)
            select $"{processes[i].Name} | {1000 * seconds[i]:F0} | {seconds[i] / seconds[^1]:F3} | {megabytes:F0}");
    }

    // So short a job is over before the runtime has compiled all of it well.
    private static string SmallFile()
    {
        var file = new FileInfo(Sighan.Write(SmallCopies));
        Action Command(string program) =>
            () => Shell.Output(program, "analyze", file.FullName, "--threads", "1", "-o", "/dev/null");

        double[] seconds = Timing.InTurn(1, 7, Command(Native.Value), Command(Portable.Value));
        return Markdown.Table(
            $"Tagging {file.Length / 1e6:F0} MB on one thread | Seconds | Of the native command's",
            $"The .NET tool | {seconds[1]:F2} | {seconds[1] / seconds[0]:F1}×");
    }

    private static string LargeFile()
    {
        var file = new FileInfo(Sighan.Write(LargeCopies));
        string output = Scratch.PathOf("tagged.txt");
        Action Command(string threads) =>
            () => Shell.Output(Native.Value, "analyze", file.FullName, "--threads", threads, "-o", output);

        double[] seconds = Timing.InTurn(0, 5, Command("1"), Command("2"));
        string table = Markdown.Table(
            $"The native command, tagging {file.Length / 1e6:F0} MB | To one thread",
            $"Two threads | {seconds[0] / seconds[1]:F2}×");
        file.Delete();
        File.Delete(output);
        return table;
    }
}
