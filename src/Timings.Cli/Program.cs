using Timings.Cli;

if (OperatingSystem.IsLinux())
{
    HugePages.Request();
}

return Tool.Run(args, Terminal.OfProcess());
