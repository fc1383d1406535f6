using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Html;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Quizzes;

namespace PumpQuiz.Courses.Exporting;

/// <summary>Draws a pool of fair variants for each question of an assignment.</summary>
internal static class QuizPools
{
    public static Quiz Draw(IssuedClass issued, int variants, Diagnostics diagnostics)
    {
        if (issued.Record.Voids.Count > 0)
        {
            diagnostics.Warning(new Place(IssuedClass.RecordName), "the quiz includes the parts that were voided");
        }

        if (issued.Assignment.DecimalMark == DecimalMark.Comma)
        {
            diagnostics.Warning(
                new Place(issued.Assignment.Title),
                "the questions print decimal commas, but the platform reads answers by each student's own language, "
                    + "and in English 1,5 is not 1.5",
                "Force a language that writes commas in the course's settings, or export an assignment that has 'decimal: point'.");
        }

        var pools = Cores.Map(Divide(issued.Record.Questions).Index(), question =>
        {
            var (index, choices) = question;
            var title = choices is [var only] ? issued.ProblemOf(only.Problem).Title : $"One of {choices.Count} problems";
            var each = (variants + choices.Count - 1) / choices.Count;
            return new QuizPool($"{index + 1}. {title}", [.. choices.SelectMany(choice => Variants(issued, choice, each))]);
        });

        // Instructions have no figures to attach, but asking for them keeps their maths as TeX.
        var instructions = issued.Assignment.Instructions is { } text
            ? ProblemHtml.Of(new SourceText(text, "the assignment's instructions"), attach: file => file.Name)
            : "";
        return new Quiz(issued.Assignment.Title, instructions, [.. pools]) { Language = issued.Assignment.Language };
    }

    // A platform draws for each question by itself, so two questions that shared a problem could give it to a student twice.
    private static List<List<Choice>> Divide(IReadOnlyList<Question> questions)
    {
        var first = Pools.Choose([.. questions.Select(question => question.Choices.Select(choice => choice.Problem).ToList())]);
        List<List<Choice>> shares =
            [.. questions.Select((question, i) => question.Choices.Where(choice => choice.Problem == first[i]).ToList())];
        var offers = questions.SelectMany((question, i) => question.Choices.Select(choice => (Share: shares[i], Choice: choice)));
        foreach (var takers in offers.Where(offer => !first.Contains(offer.Choice.Problem)).GroupBy(offer => offer.Choice.Problem))
        {
            var (share, choice) = takers.MinBy(offer => offer.Share.Count);
            share.Add(choice);
        }

        return shares;
    }

    // The feedback is a worked solution, so it should not be of numbers that are on someone's sheet.
    private static IEnumerable<QuizVariant> Variants(IssuedClass issued, Choice choice, int count)
    {
        var draw = new ClassDraw(issued.ProblemOf(choice.Problem), $"{issued.Record.Seed}\nquiz", issued.PrecisionOf(choice.Problem));
        foreach (var sheet in issued.Students.SelectMany(student => student.Variants).Where(variant => variant.Problem == choice.Problem))
        {
            draw.Keep(issued.Solve(sheet));
        }

        return Enumerable.Range(1, count).Select(number => draw.Next($"variant {number}"))
            .DistinctBy(solution => string.Join('\n', solution.Variant.Record()))
            .Select(solution => new QuizWording(solution, issued.Assignment.DecimalMark, issued.Assignment.Language)
                .ToVariant(choice.Marks));
    }
}
