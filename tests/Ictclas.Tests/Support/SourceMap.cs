using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ictclas.Tests.Support;

/// <summary>Which folder of a project uses what, as the compiler sees it.</summary>
internal static class SourceMap
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;";

    private static readonly ConcurrentDictionary<string, List<Use>> Known = [];

    public static List<Use> UsesIn(string project) => Known.GetOrAdd(project, Read);

    private static List<Use> Read(string project)
    {
        string root = Repository.PathOf(project);
        string FolderOf(SyntaxTree tree) => Path.GetDirectoryName(tree.FilePath)!.Replace('\\', '/');
        SyntaxTree[] trees =
        [
            .. from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
               let path = Path.GetRelativePath(root, file)
               where !path.StartsWith("obj", StringComparison.Ordinal)
               select CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: path),
        ];
        var compilation = CSharpCompilation.Create(
            "map",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);
        return
        [
            .. from tree in trees
               let model = compilation.GetSemanticModel(tree)
               from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               let symbol = model.GetSymbolInfo(name).Symbol
               where symbol is not (null or INamespaceSymbol) && symbol.Locations is [{ IsInSource: true }, ..]
               select new Use(FolderOf(tree), FolderOf(symbol.Locations[0].SourceTree!), $"{symbol.ContainingType?.Name}.{symbol.Name}"),
        ];
    }

    /// <summary>A folder's use of a type or member of a folder. The top level is "".</summary>
    public sealed record Use(string From, string To, string Name);
}
