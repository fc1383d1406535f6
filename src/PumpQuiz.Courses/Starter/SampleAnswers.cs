using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Starter;

/// <summary>Made-up answers for a class, derived from its keys, that show each verdict and one copied sheet.</summary>
public static class SampleAnswers
{
    private const int Habits = 12;

    public static void Write(Stream output, IssuedClass issued)
    {
        var places = issued.Students.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        ClassTables.WriteRows(output, issued, student => Of(issued, student, places[student.Id] % Habits));
    }

    private static Dictionary<string, string> Of(IssuedClass issued, IssuedStudent student, int habit)
    {
        var questions = issued.QuestionsOf(student);
        var mark = issued.Assignment.DecimalMark;
        Dictionary<string, string> Each(Func<IssuedQuestion, IEnumerable<string>> answers) =>
            questions.SelectMany(question => question.Labels.Zip(answers(question))).ToDictionary();
        Dictionary<string, string> Altered(Func<IssuedQuestion, Part, string?> answer) => Each(question =>
            question.Solution.Problem.Parts.Select(part => answer(question, part) ?? Rounded(question.Solution, part, mark)));
        string? Scaled(IssuedQuestion question, Part part, double factor) =>
            part.Kind == PartKind.Number ? Rounded(question.Solution, part, mark, factor) : null;

        return habit switch
        {
            1 => Each(question => Misread(question.Solution, issued.Assignment.Marking)),
            2 => Altered((question, part) => question.Number == 1 && part.Index == 1 ? Scaled(question, part, 1000) : null),
            3 => Altered((question, _) => question.Number == 2 ? "see my working" : null),
            4 => Altered((question, _) => question.Number == questions.Length ? "" : null),
            5 => ClassTables.KeysOf(issued, issued.Students[0]),
            7 => Altered((question, part) => question.Number == 2 ? Scaled(question, part, 0.5) : null),
            8 => Altered((question, part) => question.Number % 2 == 0 && part.Index == 0 ? Scaled(question, part, 1.37) : null),
            Habits - 1 => [],
            _ => Altered((_, _) => null),
        };
    }

    private static string Rounded(Solution solution, Part part, DecimalMark mark, double factor = 1) =>
        part.Kind == PartKind.Number && solution.KeyOf(part) is var key
            ? new Quantity(Digits.Round(key.Number * factor, key.Figures ?? 4), key.Unit).ToText(mark)
            : solution.KeyText(part, mark);

    /// <summary>The answers of one who misreads a given and then works without fault, where some given makes that carry through.</summary>
    private static List<string> Misread(Solution right, MarkingRules rules)
    {
        List<string> Answers(Solution solution) => [.. solution.Problem.Parts.Select(part => Rounded(solution, part, rules.DecimalMark))];
        foreach (var given in right.Variant.Givens.Where(given => given.Quantity is not null))
        {
            var givens = right.Variant.Record().ToDictionary();
            givens[given.Name] = (given.Quantity!.Value with { Number = given.Quantity.Value.Number * 1.2, Figures = 3 }).ToText();
            if (Variant.Restore(right.Problem, givens, right.Variant.Precision, [])?.Solve([]) is { } mistaken
                && Marker.Mark(right, Answers(mistaken), rules).Any(part => part.Verdict == Verdict.Carried))
            {
                return Answers(mistaken);
            }
        }

        return Answers(right);
    }
}
