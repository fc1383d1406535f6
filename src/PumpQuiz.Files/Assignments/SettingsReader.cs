using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Files.Answers;

namespace PumpQuiz.Files.Assignments;

/// <summary>Reads the keys of an assignment that name no problem and no file.</summary>
internal sealed class SettingsReader(Fields fields, Diagnostics diagnostics)
{
    internal static readonly string[] MarkingKeys = ["carried", "near-miss", "unit-slip"];
    internal static readonly string[] SubmissionKeys = ["keep", "late-penalty", "late-penalty-per-day"];
    internal static readonly string[] HandInKeys =
        ["server", "attempts", "show-marks", "show-solutions", "count-drafts", "wait-for-extensions", "hide-in-practice"];
    internal static readonly string[] SectionKeys = ["due"];
    internal static readonly string[] RevealWords = ["after-due", "at-once", "after-last-attempt", "never"];

    private const int MostAttempts = 1000;
    private const int LongestAddress = 200;

    public Assignment Read()
    {
        Conventions.Read(fields, diagnostics);
        var zone = fields.Text("time-zone");
        if (zone is not null)
        {
            Deadlines.CheckZone(zone, diagnostics);
        }

        var marking = Group("marking", MarkingKeys);
        var submissions = Group("submissions", SubmissionKeys);
        var handIn = Group("hand-in", HandInKeys);
        var assignment = new Assignment(fields.RequiredText("title")?.Value ?? "")
        {
            Course = fields.Text("course")?.Value,
            Instructions = fields.Text("instructions")?.Value,
            Due = fields.Text("due") is { } due ? Deadlines.Read(due, zone?.Value, diagnostics) : null,
            TimeZone = zone?.Value,
            Paper = fields.OneOf("paper", "A4", "Letter") == "Letter" ? PaperSize.Letter : PaperSize.A4,
            DecimalMark = fields.OneOf("decimal", "point", "comma") == "comma" ? DecimalMark.Comma : DecimalMark.Point,
            G = fields.Text("g")?.Value,
            Rho = fields.Text("rho")?.Value,
            Tolerance = fields.Text("tolerance")?.Value,
            CarriedCredit = Share(marking, "carried") ?? 1,
            NearMissCredit = Share(marking, "near-miss") ?? 0,
            UnitSlipCredit = Share(marking, "unit-slip") ?? 0,
            Keep = Enum.Parse<Keep>(submissions.OneOf("keep", "latest", "first", "best") ?? "latest", ignoreCase: true),
            LatePenalty = Penalty(submissions, "late-penalty"),
            LatePenaltyPerDay = Penalty(submissions, "late-penalty-per-day"),
            Server = Address(handIn.Text("server")),
            Attempts = (int)(handIn.Number("attempts", 1, MostAttempts, whole: true) ?? 1),
            ShowMarks = RevealOf(handIn.Text("show-marks"), zone?.Value),
            ShowSolutions = RevealOf(handIn.Text("show-solutions"), zone?.Value),
            CountsDrafts = handIn.Flag("count-drafts"),
            WaitsForExtensions = handIn.Flag("wait-for-extensions"),
            HidesMethodInPractice = handIn.Flag("hide-in-practice"),
            Sections = Sections(zone?.Value),
            Release = fields.Text("release") is { } release ? Deadlines.ReadStart(release, zone?.Value, diagnostics) : null,
            Weight = fields.Number("weight", 0, ProblemEntry.MostMarks),
        };
        if (assignment.Sections?.Values.Any(own => own.Due <= assignment.Release) == true || assignment.Due <= assignment.Release)
        {
            diagnostics.Error(fields["release"]!.Place, "the assignment would be due before it is released");
        }

        return assignment;
    }

    private Dictionary<string, SectionTerms>? Sections(string? zone)
    {
        Dictionary<string, SectionTerms> sections = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, terms) in fields.Entries("sections"))
        {
            var written = new Fields(terms, $"the section '{name}'", diagnostics, SectionKeys).RequiredText("due");
            var due = written is null ? null : Deadlines.Read(written, zone, diagnostics);
            if (due is not null && !sections.TryAdd(name.Value, new SectionTerms(due.Value)))
            {
                diagnostics.Error(name.Place, $"the section '{name}' appears twice", "Letter case does not tell sections apart.");
            }
        }

        return sections.Count == 0 ? null : sections;
    }

    private Fields Group(string key, string[] keys) =>
        new(fields[key] ?? new TextNode(new SourceText("", "")), $"'{key}'", diagnostics, keys);

    private double? Share(Fields section, string key)
    {
        if (section.Text(key) is not { } text)
        {
            return null;
        }

        var whole = text.Value.EndsWith('%') ? 100 : 1;
        if (double.TryParse(text.Value.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out var share) && share >= 0
            && share <= whole)
        {
            return share / whole;
        }

        diagnostics.Error(text.Place, $"'{key}' must be a share of the marks, not '{text}'", "Write a percentage from 0 % to 100 %.");
        return null;
    }

    private double Penalty(Fields section, string key)
    {
        var share = Share(section, key) ?? 0;
        if (share > 0 && fields["due"] is null && fields["sections"] is null)
        {
            diagnostics.Error(
                section[key]!.Place, "no work can be late, as the assignment has no 'due'", "Add the date, or remove the penalty.");
        }

        return share;
    }

    private string? Address(SourceText? text)
    {
        if (text is null)
        {
            return null;
        }

        if (text.Value.Length <= LongestAddress && Uri.TryCreate(text.Value, UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" })
        {
            return address.AbsoluteUri.TrimEnd('/');
        }

        diagnostics.Error(text.Place, $"'{text}' is not a server's address", "Write it as in https://quiz.example.edu.");
        return null;
    }

    private Reveal RevealOf(SourceText? text, string? zone)
    {
        if (text is null)
        {
            return default;
        }

        if (text.Value.Any(char.IsAsciiDigit))
        {
            return new Reveal(RevealTime.AtTime, Deadlines.Read(text, zone, diagnostics));
        }

        if (RevealWords.Contains(text.Value, StringComparer.OrdinalIgnoreCase))
        {
            return new Reveal(Enum.Parse<RevealTime>(text.Value.Replace("-", ""), ignoreCase: true));
        }

        diagnostics.Error(text.Place, $"'{text}' does not say when to show it",
            Spelling.Suggest(text.Value, RevealWords) ?? $"Use a date and time, or one of {string.Join(", ", RevealWords)}.");
        return default;
    }
}
