using PumpQuiz.Core.Input;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Issuing;

/// <summary>Takes from an edited assignment what is safe to change once sheets are out, and says what is not.</summary>
internal static class Reissue
{
    private const string Afresh = "If no sheet has gone out yet, generate into a new folder.";

    public static IssueRecord Update(IssueRecord record, AssignmentFile file, Bank bank, string? seed, Diagnostics diagnostics)
    {
        var was = record.Assignment;
        var now = file.Assignment;
        var faults = new Diagnostics();
        var set = file.LoadProblems(bank, faults);
        if (was.Title != now.Title && (set is null || !SameProblems(record.Questions, set.Questions)))
        {
            throw new BadInputException(
                file.Place, $"this class was issued another assignment, '{was.Title}'", "Give each assignment a folder of its own.");
        }

        void Keep(string what, bool differs)
        {
            if (differs)
            {
                diagnostics.Warning(
                    file.Place, $"{what} cannot change once sheets are issued, so the class and any joiners keep the first", Afresh);
            }
        }

        Keep("the seed", seed is not null && seed != record.Seed);
        Keep("'g'", was.G != now.G);
        Keep("'rho'", was.Rho != now.Rho);
        Keep("'decimal'", was.DecimalMark != now.DecimalMark);
        ReportTerms(was, now, file.Place, diagnostics);
        diagnostics.AddRange(faults.Where(fault => fault.Severity == Severity.Error).Select(fault =>
            fault with { Severity = Severity.Warning, Message = $"{fault.Message}; the problems are used as they were issued" }));
        if (set is not null)
        {
            Keep(
                "the choice of problems and their marks",
                !SameProblems(record.Questions, set.Questions) || !SameMarks(record.Questions, set.Questions));
            ReportEdits(record, set, file.Place, diagnostics);
        }

        record = record with
        {
            Assignment = now with { G = was.G, Rho = was.Rho, DecimalMark = was.DecimalMark, CountsDrafts = now.CountsDrafts ?? was.CountsDrafts },
            Banks = set is null ? record.Banks : [.. set.Banks.Union(record.Banks.Where(Path.Exists))],
        };
        return was.Tolerance == now.Tolerance ? record : Widened(record, file.Place, diagnostics);
    }

    private static bool SameProblems(IEnumerable<Question> one, IEnumerable<Question> other) =>
        one.Select(Ids).SequenceEqual(other.Select(Ids));

    private static string Ids(Question question) => string.Join('/', question.Choices.Select(choice => choice.Problem));

    private static bool SameMarks(IEnumerable<Question> one, IEnumerable<Question> other) => Marks(one).SequenceEqual(Marks(other));

    private static IEnumerable<double> Marks(IEnumerable<Question> questions) =>
        questions.SelectMany(question => question.Choices).SelectMany(choice => choice.Marks);

    // The browser can change these too, and an older YAML file would then undo that.
    private static void ReportTerms(Assignment was, Assignment now, Place place, Diagnostics diagnostics)
    {
        static string Due(Assignment assignment) => assignment.Due is { } due ? Deadlines.Spell(due, assignment.TimeZone) : "none";
        static IEnumerable<(string, SectionTerms)> SectionsOf(Assignment assignment) =>
            assignment.Sections?.Select(own => (own.Key, own.Value)).OrderBy(own => own.Key, StringComparer.Ordinal).AsEnumerable() ?? [];
        (bool Differs, string Message)[] terms =
        [
            (was.Due != now.Due, $"the deadline changes from {Due(was)} to {Due(now)}"),
            (!SectionsOf(was).SequenceEqual(SectionsOf(now)), "the sections' deadlines change"),
            (was.Release != now.Release, "the release date changes"),
            (was.Attempts != now.Attempts, $"the attempts allowed change from {was.Attempts} to {now.Attempts}"),
            ((was.ShowMarks, was.ShowSolutions) != (now.ShowMarks, now.ShowSolutions), "the time at which marks or solutions show changes"),
            (was.Server is not null && was.Server != now.Server, $"the sheets that are out still point to {was.Server}"),
        ];
        diagnostics.AddRange(terms.Where(term => term.Differs).Select(term => Diagnostic.Warning(place, term.Message)));
    }

    private static void ReportEdits(IssueRecord record, ProblemSet set, Place place, Diagnostics diagnostics)
    {
        foreach (var edited in set.Problems.Select(loaded => loaded.Source)
            .Where(source => record.Problems.Any(issued => issued.Source.Id == source.Id && ProblemComparison.IsNewer(source, issued))))
        {
            diagnostics.Warning(place, $"{edited.Id} has been edited since it was issued; the class and any joiners keep it as it was",
                "To apply corrected formulas to the same givens, run 'pumpquiz rekey' on the folder.");
        }
    }

    private static IssueRecord Widened(IssueRecord record, Place place, Diagnostics diagnostics)
    {
        var issued = IssuedClass.Open(record);
        List<IssuedProblem> problems = [];
        foreach (var old in record.Problems)
        {
            var problem = issued.ProblemOf(old.Source.Id);
            var changes = new List<string>();
            problems.Add(old with { Precision = ProblemComparison.Widest(problem, issued.PrecisionOf(problem.Id), Precision.Of(problem), changes) });
            changes.ForEach(change => diagnostics.Notice(place, change));
        }

        return record with { Problems = problems };
    }
}
