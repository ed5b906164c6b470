using CatalogKit.Cli.Output;
using CatalogKit.Sizing;

namespace CatalogKit.Cli.Commands;

internal static class JobFile
{
    /// <summary>Hands the text of a job file to a function, and reports whatever is wrong with the job under the file's name.</summary>
    public static T Use<T>(Terminal terminal, string path, Func<string, T> use)
    {
        try
        {
            using var stream = Open(terminal, path);
            return use(JobText.Read(stream));
        }
        catch (JobException problem)
        {
            throw new UsageException(path == "-" ? problem.Message : $"{path}: {problem.Message}");
        }
    }

    private static Stream Open(Terminal terminal, string path) => path == "-" ? terminal.OpenInput()
        : Directory.Exists(path) ? throw new UsageException($"'{path}' is a folder, not a job file.")
        : File.Exists(path) ? File.OpenRead(path)
        : throw new UsageException($"There is no job file '{path}'.");
}
