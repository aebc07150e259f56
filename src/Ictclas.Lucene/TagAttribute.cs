using System.Diagnostics.CodeAnalysis;
using Lucene.Net.Util;

namespace Ictclas.Lucene;

/// <summary>A token's part of speech.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "Lucene.NET finds an attribute's class by this name.")]
public interface ITagAttribute : IAttribute
{
    /// <summary>The tag, in the analyzer's <see cref="TagScheme"/>; null until a token has been read.</summary>
    string? Tag { get; set; }
}

/// <summary>The class that Lucene.NET makes for <see cref="ITagAttribute"/>.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "Lucene.NET finds an attribute's class by this name.")]
public sealed class TagAttribute : global::Lucene.Net.Util.Attribute, ITagAttribute
{
    /// <inheritdoc/>
    public string? Tag { get; set; }

    /// <inheritdoc/>
    public override void Clear() => Tag = null;

    /// <inheritdoc/>
    public override void CopyTo(IAttribute target) => ((ITagAttribute)target).Tag = Tag;

    /// <inheritdoc/>
    public override void ReflectWith(IAttributeReflector reflector) => reflector.Reflect<ITagAttribute>("tag", Tag);
}
