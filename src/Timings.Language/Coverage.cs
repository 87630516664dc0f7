namespace Timings.Language;

/// <summary>How much of a spec with incidents is derived and proved.</summary>
internal enum Coverage
{
    /// <summary>The scenarios that the spec names, and each incident's own path. That gives an editor a quick first verdict.</summary>
    OwnPaths,
    AllPaths,
}
