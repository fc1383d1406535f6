using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;
using UglyToad.PdfPig;

namespace PumpQuiz.Scans.Tests;

public sealed class HandwritingTests
{
    [Fact]
    public void Right_answers_are_accepted_and_all_else_waits_for_a_person()
    {
        using var course = new Course().Issued();
        var (one, two, three) = (course.Tank("s1"), course.Tank("s2"), course.Tank("s3"));
        var scanned = course.Scan(course.Save("copier.pdf", Paper.PdfOf(
            new Paper(course.Dir, "s3").Write("1a", three.Area, isStruckOut: true).Scan(degrees: -2),
            new Paper(course.Dir, "s1").Write("1a", one.Area).Write("1b", one.Volume).Scan(degrees: 181),
            new Paper(course.Dir, "s2").Write("1a", two.Area).Write("1b", "9087").Scan(size: 0.65f))));

        Assert.Equal(["s3", "s1", "s2"], scanned.OfPages("id"));
        Assert.Equal((one.Area, true), scanned.Answer("s1", "1a"));
        Assert.Equal((one.Volume, true), scanned.Answer("s1", "1b"));
        Assert.Equal(("9087", false), scanned.Answer("s2", "1b"));
        Assert.False(scanned.Answer("s3", "1a").Accepted);
        Assert.Equal(("", false), scanned.Answer("s3", "1b"));

        var graded = course.Run("grade", "--json").Succeeds();
        Assert.Equal((4, 4), graded.MarksOf("s1"));
        Assert.Equal("waiting", graded.Verdict("s2", "1b"));
        Assert.Equal("waiting", graded.Verdict("s3", "1b"));

        course.Confirm("s2", "1b", "9087");
        course.Confirm("s3", "1a", "");
        course.Confirm("s3", "1b", three.Volume);
        graded = course.Run("grade", "--json").Succeeds();
        Assert.Equal((1, 4), graded.MarksOf("s2"));
        Assert.Equal((3, 4), graded.MarksOf("s3"));
        using var feedback = PdfDocument.Open(course.PathTo("class/feedback/s2.pdf"));
        Assert.Equal(2, feedback.GetPage(1).GetImages().Count());
    }

    [Fact]
    public void Signs_units_ticks_and_letters_are_read_in_the_decimal_mark_of_the_class()
    {
        using var course = new Course("problems: [suction]\ndecimal: comma", students: 1).Issued();
        var key = course.Rows("class/key.csv")[1];
        var pressure = (-9.81 * course.Given("s1", "z")).ToString("0.0", CultureInfo.InvariantCulture);
        var order = string.Concat(key[4].Where(char.IsLetter));
        var paper = new Paper(course.Dir, "s1").Write("1a", $"{pressure}kPa").Tick("1b", key[3][0]).Write("1c", order);

        var scanned = course.Scan(course.Save("photo.jpg", paper.Scan(degrees: 92, size: 1, slant: 0.15f).ToJpeg()));

        Assert.Equal(($"{pressure.Replace('.', ',')} kPa", true), scanned.Answer("s1", "1a"));
        Assert.Equal((key[3][..1], true), scanned.Answer("s1", "1b"));
        Assert.Equal((order, true), scanned.Answer("s1", "1c"));
    }

    [Fact]
    public void A_second_scan_undoes_no_review_but_changed_writing_is_shown_again()
    {
        using var course = new Course(students: 1).Issued();
        var paper = new Paper(course.Dir, "s1").Write("1a", "9087");
        var first = course.Save("first.png", paper.Scan().ToPng());
        course.Scan(first);
        course.Confirm("s1", "1a", "9081");
        course.Confirm("s1", "1b", "");

        Assert.Equal(("9081", true), course.Scan(first).Answer("s1", "1a"));
        var again = course.Scan(course.Save("again.jpg", paper.Scan(degrees: 178.5f, size: 0.9f).ToJpeg()))
            .Warns("repeated page: page 1 of 's1'");
        Assert.Equal(("9081", true), again.Answer("s1", "1a"));
        Assert.Equal(("", true), again.Answer("s1", "1b"));

        var volume = course.Tank("s1").Volume;
        var changed = course.Scan(course.Save("changed.jpg", paper.Write("1b", volume).Scan().ToJpeg()));
        Assert.Equal(("9081", true), changed.Answer("s1", "1a"));
        Assert.Equal((volume, false), changed.Answer("s1", "1b"));
    }

