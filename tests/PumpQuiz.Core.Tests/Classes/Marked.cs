using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Classes;

/// <summary>Builds marked students from what they typed.</summary>
internal static class Marked
{
    public static MarkedStudent Student(int id, params IEnumerable<(Solution Solution, string[] Typed)> sheet)
    {
        var problems = sheet.Select((each, i) => new MarkedProblem(each.Solution, [.. each.Solution.Mark(each.Typed)
            .Select(mark => new MarkedPart($"{i + 1}{(char)('a' + mark.Part.Index)}", mark, mark.Marks, mark.Part.Marks))])).ToList();
        var parts = problems.SelectMany(problem => problem.Parts).ToList();
        return new MarkedStudent($"s{id}", "", problems, parts.Sum(part => part.Marks), parts.Sum(part => part.OutOf));
    }

    public static string[] Key(this Solution solution) => [.. solution.Problem.Parts.Select(part => solution.KeyText(part))];

    public static List<Solution> Issue(string yaml, int students, string seed = "1")
    {
        var draw = new ClassDraw(Sample.Load(yaml), seed);
        return [.. Enumerable.Range(0, students).Select(student => draw.Next($"s{student}"))];
    }

    public static MarkedStudent Changing(this MarkedStudent student, Func<MarkedPart, MarkedPart> change) =>
        student with { Problems = [.. student.Problems.Select(problem => problem with { Parts = [.. problem.Parts.Select(change)] })] };
}
