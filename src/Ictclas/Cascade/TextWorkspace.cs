using Ictclas.Cascade.Results;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;
using Microsoft.Extensions.ObjectPool;

namespace Ictclas.Cascade;

/// <summary>The scratch memory for one text, and its result.</summary>
internal sealed class TextWorkspace
{
    /// <summary>The pool does not take back a workspace that has grown for a longer text than this.</summary>
    public const int LongestKept = 1 << 17;

    public readonly Buffer<Atom> Atoms = new(512);
    public readonly UserMatcher Matcher = new();
    public readonly VocabularyMatcher Adviser = new();
    public readonly Workspace Sentence = new();
    public readonly TextResult Result = new();

    public int Longest { get; set; }

    public static ObjectPool<TextWorkspace> CreatePool() => new DefaultObjectPool<TextWorkspace>(new Policy());

    private sealed class Policy : IPooledObjectPolicy<TextWorkspace>
    {
        public TextWorkspace Create() => new();

        public bool Return(TextWorkspace obj) => obj.Longest <= LongestKept;
    }
}
