using System.Globalization;
using JiebaNet.Segmenter;
using JiebaNet.Segmenter.PosSeg;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Ictclas.Benchmarks;

/// <summary>The other analyzers, as their own documentation sets them up.</summary>
internal static class Peers
{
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

    /// <summary>Installs jieba-rs, and returns the command that runs it.</summary>
    public static string[] InstallJiebaRs()
    {
        string folder = Path.Combine(Scratch.Repository, "benchmarks", "jieba-rs");
        Shell.Output("npm", "install", "--prefix", folder, "--no-package-lock", "--no-audit", "--no-fund");
        return ["node", Path.Combine(folder, "peer.js")];
    }

    /// <summary>The seconds of a warm pass of jieba-rs over a file: tagging, then cutting.</summary>
    public static double[] TimeJiebaRs(string[] command, string path) => Array.ConvertAll(
        Shell.Output([.. command, "time", path]).Split(' '),
        seconds => double.Parse(seconds, CultureInfo.InvariantCulture));
}
