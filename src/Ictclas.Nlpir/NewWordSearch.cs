namespace Ictclas.Nlpir;

/// <summary>The search for new words over many texts, from <c>NLPIR_NWI_Start</c> on.</summary>
internal sealed class NewWordSearch
{
    private readonly Lock changing = new();
    private List<string>? texts;
    private volatile NewWord[]? found;

    public NewWord[] Found => found ?? throw new InvalidOperationException("call NLPIR_NWI_Complete first");

    private List<string> Texts => texts ?? throw new InvalidOperationException("call NLPIR_NWI_Start first");

    public void Start()
    {
        lock (changing)
        {
            (texts, found) = ([], null);
        }
    }

    public void Add(List<string> lines)
    {
        lock (changing)
        {
            Texts.AddRange(lines);
        }
    }

    public void Complete(LexicalAnalyzer analyzer)
    {
        lock (changing)
        {
            (found, texts) = (analyzer.Discover(Texts), null);
        }
    }
}
