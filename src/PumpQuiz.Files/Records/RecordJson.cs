using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Records;

/// <summary>The issue record as JSON.</summary>
internal static class RecordJson
{
    private const string Mend = "Restore it from a backup: it is the only record of what each student was given.";

    // The file is never placed in a page, and a lecturer should be able to read names and units in it.
    private static readonly RecordContext Context =
        new(new JsonSerializerOptions(RecordContext.Default.Options) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    // Each format only adds to the last. The number still rises, so that an older version refuses what it would partly drop.
    public static void Write(IssueRecord record, Stream output) =>
        JsonSerializer.Serialize(output, record with { Format = IssueRecord.CurrentFormat }, Context.IssueRecord);

    public static IssueRecord Read(InputFile file)
    {
        var json = file.Bytes.StartsWith("\uFEFF"u8) ? file.Bytes[3..] : file.Bytes;
        try
        {
            var format = FormatOf(json);
            if (format > IssueRecord.CurrentFormat)
            {
                throw new BadInputException(new Place(file.Name),
                    $"a newer PumpQuiz wrote this record, in format {format}; this one reads up to format {IssueRecord.CurrentFormat}",
                    "Upgrade PumpQuiz.");
            }

            var record = format > 0 ? JsonSerializer.Deserialize(json, Context.IssueRecord)!
                : throw new BadInputException(new Place(file.Name), "this is not an issue record, as it states no format");
            return Fault(record) is { } fault
                ? throw new BadInputException(new Place(file.Name), $"the record is damaged: {fault}", Mend)
                : record;
        }
        catch (JsonException damage)
        {
            var place = new Place(file.Name, (int)(damage.LineNumber ?? -1) + 1);
            throw new BadInputException(place, $"the record is damaged{(damage.Path is null or "$" ? "" : $" at {damage.Path}")}", Mend);
        }
    }

    private static int FormatOf(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        while (reader.Read())
        {
            if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && reader.ValueTextEquals("format"u8))
            {
                return reader.Read() && reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var format) ? format : 0;
            }
        }

        return 0;
    }

    // The serialiser checks members for null, but not the items of lists.
    private static string? Fault(IssueRecord record)
    {
        IEnumerable<object?>[] lists =
        [
            record.Questions, record.Banks, record.Problems, record.Templates.Values, record.Voids, record.Overrides, record.Extensions,
            record.Students, record.Fonts, record.Questions.SelectMany(question => question.Choices),
            record.Students.SelectMany(student => student.Variants), record.Problems.SelectMany(problem => problem.Precision.Values),
            record.Problems.SelectMany(problem => problem.Source.Laws.Values),
            record.Problems.SelectMany(problem => problem.Replaced ?? []), record.Assignment.Sections?.Values ?? [], record.Layouts ?? [],
        ];
        if (record.Questions.Count == 0 || lists.Any(list => list.Contains(null))
            || record.Questions.Any(question => question.Choices.Count == 0))
        {
            return "a list is empty or has a gap";
        }

        if (record.Assignment.LanguageCode is { } code && !LanguageFile.BuiltInCodes.Contains(code))
        {
            return $"its language '{code}' is unknown";
        }

        var problems = new HashSet<string>();
        var students = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        if (!record.Problems.All(problem => problems.Add(problem.Source.Id))
            || !record.Questions.SelectMany(question => question.Choices).All(choice => problems.Contains(choice.Problem)))
        {
            return "its questions and its problems do not agree";
        }

        var odd = record.Students.FirstOrDefault(student => !students.Add(student.Id) || student.Variants.Count != record.Questions.Count
            || student.Variants.Zip(record.Questions).Any(pair => pair.Second.Choices.All(choice => choice.Problem != pair.First.Problem)));
        return odd is null ? null : $"student '{odd.Id}' is in it twice, or has problems that the assignment does not";
    }
}

[JsonSourceGenerationOptions(
    WriteIndented = true,
    NewLine = "\n",
    IndentSize = 1,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(IssueRecord))]
internal sealed partial class RecordContext : JsonSerializerContext;
