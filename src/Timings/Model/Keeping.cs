namespace Timings;

/// <summary>What a scenario says of one of its deadlines.</summary>
internal enum Keeping
{
    /// <summary>It is proved to hold on every day.</summary>
    Proved,

    /// <summary>It may be missed, and the day then goes on to another path. This path is the days on which it is kept.</summary>
    LeadsOn,

    /// <summary>It is what limits the open steps, which share the time that it leaves. This path is the days on which it is kept.</summary>
    Shared,
}
