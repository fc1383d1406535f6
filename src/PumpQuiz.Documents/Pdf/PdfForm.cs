using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Model;
using static System.FormattableString;

namespace PumpQuiz.Documents.Pdf;

/// <summary>
/// Writes a sheet's form: a text field for a box, a radio group for rings, and a check box for each square, named as in "1c.A".
/// The frames belong to the page, so an empty field draws nothing.
/// </summary>
internal sealed class PdfForm(PdfObjects file)
{
    private const string Typing = "/DA(/Helv 11 Tf 0 g)";
    private const string Fonts =
        "/Helv<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"
        + "/ZaDb<</Type/Font/Subtype/Type1/BaseFont/ZapfDingbats>>";

    // Drawn in a square of side 10.
    private static readonly byte[] Nothing = Look(10, 10, []);
    private static readonly byte[] Dot =
        Look(10, 10, "0 g 8 5 m 8 6.7 6.7 8 5 8 c 3.3 8 2 6.7 2 5 c 2 3.3 3.3 2 5 2 c 6.7 2 8 3.3 8 5 c f"u8);
    private static readonly byte[] Cross = Look(10, 10, "0 G 1.4 w 2 2 m 8 8 l 2 8 m 8 2 l S"u8);

    /// <summary>Returns the number of the form's own object.</summary>
    public int Write(IEnumerable<PdfAnnotation> widgets)
    {
        var fields = widgets.GroupBy(widget => ItemOf(widget).Field.Name).Select(field => ItemOf(field.First()).TickBox switch
        {
            TickBox.None => WriteField([.. field], field.Key, "/FT/Tx/Q 1" + Typing, parent: null),
            TickBox.Ring => WriteField([.. field], field.Key, "/FT/Btn/Ff 32768/V/Off", parent: null),
            _ => WriteCheckBoxes(field),
        });
        return file.Add($"<</Fields[{PdfObjects.References(fields)}]{Typing}/DR<</Font<<{Fonts}>>>>>>");
    }

    private static FieldItem ItemOf(PdfAnnotation widget) => (FieldItem)widget.Item;

    private static byte[] Look(double width, double height, ReadOnlySpan<byte> content) =>
        PdfStream.Plain(content, Invariant($"/Type/XObject/Subtype/Form/BBox[0 0 {width:0.##} {height:0.##}]/Resources<<>>"));

    private int WriteCheckBoxes(IGrouping<string, PdfAnnotation> part)
    {
        var number = file.Reserve();
        var boxes = PdfObjects.References(part.GroupBy(widget => ItemOf(widget).Option)
            .Select(option => WriteField([.. option], $"{option.Key}", "/FT/Btn/V/Off", number)));
        file.Begin(number).Put("<</T"u8).PutText(part.Key).Put("/TU"u8).PutText(ItemOf(part.First()).Field.Description)
            .Put($"/Kids[{boxes}]>>");
        file.End();
        return number;
    }

    // A field with one widget is one object with it, which is what simple readers expect.
    private int WriteField(List<PdfAnnotation> widgets, string name, string entries, int? parent)
    {
        var item = ItemOf(widgets[0]);
        var isMerged = widgets.Count == 1;
        var number = isMerged ? widgets[0].Number : file.Reserve();
        foreach (var widget in isMerged ? [] : widgets)
        {
            BeginWidget(widget).Put("/Parent "u8).PutReference(number).Put(">>"u8);
            file.End();
        }

        var field = isMerged
            ? BeginWidget(widgets[0])
            : file.Begin(number).Put($"<</Kids[{PdfObjects.References(widgets.Select(widget => widget.Number))}]");
        var description = parent is null ? item.Field.Description : $"{item.Field.Name}, {item.Tag?.Description}";
        field.Put(entries).Put("/T"u8).PutText(name).Put("/TU"u8).PutText(description);
        (parent is { } group ? field.Put("/Parent "u8).PutReference(group) : field).Put(">>"u8);
        file.End();
        return number;
    }

    // No two widgets share a look, since some viewers write what is typed into the one that they find.
    private PdfBuffer BeginWidget(PdfAnnotation widget)
    {
        var item = ItemOf(widget);
        if (item.Option is not { } letter)
        {
            var empty = file.Add(Look(item.Width, item.Height, "/Tx BMC EMC"u8));
            return widget.Begin(file, "Widget").Put("/AP<</N "u8).PutReference(empty).Put(">>"u8);
        }

        // MK names the mark in ZapfDingbats, for a viewer that draws its own.
        var isRing = item.TickBox == TickBox.Ring;
        var looks = $"/AP<</N<</{letter} {file.Add(isRing ? Dot : Cross)} 0 R/Off {file.Add(Nothing)} 0 R>>>>";
        return widget.Begin(file, "Widget").Put(looks).Put("/AS/Off/DA(/ZaDb 0 Tf 0 g)"u8)
            .Put(isRing ? "/MK<</CA(l)>>"u8 : "/MK<</CA(8)>>"u8);
    }
}
