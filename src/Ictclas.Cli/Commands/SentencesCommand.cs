using Ictclas.Cli.Formats;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Commands;

internal sealed class SentencesCommand : LineCommand
{
    private readonly Func<Decoding> decoding;

    public SentencesCommand()
        : base("sentences", "Write each sentence on a line of its own.", "sentences book.txt --unwrap") =>
        decoding = Decoding();

    protected override Decoding InputDecoding => decoding();

    protected override Func<string?, LineFormat> Prepare(IReadOnlyList<string> paths) => _ => new SentencesFormat();

    protected override Texts TextsOf(LineReader lines) => Input.TextsOf(lines);
}
