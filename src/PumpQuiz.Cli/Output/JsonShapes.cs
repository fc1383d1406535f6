using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;

namespace PumpQuiz.Cli.Output;

/// <summary>The pieces of JSON that commands share. They are written by hand, since a serialiser is slow to start.</summary>
internal static class JsonShapes
{
    private const int LargestBuffer = 64 * 1024;

    /// <param name="name">Null inside an array, and at the top.</param>
    public static void Object(this Utf8JsonWriter json, string? name, Action members)
    {
        Name(json, name);
        json.WriteStartObject();
        members();
        json.WriteEndObject();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> members)
    {
        Name(json, name);
        json.WriteStartArray();
        foreach (var item in items)
        {
            json.Object(null, () => members(item));
            if (json.BytesPending > LargestBuffer)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void Strings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    public static void Number(this Utf8JsonWriter json, string name, double? number)
    {
        if (number is { } value && double.IsFinite(value))
        {
            json.WriteNumber(name, value);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>The members "si", which is null for words and options, and "text".</summary>
    public static void Value(this Utf8JsonWriter json, double? si, string text)
    {
        json.Number("si", si);
        json.WriteString("text", text);
    }

    public static void Warnings(this Utf8JsonWriter json, IEnumerable<Diagnostic> diagnostics) =>
        json.Strings("warnings", diagnostics
            .Where(found => found.Severity == Severity.Warning).Select(found => Terminal.WithFlags(found).ToString()));

    /// <summary>The members of one marked part.</summary>
    public static void Part(this Utf8JsonWriter json, PartMark mark, double marks, double outOf, string? verdict = null)
    {
        json.WriteString("verdict", verdict ?? Word(mark.Verdict));
        json.WriteNumber("marks", marks);
        json.WriteNumber("outOf", outOf);
        if (mark.Verdict is Verdict.Blank or Verdict.Unreadable)
        {
            json.WriteNull("readAs");
        }
        else
        {
            json.Object("readAs", () => json.Value(mark.Reading.Quantity?.Si, mark.Reading.ToText(mark.DecimalMark)));
        }

        json.WriteString("cause", mark.Cause?.Message);
        json.WriteString("causeKind", mark.Cause is { } cause ? Word(cause.Kind) : null);
        json.WriteString("step", mark.Cause?.Step);
        json.WriteString("feedback", mark.Feedback);
    }

    public static string Word(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private static void Name(Utf8JsonWriter json, string? name)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }
    }
}
