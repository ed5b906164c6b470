namespace CatalogKit.Erp;

/// <summary>A user's file cannot be read or written. The message is for that user, and names the cause.</summary>
internal sealed class BadFileException(string message, Exception? cause = null) : IOException(message, cause);
