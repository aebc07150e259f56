namespace Ictclas.Cascade.Atoms;

/// <summary>
/// Finds URLs and e-mail addresses. Each method returns the end, or its start if there is none; a scan that can
/// fail is bounded, which keeps a line of near misses linear.
/// </summary>
internal static class AddressScanner
{
    private const int MaxScheme = 16;
    private const int MaxLocalPart = 64;
    private const int MaxHost = 253;
    private static readonly string[] CommonDomains = ["com", "cn", "org", "edu", "gov", "io"];

    public static int Url(Cursor text, int start)
    {
        int scheme = start;
        while (scheme - start < MaxScheme && text.IsAlphanumeric(scheme))
        {
            scheme++;
        }

        if (text[scheme] == ':' && char.IsAsciiLetter(text[start]) && text.StartsWith(scheme, "://") &&
            (text.IsAlphanumeric(scheme + 3) || text[scheme + 3] is '/' or '['))
        {
            return Rest(text, scheme + 3);
        }

        if (text.StartsWith(start, "www.") && text.IsAlphanumeric(start + 4))
        {
            return Rest(text, start + 4);
        }

        int host = Host(text, start, out int lastLabel);
        if (host == start || !IsCommonDomain(text, lastLabel, host))
        {
            return start;
        }

        bool hasPort = text.Joiner(host) == ':' && text.IsDigit(host + 1);
        return hasPort || text.Joiner(host) == '/' ? Rest(text, host) : host;
    }

    public static int Email(Cursor text, int start)
    {
        int at = start + 1;
        while (at - start < MaxLocalPart && IsInLocalPart(text, at))
        {
            at++;
        }

        if (text[at] != '@')
        {
            return start;
        }

        int end = Host(text, at + 1, out int lastLabel);
        return end > at + 1 && char.IsAsciiLetter(text[lastLabel]) ? end : start;
    }

    private static bool IsInLocalPart(Cursor text, int index) =>
        text.IsAlphanumeric(index) || text.Joiner(index) is '.' or '_' or '-' or '+' or '%';

    private static bool IsCommonDomain(Cursor text, int start, int end)
    {
        foreach (string domain in CommonDomains)
        {
            if (end - start == domain.Length && text.StartsWith(start, domain) && char.IsAsciiLetterLower(text[start]))
            {
                return true;
            }
        }

        return false;
    }

    // Two or more labels with dots between them.
    private static int Host(Cursor text, int start, out int lastLabel)
    {
        int end = start;
        lastLabel = start;
        while (end - start < MaxHost && text.IsAlphanumeric(end))
        {
            end++;
            char joiner = text.Joiner(end);
            if (joiner is '.' or '-' && text.IsAlphanumeric(end + 1))
            {
                end++;
                lastLabel = joiner == '.' ? end : lastLabel;
            }
        }

        return lastLabel > start && !text.IsAlphanumeric(end) ? end : start;
    }

    // Takes what a URL may hold, but for a bracket that it did not open and the punctuation after it.
    private static int Rest(Cursor text, int index)
    {
        int end = index, depth = 0;
        for (; ; index++)
        {
            char unit = text.Joiner(index);
            if (unit is <= ' ' or > '~' or '"' or '<' or '>' or '`' or '{' or '}' or '\\' or '^' or '|')
            {
                return end;
            }

            depth += unit is '(' or '[' ? 1 : unit is ')' or ']' ? -1 : 0;
            if (depth < 0)
            {
                return end;
            }

            if (unit is not ('.' or ',' or ';' or ':' or '!' or '?' or '\'' or '(' or '[' or '*'))
            {
                end = index + 1;
            }
        }
    }
}
