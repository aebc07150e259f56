namespace Ictclas.Text;

/// <summary>
/// Finds the sentences that a reader would see. These are not the cascade's, which only bound its work, and may end
/// within a quotation.
/// </summary>
internal readonly ref struct SentenceSplitter
{
    /// <summary>A longer quotation or aside is split within, as if it had no marks.</summary>
    private const int LongestKeptWhole = 120;

    /// <summary>Who said it follows a quotation within so many characters.</summary>
    private const int LongestAttribution = 12;

    private const string Openers = "“‘「『\"([《〈【〔";
    private const string Closers = "”’」』\")]》〉】〕";
    private const int Quotes = 5;
    private const string SpeechVerbs = "说說道问問答喊叫嚷想吼";

    private readonly ReadOnlySpan<char> text;

    private SentenceSplitter(ReadOnlySpan<char> text) => this.text = text;

    /// <summary>Each sentence, without the whitespace round it.</summary>
    public static List<Range> Split(ReadOnlySpan<char> text)
    {
        var splitter = new SentenceSplitter(text);
        var sentences = new List<Range>();
        for (int start = splitter.SkipSpaces(0); start < text.Length;)
        {
            int end = splitter.EndOfSentence(start);
            sentences.Add(start..(start + text[start..end].TrimEnd().Length));
            start = splitter.SkipSpaces(end);
        }

        return sentences;
    }

    private static bool IsStop(char unit) => unit is '。' or '!' or '?' or '｡' or '‼' or '⁇' or '⁈' or '⁉';

    private char At(int index) => (uint)index < (uint)text.Length ? Characters.Narrow(text[index]) : '\n';

    private int SkipSpaces(int index) => text.Length - text[index..].TrimStart().Length;

    private int EndOfSentence(int start)
    {
        int index = start;
        while (!Characters.IsLineBreak(At(index)))
        {
            if (CloserOf(index) is int close and > 0)
            {
                if (EndsAfterPair(start, index, close))
                {
                    return Characters.ClusterEnd(text, close);
                }

                index = close + 1;
            }
            else if (IsStop(At(index)) ? !IsPartOfAWord(index) : At(index) == '.' && FullStops.Ends(text, start, index))
            {
                return EndOfMarks(index);
            }
            else
            {
                index++;
            }
        }

        return index;
    }

    // Further stops belong to the sentence, and so do the marks that close a long quotation.
    private int EndOfMarks(int stop)
    {
        int end = stop + 1;
        while (IsStop(At(end)) || At(end) is '…' or '.' || (Closers.Contains(At(end)) && CloserOf(end) == 0))
        {
            end++;
        }

        return Characters.ClusterEnd(text, end - 1);
    }

    // Where the pair that opens here closes; 0 if none opens, or it does not close soon.
    private int CloserOf(int open)
    {
        int kind = Openers.IndexOf(At(open), StringComparison.Ordinal);

        // A straight mark after a number is inches, and one before a space closes something.
        if (kind < 0 || (At(open) == '"' && (char.IsAsciiDigit(At(open - 1)) || char.IsWhiteSpace(At(open + 1)))))
        {
            return 0;
        }

        for (int index = open + 1, depth = 1;
            index <= open + LongestKeptWhole && !Characters.IsLineBreak(At(index));
            index++)
        {
            depth += At(index) == Closers[kind] ? -1 : At(index) == Openers[kind] ? 1 : 0;
            if (depth == 0)
            {
                return index;
            }
        }

        return 0;
    }

    private bool EndsAfterPair(int start, int open, int close)
    {
        char last = Characters.Narrow(text[open..close].TrimEnd(Closers) is [.., char inner] ? inner : ' ');
        int next = SkipSpaces(close + 1);
        bool goesOn =
            IsStop(At(next)) || At(next) is ',' or '、' or ';' or '的' or '.' || char.IsAsciiLetterLower(At(next));
        if (!(IsStop(last) || last is '.' or '…') || goesOn)
        {
            return false;
        }

        // An aside ends a sentence only if it is the whole of it, and a title never does.
        if (Openers.IndexOf(At(open), StringComparison.Ordinal) >= Quotes)
        {
            return open == start && At(open) == '(';
        }

        // Speech ends one, unless its speaker follows. Words that are quoted within a clause do not.
        bool isSpeech = text[start..open].TrimEnd() is [.., ':' or '：' or ',' or '，'];
        return open == start ? !NamesSpeaker(next) : isSpeech || last == '。';
    }

    private bool NamesSpeaker(int from)
    {
        int end = from;
        while (end - from < LongestAttribution && char.IsLetter(At(end)))
        {
            end++;
        }

        // Before a colon, the speaker is the next quotation's.
        return At(end) != ':' && text[from..end].TrimEnd("着著了") is [.., char verb] && SpeechVerbs.Contains(verb);
    }

    // As in a URL, in a != b, or in Yahoo! within a Chinese sentence.
    private bool IsPartOfAWord(int stop)
    {
        if (!char.IsAscii(text[stop]) || !char.IsAscii(At(stop - 1)))
        {
            return false;
        }

        ReadOnlySpan<char> word = FullStops.WordBefore(text, stop);
        bool isBrand = text[stop] == '!' && word is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..] &&
            Characters.IsHan(At(stop - word.Length - 1)) && Characters.IsHan(At(stop + 1));
        return isBrand || At(stop + 1) is '=' or '/' || char.IsAsciiLetterLower(At(stop + 1)) ||
            char.IsAsciiDigit(At(stop + 1));
    }
}
