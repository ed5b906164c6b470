using CatalogKit.Codes;

namespace CatalogKit.Decoding;

/// <summary>A code that a mistyped text was probably meant to be.</summary>
/// <param name="Scheme">Its scheme.</param>
/// <param name="Review">What the rules say of it: valid, or foreign.</param>
/// <param name="End">Where the mistyped code ends in the folded text.</param>
internal sealed record Repair(Scheme Scheme, Review Review, int End);

/// <summary>Looks for sound codes one typing mistake away.</summary>
internal static class TypoRepair
{
    private const int LongestCode = 64;
    private const int LongestField = 5;

    /// <summary>For text that no grammar reads. The less it looks like a code, the smaller the mistake must be.</summary>
    public static List<Repair> OfUnreadable(string text, int start, Attempt attempt, Maker? maker)
    {
        var miss = attempt.Miss;
        var wordEnd = CodeReader.EndOfWord(text, start);
        var isMeant = miss is { IsMeantAsCode: true };
        var reach = Math.Max(wordEnd, miss is { Marks.Count: > 1 } or { Marks: [{ Length: > 2 }] } ? CodeReader.EndOfWord(text, miss.Position) : 0);
        var word = text.AsSpan(start, reach - start);
        if (!isMeant && (word.Length < 4 || word.Length > LongestCode || !word.ContainsAnyInRange('0', '9') || !word.ContainsAnyInRange('A', 'Z')))
        {
            return [];
        }

        var worst = attempt.Partial is not null ? Slip.Doubled
            : isMeant || word.Length >= 14 ? Slip.Wrong
            : word.Length >= 7 ? Slip.Dropped
            : Slip.LookAlike;
        var failure = miss?.Position ?? start;
        var from = isMeant && miss!.Marks.Count > 2 ? Math.Min(miss.Marks[^2].Start, failure) : start;
        var covering = Math.Max(reach, isMeant ? CodeReader.EndOfWord(text, failure) : 0);
        return Search(text, start, covering, from, Math.Min(failure + LongestField, covering), worst, maker);
    }

    /// <summary>For a code that reads, but whose fields between two positions name nothing that exists.</summary>
    public static List<Repair> OfFields(string text, Hit hit, int from, int to, Maker? maker) =>
        Search(text[..hit.End], hit.Start, hit.End, from, to, Slip.Dropped, maker);

    private static List<Repair> Search(string text, int start, int covering, int from, int to, Slip worst, Maker? maker)
    {
        var repairs = new List<Repair>();
        if (covering - start > LongestCode)
        {
            return repairs;
        }

        var typed = text.Substring(start, Math.Min(LongestCode, text.Length - start));
        var tried = new HashSet<string> { typed };

        // The first three kinds are about equally likely. Each later one is only tried if nothing likelier helps.
        for (var slip = Slip.LookAlike; slip <= worst && (repairs.Count == 0 || slip <= Slip.Doubled || slip == Slip.Dropped); slip++)
        {
            foreach (var candidate in Typos.Undo(slip, typed, from - start, to - start))
            {
                var grown = candidate.Length - typed.Length;
                if (!tried.Add(candidate))
                {
                    continue;
                }

                foreach (var reading in new CodeReader(new FoldedText(candidate), maker).ReadAt(0).Readings)
                {
                    var end = start + reading.End - grown;
                    if (end >= covering && reading.Code.Certainty == Certainty.Sure && Review.Of(reading.Code) is var review && IsSound(review, slip))
                    {
                        repairs.Add(new Repair(reading.Scheme, review, end));
                    }
                }
            }
        }

        return repairs;
    }

    /// <summary>Nearly anything fits some foreign layout, so only a small slip towards a known part counts there.</summary>
    private static bool IsSound(Review review, Slip slip) =>
        review.Status == DecodeStatus.Valid || (review is { Status: DecodeStatus.Foreign, Part: not null } && slip <= Slip.Doubled);
}
