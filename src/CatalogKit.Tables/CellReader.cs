using System.Text;

namespace CatalogKit.Tables;

/// <summary>Reads tab-terminated cells that the generator has already checked.</summary>
internal ref struct CellReader(ReadOnlySpan<byte> packed)
{
    private ReadOnlySpan<byte> rest = packed;

    public readonly bool AtEnd => rest.IsEmpty;

    public string? Text() => Next() is { IsEmpty: false } cell ? Encoding.UTF8.GetString(cell) : null;

    public bool? Bool() => Next() is { IsEmpty: false } cell ? cell[0] == 'y' : null;

    public int? Int() => (int?)Decimal();

    public decimal? Decimal()
    {
        var cell = Next();
        if (cell.IsEmpty)
        {
            return null;
        }

        long digits = 0;
        var scale = 0;
        for (var index = 0; index < cell.Length; index++)
        {
            if (cell[index] == '.')
            {
                scale = cell.Length - index - 1;
            }
            else
            {
                digits = (digits * 10) + (cell[index] - '0');
            }
        }

        // 6.350 and 6.35 are one figure, and must print as one.
        for (; scale > 0 && digits % 10 == 0; scale--)
        {
            digits /= 10;
        }

        return new decimal((int)digits, (int)(digits >> 32), 0, isNegative: false, (byte)scale);
    }

    private ReadOnlySpan<byte> Next()
    {
        var length = 0;
        while (rest[length] != '\t')
        {
            length++;
        }

        var cell = rest[..length];
        rest = rest[(length + 1)..];
        return cell;
    }
}
