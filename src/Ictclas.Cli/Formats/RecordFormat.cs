using System.Text;
using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary>
/// Analyzes one field of each JSON Lines record, and adds the result. The rest of the record is copied as it is.
/// </summary>
internal sealed class RecordFormat(LineFormat inner, string field, string resultField) : LineFormat
{
    public override void EndFile(long lines) => inner.EndFile(lines);

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        if (!text.IsWhiteSpace())
        {
            string value = Fields.Read(text, origin, field, resultField);
            output.Add(text.TrimEnd()[..^1]);
            output.Add(',');
            output.AddJson(resultField);
            output.Add(':');
            WriteResult(value, origin, scratch, output);

            output.Add('}');
        }

        output.Add('\n');
    }

    private void WriteResult(string text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        if (inner.WritesJson)
        {
            inner.Write(text, origin, scratch, output);
            output.Length--;
            return;
        }

        // It is quoted a part at a time, without its last line ending.
        void Quote(Utf8Buffer part)
        {
            output.AddEscaped(Encoding.UTF8.GetString(part.Span));
            output.Settle();
        }

        output.Add('"');
        (scratch.Inner.Length, scratch.Inner.Drain) = (0, Quote);
        inner.Write(text, origin, scratch, scratch.Inner);
        scratch.Inner.Length -= scratch.Inner.Length > 0 ? 1 : 0;
        Quote(scratch.Inner);
        output.Add('"');
    }
}
