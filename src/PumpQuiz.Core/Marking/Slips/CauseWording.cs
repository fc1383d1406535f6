using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>Puts slips into words. They say what would give the answer, since nobody has seen the student's working.</summary>
internal sealed record CauseWording(FeedbackWording Wording)
{
    // A longer formula is called "a term".
    private const int MostPieces = 20;
    private const int MostExplained = 3;

    private Problem Problem => Wording.Variant.Problem;

    /// <param name="named">One or two, likeliest first. An author's mistake comes before a general slip.</param>
    public Cause Of(ImmutableArray<Slip> named)
    {
        var text = named switch
        {
            [var only] => Sentence(only),
            [{ Say: null } slip, var other] => Wording.Say("cause.two", ("slip", Describe(slip)), ("other", Describe(other))),
            [var mistake, { Say: { } advice }] => Sentence(mistake).Then(Wording.Say("cause.other_named", ("advice", Wording.Of(advice)))),
            _ => Sentence(named[0]).Then(Wording.Say("cause.other", ("slip", Describe(named[1])))),
        };
        text = text.Then(FeedbackText.Join(" ", SymbolsIn(named).Select(Meaning).Where(meaning => !meaning.IsEmpty).Take(MostExplained)));
        return new Cause(named[0].Kind, text.Plain, named[0].Step) { Text = text, Say = named[0].Say, Named = named, Wording = this };
    }

    /// <summary>What the student did, for the lecturer, who knows the symbols.</summary>
    public FeedbackText Summary(ImmutableArray<Slip> named)
    {
        if (named[0].Say is { } advice)
        {
            return Wording.Of(advice);
        }

        var english = new CauseWording(Wording with { Rules = Wording.Rules with { Language = Language.English } });
        var pieces = FeedbackText.Join(", or ", named.Select(english.Describe)).Pieces;
        var opening = pieces[0].Plain;
        return new([new FeedbackPiece(char.ToUpperInvariant(opening[0]) + opening[1..]), .. pieces[1..], new FeedbackPiece(".")]);
    }

    // A label that prints a value could give a result away.
    private static SourceText? LabelOf(Step step) =>
        step.Written.Label is { } label && !label.Value.Contains("{{", StringComparison.Ordinal) ? label : null;

    private FeedbackText Sentence(Slip slip) => slip.Say is { } advice
        ? Wording.Say("cause.named", ("advice", Wording.Of(advice)))
        : Wording.Say("cause.one", ("slip", Describe(slip)));

    // The givens in a formula are plain from the formula, but one that is named alone is not.
    private IEnumerable<Variable> SymbolsIn(ImmutableArray<Slip> named) => named.SelectMany(slip => slip.Words.Values)
        .SelectMany(value => value.Value switch
        {
            Variable variable => [variable],
            Name name => [name.Variable],
            IEnumerable<Variable> variables => variables,
            Expression formula => formula.Variables().Where(variable => Problem.Method.StepOf(variable) is not null),
            _ => [],
        })
        .Except(named.Select(slip => slip.Place?.Target).OfType<Variable>());

    /// <summary>A sentence that says what a symbol is, unless the sheet does.</summary>
    private FeedbackText Meaning(Variable variable)
    {
        var symbol = ("symbol", FeedbackWording.Of(variable));
        if (IsAsked(variable) || variable.Column is not null || variable.Name is "g" or "rho")
        {
            return FeedbackText.Empty;
        }

        if (Problem.Withheld.Contains(variable))
        {
            return Wording.Say("cause.symbol_is_looked_up", symbol);
        }

        if (Problem.Method.StepOf(variable) is { } step)
        {
            return LabelOf(step) is { } label
                ? Wording.Say("cause.symbol_is_from_step", symbol, ("step", Wording.Of(label)))
                : Wording.Say("cause.symbol_is_from_equation", symbol, ("equation", Wording.Of(step.Written.Equation)));
        }

        return Wording.Variant.ValueOf(variable)?.Quantity is { } given
            ? Wording.Say("cause.symbol_is_given", symbol, ("value", Wording.Of(given)))
            : FeedbackText.Empty;
    }

    private bool IsAsked(Variable variable) => Problem.Parts.Any(part => part.Variable == variable);

    private FeedbackText Describe(Slip slip)
    {
        var what = ("slip", Wording.Say(slip.Words.Entry, [.. slip.Words.Values.Select(value => (value.Name, Mention(value.Value)))]));
        if (slip.Place is not { } step)
        {
            return what.Item2;
        }

        var symbol = ("symbol", FeedbackWording.Of(step.Target));
        return LabelOf(step) is { } label ? Wording.Say("cause.in_labelled_step", what, ("step", Wording.Of(label)), symbol)
            : IsAsked(step.Target) ? Wording.Say("cause.in_asked_step", what, symbol)
            : Wording.Say("cause.in_equation", what, ("equation", Wording.Of(step.Written.Equation)));
    }

    private FeedbackText Mention(object value) => value switch
    {
        Variable variable => FeedbackWording.Of(variable),
        IEnumerable<Variable> variables => Wording.And([.. variables.Select(FeedbackWording.Of)]),
        Expression formula => formula.Pieces().Count > MostPieces ? Wording.Say("slip.a_term") : Wording.Of(formula),
        double number => FeedbackText.Of(Digits.Text(number, null, Wording.Rules.DecimalMark)),
        _ => FeedbackText.Of(value.ToString() ?? ""),
    };
}
