using System.IO.Compression;
using System.Text;

namespace Ictclas.Tests.Text;

public class GzipTests
{
    private static readonly string[] Lines = [.. Enumerable.Range(0, 40).Select(number => $"这是第{number}行的文字")];

    private static byte[] Pack(CompressionLevel level = CompressionLevel.Optimal)
    {
        using var bytes = new MemoryStream();
        using (var packer = new GZipStream(bytes, level))
        {
            packer.Write(Encoding.UTF8.GetBytes(string.Join('\n', Lines) + "\n"));
        }

        return bytes.ToArray();
    }

    private static void Read(Folder folder, byte[] archive, List<string> read)
    {
        using LineReader lines = LineReader.Open(folder.Write("in.gz", archive));
        foreach (string line in lines.ReadLines())
        {
            read.Add(line);
        }
    }

    [Test]
    public void AnArchiveCutAnywhereIsRefusedAndGivesNoFalseLine(
        [Values(CompressionLevel.Optimal, CompressionLevel.NoCompression)] CompressionLevel level)
    {
        using var folder = new Folder();
        byte[] member = Pack(level), whole = [.. member, .. member];
        foreach (int length in Enumerable.Range(1, whole.Length - 1).Where(length => length != member.Length))
        {
            var read = new List<string>();

            Assert.That(
                () => Read(folder, whole[..length], read),
                Throws.TypeOf<InputException>().With.Message.Contains("cut short"),
                $"{length} bytes");
            Assert.That(read, Is.EqualTo(Lines.Concat(Lines).Take(read.Count)));
        }
    }

    [Test]
    public void JoinedAndPaddedArchivesAreReadWhole([Values(0, 512, 20_000)] int padding)
    {
        using var folder = new Folder();
        var read = new List<string>();

        Read(folder, [.. Pack(), .. Pack(), .. new byte[padding]], read);

        Assert.That(read, Is.EqualTo(Lines.Concat(Lines)));
    }

    [Test]
    public void TextAfterAnArchiveIsNotSilentlyLost()
    {
        using var folder = new Folder();

        Assert.That(() => Read(folder, [.. Pack(), .. "多余的一行\n"u8], []), Throws.TypeOf<InputException>());
    }
}
