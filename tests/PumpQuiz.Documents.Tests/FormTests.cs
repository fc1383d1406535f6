using CsCheck;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Documents.Model;
using UglyToad.PdfPig.AcroForms.Fields;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;
using ZXing;
using ZXing.Common;
using ZXing.QrCode.Internal;

namespace PumpQuiz.Documents.Tests;

public class FormTests
{
    private const double A4Height = 841.89;

    private static readonly Handout Issued = Course.Handout(Course.Jet, Course.Kinds, Course.Ticks) with { ClassId = "class" };

    private static Printout Sheet(string template) => new Press(new()
    {
        Templates = new Dictionary<string, SourceText> { ["sheet.sbn"] = new(template, "sheet.sbn", template, 0) },
    }).Sheet(Issued);

    private static List<AcroFieldBase> Fields(Printout printout) =>
        new Structure(printout).Pdf.TryGetForm(out var form) ? [.. form.Fields] : [];

    private static bool Covers(Area area, PdfRectangle bounds) =>
        new[] { area.X - bounds.Left, A4Height - area.Y - bounds.Top, area.Width - bounds.Width, area.Height - bounds.Height }
            .All(gap => Math.Abs(gap) < 0.1);

    // Samples the middle of each module from the page's own rectangles.
    private static PageCode CodeAt(Page page, Corner corner)
    {
        var area = PageCode.AreaOf(corner, page.Width, page.Height);
        var dark = page.Paths.Where(path => path.IsFilled).SelectMany(path => path)
            .Select(run => run.GetBoundingRectangle().Value).ToList();
        var modules = new BitMatrix(21);
        foreach (var (y, x) in Enumerable.Range(0, 21 * 21).Select(i => Math.DivRem(i, 21)))
        {
            var across = area.X + ((x + 0.5) * area.Width / 21);
            var up = page.Height - area.Y - ((y + 0.5) * area.Height / 21);
            modules[x, y] = dark.Exists(run => run.Left < across && across < run.Right && run.Bottom < up && up < run.Top);
        }

        var read = new Decoder().decode(modules, null);
        Assert.Equal(0, read.ErrorsCorrected);
        return PageCode.Parse(read.Text).Value;
    }

    [Fact]
    public void Each_part_is_a_field_named_by_its_label()
    {
        var fields = Fields(new Press().Sheet(Issued));
        Assert.Equal(["1a", "1b", "2a", "2b", "2c", "2d", "2e", "3a"], fields.Select(field => field.Information.PartialName));
        Assert.Equal("1a. Find the jet velocity. Unit: m/s.", Assert.IsType<AcroTextField>(fields[0]).Information.AlternateName);
        Assert.Equal(2, Assert.IsType<AcroRadioButtonsField>(fields[4]).Children.Count);
        Assert.Equal(["A", "B", "C", "D", "E"], ((AcroNonTerminalField)fields[7]).Children.Select(box => box.Information.PartialName));
    }

    [Fact]
    public void The_layout_gives_the_place_of_each_printed_frame_and_its_field()
    {
        var sheet = new Press().Sheet(Issued);
        var pages = sheet.Pages();
        var stored = SheetLayout.Parse(sheet.Layout.Text);
        Assert.Equal(sheet.Layout.Number, stored.Number);
        Assert.Equal("1a 1b 2a 2b 2cA 2cB 2d 2e 3aA 3aB 3aC 3aD 3aE", string.Join(' ', stored.Boxes.Select(box => box.Label + box.Option)));
        Assert.All(stored.Boxes, box =>
        {
            Assert.Single(pages[box.Page - 1].Paths, path => Covers(box.Area, path.GetBoundingRectangle().Value));
            Assert.Single(pages[box.Page - 1].GetAnnotations(), widget => Covers(box.Area, widget.Rectangle));
        });
    }

