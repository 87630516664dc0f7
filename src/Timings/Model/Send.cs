namespace Timings;

/// <summary>One occasion on which a scenario sends a message. It has the message's name and title.</summary>
public sealed class Send : ScenarioLine
{
    internal Send(Message message) => (Message, Name, OwnTitle) = (message, message.Name, message.OwnTitle);

    /// <summary>A copy, for an initializer to give other values.</summary>
    internal Send(Send other)
        : base(other)
    {
        (Message, IsOptional, Values) = (other.Message, other.IsOptional, other.Values);
        (After, AtLatest, Conditions, Unless) = (other.After, other.AtLatest, other.Conditions, other.Unless);
    }

    /// <summary>What is sent.</summary>
    public Message Message { get; }

    /// <summary>Whether the sender may leave it out.</summary>
    public bool IsOptional { get; internal init; }

    /// <summary>It is due when all of these have passed.</summary>
    internal Moment[] After { get; init; } = [];

    /// <summary>The last time of a window, whose first is the one moment in <see cref="After"/>.</summary>
    internal Moment? AtLatest { get; init; }

    /// <summary>The conditions of the removed items that it waited for.</summary>
    internal Condition[] Conditions { get; init; } = [];

    /// <summary>It is withheld if any of these has passed by then. Items that never happen are left out.</summary>
    internal Moment[] Unless { get; init; } = [];

    internal SendValue[] Values { get; init; } = [];
}

/// <summary>
/// A parameter filled by <c>with</c>. The value is a <see cref="Moment"/>, a <see cref="Duration"/>, a
/// <see cref="decimal"/>, a <see cref="string"/>, a <see cref="BusinessDay"/>, or an <see cref="int"/> that counts days from the delivery day.
/// </summary>
internal sealed record SendValue(string Name, object Value, bool IsAssumed = false);
