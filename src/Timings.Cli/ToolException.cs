namespace Timings.Cli;

/// <summary>Ends a command with a message for the user and no stack trace.</summary>
internal sealed class ToolException(string message, int status = Exit.Usage) : Exception(message)
{
    public int Status => status;

    /// <summary>Calls the library with the user's values, and passes on its reason for refusing them.</summary>
    public static T Guard<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (ArgumentException refusal)
        {
            throw new ToolException(refusal.Message);
        }
    }
}
