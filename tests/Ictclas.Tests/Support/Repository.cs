using System.Reflection;

namespace Ictclas.Tests.Support;

/// <summary>Where the tests find their files.</summary>
internal static class Repository
{
    public static string PathOf(string name) =>
        Path.GetFullPath(
            Path.Combine(
                typeof(Repository)
                    .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
                    .Single(item => item.Key == "RepositoryRoot")
                    .Value!,
                name));

    /// <summary>The path of a corpus. Without it, the test is skipped.</summary>
    public static string Corpus(string name)
    {
        if (Environment.GetEnvironmentVariable("ICTCLAS_DATA") is not { Length: > 0 } folder)
        {
            throw new IgnoreException(
                $"This test needs {name}: set ICTCLAS_DATA to the folder of corpora that dict/README.md describes.");
        }

        return Path.Combine(folder, name);
    }
}