    [Fact]
    public void Missing_foreign_blank_and_uncoded_pages_are_listed()
    {
        using var course = new Course("problems: [tank, pelton-power, pump-min-speed, suction]").Issued();
        using var other = new Course().Issued();
        var paper = new Paper(course.Dir, "s1");
        var pdf = course.Save("copier.pdf", Paper.PdfOf(paper.Scan(), Paper.Blank, Paper.Working(), new Paper(other.Dir, "s1").Scan()));

        var scanned = course.Scan(pdf).Warns("foreign page 4: from another assignment").Warns("missing page").Warns("no codes on page 3");

        Assert.Equal(["s1", null, null, null], scanned.OfPages("id"));
        Assert.Equal(["placed", "blank", "unplaced", "foreign"], scanned.OfPages("status"));
        Assert.Equal(paper.PageCount - 1 + 2, scanned.Json["missing"].AsArray().Count);
        Assert.Equal("waiting", course.Run("grade", "--json").Warns("1 returned page without codes").Verdict("s1", "4c"));
    }

    [Fact]
    public void A_page_with_one_code_left_is_read_under_a_template_of_the_lecturers()
    {
        using var course = new Course("problems: [tank]\ntemplates: own\npaper: Letter", students: 1);
        course.Write("own/sheet.sbn",
            "{{ room 200 }}\n\n{{ for part in problems[0].parts }}\n{{ part.box }} is {{ part.label }}\n\n{{ end }}");
        var area = course.Issued().Tank("s1").Area;
        var paper = new Paper(course.Dir, "s1").Write("1a", area)
            .TearOff(Corner.TopRight).TearOff(Corner.BottomLeft).TearOff(Corner.BottomRight);

        Assert.Equal((area, true), course.Scan(course.Save("torn.jpg", paper.Scan().ToJpeg())).Answer("s1", "1a"));
    }

    [Fact]
    public void A_rekey_sends_an_accepted_answer_to_review_and_old_paper_is_still_read()
    {
        using var course = new Course(students: 1).Issued();
        var (area, volume) = course.Tank("s1");
        var scan = course.Save("page.jpg", new Paper(course.Dir, "s1").Write("1a", area).Write("1b", volume).Scan().ToJpeg());
        course.Write("bank/tank.yaml",
            Course.Tank.Replace("A * h", "A * h / 3").Replace(" deep.", $" deep.{string.Concat(Enumerable.Repeat(" It is a cone.", 30))}"));
        course.Run("rekey").Succeeds();

        var scanned = course.Scan(scan);

        Assert.Equal((area, true), scanned.Answer("s1", "1a"));
        Assert.Equal((volume, false), scanned.Answer("s1", "1b"));
    }

    [Fact]
    public void Without_the_recogniser_every_box_waits_until_a_later_scan_reads_it()
    {
        using var course = new Course(students: 1).Issued();
        var area = course.Tank("s1").Area;
        var scan = course.Save("page.jpg", new Paper(course.Dir, "s1").Write("1a", area).Scan().ToJpeg());
        var issued = IssuedClass.Open(new ClassFolder(course.Dir).Read());
        var job = new ReturnJob(issued, course.Store()) { ModelFolder = course.PathTo("absent") };
        var diagnostics = new Diagnostics();

        Assert.Equal(["1a", "1b"], job.Run([("page.jpg", scan)], diagnostics).Work.SheetOf("s1").Waiting.Select(box => box.Label));
        Assert.Contains(diagnostics, found => found.Message.Contains("recogniser does not load", StringComparison.Ordinal));
        Assert.Equal("waiting", course.Run("grade", scan, "--json").Succeeds().Verdict("s1", "1a"));
        Assert.Equal((area, true), course.Scan(scan).Answer("s1", "1a"));
        Assert.Equal("correct", course.Run("grade", scan, "--json").Succeeds().Verdict("s1", "1a"));
    }

    [Fact]
    public void A_page_without_codes_names_the_release_that_printed_none_and_can_be_assigned()
    {
        using var course = new Course(students: 1).Issued();
        course.Scan(course.Save("old.png", Paper.Working().ToPng())).Warns("Sheets printed by PumpQuiz 0.1.0 have no codes");

        course.Store().Assign(course.Work().Unplaced.Single(), "s1");
        course.Confirm("s1", "1a", course.Tank("s1").Area);

        var graded = course.Run("grade", "--json").Succeeds();
        Assert.Equal("correct", graded.Verdict("s1", "1a"));
        Assert.Equal("waiting", graded.Verdict("s1", "1b"));
    }
}
