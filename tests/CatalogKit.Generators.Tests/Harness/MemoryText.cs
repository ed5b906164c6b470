using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CatalogKit.Generators.Tests.Harness;

internal sealed class MemoryText(string path, string text, Encoding? decodedAs = null) : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text, decodedAs ?? Encoding.UTF8);
}
