using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using PumpQuiz.Scans.Boxes;
using PumpQuiz.Scans.Uploads;

namespace PumpQuiz.Courses.Returns;

/// <summary>A page that came back, as it is stored: what was read from it, and what people have said of it since.</summary>
/// <param name="Key">A hash of what it shows and who sent it, so that reading a file twice adds nothing.</param>
/// <param name="File">As it was named. Empty for the stand-in that holds answers given for boxes that no page shows.</param>
/// <param name="Page">In that file, from 1.</param>
internal sealed record ReturnedPage(string Key, string File, int Page)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        RespectNullableAnnotations = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    /// <summary>Rises in the order that pages came.</summary>
    public int Sequence { get; init; }

    /// <summary>By its codes; without them, its sender or whoever the lecturer assigned it to. Null until it is placed.</summary>
    public string? StudentId { get; init; }

    /// <summary>Which page of the student's sheet its codes say it is; 0 where it has none.</summary>
    public int SheetPage { get; init; }

    public int SheetPages { get; init; }

    /// <summary>For a page without codes: whose page came before it in the file. It may be their working.</summary>
    public string? NearId { get; init; }

    public Sender? Sender { get; init; }

    /// <summary>Who the sender is in the class list, if that could be told.</summary>
    public string? SenderId { get; init; }

    /// <summary>Shared by the pages of a form that was only typed into. Such answers need no review, and no image is kept.</summary>
    public string? Form { get; init; }

    public IReadOnlyList<BoxReading> Boxes { get; init; } = [];

    /// <summary>What a person said that a box holds, by label.</summary>
    public ImmutableDictionary<string, string> Confirmed { get; init; } = [];

    /// <summary>The lecturer has said that it does not count. It is kept, so that another scan does not bring it back.</summary>
    public bool IsSetAside { get; init; }

    [JsonIgnore]
    public bool HasImage => File != "" && Form is null;

    [JsonIgnore]
    public bool IsFromSomeoneElse => Sender is not null && SenderId != StudentId && SheetPage > 0;

    /// <summary>Such as "copier.pdf, page 7".</summary>
    [JsonIgnore]
    public string Source => FormattableString.Invariant($"{File}, page {Page}");

    public static ReturnedPage StandIn(string studentId) => new(KeyOf("stand-in", studentId), "", 0) { StudentId = studentId };

    public static string KeyOf(params IEnumerable<string?> parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))), 0, 12);

    /// <exception cref="JsonException">It is not a page's JSON.</exception>
    public static ReturnedPage FromJson(string json) => JsonSerializer.Deserialize<ReturnedPage>(json, Json) ?? throw new JsonException();

    public string ToJson() => JsonSerializer.Serialize(this, Json);

    /// <summary>The name of the whole page's image, or of one box's crop.</summary>
    public string ImageName(string? label = null) => label is null ? $"{Key}.jpg" : $"{Key}-{label}.png";
}
