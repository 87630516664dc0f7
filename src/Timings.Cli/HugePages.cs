using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Timings.Cli;

/// <summary>
/// Asks Linux to back the start of the heap with pages of 2 MB. In a virtual machine the first touch of each 4 KB page is
/// costly, and takes over half of a check of a large spec. It is only advice: where it is not taken, nothing else changes.
/// </summary>
[SupportedOSPlatform("linux")]
internal static partial class HugePages
{
    private const long LeastMemory = 512 << 20;

    private const int Ready = 32 << 20;
    private const int ReadyForLargeObjects = 1 << 20;

    /// <summary>The collector takes its regions in rising order from one reserved range, with some for other uses among them.</summary>
    private const int Advised = 2 * Ready;
    private const int PageSize = 2 << 20;
    private const int AdviseHugePages = 14;
    private const int DataLimit = 2;
    private const int AddressSpaceLimit = 9;

    public static unsafe void Request()
    {
        if (!HasMemoryToSpare() || !TryGetReady())
        {
            return;
        }

        fixed (byte* onTheHeap = new byte[1])
        {
            _ = Advise((nint)onTheHeap / PageSize * PageSize, Advised, AdviseHugePages);
        }
    }

    /// <summary>Under a tight limit, as in a small container or after <c>ulimit</c>, getting memory ready can crash the runtime.</summary>
    private static bool HasMemoryToSpare() =>
        Environment.Is64BitProcess
        && GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >= LeastMemory
        && IsUnlimited(DataLimit)
        && IsUnlimited(AddressSpaceLimit);

    private static bool IsUnlimited(int resource) => GetLimit(resource, out Limit limit) == 0 && limit.Soft == ulong.MaxValue;

    /// <summary>A huge page needs 2 MB that are all writable. The collector makes 64 KB so at a time, unless it is told to get more ready.</summary>
    private static bool TryGetReady()
    {
        try
        {
            return GC.TryStartNoGCRegion(Ready, ReadyForLargeObjects, disallowFullBlockingGC: true);
        }
        catch (Exception refusal) when (refusal is InvalidOperationException or ArgumentOutOfRangeException)
        {
            // The process has asked before, or its collector cannot give that much.
            return false;
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nint length, int advice);

    [LibraryImport("libc", EntryPoint = "getrlimit")]
    private static partial int GetLimit(int resource, out Limit limit);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Limit(ulong Soft, ulong Hard);
}
