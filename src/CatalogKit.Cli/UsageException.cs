namespace CatalogKit.Cli;

/// <summary>Ends a command with exit code 2 and this one message.</summary>
internal sealed class UsageException(string message) : Exception(message);
