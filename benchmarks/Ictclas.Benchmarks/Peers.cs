using System.Globalization;
using JiebaNet.Segmenter;
using JiebaNet.Segmenter.PosSeg;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Ictclas.Benchmarks;

/// <summary>The other analyzers, as their own documentation sets them up.</summary>
internal static class Peers
{
    public const string JiebaRsVariable = "JIEBA_RS";

    /// <summary>A native program that calls jieba-rs as docs/speed.md describes; null if none has been named.</summary>
    public static string? JiebaRs => Environment.GetEnvironmentVariable(JiebaRsVariable);

    public static JiebaSegmenter JiebaCutter()
    {
        ConfigManager.ConfigFileBaseDir = Scratch.Recorded("JiebaResources");
        return new JiebaSegmenter();
    }

    public static PosSegmenter JiebaTagger() => new(JiebaCutter());

    /// <summary>The length of each token, from a tokenizer that is reused.</summary>
    public static IEnumerable<int> Cut(Tokenizer tokenizer, string line)
    {
        IOffsetAttribute offsets = tokenizer.GetAttribute<IOffsetAttribute>();
        tokenizer.SetReader(new StringReader(line));
        tokenizer.Reset();
        while (tokenizer.IncrementToken())
        {
            yield return offsets.EndOffset - offsets.StartOffset;
        }

        tokenizer.End();
        tokenizer.Dispose();
    }

    /// <summary>The seconds of a warm pass of jieba-rs over a file.</summary>
    public static (double Tag, double Cut) TimeJiebaRs(string path)
    {
        string[] seconds = Shell.Output(JiebaRs!, "time", path).Split(' ');
        return (double.Parse(seconds[0], CultureInfo.InvariantCulture), double.Parse(
            seconds[1], CultureInfo.InvariantCulture));
    }
}
