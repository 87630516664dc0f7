using System.Numerics;

namespace Timings.Language.Tests.Paths.Drawn;

/// <summary>A set of incidents, by their places in the file.</summary>
internal readonly record struct Mix(uint Bits)
{
    public int Count => BitOperations.PopCount(Bits);

    /// <summary>The last incident, or -1.</summary>
    public int Last => 31 - BitOperations.LeadingZeroCount(Bits);

    public IEnumerable<int> Incidents => Enumerable.Range(0, Last + 1).Where(Has);

    public static Mix Of(IEnumerable<int> incidents) => incidents.Aggregate(default(Mix), (mix, incident) => mix.With(incident));

    public bool Has(int incident) => incident >= 0 && (Bits >> incident & 1) == 1;

    public bool HasAll(Mix other) => (other.Bits & ~Bits) == 0;

    public bool HasAny(Mix other) => (other.Bits & Bits) != 0;

    public Mix With(int incident) => new(Bits | (1u << incident));

    public Mix Without(int incident) => new(Bits & ~(1u << incident));

    public Mix Before(int incident) => new(Bits & ((1u << incident) - 1));

    public string Joined(string separator) => string.Join(separator, Incidents.Select(incident => $"I{incident}"));

    public override string ToString() => Bits == 0 ? "Normal" : Joined("+");
}
