using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Web.Answers;

namespace PumpQuiz.Web.HandIns;

/// <summary>Tells a student where they stand.</summary>
internal sealed class StatusWords(HandInStatus standing, PageWords words)
{
    public string WhyClosed => words[standing switch
    {
        { IsReleased: false } => "web.closed.unreleased",
        { IsDropped: true } => "web.closed.dropped",
        { AttemptsLeft: 0 } => "web.closed.attempts",
        { IsLate: true } => "web.closed.deadline",
        _ => "web.closed.solutions",
    }];

    /// <summary>Why their deadline is not the class's; empty where it is.</summary>
    public string WhoseDeadline
    {
        get
        {
            var section = standing.Student.Student.Section;
            if (standing.Deadline != Assignment.DueFor(section))
            {
                return words["web.status.extended"];
            }

            return standing.Deadline == Assignment.Due ? "" : words.Say("web.status.section", ("section", section!));
        }
    }

    public string WhichAttemptCounts => standing.AttemptsAllowed < 2 ? "" : words[Assignment.Keep switch
    {
        Keep.First => "web.status.keep-first",
        Keep.Best => "web.status.keep-best",
        _ => "web.status.keep-latest",
    }];

    /// <summary>What the deadline will do to work that is not handed in.</summary>
    public string DeadlineWarning => standing.HasHandedIn
        ? words["web.status.near-again"]
        : words[Assignment.CountsDrafts == true ? "web.status.near-counts" : "web.status.near-lost"];

    public string WhenMarksShow => When(Assignment.ShowMarks);

    public string WhenSolutionsShow
    {
        get
        {
            var until = standing.SolutionsWaitUntil;
            var waitsForOthers = until > standing.Deadline && until >= standing.Now && !(Assignment.ShowSolutions.At > until);
            if (waitsForOthers)
            {
                return words.Say("web.reveal.waiting", ("time", words.Time(until!.Value, standing.Class)));
            }

            return Assignment.ShowSolutions.At < until ? words["web.reveal.after-due"] : When(Assignment.ShowSolutions);
        }
    }

    /// <summary>Null unless a corrected key has changed marks that they can see.</summary>
    public string? RekeyNotice
    {
        get
        {
            var parts = standing.ShowsMarks ? standing.Graded.Parts.Where(part => part.MarksBeforeRekey is not null).ToList() : [];
            return parts.Count == 0 ? null : words.Say("web.status.rekeyed",
                ("parts", words.Language.And(parts.Select(part => part.Label))),
                ("before", words.Number(parts.Sum(part => part.MarksBeforeRekey!.Value))),
                ("after", words.Number(parts.Sum(part => part.Marks))));
        }
    }

    private Assignment Assignment => standing.Class.Assignment;

    private string When(Reveal reveal) => reveal.When switch
    {
        RevealTime.AtTime => words.Say("web.reveal.from", ("time", words.Time(reveal.At!.Value, standing.Class))),
        RevealTime.Never => words["web.reveal.never"],
        RevealTime.AtOnce => words["web.reveal.at-once"],
        _ when standing.IsLate => words["web.reveal.at-once"],
        RevealTime.AfterDue when standing.Deadline is not null => words["web.reveal.after-due"],
        _ => words["web.reveal.after-last-attempt"],
    };
}
