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

    private readonly TemplateLimits allowance;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly IScriptOutput page;
    private long steps, built, characters;

    public TemplateRun(TemplateModel facts, DecimalMark mark, TemplateLimits allowance)
        : base(new ScriptObject(0, autoImportStaticsFromThisType: false))
    {
        this.allowance = allowance;
        Mark = mark;
        page = Output;
        StrictVariables = true;
        EnableRelaxedMemberAccess = false;
        AutoIndent = false;
        MemberFilter = _ => false;
        LoopLimit = allowance.Loops;
        RecursiveLimit = DeepestCall;
        LimitToString = LongestString;
        OutputLimit = allowance.Characters;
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

    public DecimalMark Mark { get; }

    public Slots Slots { get; } = new();

    public string Plain(object? value) => value is double number ? Digits.Text(number, mark: Mark) : ObjectToString(value) ?? "";

    public override TemplateContext Write(SourceSpan span, object? textAsObject) => Write(textAsObject switch
    {
        null or "" => "",
        _ when Output != page => Plain(textAsObject),
        int or long => Plain(textAsObject),
        double number => Slots.TokenFor(InlineFragment.Of(new Quantity(number, Unit.One), Mark)),
        Fragment printed => Slots.TokenFor(Counted(printed)),
        TemplateModel { Shown: { } printed } => Slots.TokenFor(printed),
        _ => Slots.TokenFor(Counted(InlineFragment.Of(Plain(textAsObject)))),
    });

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        if (++steps > allowance.Steps || (steps % 256 == 0 && Stopwatch.GetElapsedTime(started) > allowance.Time))
        {
            throw Beyond(scriptNode, $"{allowance.Steps:N0} steps or {allowance.Time.TotalSeconds} seconds");
        }

        var value = base.Evaluate(scriptNode, aliasReturnedFunction);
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

    // Scriban counts only the token towards its limit on output, not the text that it stands for.
    private Fragment Counted(Fragment value) =>
        value is InlineFragment { Inlines: [Model.Text text] } && (characters += text.Value.Length) > allowance.Characters
            ? throw Beyond(CurrentNode, $"{allowance.Characters:N0} characters of output")
            : value;

    private static ScriptRuntimeException Beyond(ScriptNode? node, FormattableString limit) =>
        new(node?.Span ?? default, "the template goes beyond the limit of " + FormattableString.Invariant(limit));

    private static ScriptRuntimeException Unknown(SourceSpan span, string name, ScriptObject? known)
    {
        var names = known?.Keys.Order(StringComparer.Ordinal).ToList() ?? [];
        var mend = Spelling.Suggest(name, names) ?? (names.Count > 0 ? $"The names here are {string.Join(", ", names)}." : null);
        return new(span, $"'{name}' is not known here") { Data = { [nameof(Diagnostic.Mend)] = mend } };
    }
}
