using Timings.Text;

namespace Timings;

/// <summary>A date after <c>with</c>, counted in business days from the delivery day.</summary>
internal sealed record BusinessDay(int Count)
{
    public override string ToString() => Spell.BusinessDay(Count);
}
