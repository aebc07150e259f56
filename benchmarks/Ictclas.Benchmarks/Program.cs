namespace Ictclas.Benchmarks;

internal static class Program
{
    private static readonly string[] Parts =
        ["jieba-rs", "library", "layers", "runtimes", "dictionary", "tuned", "linear", "command", "gigabyte"];

    public static int Main(string[] args)
    {
        if (args is ["jieba.NET", string sentence])
        {
            Console.WriteLine(
                string.Join(' ', Peers.JiebaTagger().Cut(sentence).Select(pair => $"{pair.Word}/{pair.Flag}")));
            return 0;
        }

        if (args.Except(Parts).Any() || !File.Exists(Sighan.GoldPath))
        {
            Console.Error.WriteLine("Set ICTCLAS_DATA to the folder that holds sighan2005/pku_test_gold.txt.");
            Console.Error.WriteLine($"Name any of: {string.Join(' ', Parts)}. The default is all.");
            return 2;
        }

        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        Run(args.Length > 0 ? args : Parts);
        return 0;
    }

    private static void Run(string[] parts)
    {
        List<string> tables = [.. parts.Select(part => part switch
        {
            "jieba-rs" => BesideJiebaRs.Run(),
            "runtimes" => Runtimes.Run(),
            "library" => LibraryReport.Run(),
            "layers" => LayerShares.Run(),
            "dictionary" => LargeDictionary.Run(),
            "tuned" => TunedModels.Run(),
            "linear" => Linearity.Run(),
            "command" => Processes.Run(),
            _ => Processes.RunOnAGigabyte(),
        })];
        Console.WriteLine("\n" + string.Join("\n", tables));
    }
}
