using System.Collections;
using System.Diagnostics;
using System.Numerics;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PumpQuiz.Documents.Templates;

/// <summary>How much one run of a template may do.</summary>
internal sealed record TemplateLimits(int Loops, int Characters, int Steps, TimeSpan Time)
{
    /// <summary>For a statement, a prompt or a note.</summary>
    public static readonly TemplateLimits Passage = new(1_000, 100_000, 100_000, TimeSpan.FromSeconds(10));

    /// <summary>For a whole document, which may list a large class.</summary>
    public static readonly TemplateLimits Document = new(200_000, 4_000_000, 10_000_000, TimeSpan.FromSeconds(60));
}

/// <summary>One run of a template: strict, bounded, and with everything that it prints kept out of its Markdown.</summary>
internal sealed class TemplateRun : TemplateContext
{
    private const int LongestString = 100_000, DeepestCall = 20, MostBuilt = 50_000_000;

    private readonly TemplateModel facts;
    private readonly TemplateLimits limits;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly IScriptOutput page;
    private long steps, built, characters;

    public TemplateRun(TemplateModel facts, Locale locale, TemplateLimits limits)
        : base(new ScriptObject(0, autoImportStaticsFromThisType: false))
    {
        this.facts = facts;
        this.limits = limits;
        Locale = locale;
        page = Output;
        StrictVariables = true;
        EnableRelaxedMemberAccess = false;
        AutoIndent = false;
        MemberFilter = _ => false;
        LoopLimit = limits.Loops;
        RecursiveLimit = DeepestCall;
        LimitToString = LongestString;
        OutputLimit = limits.Characters;
        OnStringLimit = ScriptLimitBehavior.Throw;
        OnOutputLimit = ScriptLimitBehavior.Throw;
        TryGetVariable = (TemplateContext _, SourceSpan span, ScriptVariable variable, out object? value) =>
            (value = TemplateFunctions.Find(variable.Name)) is not null ? true : throw Unknown(span, variable.Name, facts);
        TryGetMember = (TemplateContext _, SourceSpan span, object target, string member, out object? value) =>
            throw Unknown(span, member, target as ScriptObject);
        PushGlobal(facts);

        // What the template assigns goes here, and leaves the facts as they were for the next one.
        PushGlobal(new ScriptObject(0, autoImportStaticsFromThisType: false));
    }

    public Locale Locale { get; }

    public Slots Slots { get; } = new();

    public string Plain(object? value) => value is double number ? Digits.Text(number, mark: Locale.Mark) : ObjectToString(value) ?? "";

    /// <summary>A value as part of a line.</summary>
    public IReadOnlyList<Model.Inline> InlinesOf(object? value) => FragmentOf(value) switch
    {
        InlineFragment phrase => phrase.Inlines,
        BlockFragment passage => InlineReader.RunTogether(passage.Blocks),
        _ => [],
    };

    public static ScriptRuntimeException Fault(SourceSpan span, string message, string? mend) =>
        new(span, message) { Data = { [nameof(Diagnostic.Mend)] = mend } };

    public override TemplateContext Write(SourceSpan span, object? textAsObject) => Write(textAsObject switch
    {
        null or "" => "",
        _ when Output != page => Plain(textAsObject),
        int or long => Plain(textAsObject),
        _ => Slots.TokenFor(FragmentOf(textAsObject)),
    });

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        if (++steps > limits.Steps || (steps % 256 == 0 && Stopwatch.GetElapsedTime(started) > limits.Time))
        {
            throw Beyond(scriptNode, $"{limits.Steps:N0} steps or {limits.Time.TotalSeconds} seconds");
        }

        object? value;
        try
        {
            value = base.Evaluate(scriptNode, aliasReturnedFunction);
        }
        catch (ScriptRuntimeException failure) when (!failure.Data.Contains(nameof(Diagnostic.Mend)) && GivenIn(scriptNode) is { } given)
        {
            var unit = ((TemplateModel)facts[given.Name]!)["unit"] is string { Length: > 0 } own ? $", unit: {own}" : "";
            throw Fault(
                given.Span,
                $"a text cannot calculate with {given.Name}, which is a number with its unit",
                $"Add a given such as 'half: {{ formula: {given.Name} / 2{unit} }}', and write {{{{ half }}}}. "
                + $"For the bare number, write {given.Name}.number.");
        }

        if (scriptNode is not (ScriptVariable or ScriptMemberExpression))
        {
            // Scriban bounds each string, but not how many there are, nor lists and whole numbers that double in a loop.
            var size =
                value switch { string text => text.Length, ICollection list => 8L * list.Count, BigInteger => long.MaxValue / 2, _ => 0 };
            if ((built += size) > MostBuilt)
            {
                throw Beyond(scriptNode, $"{MostBuilt:N0} characters in the values that it builds");
            }
        }

        return value;
    }

    // The first given that an operator or a function is applied to directly.
    private ScriptVariable? GivenIn(ScriptNode? node)
    {
        ScriptExpression?[] operands = node switch
        {
            ScriptBinaryExpression binary => [binary.Left, binary.Right],
            ScriptUnaryExpression unary => [unary.Right],
            ScriptPipeCall pipe => [pipe.From],
            ScriptFunctionCall call => [.. call.Arguments],
            _ => [],
        };
        return operands.Select(operand => operand is ScriptNestedExpression nested ? nested.Expression : operand).OfType<ScriptVariable>()
            .FirstOrDefault(variable => facts[variable.Name] is TemplateModel { Shown: not null });
    }

    private Fragment FragmentOf(object? value)
    {
        var fragment = value switch
        {
            Fragment printed => printed,
            TemplateModel { Shown: { } printed } => printed,
            double number => InlineFragment.Of(new Quantity(number, Unit.One), Locale.Mark),
            _ => InlineFragment.Of(Plain(value)),
        };

        // Scriban counts only the token towards its limit on output, not the text that it stands for.
        var inlines = (fragment as InlineFragment)?.Inlines ?? [];
        for (var i = 0; i < inlines.Count; i++)
        {
            characters += inlines[i] is Model.Text text ? text.Value.Length : 0;
        }

        return characters > limits.Characters ? throw Beyond(CurrentNode, $"{limits.Characters:N0} characters of output") : fragment;
    }

    private static ScriptRuntimeException Beyond(ScriptNode? node, FormattableString limit) =>
        Fault(node?.Span ?? default, "the template goes beyond the limit of " + FormattableString.Invariant(limit), mend: null);

    private static ScriptRuntimeException Unknown(SourceSpan span, string name, ScriptObject? known)
    {
        var names = known?.Keys.Order(StringComparer.Ordinal).ToList() ?? [];
        var mend = Spelling.Suggest(name, names) ?? (names.Count > 0 ? $"The names here are {string.Join(", ", names)}." : null);
        return Fault(span, $"'{name}' is not known here", mend);
    }
}
