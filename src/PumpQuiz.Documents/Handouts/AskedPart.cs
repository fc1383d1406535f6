using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>One part of one student's problem, as it is asked and as it is answered.</summary>
internal sealed class AskedPart(Part part, AuthorTextRenderer wording)
{
    public Tolerance? Tolerance => wording.Solution.Variant.Precision.ToleranceOf(part);

    /// <summary>What stands beside the box.</summary>
    public string Unit =>
        part.Kind == PartKind.Count ? part.Noun ?? "" : part.Unit.Symbol is "°" ? Language["part.degrees"] : part.Unit.Symbol;

    /// <summary>The author's own words, such as "the jet velocity".</summary>
    public IReadOnlyList<Block> Prompt => field ??= wording.Posed(
        part.StepName is { } name ? name.Saying(Language.Say("part.named_step", ("name", name.Value))) : part.Prompt);

    /// <summary>How to answer, where the box and its unit do not show that.</summary>
    public string? Direction => part.Kind switch
    {
        PartKind.Count => Language["part.whole_number"],
        PartKind.Choice => Language["part.choose_one"],
        PartKind.MultipleChoice => Language["part.choose_all"],
        PartKind.Ordering => Language["part.ordering"],
        PartKind.Matching => Language["part.matching"],
        _ when part.LeastFigures is { } figures =>
            Language.Say("part.figures", ("figures", figures.ToString(CultureInfo.InvariantCulture))),
        _ => null,
    };

    private Language Language => wording.Language;

    private ImmutableArray<LetteredOption> Lettered => wording.Solution.Variant.OptionsOf(part);

    /// <summary>The prompt as a sentence. One that already is a sentence stays as it is.</summary>
    public IReadOnlyList<Block> Sentence() => (part.Symbol, Prompt) switch
    {
        ({ } symbol, []) => [Find([new Formula(symbol)])],
        ({ }, [Paragraph only]) when part.Prompt!.Value.TrimEnd() is not [.., '.' or '?' or '؟'] => [Find(only.Content)],
        _ => Prompt,
    };

    /// <summary>The part's field in a sheet's form.</summary>
    public FormField FieldNamed(string label)
    {
        var question = $"{InlineText.Spoken(InlineReader.RunTogether(Sentence()), Language)} {Direction}".Trim();
        var key = Unit == "" ? "part.field" : "part.field_with_unit";
        return new(label, Language.Say(key, ("label", label), ("question", question), ("unit", Unit)));
    }

    public IEnumerable<(char Letter, IReadOnlyList<Block> Text)> Options() =>
        Lettered.Select(option => (option.Letter, wording.Posed(option.Option.Text)));

    public IEnumerable<IReadOnlyList<Block>> Items() => part.Items.Select(wording.Posed);

    /// <summary>The options, beside their items if they are to be matched.</summary>
    public List<Block> OptionList(FormField? field)
    {
        List<Paragraph> options =
            [.. Options().Select(option => new Paragraph(InlineReader.RunTogether(option.Text), Letter(option.Letter)))];
        if (part.Kind != PartKind.Matching)
        {
            var box = part.Kind switch { PartKind.Choice => TickBox.Ring, PartKind.MultipleChoice => TickBox.Square, _ => TickBox.None };
            return options.Count == 0 ? [] : [new Choices(options, box, field)];
        }

        List<List<Inline>> items = [.. Items().Select(InlineReader.RunTogether)];
        var rows = options.Select(
            (option, i) => new TableRow(
                [i < items.Count ? Number(i) : [], i < items.Count ? items[i] : [], option.Label!, option.Content]));
        Alignment[] columns = [Alignment.Right, Alignment.Left, Alignment.Right, Alignment.Left];
        return [new TableBlock(columns, null, [.. rows]) { HasRowHeaders = true }];
    }

    /// <summary>The key, as it would be written in the box.</summary>
    public InlineFragment Key() => part.Symbol is null ? InlineFragment.Of(wording.Solution.KeyText(part))
        : part is { Kind: PartKind.Count, Noun: { } noun }
            ? InlineFragment.Of($"{wording.Solution.KeyText(part, wording.Mark)}\u00A0{noun}")
        : InlineFragment.Of(wording.Solution.KeyOf(part), wording.Mark);

    /// <summary>The right options and then the others, each with the author's reason.</summary>
    public List<Block> Reasons()
    {
        if (part.Options.IsEmpty)
        {
            return [];
        }

        var right = wording.Solution.RightOptionsOf(part);
        return [new Choices([.. right.Concat(Lettered.Except(right)).Select((option, i) => Reason(option, i, i < right.Length))])];
    }

    private Paragraph Find(IEnumerable<Inline> what) => new(Templates.Sentence.Of(Language, "part.find", _ => what));

    private Paragraph Reason(LetteredOption option, int place, bool isRight)
    {
        var line = InlineReader.RunTogether(wording.Posed(option.Option.Text));
        if (InlineReader.RunTogether(wording.Solved(option.Option.Why)) is [_, ..] why)
        {
            line.AddRange([new LineBreak(), .. InlineReader.InItalics(why)]);
        }

        var letter = Letter(option.Letter);
        return (part.Kind, isRight) switch
        {
            (PartKind.Ordering, _) => new(line, letter),
            (PartKind.Matching, true) => new(
                [.. InlineReader.RunTogether(wording.Posed(part.Items[place])), new Text(" → "), .. letter, new Text("\u00A0"), .. line],
                Number(place)),
            (PartKind.Matching, false) => new(line, letter, [new Text(Language["solution.not_used"], Tone: Tone.Quiet)]),
            (_, true) => new(line, letter, [new Text(Language["solution.right"], Emphasis.Bold, Tone.Good)]),
            _ => new(line, letter, [new Text(Language["solution.wrong"], Tone: Tone.Quiet)]),
        };
    }

    private static Inline[] Letter(char letter) => [new Text(letter.ToString(), Emphasis.Bold)];

    private static Inline[] Number(int index) => [new Text((index + 1).ToString(CultureInfo.InvariantCulture), Emphasis.Bold)];
}
