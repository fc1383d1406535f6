using System.Text;
using System.Text.RegularExpressions;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Tests;

public class PdfTests
{
    // Two pixels side by side: opaque red, and blue that is wholly transparent.
    internal static readonly byte[] Png = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAYAAAD0In+KAAAADUlEQVR4nGP4z8AARgAO+gL+9R5MqQAAAABJRU5ErkJggg==");

    // 8 by 4, grey, with the Exif orientation of a phone held upright.
    internal static readonly byte[] Jpeg = Convert.FromBase64String(
        "/9j/4QAiRXhpZgAATU0AKgAAAAgAAQESAAMAAAABAAYAAAAAAAD/4AAQSkZJRgABAQAAAQABAAD/2wBDAAMCAgICAgMCAgIDAwMDBAYEBAQEBAgGBgUGCQgK"
        + "CgkICQkKDA8MCgsOCwkJDRENDg8QEBEQCgwSExIQEw8QEBD/wAALCAAEAAgBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAAA//EABQQAQAAAAAAAAAAAAAAAAAA"
        + "AAD/2gAIAQEAAD8AJ//Z");

    private static Printout Name(string name, FontSet fonts = null) => Sample.Print([new Paragraph([new Text(name)])], fonts);

    [Theory]
    [InlineData("Zoë Łukasz Nguyễn")]
    [InlineData("Δοκιμή Παράδειγμα")]
    [InlineData("Пример Образцова")]
    [InlineData("மாதிரி பெயர்")]
    [InlineData("उदाहरण क्षत्रिय")]
    [InlineData("উদাহরণ ఉదాహరణ ಉದಾಹರಣೆ ഉദാഹരണം ઉદાહરણ ਉਦਾਹਰਨ ଉଦାହରଣ උදාහරණ ตัวอย่าง")]
    [InlineData(@"(a\b) ≤ ⇒ m³")]
    public void A_name_prints_with_the_built_in_fonts_and_can_be_searched(string name)
    {
        Assert.Empty(Name(name).Warnings);
        Name(name).AssertSays(name);
    }

    [Fact]
    public void A_decomposed_accent_prints_as_the_composed_letter() => Assert.Equal(Name("Zoë").Bytes(), Name("Zoe\u0308").Bytes());

    [Fact]
    public void A_conjunct_is_shaped_into_one_glyph() => Assert.Single(Sample.BuiltInFonts.Set("क्ष").Glyphs);

    [Fact]
    public void An_Arabic_name_runs_from_right_to_left() => Name("اسم مثال").AssertSays("لاثم مسا");

    [Fact]
    public void A_character_that_no_font_has_is_warned_of_and_can_still_be_searched()
    {
        Assert.Contains("U+4F8B", Assert.Single(Name("A例").Warnings).Message);
        Name("A例").AssertSays("A例");
    }

    [Fact]
    public void A_named_font_supplies_what_the_built_in_ones_lack()
    {
        const string BigCup = "⋃";
        var file =
            File.ReadAllBytes(Repository.PathTo("src", "PumpQuiz.Documents", "Fonts", "Embedded", "KaTeX", "KaTeX_Size1-Regular.ttf"));
        Assert.NotEmpty(Name(BigCup).Warnings);
        Assert.Empty(Name(BigCup, new([Typeface.FromBytes("junk", [1, 2, 3]), Typeface.FromBytes("named", file)])).Warnings);
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes_on_any_thread()
    {
        var files = Enumerable.Range(0, 8).AsParallel().Select(_ => Sample.Print("# Same\nமாதிரி $x^{271} = \\sqrt{828}$ *again*").Bytes())
            .ToList();
        Assert.All(files, file => Assert.Equal(files[0], file));
    }

    [Fact]
    public void Every_entry_of_the_cross_reference_table_points_at_its_object()
    {
        var pdf = Encoding.Latin1.GetString(Sample.Print("## A\n[b](https://example.org) $c$ ழ").Bytes());
        var table = int.Parse(Regex.Match(pdf, @"startxref\n(\d+)").Groups[1].Value, CultureInfo.InvariantCulture);
        var offsets = Regex.Matches(pdf[table..], @"(\d{10}) 00000 n \n")
            .Select(entry => int.Parse(entry.Groups[1].Value, CultureInfo.InvariantCulture)).ToList();
        Assert.StartsWith($"xref\n0 {offsets.Count + 1} \n", pdf[table..]);
        Assert.All(offsets.Index(), entry => Assert.StartsWith($"{entry.Index + 1} 0 obj", pdf[entry.Item..]));
    }

    [Fact]
    public void In_a_print_run_each_printout_starts_on_an_odd_page()
    {
        using var stream = new MemoryStream();
        var run = new PrintRun(stream, "All");
        foreach (var template in new[] { "one", "two{{ page_break }}more", "три{{ page_break }}b{{ page_break }}c", "four" })
        {
            run.Add(Sample.Print(template));
        }

        run.Finish();
        var pages = Sample.Pages(stream.ToArray());
        Assert.Equal([1, 3, 5, 9], new[] { "one", "two", "три", "four" }.Select(word => pages.Single(page => page.Says(word)).Number));
        Assert.Empty(pages[1].Letters);
    }

    [Fact]
    public void A_print_run_writes_its_pages_as_they_come()
    {
        using var stream = new MemoryStream();
        var (run, printout) = (new PrintRun(stream, "All"), Sample.Print("page"));
        Enumerable.Range(0, 1000).ToList().ForEach(_ => run.Add(printout));
        Assert.True(stream.Length > 400_000);
    }

    [Fact]
    public void A_transparent_PNG_is_printed_on_white()
    {
        var image = Assert.Single(Sample.Print([new Photo(Bitmap.Read(Png), "", 100)]).Pages()[0].GetImages());
        Assert.True(image.TryGetBytesAsMemory(out var pixels));
        Assert.Equal(new byte[] { 255, 0, 0, 255, 255, 255 }, pixels.ToArray());
    }

    [Fact]
    public void A_JPEG_is_carried_as_it_is_and_turned_as_the_camera_was()
    {
        var bitmap = Bitmap.Read(Jpeg);
        Assert.Equal(Jpeg, Assert.Single(Sample.Print([new Photo(bitmap, "", 100)]).Pages()[0].GetImages()).RawBytes.ToArray());
        Assert.Equal(2, bitmap.Aspect);
    }

    [Fact]
    public void A_picture_that_is_cut_short_or_vast_is_refused()
    {
        Assert.All([[], Png[..20], Png[..45], Jpeg[..30]], (byte[] bytes) => Assert.Throws<FormatException>(() => Bitmap.Read(bytes)));
        byte[] vast = [.. Png[..16], 0, 1, 0, 0, 0, 1, 0, 0, .. Png[24..]];
        Assert.Contains("16 million", Assert.Throws<FormatException>(() => Bitmap.Read(vast)).Message);
    }
}
