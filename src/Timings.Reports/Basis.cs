namespace Timings.Reports;

/// <summary>Where a time comes from, from the firmest to the least firm.</summary>
internal enum Basis
{
    /// <summary>It follows from values that the spec gives as its documents'.</summary>
    Stated,

    /// <summary>It is worked out from an assumed value on another line.</summary>
    Derived,

    Assumed,
}
