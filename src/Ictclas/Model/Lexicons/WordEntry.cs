using System.Runtime.InteropServices;

namespace Ictclas.Model.Lexicons;

/// <summary>What the cascade all but always decides of a word. The bits are part of the model format.</summary>
[Flags]
internal enum Sureness : byte
{
    None = 0,

    /// <summary>It gets its likeliest tag.</summary>
    OfTag = 0x10,

    /// <summary>With that tag, the last pass leaves it as it is.</summary>
    OfName = 0x20,

    /// <summary>Between sure cuts, it is no new name and ends no compound.</summary>
    OfGate = 0x40,

    /// <summary>The one doubt among these: some listed organization starts with it and goes on.</summary>
    OpensOrganization = 0x80,
}

/// <summary>Everything that the layers ask of a word, behind its id. The layout is part of the model format.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct WordEntry
{
    private const int NameMask = 0x0F;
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

    /// <summary><see cref="Name"/> in the low four bits, and <see cref="Sure"/> in the others.</summary>
    private byte name;

    /// <summary>The class of name that it usually is, or none.</summary>
    public WordClass Name
    {
        readonly get => new((ushort)(name & NameMask));
        set => name = (byte)((name & ~NameMask) | value.Id);
    }

    /// <summary>None before format 3.</summary>
    public Sureness Sure
    {
        readonly get => (Sureness)(name & ~NameMask);
        set => name = (byte)((name & NameMask) | (int)value);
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
