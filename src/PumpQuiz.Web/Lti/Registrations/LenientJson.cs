using System.Text.Json;

namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>Reads a platform's JSON, in which what is missing or of the wrong kind counts as empty.</summary>
internal static class LenientJson
{
    public static JsonElement At(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) ? value : default;

    /// <summary>A string or a number; null where it is empty.</summary>
    public static string? Text(this JsonElement json) =>
        json.ValueKind is JsonValueKind.String or JsonValueKind.Number && json.ToString() is { Length: > 0 } text ? text : null;

    public static string? Text(this JsonElement json, string name) => json.At(name).Text();

    public static IEnumerable<JsonElement> Items(this JsonElement json) =>
        json.ValueKind == JsonValueKind.Array ? json.EnumerateArray() : [];

    public static IEnumerable<string> Texts(this JsonElement json) => json.Items().Select(item => item.Text()).OfType<string>();
}
