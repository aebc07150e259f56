using System.Reflection;

namespace Ictclas.Benchmarks;

/// <summary>Where the benchmarks find and leave their files.</summary>
internal static class Scratch
{
    public static string Repository => Recorded("RepositoryRoot");

    public static string PathOf(string name) =>
        Path.Combine(Directory.CreateDirectory(Path.Combine(Repository, "artifacts", "benchmarks")).FullName, name);

    /// <summary>A path that the project file wrote into the assembly.</summary>
    public static string Recorded(string key) =>
        typeof(Scratch)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(item => item.Key == key)
            .Value!;
}
