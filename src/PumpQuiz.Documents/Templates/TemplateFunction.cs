using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PumpQuiz.Documents.Templates;

/// <summary>A function for templates. Importing a delegate would do, but costs reflection at every start and every call.</summary>
/// <param name="optional">How many arguments may follow the first.</param>
internal sealed class TemplateFunction(Func<TemplateRun, ScriptArray, object> apply, int optional) : IScriptCustomFunction
{
    public TemplateFunction(Func<TemplateRun, object?, object> apply)
        : this((run, arguments) => apply(run, arguments[0]), optional: 0)
    {
    }

    public int RequiredParameterCount => 1;

    public int ParameterCount => 1 + optional;

    public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

    public Type ReturnType => typeof(object);

    public ScriptParameterInfo GetParameterInfo(int index) => index == 0 ? new(typeof(object), "value") : new(typeof(object), "with", null);

    public object? Invoke(
        TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        apply((TemplateRun)context, arguments);

    public ValueTask<object?> InvokeAsync(
        TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        new(Invoke(context, callerContext, arguments, blockStatement));
}
