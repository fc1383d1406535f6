using System.IO.Compression;
using UglyToad.PdfPig;

namespace PumpQuiz.Scans.Tests;

public sealed class TypedSheetTests
{
    private static readonly string[] Forms = ["pdfium.pdf", "poppler.pdf", "mupdf.pdf", "pdfjs.pdf"];

    [Fact]
    public void Forms_saved_by_four_programs_earn_what_the_same_answers_earn_in_a_table()
    {
        using var course = SavedForms.Course();
        var table = course.Grade("""
            id,1a,1b,2a,2b,2c,2d
            s1,3821 m³,849 l/s,A,"A, B",ACB,"C, B"
            s2,1183,0.313,B,"A, B",BCA,"B, C"
            s3,2166,0.82,B,"B, C",CBA,"B, A"
            s4,1946,0.457,A,"B, C",CAB,
            """);

        var forms = course.Run("grade", [.. Forms.Select(SavedForms.PathOf), "--json"]).Succeeds();

        Assert.Equal(table.Json["students"].ToJsonString(), forms.Json["students"].ToJsonString());
        Assert.Equal("correct", forms.Verdict("s4", "1a"));
        Assert.Equal("blank", forms.Verdict("s4", "2d"));
        Assert.Empty(course.Store().Pages());
    }

    [Theory]
    [InlineData("Zoë Example_71_assignsubmission_file/s.pdf", "Muestra Ana María_73_assignsubmission_file/s.pdf", "feedback.pdf")]
    [InlineData("examplezoe_71_901_s.pdf", "muestraanamaría_LATE_73_903_s.pdf", "s.pdf")]
    [InlineData("Hw_zexample_attempt_2027-02-11-10-00-00_s.pdf", "Hw_amuestra_attempt_2027-02-11-11-00-00_s.pdf", "s.pdf")]
    public void Feedback_goes_back_under_the_names_of_the_platforms_download(string first, string second, string ending)
    {
        using var course = SavedForms.Course();
        var zip = Returns.Zip(
            (first, SavedForms.Bytes("pdfium.pdf")), (second, SavedForms.Bytes("mupdf.pdf")), ($"__MACOSX/._{first}", [1]),
            ("Hw_zexample_attempt_2027-02-11-10-00-00.txt", [1]));

        var graded = course.Run("grade", course.Save("submissions.zip", zip)).Succeeds();

        Assert.DoesNotContain("uploaded by", graded.Error);
        Assert.DoesNotContain("not a PDF", graded.Error);
        var feedback = FeedbackOf(course);
        Assert.Equal(2, feedback.Count);
        Assert.Contains("Zoë Example", feedback[first.Replace("s.pdf", ending)]);
        Assert.Contains("Muestra", feedback[second.Replace("s.pdf", ending)]);
    }

    [Fact]
    public void A_classmates_sheet_replaces_nobodys_answers_and_brings_nobody_their_feedback()
    {
        using var course = SavedForms.Course();
        course.Save("in/Ana María Muestra_73_assignsubmission_file/a.pdf", SavedForms.Bytes("mupdf.pdf"));
        course.Save("in/Sam Sample_72_assignsubmission_file/a.pdf", SavedForms.Bytes("stylus.pdf"));
        course.Save("in/Zoë Example_71_assignsubmission_file/a.pdf", SavedForms.Bytes("pdfjs.pdf"));

        var graded = course.Run("grade", course.PathTo("in"), "--json")
            .Warns("this is the sheet of 's3' (Ana María Muestra), but it was uploaded by 's2' (Sam Sample)\n  It is not graded")
            .Warns("this is the sheet of 's4' (Pat Specimen), but it was uploaded by 's1' (Zoë Example)\n  It is graded as its owner's");

        Assert.Equal("correct", graded.Verdict("s3", "1b"));
        Assert.Equal("correct", graded.Verdict("s4", "1b"));
        Assert.False((bool)graded.Student("s1")["handedIn"]);
        Assert.DoesNotContain(FeedbackOf(course).Values, text => text.Contains("Specimen", StringComparison.Ordinal));
    }

    [Fact]
    public void Sheets_that_are_sent_twice_misnamed_empty_or_of_another_assignment_are_named()
    {
        using var course = new Course().Issued();
        var own = File.ReadAllBytes(course.PathTo("class/sheets/s1.pdf"));

        course.Run("grade", course.Save("s1.pdf", own), course.Save("s2.pdf", own), SavedForms.PathOf("pdfium.pdf"))
            .Warns("the sheet of 's1' (Sample Student) was sent twice")
            .Warns("but it is named for 's2'")
            .Warns("nothing is typed or written on this sheet")
            .Warns("from another assignment");
    }

    [Fact]
    public void A_flattened_or_drawn_on_sheet_goes_the_way_of_a_scan_and_is_never_blank()
    {
        using var course = SavedForms.Course();
        string[] files = [SavedForms.PathOf("flattened.pdf"), SavedForms.PathOf("stylus.pdf")];

        var graded = course.Run("grade", [.. files, "--json"]).Succeeds();

        Assert.Equal("waiting", graded.Verdict("s2", "1a"));
        Assert.Equal("correct", graded.Verdict("s3", "1a"));
        Assert.All(["1b", "2a", "2b", "2c", "2d"], part => Assert.Equal("waiting", graded.Verdict("s3", part)));
        Assert.Empty(FeedbackOf(course));

        var scanned = course.Scan(files);
        Assert.Equal(("71", false), scanned.Answer("s3", "1b"));
        var (marks, outOf) = course.Run("grade", "--json").Succeeds().MarksOf("s2");
        Assert.Equal((7, 7), (marks, outOf));
    }

    private static Dictionary<string, string> FeedbackOf(Course course)
    {
        using var zip = ZipFile.OpenRead(course.PathTo("class/feedback.zip"));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var stream = entry.Open();
            using var pdf = PdfDocument.Open(stream);
            return string.Join(' ', pdf.GetPage(1).GetWords());
        });
    }
}
