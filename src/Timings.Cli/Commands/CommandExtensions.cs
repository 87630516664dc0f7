namespace Timings.Cli.Commands;

internal static class CommandExtensions
{
    /// <summary>Adds an option. <paramref name="value"/> names its value in the help, and is null for a flag.</summary>
    public static Option<T> AddOption<T>(this Command command, string name, string? value, string description, bool required = false)
    {
        var option = new Option<T>(name)
        {
            HelpName = value,
            Description = description,
            Required = required,
        };
        command.Add(option);
        return option;
    }
}
