namespace CatalogKit.Tests.Compatibility;

/// <summary>Texts that do not name exactly one row.</summary>
public sealed class OriginalTests
{
    [Theory]
    [InlineData("HIWIN R16-5T3-FSI", "bodyDiameterMm", "FSI1605-3")]
    [InlineData("DFU1605", "bodyDiameterMm", "FDU1605-3")]
    [InlineData("SFK1204", "bodyDiameterMm", "FSK1204-3")]
    [InlineData("HGW25CA", "heightMm", "BRD25-A0")]
    [InlineData("THK BK12", "boreMm", "BK12")]
    [InlineData("40-10B7-FDWC", "lengthMm", null)]
    [InlineData("HSR25A", "railWidthMm", null)]
    public void A_code_without_a_row_gets_the_parts_of_its_size_with_every_figure_unknown(string text, string unknown, string? first)
    {
        var result = Catalog.Compatible(text);

        Assert.Equal("no-figures", Assert.Single(result.Findings).Code);
        Assert.Equal(first ?? result.Replacements[0].Code, result.Replacements[0].Code);
        Assert.All(result.Replacements.Where(replacement => replacement.Part.Series != "SSVW"), replacement =>
        {
            Assert.NotEqual(Fit.DropIn, replacement.Fit);
            Assert.Contains(unknown, replacement.Unknown);
            Assert.DoesNotContain(replacement.Differences, difference => difference.Original is decimal);
        });
    }

    [Fact]
    public void What_a_name_does_say_still_counts() => Assert.Equal(Fit.Rework, Ask.For("DFU1605", "RSY1605-3").Fit);

    [Fact]
    public void A_code_that_fits_several_rows_is_answered_for_each_and_says_so()
    {
        var result = Catalog.Compatible("SFU1204");
        var replacement = Ask.For("SFU1204", "FSU1204-4");

        Assert.Equal("part-ambiguous", Assert.Single(result.Findings).Code);
        Assert.Equal((Fit.Check, "SFU1204 (body 24)"), (replacement.Fit, replacement.Replaces));
        Assert.Contains("variant", replacement.Unknown);
        replacement.Notes.HasOneWith("For SFU1204 (body 22) the fit is rework.");
        Assert.Equal(Fit.Rework, Ask.For("SFU1204 (body 22)", "FSU1204-4").Fit);
        Assert.Null(Catalog.BestReplacement(result.Original));
    }

    [Theory]
    [InlineData("32-16B1-FSWE", "32-16B1-FSWE")]
    [InlineData("FSU1605", "FSU1605")]
    [InlineData("FSDU2505B-4.0P (Korean edition)", "FSDU2505B-4.0P")]
    [InlineData("FSDU1520L-2P", "FSDU1520L-2")]
    public void No_row_that_the_code_may_name_replaces_it(string text, string ownRows)
    {
        Assert.NotEmpty(Ask.RowCodes(text));
        Assert.DoesNotContain(Ask.RowCodes(text), code => code.StartsWith(ownRows, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("R16-4A2-FSWC-500-600-0.018", Fit.DropIn, null)]
    [InlineData("2R16-4A2-FSWC-500-600-0.018", Fit.Check, "special")]
    [InlineData("R16-4A2-FSWC-500-600-0.018 left hand", Fit.Check, "reading")]
    [InlineData("ABBA R16-4A2-FSWC-500-600-0.018", Fit.Check, "reading")]
    public void A_doubt_about_the_text_rules_out_a_drop_in(string text, Fit fit, string? doubt)
    {
        var replacement = Ask.For(text, "16-4C1-FSWC");

        Assert.Equal((fit, doubt), (replacement.Fit, replacement.Unknown.SingleOrDefault()));
    }

    [Theory]
    [InlineData("R25-20A1-FSWE-2000-1160-0.018", "thread-over-length")]
    [InlineData("hello", "no-code")]
    [InlineData("", "no-code")]
    [InlineData("SFU9901", "no-replacement")]
    [InlineData("HGH65CA", "no-replacement")]
    [InlineData("BK40", "no-replacement")]
    [InlineData("BK13", "no-replacement")]
    [InlineData("R1605B", "no-replacement")]
    [InlineData("HIWIN R16-5T3-FSI-500-600-0.002", "not-orderable")]
    public void An_empty_answer_is_explained(string text, string finding)
    {
        var result = Catalog.Compatible(text);

        Assert.Empty(result.Replacements);
        Assert.Equal(finding, result.Findings[0].Code);
        Assert.NotEqual(Severity.Info, result.Findings[0].Severity);
        Assert.Null(Catalog.BestReplacement(result.Original));
    }

    [Fact]
    public void Further_codes_in_a_text_are_not_passed_over_in_silence()
    {
        Assert.Equal("BK12", Catalog.Compatible("BK12 + BF12").Original.Canonical);
        Assert.Equal("several-codes", Assert.Single(Catalog.Compatible("BK12 + BF12").Findings).Code);
        Assert.Equal("several-codes", Assert.Single(Catalog.Mates("BK12 + BF12").Findings).Code);
    }
}
