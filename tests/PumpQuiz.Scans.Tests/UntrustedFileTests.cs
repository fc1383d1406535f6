using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using PumpQuiz.Scans.Uploads;
using UglyToad.PdfPig.Writer;

namespace PumpQuiz.Scans.Tests;

public sealed class UntrustedFileTests
{
    [Fact]
    public void Each_bad_file_is_refused_with_its_cause_and_stops_no_other()
    {
        using var course = SavedForms.Course();
        var hugePng = Paper.Blank.ToPng();
        BinaryPrimitives.WriteInt32BigEndian(hugePng.AsSpan(16), 60_000);
        (string Name, byte[] Bytes, string Cause)[] bad =
        [
            ("locked.pdf", SavedForms.Bytes("password.pdf"), "this PDF has a password. Open it, and save a copy without the password"),
            ("phone.jpg", [0, 0, 0, 24, .. "ftypheic"u8, .. new byte[20]],
                "this photo is in HEIC format, which cannot be read. Export it as JPEG"),
            ("cut.pdf", SavedForms.Bytes("pdfium.pdf")[..200], "this PDF is damaged"),
            ("cut.png", Paper.Working().ToPng()[..500], "this PNG file is damaged"),
            ("cut.jpg", [0xFF, 0xD8, 0xFF, 0xE0], "this JPEG file is damaged"),
            ("empty.pdf", [], "the file is empty"),
            ("essay.docx", Returns.Zip(("[Content_Types].xml", [1])), "this is not a PDF"),
            ("huge.png", hugePng, "this image has more than the limit of 64 million pixels"),
            ("zeros.pdf", new byte[5_000_000], "it would unpack to more than the limit of 100 times its size"),
            ("deep.zip", Returns.Zip(("deeper.zip", Returns.Zip(("a.pdf", [1])))), "zips are nested deeper than the limit of 2"),
            ("x_1_2_many.zip", Returns.Zip([.. Enumerable.Range(0, 101).Select(i => ($"{i}.pdf", new byte[1]))]), "limit of 100 files"),
            ("x_1_2_long.pdf", EmptyPages(61), "this PDF has more than the limit of 60 pages"),
            ("swells.pdf", PdfThatSwells(), "reading it takes more than the limit of 450 MB of memory"),
        ];
        var zip = course.Save("all.zip",
            Returns.Zip([.. bad.Select(file => (file.Name, file.Bytes)), ("../../z.pdf", SavedForms.Bytes("pdfium.pdf"))]));

        var graded = course.Run("grade", zip, "--json").Succeeds();

        var warnings = graded.Json["warnings"].AsArray().Select(warning => (string)warning).ToList();
        Assert.All(bad, file =>
            Assert.Contains(file.Cause, warnings.Single(warning => warning.Contains(file.Name, StringComparison.Ordinal))));
        Assert.True((bool)graded.Student("s1")["handedIn"]);
        Assert.Empty(Directory.GetFiles(course.PathTo(""), "z.pdf", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_run_in_which_nothing_can_be_read_fails()
    {
        using var course = SavedForms.Course();
        course.Run("scan", course.PathTo("absent.pdf")).Fails("there is no such file");
        course.Run("scan", course.Save("cut.zip", Returns.Zip(("a.pdf", [1]))[..40])).Fails("the zip is damaged");
        course.Run("grade", SavedForms.PathOf("password.pdf")).Fails("has a password");
    }

    [Fact]
    public void One_zipped_table_is_still_a_table()
    {
        using var course = SavedForms.Course();
        var zip = course.Save("form.csv.zip", Returns.Zip(("form.csv", [.. "id,1a\ns1,3821\n"u8])));
        Assert.Equal("correct", course.Run("grade", zip, "--json").Succeeds().Verdict("s1", "1a"));
    }

    [Theory]
    [InlineData("Zoë Ex_5012_assignsubmission_file/a_1_2_b.pdf", "Zoë Ex", "Zoë Ex_5012_assignsubmission_file/feedback.pdf")]
    [InlineData("hw/Zoë Ex_5012_assignsubmission_file_/a.pdf", "Zoë Ex", "Zoë Ex_5012_assignsubmission_file_/feedback.pdf")]
    [InlineData("Zoë Ex_5012_assignsubmission_file_a.jpg", "Zoë Ex", "Zoë Ex_5012_assignsubmission_file_feedback.pdf")]
    [InlineData("examplezoe_LATE_5012_88123_1004.zip", "examplezoe", "examplezoe_LATE_5012_88123_1004.pdf")]
    [InlineData("Pumps 1_zex_attempt_2026-03-09-14-05-33_a.pdf", "zex", "Pumps 1_zex_attempt_2026-03-09-14-05-33_a.pdf")]
    [InlineData("scan_20260309_140533_1.pdf", null, null)]
    [InlineData("scan_2026_03_09.pdf", null, null)]
    [InlineData("gradebook_ME301_Pumps_2026-03-09-14-05-33.zip", null, null)]
    [InlineData("1004.pdf", null, null)]
    public void A_platforms_file_name_gives_the_sender_and_the_name_for_feedback(string path, string? name, string? feedback) =>
        Assert.Equal((name, feedback), (Sender.In(path)?.Name, Sender.In(path)?.FeedbackName));

    private static byte[] EmptyPages(int count)
    {
        using var pdf = new PdfDocumentBuilder();
        for (var i = 0; i < count; i++)
        {
            pdf.AddPage(595, 842);
        }

        return pdf.Build();
    }

    /// <summary>A few kilobytes, whose one page unpacks to 600 MB of spaces.</summary>
    private static byte[] PdfThatSwells()
    {
        static byte[] Packed(byte[] bytes, int times)
        {
            using var packed = new MemoryStream();
            using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
            {
                Enumerable.Repeat(bytes, times).ToList().ForEach(each => zlib.Write(each));
            }

            return packed.ToArray();
        }

        var content = Packed(Packed(Encoding.ASCII.GetBytes(new string(' ', 1 << 20)), 600), 1);
        var head = $"""
            %PDF-1.4
            1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj
            2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
            3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R>>endobj
            4 0 obj<</Filter[/FlateDecode/FlateDecode]/Length {content.Length}>>stream

            """;
        return [.. Encoding.ASCII.GetBytes(head), .. content, .. "\nendstream endobj\ntrailer<</Root 1 0 R>>\n"u8];
    }
}
