using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Tokens;

namespace PumpQuiz.Documents.Tests;

/// <summary>A PDF's objects and tags, as PdfPig parses them.</summary>
internal sealed class Structure(Printout printout)
{
    public PdfDocument Pdf { get; } = PdfDocument.Open(printout.Bytes(), new ParsingOptions { UseLenientParsing = false });

    public DictionaryToken Catalog => Pdf.Structure.Catalog.CatalogDictionary;

    public DictionaryToken Root => Get<DictionaryToken>(Catalog, "StructTreeRoot", "K");

    /// <summary>Every element, in reading order.</summary>
    public IEnumerable<DictionaryToken> Elements => Descendants(Root);

    public static string TextOf(IToken token) => token switch
    {
        NameToken name => name.Data,
        StringToken text => text.Data,
        _ => null,
    };

    public T Get<T>(IToken from, params string[] path)
        where T : class, IToken
    {
        var token = Resolved(from);
        foreach (var key in path)
        {
            token = Resolved((token as DictionaryToken)?.Data.GetValueOrDefault(key));
        }

        return token as T;
    }

    public string Text(IToken from, params string[] path) => TextOf(Get<IToken>(from, path));

    public List<DictionaryToken> List(IToken from, params string[] path) =>
        [.. (Get<ArrayToken>(from, path)?.Data ?? []).Select(Resolved).OfType<DictionaryToken>()];

    /// <summary>What a screen reader meets, as in "P(Take Formula[g] now)". A description stands in square brackets.</summary>
    public string Outline(DictionaryToken element)
    {
        var role = Text(element, "S");
        return Text(element, "Alt") is { } description
            ? $"{role}[{description}]"
            : $"{role}({string.Concat(Get<ArrayToken>(element, "K").Data.Select(kid => Read(Resolved(kid), element))).Trim()})";
    }

    /// <summary>The page and the number of each stretch of marked content that an element holds itself.</summary>
    public IEnumerable<(Page Page, int Id)> ContentOf(DictionaryToken element) =>
        Get<ArrayToken>(element, "K").Data.Select(kid => ContentOf(Resolved(kid), element)).Where(found => found.Page is not null);

    public Page PageOf(IToken holder, string key = "Pg") =>
        Pdf.GetPage(Get<NumericToken>(holder, key, "StructParents").Int + 1);

    private IToken Resolved(IToken token) =>
        token is IndirectReferenceToken reference ? Pdf.Structure.GetObject(reference.Data).Data : token;

    private IEnumerable<DictionaryToken> Descendants(DictionaryToken element) =>
        List(element, "K").Where(kid => kid.Data.ContainsKey("S")).SelectMany(Descendants).Prepend(element);

    private (Page Page, int Id) ContentOf(IToken kid, DictionaryToken element) => kid switch
    {
        NumericToken id => (PageOf(element), id.Int),
        _ when Text(kid, "Type") == "MCR" => (PageOf(kid), Get<NumericToken>(kid, "MCID").Int),
        _ => default,
    };

    private string Read(IToken kid, DictionaryToken element) => ContentOf(kid, element) switch
    {
        ({ } page, var id) => string.Concat(
            page.GetMarkedContents().Single(marked => marked.MarkedContentIdentifier == id).Letters.Select(letter => letter.Value)),
        _ => Text(kid, "Type") == "OBJR" ? "" : Outline((DictionaryToken)kid),
    };
}
