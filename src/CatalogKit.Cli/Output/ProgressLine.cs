namespace CatalogKit.Cli.Output;

/// <summary>One line on standard error that is drawn over and over, if that is a screen.</summary>
internal sealed class ProgressLine(Terminal terminal) : IDisposable
{
    private int shownPercent = -1;
    private int shownLength;

    public void Show(string activity, double share)
    {
        var percent = (int)(share * 100);
        if (terminal.ShowsProgress && percent != shownPercent)
        {
            Clear();
            terminal.Out.Flush();
            var text = $"{activity}... {percent.Text()}%";
            terminal.Error.Write(text);
            (shownPercent, shownLength) = (percent, text.Length);
        }
    }

    /// <summary>Makes room for other output.</summary>
    public void Clear()
    {
        if (shownLength > 0)
        {
            terminal.Error.Write($"\r{new string(' ', shownLength)}\r");
            (shownPercent, shownLength) = (-1, 0);
        }
    }

    public void Dispose() => Clear();
}
