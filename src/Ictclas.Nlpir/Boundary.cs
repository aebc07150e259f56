using System.Text;

namespace Ictclas.Nlpir;

/// <summary>Runs the body of an export. No exception may reach the client, whose process it would end.</summary>
internal static unsafe class Boundary
{
    /// <summary>The body's value, or the failure value with a message left behind.</summary>
    public static T Guard<T>(T failure, Func<T> body)
    {
        try
        {
            return body();
        }
        catch (Exception error)
        {
            Reply.Fail(error);
            return failure;
        }
    }

    /// <summary>
    /// 1 if the body ran to its end, and otherwise 0. It serves a client that reads one byte, or four.
    /// </summary>
    public static int Succeeds(Action<Session> body) => Guard(0, () =>
    {
        body(Session.Current);
        return 1;
    });

    /// <summary>For an export that returns a string.</summary>
    public static byte* Says(Func<Session, string> body) => (byte*)Guard((nint)Reply.Empty, () =>
    {
        Session session = Session.Current;
        return (nint)Reply.Of(body(session), session.Codec.Encoding);
    });

    /// <summary>For an export that answers a string with a string.</summary>
    public static byte* Answers(byte* text, Func<Session, string, string> body) => (byte*)Guard((nint)Reply.Empty, () =>
    {
        Session session = Session.Current;
        (string read, Encoding encoding) = session.Codec.Read(text);
        return (nint)Reply.Of(body(session, read), encoding);
    });

    /// <summary>For an export that answers a string with a number.</summary>
    public static T Measures<T>(byte* text, T failure, Func<Session, string, T> body) => Guard(failure, () =>
    {
        Session session = Session.Current;
        return body(session, session.Codec.Read(text).Text);
    });

    /// <summary>For an export that answers a file's lines with a string.</summary>
    public static byte* AnswersFile(byte* path, Func<Session, IEnumerable<string>, string> body) => Says(session =>
    {
        using LineReader lines = session.Codec.Open(path);
        return body(session, lines.ReadLines());
    });
}
