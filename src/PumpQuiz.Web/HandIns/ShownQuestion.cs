using PumpQuiz.Courses;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Documents.Html;
using PumpQuiz.Web.Answers;

namespace PumpQuiz.Web.HandIns;

/// <summary>One of a student's questions, as a page shows it.</summary>
internal sealed record ShownQuestion(IssuedQuestion Question, ImmutableArray<AnswerField> Fields)
{
    public ProblemHtml Html => Fields[0].Html;

    /// <param name="graded">Gives its verdict to each part whose answer is still the one that was marked; null where marks are hidden.</param>
    public static ImmutableArray<ShownQuestion> AllOf(
        HandInStatus standing, IReadOnlyDictionary<string, string>? typed, GradedStudent? graded = null)
    {
        var parts = graded?.Parts.ToDictionary(part => part.Label);
        AnswerField Marked(AnswerField field) => parts?[field.Label] is { } part && part.Mark.Typed == field.Typed
            ? field with { Mark = part.Mark, Marks = part.Marks, OutOf = part.OutOf, Note = part.Note } : field;
        return
        [
            .. from question in graded?.Questions ?? standing.Class.Issued.QuestionsOf(standing.Student)
               let fields = question.Solution.Problem.Parts.Select(part => Marked(new AnswerField(
                   question.Solution, part, question.Labels[part.Index], question.Marks[part.Index], standing.Class.Assignment.DecimalMark,
                   typed?.GetValueOrDefault(question.Labels[part.Index]) ?? "")))
               select new ShownQuestion(question, [.. fields]),
        ];
    }
}
