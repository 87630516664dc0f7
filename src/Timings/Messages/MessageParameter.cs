namespace Timings;

/// <summary>A value that a message's text needs.</summary>
public sealed record MessageParameter
{
    internal MessageParameter(string name, ParameterType type) => (Name, Type) = (name, type);

    /// <summary>The name between the braces.</summary>
    public string Name { get; }

    /// <summary>What it holds.</summary>
    public ParameterType Type { get; }

    /// <summary>The type as a spec spells it.</summary>
    internal string TypeName => Type.ToString().ToLowerInvariant();
}
