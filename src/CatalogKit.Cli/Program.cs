using CatalogKit.Cli;
using CatalogKit.Cli.Output;

return CommandLine.Run(args, Terminal.OfConsole());
