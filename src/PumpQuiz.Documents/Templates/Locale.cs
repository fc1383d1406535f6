using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Documents.Templates;

/// <summary>How a template's words and numbers are written.</summary>
internal readonly record struct Locale(Language Language, DecimalMark Mark)
{
    public static implicit operator Locale(DecimalMark mark) => new(Language.English, mark);
}
