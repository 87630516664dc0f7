namespace Timings.Language.Binding;

/// <summary>What has become of a line on the path that an incident is applied to.</summary>
internal enum Presence
{
    Happens,

    /// <summary>It concerns only areas that have left, and that the incident does not reach.</summary>
    Unreached,

    /// <summary>It is cancelled or skipped, or belongs to an incident that the path does not have.</summary>
    Gone,

    /// <summary>It is removed, so that its name is free again.</summary>
    Removed,
}
