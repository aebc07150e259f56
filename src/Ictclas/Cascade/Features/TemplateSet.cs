using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Ictclas.Cascade.Features;

/// <summary>The templates of one kind that a model format has, as a bit for each number.</summary>
internal readonly record struct TemplateSet<TTemplate>(ulong Bits)
    where TTemplate : struct, Enum
{
    /// <summary>These, and the templates with the numbers from one to another.</summary>
    public TemplateSet<TTemplate> And(int first, int last)
    {
        Debug.Assert(first <= last && last < 8 * sizeof(ulong));
        return new(Bits | ((ulong.MaxValue >> (63 - last + first)) << first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(TTemplate template) => (Bits & (1UL << Unsafe.BitCast<TTemplate, int>(template))) != 0;
}
