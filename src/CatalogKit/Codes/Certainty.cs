namespace CatalogKit.Codes;

/// <summary>When characters that fit a grammar may be taken for a code. Lamps, relays and prices fit some grammars too.</summary>
internal enum Certainty
{
    Sure,

    /// <summary>Only when the text holds nothing else, or names the maker.</summary>
    Alone,

    /// <summary>Only when the maker is named.</summary>
    WithMaker,
    Never,
}
