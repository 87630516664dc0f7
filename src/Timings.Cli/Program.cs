using System.Runtime.InteropServices;
using Timings.Cli;

// The tool calls only the system's libraries. Without this, .NET would look for them in the tool's own folder first.
[assembly: DefaultDllImportSearchPaths(DllImportSearchPath.System32)]

if (OperatingSystem.IsLinux())
{
    HugePages.Request();
}

return Tool.Run(args, Terminal.OfProcess());
