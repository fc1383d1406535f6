using PumpQuiz.Core.Checking;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Documents;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Courses.Checking;

/// <summary>A check's result, for one problem, assignment or language.</summary>
/// <param name="Name">A problem's id, or an assignment's file.</param>
/// <param name="Report">For a problem that loads.</param>
public sealed record Checked(string Name, ImmutableArray<Diagnostic> Diagnostics, CheckReport? Report = null, bool IsAssignment = false)
{
    public bool Passed => Diagnostics.All(diagnostic => diagnostic.Severity != Severity.Error);

    internal bool IsLanguage { get; init; }
}

/// <summary>Checks problems and assignments before any student sees them.</summary>
public static class BankCheck
{
    /// <param name="path">A problem, an assignment, a folder of either, or a built-in problem's id; null for the built-in bank.</param>
    /// <exception cref="BadInputException">There is nothing to check there.</exception>
    public static ImmutableArray<Checked> Run(string? path, Watch watch = default)
    {
        var (entries, assignments, languages) = Contents(path);
        var press = new Press();
        List<Checked> results = [];
        List<Func<Checked>> work = [.. entries.Select<BankEntry, Func<Checked>>(entry => () => Check(entry, press))];
        HashSet<(string, Conventions)> covered = [.. entries.Select(entry => (entry.Id, Conventions.Default))];
        foreach (var file in assignments)
        {
            watch.Cancellation.ThrowIfCancellationRequested();
            var diagnostics = new Diagnostics();
            diagnostics.Gather(() =>
            {
                var assignment = AssignmentFile.Read(file, diagnostics);
                var issued = Issuer.Issue(assignment, Bank.BuiltIn, SampleRoster(assignment.Assignment), null, "check", diagnostics).Class;
                var conventions = assignment.Assignment.Conventions(diagnostics);
                work.AddRange(assignment.LoadProblems(Bank.BuiltIn, diagnostics)!.Problems
                    .Where(loaded => covered.Add((loaded.Problem.Id, conventions)))
                    .Select<LoadedProblem, Func<Checked>>(loaded => () => Check(loaded.Problem, issued.Press, [])));
            });
            results.Add(new Checked(file, [.. diagnostics], IsAssignment: true));
        }

        return [.. watch.Map("Checking", work, check => check()), .. results, .. languages.Select(CheckLanguage)];
    }

    // One student for each section, since a section with nobody in it is warned of.
    private static List<Student> SampleRoster(Assignment assignment) =>
        [.. (assignment.Sections?.Keys ?? [""]).Select(section => new Student("sample" + section, "Zoë Example") { Section = section })];

    private static (List<BankEntry> Problems, List<string> Assignments, List<string> Languages) Contents(string? path)
    {
        if (path is null)
        {
            return ([.. Bank.BuiltIn.Entries], [], []);
        }

        if (!Path.Exists(path))
        {
            var missing = new Diagnostics();
            var builtIn = Bank.BuiltIn.Find(new SourceText(path, "pumpquiz check"), "", missing);
            missing.ThrowIfErrors();
            return ([builtIn!], [], []);
        }

        var files = Bank.At(path).Entries;
        List<string> languages = [.. files.Select(entry => entry.File).Where(IsLanguage)];
        var byKind = files.ExceptBy(languages, entry => entry.File).ToLookup(entry => AssignmentFile.IsAssignment(entry.File));
        if (byKind.Count + languages.Count == 0)
        {
            throw new BadInputException(
                new Place(path), "there is no problem or assignment in this folder", "They are files that end in .yaml.");
        }

        // A folder with assignments is a course and not a bank: its problems take the laws of the bank folders that they are in.
        List<string> assignments = [.. byKind[true].Select(entry => entry.File)];
        var problems = byKind[false].Select(entry => assignments.Count == 0 ? entry : Bank.At(entry.File).Entries[0]);
        return ([.. problems], assignments, languages);
    }

    private static bool IsLanguage(string path)
    {
        Node? document = null;
        new Diagnostics().Gather(() => document = InputFile.FromPath(path, YamlReader.MaxBytes).ReadYaml([]));
        return LanguageFile.IsLanguage(document);
    }

    private static Checked CheckLanguage(string path)
    {
        var diagnostics = new Diagnostics();
        LanguageFile.Read(path, InputFile.FromPath(path, YamlReader.MaxBytes).ReadText(diagnostics), diagnostics);
        return new Checked(path, [.. diagnostics]) { IsLanguage = true };
    }

    internal static Checked Check(BankEntry entry, Press press)
    {
        var diagnostics = new Diagnostics();
        return entry.Load(Conventions.Default, diagnostics) is { } loaded
            ? Check(loaded.Problem, press, diagnostics)
            : new Checked(entry.Id, [.. diagnostics]);
    }

    private static Checked Check(Problem problem, Press press, Diagnostics diagnostics)
    {
        var report = ProblemCheck.Run(problem);
        diagnostics.AddRange(report.Diagnostics);
        if (report.Variants > 0)
        {
            diagnostics.Gather(() => press.Check(Draw.Fair(problem, "check"), diagnostics));
        }

        return new Checked(problem.Id, [.. diagnostics], report);
    }
}
