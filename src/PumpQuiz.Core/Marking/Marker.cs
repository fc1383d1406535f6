using PumpQuiz.Core.Marking.Routes;
using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking;

/// <summary>The grader: marks one student's answers to one problem.</summary>
public static class Marker
{
    private const double NearMissTolerances = 3;

    /// <param name="typed">The answer to each part, in the parts' order; null or missing for none.</param>
    public static ImmutableArray<PartMark> Mark(Solution solution, IReadOnlyList<string?> typed, MarkingRules rules) =>
        Mark(solution, typed, rules, null);

    /// <param name="labels">What the student's sheet calls each part, such as "6a". Without them, parts go by their symbols.</param>
    internal static ImmutableArray<PartMark> Mark(Solution solution, IReadOnlyList<string?> typed, MarkingRules rules,
        IReadOnlyList<string>? labels)
    {
        using var budget = new EvaluationBudget(solution.Problem.Text);
        var parts = solution.Problem.Parts;
        string Typed(Part part) => part.Index < typed.Count ? typed[part.Index] ?? "" : "";
        var readings = parts.Select(part => Reading.Of(Typed(part), part, solution.Variant, rules.DecimalMark, rules.Language));
        var answers = new StudentAnswers(solution, readings);
        var wording = new FeedbackWording(solution.Variant, rules, labels);
        var marks = new PartMark[parts.Length];
        foreach (var part in RouteCatalogue.Of(solution.Problem).WorkingOrder)
        {
            answers = AsMeant(part, answers, marks);
            var unjudged = new PartMark(part, Verdict.Wrong, 0, Typed(part), answers.ReadingOf(part), "", rules.DecimalMark)
            {
                Language = rules.Language,
            };
            marks[part.Index] = Judge(unjudged, answers, marks, rules, wording);
        }

        return [.. marks];
    }

    internal static double CreditWhenWrong(Part part, StudentAnswers answers, CauseKind? cause, MarkingRules rules)
    {
        var isUnitSlip = cause is CauseKind.UnitNotConverted or CauseKind.WrongPrefix;
        return Math.Max(IsNearMiss(part, answers) ? rules.NearMissCredit : 0, isUnitSlip ? rules.UnitSlipCredit : 0);
    }

    /// <summary>Of an answer's two meanings, the one that is right; or else the one that follows through; or else the likelier.</summary>
    private static StudentAnswers AsMeant(Part part, StudentAnswers answers, PartMark[] marks)
    {
        if (answers.IsRight(part) || answers.WithOtherMeaning(part) is not { } other)
        {
            return answers;
        }

        if (other.IsRight(part))
        {
            return other;
        }

        var (likelier, rarer) = answers.LooksLikeAFraction(part) ? (other, answers) : (answers, other);
        bool Follows(StudentAnswers meant) => new FollowThrough(part, meant, marks).Find() is not null;
        return Follows(rarer) && !Follows(likelier) ? rarer : likelier;
    }

    /// <param name="marks">By part. Those that are worked out before this one have been marked.</param>
    private static PartMark Judge(PartMark mark, StudentAnswers answers, PartMark[] marks, MarkingRules rules, FeedbackWording wording)
    {
        var part = mark.Part;
        if (mark.Reading.IsBlank)
        {
            return mark with { Verdict = Verdict.Blank, Remark = rules.Language["remark.blank"] };
        }

        if (mark.Reading.Fault is { } fault)
        {
            return mark.Saying(FeedbackText.Of(fault)) with { Verdict = Verdict.Unreadable };
        }

        if (FaultsOfForm.Of(part, mark.Reading, rules.Language) is { } form)
        {
            return mark with { Cause = form };
        }

        if (answers.IsRight(part))
        {
            return mark with { Verdict = Verdict.Correct, Credit = 1, Remark = rules.Language["remark.correct"] };
        }

        var impossible = ImpossibleValues.RemarkOn(part, answers) is { } entry ? wording.Say(entry) : FeedbackText.Empty;
        if (new FollowThrough(part, answers, marks).Find() is { } carry)
        {
            // An earlier answer that was close enough to be right costs nothing later either.
            var credit = answers.IsRight(carry.From) ? 1 : rules.CarriedCredit;
            var why = wording.Say(carry.IsSameSlip ? "remark.same_slip" : "remark.carried", ("part", wording.Of(carry.From)));
            return mark.Saying(why.Then(impossible)) with { Verdict = Verdict.Carried, Credit = credit };
        }

        return Wrong(mark.Saying(impossible), answers, rules, wording);
    }

    private static PartMark Wrong(PartMark mark, StudentAnswers answers, MarkingRules rules, FeedbackWording wording)
    {
        var part = mark.Part;
        var search = SlipSearch.Behind(part, answers);
        var named = search is null ? [] : Diagnosis.SlipsToName(search);
        var cause = named.IsEmpty ? null : new CauseWording(wording).Of(named);
        return mark with
        {
            Credit = CreditWhenWrong(part, answers, cause?.Kind, rules),
            Remark = cause is not null ? mark.Remark
                : mark.Remark == "" ? rules.Language["remark.wrong"]
                : $"{rules.Language["remark.wrong"]} {mark.Remark}",
            Cause = cause,
            Slips = search?.SlipsThatGiveIt() ?? [],
            OtherConventionIsRight = mark.Reading.OtherConvention is { } other && answers.Accepts(part, answers.KeyOf(part), other.Si),
        };
    }

    private static bool IsNearMiss(Part part, StudentAnswers answers) => part.Kind == PartKind.Number
        && Math.Abs(answers.ValueOf(part)!.Value - answers.KeyOf(part)) <= NearMissTolerances * answers.MarginAround(part,
            answers.KeyOf(part));
}
