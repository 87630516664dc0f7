namespace Timings.Tables;

/// <summary>A table, or some of its rows, cannot be read. The message is for the user.</summary>
internal sealed class TableException(string message) : Exception(message)
{
    /// <summary>The message, or one for each of several problems.</summary>
    public string[] Lines { get; init; } = [message];

    /// <summary>The first problem, without the file's name.</summary>
    public Remark First { get; init; } = new(null, message);

    /// <summary>Whether the cause is understood, and shows that the table would be misread without the column that has it.</summary>
    public bool IsProved { get; init; }

    /// <summary>Calls the library with a table's values, and passes on its reason for refusing them.</summary>
    public static T Guard<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (ArgumentException refusal)
        {
            throw new TableException(refusal.Message);
        }
    }
}
