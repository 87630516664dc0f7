using Timings.Cli;

return Tool.Run(args, Terminal.OfProcess());
