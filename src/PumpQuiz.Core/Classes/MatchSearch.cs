using System.Runtime.InteropServices;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Classes;

/// <summary>
/// Looks for students whose wrong answers fit one classmate's key. Whatever an honest student wrote, a classmate's numbers were drawn
/// without regard to it, so the chance of a fit is the share of keys that fit. No model of how students go wrong is needed.
/// </summary>
internal sealed class MatchSearch
{
    // The chance of listing anyone in an honest class, shared out over every student and classmate who could be paired.
    private const double FalseAlarms = 0.005;

    // One problem is never enough: a slip often gives just the answers of another variant.
    private const int FewestProblems = 2;

    private readonly IReadOnlyList<MarkedStudent> students;
    private readonly Dictionary<(string Id, int Turn), ClassKeys> settings;

    public MatchSearch(IReadOnlyList<MarkedStudent> students)
    {
        this.students = students;
        settings = students.SelectMany((student, i) =>
            student.Problems.Select((problem, place) => (Key: KeyOf(student, place), Holder: (i, problem.Solution))))
            .GroupBy(each => each.Key, each => each.Holder).ToDictionary(same => same.Key, same => new ClassKeys([.. same]));
    }

    public List<Match> Run()
    {
        var tested = students.Select((student, i) => (Student: i, Misses: MissesOf(student)))
            .Where(each => each.Misses.Count >= FewestProblems).ToList();
        var pairs = (double)tested.Count * (students.Count - 1);
        return [.. tested.Select(each => Find(each.Student, each.Misses, pairs)).OfType<Match>().OrderBy(match => match.Chance)];
    }

    private static (string, int) KeyOf(MarkedStudent student, int place) =>
        (student.Problems[place].Solution.Problem.Id, ClassKeys.TurnOf(student, place));

    private static bool IsMiss(MarkedPart part) => part.Mark.Verdict is Verdict.Wrong or Verdict.Carried && part.Value is not null;

    /// <summary>Each classmate's surprise over all the problems.</summary>
    private static Dictionary<int, int> Surprises(List<Fit> fits, List<MatchProbability> rarities)
    {
        Dictionary<int, int> sums = [];
        foreach (var (fit, rarity) in fits.Zip(rarities))
        {
            foreach (var (holder, points) in fit.Points)
            {
                var classmate = fit.Miss.Setting.Holders[holder].Student;
                CollectionsMarshal.GetValueRefOrAddDefault(sums, classmate, out _) += rarity.SurpriseAt(points);
            }
        }

        return sums;
    }

    private List<Miss> MissesOf(MarkedStudent student) =>
    [
        .. student.Problems.Select((problem, place) => new Miss(settings[KeyOf(student, place)], problem,
                [.. problem.Parts.Where(part => part.Mark.Part.Kind == PartKind.Number && IsMiss(part))
                    .Select(part => (part.Mark.Part, part.Value!.Value))]))
            .Where(miss => miss.Answers.Count > 0),
    ];

    private Match? Find(int student, List<Miss> misses, double pairs)
    {
        // The first two tests take the fit at its rarest, and so spare nearly every student the search and the stand-ins.
        if (misses.Aggregate(pairs, (chance, miss) => chance / miss.Setting.MostKeys) > FalseAlarms)
        {
            return null;
        }

        var fits = misses.ConvertAll(miss => new Fit(miss, miss.Setting.Classmates.Fitting(miss.Answers)));
        if (Best(student, fits, fits.ConvertAll(fit => fit.AmongClassmates()), pairs) is null)
        {
            return null;
        }

        var rarities = fits.ConvertAll(fit => fit.AmongAll());
        if (Best(student, fits, rarities, pairs) is not var (sources, surprise))
        {
            return null;
        }

        var chance = pairs * MatchProbability.ChanceOf(surprise, rarities);
        var parts = misses.SelectMany(miss => miss.PartsFitting(sources[0]));
        return chance > FalseAlarms ? null : new Match(students[student].Id, students[sources[0]].Id, [.. parts], chance)
        {
            AlsoFits = [.. sources.Skip(1).Select(source => students[source].Id)],
        };
    }

    /// <summary>
    /// The classmates who fit best, unless even the product of their shares, which no true chance is less than, is too large.
    /// </summary>
    private static (List<int> Sources, int Surprise)? Best(int student, List<Fit> fits, List<MatchProbability> rarities, double pairs)
    {
        var sums = Surprises(fits, rarities);
        sums.Remove(student);
        if (sums.Count == 0)
        {
            return null;
        }

        var most = sums.Values.Max();
        List<int> sources = [.. sums.Where(sum => sum.Value == most).Select(sum => sum.Key).Order()];
        var points = fits.ConvertAll(fit => fit.Points.GetValueOrDefault(fit.Miss.Setting.PlaceOf(sources[0])));
        var least = rarities.Zip(points).Aggregate(pairs, (chance, each) => chance * each.First.ShareFrom(each.Second));
        return least <= FalseAlarms && points.Count(each => each > 0) >= FewestProblems ? (sources, most) : null;
    }

    /// <summary>A student's numbers for one problem that miss their own key.</summary>
    private sealed record Miss(ClassKeys Setting, MarkedProblem Problem, List<(Part Part, double Value)> Answers)
    {
        public IEnumerable<string> PartsFitting(int source)
        {
            var place = Setting.PlaceOf(source);
            if (place < 0)
            {
                return [];
            }

            var theirs = Setting.Holders[place].Solution;
            return from part in Problem.Parts
                   where IsMiss(part)
                   let key = theirs.Si[part.Mark.Part.Variable!.Slot]
                   where theirs.Variant.Precision.ToleranceOf(part.Mark.Part)?.Accepts(key, part.Value!.Value) ?? key == part.Value
                   select part.Label;
        }
    }

    /// <param name="Points">By place among the problem's holders.</param>
    private sealed record Fit(Miss Miss, Dictionary<int, int> Points)
    {
        private int MostPoints => KeyIndex.MostPoints * Miss.Answers.Count;

        public MatchProbability AmongClassmates() => new(Points.Values, MostPoints, Miss.Setting.MostKeys);

        public MatchProbability AmongAll()
        {
            var (standIns, worth) = Miss.Setting.StandIns;
            return new(Points.Values.Concat(standIns.Fitting(Miss.Answers).Values), MostPoints, Miss.Setting.Holders.Count + worth);
        }
    }
}
