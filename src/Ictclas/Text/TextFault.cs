namespace Ictclas.Text;

/// <summary>Why a text cannot be decoded any further, and which settings might help.</summary>
internal sealed record TextFault(string Cause, DecodingRemedies Remedy = DecodingRemedies.None);
