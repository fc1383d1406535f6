using PumpQuiz.Core.Problems;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Documents.Html;
using PumpQuiz.Web.Answers;

namespace PumpQuiz.Web.HandIns;

/// <summary>One of a student's questions, as a page shows it.</summary>
internal sealed record ShownQuestion(IssuedQuestion Question, ImmutableArray<AnswerField> Fields)
{
    public ProblemHtml Html => Fields[0].Html;

    /// <param name="graded">
    /// Gives its verdict to each part whose answer is still the one that was marked; null where marks are hidden.
    /// </param>
    public static ImmutableArray<ShownQuestion> AllOf(
        HandInStatus standing, IReadOnlyDictionary<string, string>? typed, GradedStudent? graded = null)
    {
        var words = PageWords.Of(standing.Class.Assignment);
        var marked = graded?.Parts.ToDictionary(part => part.Label);
        var questions = graded?.Questions ?? standing.Class.Issued.QuestionsOf(standing.Student);
        return
        [
            .. questions.Select(question =>
                new ShownQuestion(question, [.. question.Solution.Problem.Parts.Select(part => FieldOf(question, part))])),
        ];

        AnswerField FieldOf(IssuedQuestion question, Part part)
        {
            var label = question.Labels[part.Index];
            var field = new AnswerField(
                question.Solution, part, label, question.Marks[part.Index], words, typed?.GetValueOrDefault(label) ?? "");
            if (standing.WaitingParts.Contains(label))
            {
                return field with { IsWaiting = true };
            }

            return marked?[label] is { } result && result.Mark.Typed == field.Typed
                ? field with { Mark = result.Mark, Marks = result.Marks, OutOf = result.OutOf, Note = result.Note }
                : field;
        }
    }

    public ShownQuestion With(Func<AnswerField, AnswerField> change) => this with { Fields = [.. Fields.Select(change)] };
}
