namespace CatalogKit.Tables.Tests.Checks;

/// <summary>Decides which rows to blame when rows that should agree do not.</summary>
internal static class Vote
{
    /// <summary>Blames a row unless most of its peers, itself included, agree with it. A tie blames both sides.</summary>
    public static IEnumerable<(T Row, T[] Against)> Losers<T>(IEnumerable<T> rows, Func<T, T, bool> isPeer, Func<T, T, bool> agree) =>
        from row in rows
        let peers = rows.Where(other => isPeer(row, other)).ToArray()
        let against = peers.Where(peer => !agree(row, peer)).ToArray()
        where against.Length > 0 && against.Length * 2 >= peers.Length
        select (row, against);
}