    [Fact]
    public void A_form_has_no_script_and_no_value()
    {
        var structure = new Structure(new Press().Sheet(Issued));
        var dictionaries = structure.Pdf.Structure.CrossReferenceTable.ObjectOffsets.Keys
            .Select(reference => structure.Pdf.Structure.GetObject(reference).Data).OfType<DictionaryToken>().ToList();
        Assert.DoesNotContain(dictionaries.SelectMany(each => each.Data.Keys), key => key is "JS" or "AA" or "OpenAction" or "DV");
        Assert.Equal(["Off"], dictionaries.Select(each => structure.Text(each, "V")).OfType<string>().Distinct());
    }

    [Theory]
    [InlineData(null)]
    [InlineData("one{{ page_break }}two{{ page_break }}{{ problems[0].parts[0].box }}")]
    public void Every_corner_of_every_page_says_whose_page_it_is(string? template)
    {
        var sheet = template is null ? new Press().Sheet(Issued) : Sheet(template);
        var first = new PageCode(
            PageCode.ClassNumber("class"), PageCode.StudentNumber("0042"), 1, sheet.PageCount, sheet.Layout.Number, default);
        Assert.True(sheet.PageCount > 1);
        Assert.All(sheet.Pages(), page => Assert.All(Enum.GetValues<Corner>(), corner =>
            Assert.Equal(first with { Page = page.Number, Corner = corner }, CodeAt(page, corner))));
    }

    [Fact]
    public void A_corner_code_has_the_modules_that_a_general_encoder_gives_it() => Gen.Int[0, 9].Array[34].ForAll(each =>
    {
        var digits = string.Concat(each);
        var hints = new Dictionary<EncodeHintType, object> { [EncodeHintType.QR_MASK_PATTERN] = 0 };
        var wanted = Encoder.encode(digits, ErrorCorrectionLevel.M, hints).Matrix;
        Assert.Equal(
            QrPattern.Of(21, [.. wanted.Array.SelectMany(row => row).Select(module => module == 1)]).Runs, SmallQr.Of(digits).Runs);
    });

    [Fact]
    public void The_digits_of_a_code_keep_their_places_for_paper_that_is_already_printed()
    {
        // The last digits of the first eight bytes of each text's SHA-256, by Python's hashlib.
        var code = new PageCode(PageCode.ClassNumber("class"), PageCode.StudentNumber("ab1"), 2, 13, 45, Corner.BottomLeft);
        Assert.Equal("1" + "179373119" + "536557377461" + "02" + "13" + "0000045" + "2", code.Digits);
    }

    [Fact]
    public void A_part_with_both_a_box_and_options_has_one_field_however_often_it_is_printed()
    {
        var sheet = Sheet("{{ part = problems[1].parts[2] }}{{ part.options }}{{ part.box }} {{ part.box }}");
        Assert.Equal("2c", Assert.Single(Fields(sheet)).Information.PartialName);
        Assert.Equal(['A', 'B', null, null], sheet.Layout.Boxes.Select(box => box.Option));
        Assert.Equal(2, sheet.Pages()[0].GetAnnotations().Count());
    }

    [Fact]
    public void The_file_for_the_printer_has_the_same_ink_and_no_fields()
    {
        var sheet = new Press().Sheet(Issued);
        using var stream = new MemoryStream();
        var run = new PrintRun(stream, "All");
        run.Add(sheet);
        run.Finish();
        var page = Sample.Pages(stream.ToArray())[0];
        Assert.Equal(sheet.Pages()[0].Text, page.Text);
        Assert.Equal(CodeAt(sheet.Pages()[0], Corner.TopLeft), CodeAt(page, Corner.TopLeft));
        Assert.Empty(page.GetAnnotations());
    }

    [Fact]
    public void A_solution_is_no_form() => Assert.Empty(Fields(new Press().Solution(Issued)));

    [Theory]
    [InlineData("")]
    [InlineData("5953,8419")]
    [InlineData("5953,8419,1 1a,,2,0,0,10,10")]
    [InlineData("5953,8419,1 1a,,1,0,x,10,10")]
    public void A_damaged_layout_is_not_read(string text) => Assert.Null(SheetLayout.Parse(text));
}
