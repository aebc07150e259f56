using System.Runtime.InteropServices;

namespace Ictclas.Model.Lexicons;

/// <summary>Everything that the layers ask of a word, behind its id. The layout is part of the model format.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct WordEntry
{
    private const int ClusterShift = 24;
    private const uint FirstTagMask = (1 << ClusterShift) - 1;
    public WordClass Class;

    /// <summary>−ln p(w | class); 0 for a word that is its own class.</summary>
    public ushort Cost;

    /// <summary>−ln p(w).</summary>
    public ushort Unigram;

    /// <summary>As a class: the cost of falling back to the next class's unigram.</summary>
    public ushort Backoff;

    /// <summary>The sum of the context weights that depend on the word alone.</summary>
    public short Weight;

    /// <summary>Zhou's word formation pattern.</summary>
    public ushort Formation;

    /// <summary>Its <see cref="Listing"/>; 0 if no evidence list has it.</summary>
    public ushort Listing;

    /// <summary>The likeliest tag, and the second if there is a serious one.</summary>
    public StoredTag MainTag;
    public StoredTag SecondTag;

    /// <summary>The index of its first tag option in the low 24 bits, and its cluster in the high 8.</summary>
    private uint packed;
    public byte TagCount;

    /// <summary>The number of bits in its count; 0 for a character never seen as a word.</summary>
    public byte Band;

    /// <summary>For a Chinese personal name, the atoms in its surname.</summary>
    public byte Surname;

    private byte name;

    /// <summary>The class of name that it usually is, or none.</summary>
    public WordClass Name
    {
        readonly get => new(name);
        set => name = (byte)value.Id;
    }

    public int FirstTag
    {
        readonly get => (int)(packed & FirstTagMask);
        set => packed = (packed & ~FirstTagMask) | (uint)value;
    }

    /// <summary>Words that keep like company share a cluster. It is 0 in format 1.</summary>
    public int Cluster
    {
        readonly get => (int)(packed >> ClusterShift);
        set => packed = (packed & FirstTagMask) | ((uint)value << ClusterShift);
    }
}
