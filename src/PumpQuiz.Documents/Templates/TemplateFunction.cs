using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PumpQuiz.Documents.Templates;

/// <summary>A function of one argument. Importing a delegate would do, but costs reflection at every start and every call.</summary>
internal sealed class TemplateFunction(Func<TemplateRun, object?, object> apply) : IScriptCustomFunction
{
    public int RequiredParameterCount => 1;

    public int ParameterCount => 1;

    public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

    public Type ReturnType => typeof(object);

    public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(object), "value");

    public object? Invoke(
        TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        apply((TemplateRun)context, arguments[0]);

    public ValueTask<object?> InvokeAsync(
        TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        new(Invoke(context, callerContext, arguments, blockStatement));
}
