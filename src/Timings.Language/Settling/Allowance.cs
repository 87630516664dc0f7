using Timings.Language.Diagnostics;

namespace Timings.Language.Settling;

/// <summary>How long an open step may take, and the faults that one second more would cause.</summary>
internal sealed record Allowance(long Longest, IReadOnlyList<Fault> SetBy)
{
    private const long Endless = Limits.Days * Millis.Day;

    /// <summary>Whether one of those faults is there with the step at its shortest already, so that nothing is allowed.</summary>
    public bool IsExceeded { get; private init; }

    /// <summary>
    /// A longer range holds every day that a shorter one does, so faults only come and grow as the range does. That lets
    /// the greatest range without any be found by halving. Null where no range has one.
    /// </summary>
    /// <param name="shortest">The step's shortest duration.</param>
    /// <param name="faultsAt">The faults with the step's longest duration at some value.</param>
    public static Allowance? Find(long shortest, Func<long, List<Fault>> faultsAt)
    {
        // A fault that is there from the start counts only if it grows with the step.
        Dictionary<FaultKey, long> given = faultsAt(shortest).ToDictionary(fault => fault.Key, fault => fault.Size);
        List<Fault> Caused(long longest) =>
            faultsAt(longest).FindAll(fault => !given.TryGetValue(fault.Key, out long size) || fault.Size > size);

        (long holds, long fails) = (shortest, shortest + Endless);
        List<Fault> faults = Caused(fails);
        if (faults.Count == 0)
        {
            return null;
        }

        // Most faults grow second by second, so their size tells where they begin. That and the second after are tried first.
        long guess = fails - faults.Max(fault => fault.Size);
        var guesses = new Queue<long>([guess, guess + Millis.Second, shortest + Millis.Day]);
        while (fails - holds > Millis.Second)
        {
            long middle = holds + ((fails - holds) / 2 / Millis.Second * Millis.Second);
            long longest = guesses.Count > 0 ? guesses.Dequeue() : middle;
            if (longest <= holds || longest >= fails)
            {
                continue;
            }

            List<Fault> caused = Caused(longest);
            (holds, fails, faults) = caused.Count == 0 ? (longest, fails, faults) : (holds, longest, caused);
        }

        return new Allowance(holds, faults) { IsExceeded = faults.Exists(fault => given.ContainsKey(fault.Key)) };
    }
}
